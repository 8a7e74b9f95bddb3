#include "builtins/loading/sources.hpp"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include "builtins/database/indicators.hpp"
#include "engine/database/procedure.hpp"
#include "engine/engine.hpp"

namespace sidetrack {

struct Sources::Tables {
  /// What a source has done to a predicate since it was last unloaded.
  enum class Use : std::uint8_t { Declared, Defined, Scattered };

  struct Source {
    absl::flat_hash_set<Atom> files;
    absl::flat_hash_map<Predicate*, Use> predicates;
  };
  /// The source that first declared or defined a predicate, or that last redefined it.
  struct Owner {
    Atom source;
    bool has_static_clauses = false;
  };

  absl::flat_hash_map<Atom, Source> sources;
  absl::flat_hash_map<const Predicate*, Owner> owners;
};

Sources::Sources(Engine& engine) : engine_(engine), tables_(std::make_unique<Tables>()) {}
Sources::~Sources() = default;

void Sources::begin(Atom source, Module& module) {
  loads_.push_back({source, {}, &module});
  enter_file(source);
}

void Sources::end() {
  if (!loads_.empty()) loads_.pop_back();
}

void Sources::enter_file(Atom file) {
  Load& load = loads_.back();
  if (tables_->sources[load.source].files.insert(file).second) engine_.atoms().retain(file);
  load.position = {file, 0};
}

void Sources::note_declaration(Predicate& predicate) {
  if (loads_.empty()) return;
  const Atom source = loads_.back().source;
  tables_->sources[source].predicates.try_emplace(&predicate, Tables::Use::Declared);
  if (predicate.clause_count() == 0) tables_->owners.try_emplace(&predicate, Tables::Owner{source});
}

Cell Sources::add_clause(Cell clause, Cell variable_names) {
  Database& database = engine_.database();
  Load& load = loads_.back();
  const Database::Source source = database.check_clause(clause, *load.module);
  const Functor functor = source.head.functor();
  Predicate* predicate = load.last_predicate;
  Cell warning = nil;
  if (predicate == nullptr || predicate->functor != functor ||
      &predicate->module != &source.module || !predicate->is_defined()) {
    // A clause for an imported dynamic predicate goes where assertz/1 would put it.
    const Predicate* entry = source.module.find(functor);
    Predicate* imported = entry != nullptr && !entry->is_defined() ? entry->imported : nullptr;
    const bool is_shared = imported != nullptr && !imported->module.is_library &&
                           (imported->is_dynamic || imported->is_multifile);
    predicate = is_shared ? imported : &database.define(source.module, functor);
    if (predicate != load.last_predicate) warning = turn_to(*predicate);
    if (imported != nullptr && !is_shared && !imported->module.is_library) {
      warning = engine_.compound(
          "overridden_import",
          {indicator_term(engine_, source.module, functor), Cell::atom(imported->module.name)});
    }
    load.last_predicate = predicate;
  }
  database.add_clause(*predicate, source, Placement::Last, load.position, variable_names);
  return warning;
}

/// The next clause is for another predicate than the last one was.
Cell Sources::turn_to(Predicate& predicate) {
  const Atom source = loads_.back().source;
  const bool is_open = predicate.is_multifile || predicate.is_dynamic;
  const auto indicator = [&] {
    return indicator_term(engine_, predicate.module, predicate.functor);
  };
  if (!is_open && predicate.clause_count() > 0 && !tables_->owners.contains(&predicate)) {
    // Only the core of the library comes from no source.
    throw permission_error("modify", "static_procedure", indicator());
  }

  Tables::Use& use = tables_->sources[source].predicates[&predicate];
  if (use != Tables::Use::Declared) {
    if (is_open || predicate.is_discontiguous || use == Tables::Use::Scattered) return nil;
    use = Tables::Use::Scattered;
    return engine_.compound("discontiguous", {indicator()});
  }
  use = Tables::Use::Defined;

  Tables::Owner& owner =
      tables_->owners.try_emplace(&predicate, Tables::Owner{source}).first->second;
  if (predicate.is_multifile) return nil;
  Cell warning = nil;
  if (owner.source != source && owner.has_static_clauses &&
      (predicate.clause_count() > 0 || !predicate.procedure->removed.empty())) {
    warning = engine_.compound("redefine_procedure", {indicator(), Cell::atom(owner.source)});
    erase_clauses(predicate, owner.source);
    owner = {source};
  }
  if (!predicate.is_dynamic) owner = {source, true};
  return warning;
}

void Sources::erase_clauses(Predicate& predicate, Atom source) {
  const auto& files = tables_->sources[source].files;
  std::vector<Clause*> doomed;
  for (Clause* clause : predicate.clauses()) {
    if (!clause->is_erased() && files.contains(clause->position().file)) doomed.push_back(clause);
  }
  for (const auto& [rank, clause] : predicate.procedure->removed) {
    if (files.contains(clause->position().file)) doomed.push_back(clause.get());
  }
  for (Clause* clause : doomed) engine_.database().erase(*clause);
}

void Sources::unload(Atom source) {
  const auto found = tables_->sources.find(source);
  if (found == tables_->sources.end()) return;
  for (const auto& [predicate, use] : std::exchange(found->second.predicates, {})) {
    if (!predicate->is_defined()) continue;
    erase_clauses(*predicate, source);
    const auto owner = tables_->owners.find(predicate);
    if (owner == tables_->owners.end() || owner->second.source != source) continue;
    if (predicate->clause_count() == 0 && !predicate->is_multifile) {
      engine_.database().abolish(*predicate);
      tables_->owners.erase(owner);
    }
  }
}

}  // namespace sidetrack
