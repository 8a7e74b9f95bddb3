#include "engine/database/database.hpp"

#include <algorithm>

#include "engine/database/clause_pool.hpp"
#include "engine/database/graveyard.hpp"
#include "engine/database/procedure.hpp"
#include "engine/database/tables.hpp"
#include "engine/engine.hpp"
#include "engine/machine/switch_code.hpp"
#include "engine/terms/expect.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

/// The next call makes the entry code anew.
void reset_entry(Predicate& predicate) {
  predicate.entry = code::prepare;
  predicate.procedure->switch_code.reset();
}

Cell indicator_of(Engine& engine, const Module& module, Functor functor) {
  const Cell indicator = engine.heap().make_indicator(functor);
  if (module.is_library || module.name == "user"_atom) return indicator;
  return engine.heap().make_compound(":"_atom, {Cell::atom(module.name), indicator});
}

}  // namespace

Database::Database(Engine& engine)
    : engine_(engine),
      pool_(std::make_unique<ClausePool>(engine.atoms())),
      tables_(std::make_unique<Tables>()),
      graveyard_(std::make_unique<Graveyard>(engine.machine())) {
  module("system"_atom).is_library = true;
  module("user"_atom);
  const auto name = [&](std::string_view text) { return engine.atoms().retain(engine.atom(text)); };
  tables_->setarg = name("setarg");
  tables_->nb_setarg = name("nb_setarg");
  tables_->edits = {name("remove_clause"), name("restore_clause"), name("replace_clause")};
}

Database::~Database() {
  graveyard_->close();
  modules_.clear();
}

Module* Database::find_module(Atom name) {
  if (name == "user"_atom && modules_.size() > 1) return &user();
  const auto found = tables_->modules.find(name);
  return found != tables_->modules.end() ? found->second : nullptr;
}

Module& Database::module(Atom name) {
  if (Module* found = find_module(name)) return *found;
  engine_.budget().charge(sizeof(Module));
  Module* parent = modules_.empty() ? nullptr : modules_.size() == 1 ? &system() : &user();
  Module& made = *modules_.emplace_back(std::make_unique<Module>(name, parent, engine_.atoms()));
  tables_->modules.emplace(name, &made);
  return made;
}

void Database::mark_as_library(Module& module) {
  if (&module == &system() || &module == &user()) return;
  module.is_library = true;
  module.parent = &system();
  for (const auto& predicate : module.predicates()) relink(predicate->functor);
}

Database::Qualified Database::strip_module(Cell term, Module& context) {
  // Brent's cycle detection, as in list_shape().
  Module* owner = &context;
  term = term.deref();
  std::size_t steps = 0;
  for (Cell landmark = term; term.is(":"_atom, 2) && term.argument(0).is_atom();) {
    owner = &module(term.argument(0).as_atom());
    term = term.argument(1);
    if (term == landmark) throw type_error("acyclic_term", term);
    if (std::has_single_bit(++steps)) landmark = term;
  }
  return {*owner, term};
}

void Database::add_builtins(std::span<const Builtin> builtins, Changes changes) {
  for (const Builtin& row : builtins) {
    const Functor functor{engine_.atom(row.name), static_cast<std::uint32_t>(row.modes.size())};
    Predicate& predicate = system().declare(functor);
    predicate.kind = Predicate::Kind::Builtin;
    predicate.builtin = &row;
    predicate.builtin_changes = changes;
    predicate.entry = code::run_builtin;
    if (row.modes.find(':') != std::string_view::npos) predicate.meta_arguments = row.modes;
    relink(functor);
  }
}

Predicate& Database::define(Module& module, Functor functor) {
  Predicate* own = module.find(functor);
  const Predicate* inherited = system().find(functor);
  const bool is_native = own != nullptr && own->builtin != nullptr;
  if (is_native || (inherited != nullptr && inherited->is_reserved)) {
    throw permission_error("modify", "static_procedure", engine_.heap().make_indicator(functor));
  }
  if (own != nullptr && own->is_defined()) return *own;
  if (functor.arity > max_procedure_arity) throw representation_error("max_procedure_arity");

  Predicate& predicate = module.declare(functor);
  predicate.kind = Predicate::Kind::Clauses;
  predicate.counted = module.is_library ? 0 : 1;
  predicate.imported = nullptr;
  if (!predicate.procedure) predicate.procedure = std::make_unique<Procedure>(*graveyard_);
  reset_entry(predicate);
  relink(functor);
  return predicate;
}

Predicate& Database::define_dynamic(Module& module, Functor functor) {
  Predicate* own = module.find(functor);
  if (own != nullptr && own->is_dynamic) return *own;
  if (own != nullptr && !own->is_defined() && own->imported != nullptr) {
    if (Predicate* imported = module.resolve(functor);
        imported != nullptr && imported->is_dynamic) {
      return *imported;
    }
  }
  if (own != nullptr && own->is_defined() &&
      (!own->procedure || own->clause_count() > 0 || !own->procedure->removed.empty())) {
    throw permission_error("modify", "static_procedure", indicator_of(engine_, module, functor));
  }
  Predicate& predicate = define(module, functor);
  set_dynamic(predicate);
  return predicate;
}

void Database::set_dynamic(Predicate& predicate) {
  if (!std::exchange(predicate.is_dynamic, true)) ++program_version_;
  reset_entry(predicate);
}

void Database::declare_meta(Predicate& predicate, std::string meta_arguments) {
  predicate.meta_arguments = std::move(meta_arguments);
  ++program_version_;
}

void Database::declare_purity(Predicate& predicate, Purity purity) {
  predicate.procedure->declared_purity = purity;
  ++program_version_;
}

void Database::import(Module& into, Predicate& predicate, Atom name) {
  Predicate& link = into.declare({name, predicate.functor.arity});
  if (link.is_defined() || &link == &predicate) return;
  link.imported = &predicate;
  relink(link.functor);
}

void Database::abolish(Predicate& predicate) {
  if (predicate.kind != Predicate::Kind::Clauses) return;
  std::vector<Clause*> live;
  std::ranges::copy_if(predicate.clauses(), std::back_inserter(live),
                       [](const Clause* clause) { return !clause->is_erased(); });
  for (const auto& [rank, clause] : predicate.procedure->removed) live.push_back(clause.get());
  for (Clause* clause : live) erase(*clause);
  purge(predicate);
  predicate.kind = Predicate::Kind::Undefined;
  predicate.counted = 0;
  predicate.is_dynamic = predicate.is_multifile = predicate.is_discontiguous = false;
  predicate.meta_arguments.clear();
  predicate.procedure->revisions = 0;
  relink(predicate.functor);
}

void Database::relink(Functor functor) {
  ++program_version_;
  for (const auto& module : modules_) {
    Predicate* link = module->find(functor);
    if (link == nullptr || link->is_defined()) continue;
    link->target = nullptr;
    link->entry = code::forward;
  }
}

Generation Database::tick() {
  return generation_ = static_cast<Generation>(static_cast<std::uint64_t>(generation_) + 1);
}

std::unique_ptr<Clause> Database::make_clause(Predicate& predicate, const Source& source,
                                              SourcePosition position, Cell variable_names) {
  Heap& heap = engine_.heap();
  const bool has_body = !source.body.is("true"_atom);
  const bool is_fact = !has_body && variable_names.deref() == nil;
  if (has_body && &predicate.module != &system()) note_mentions(source.body, predicate.module);
  const Cell term =
      is_fact ? source.head
              : heap.make_compound("$clause"_atom, {source.head, source.body, variable_names});
  const std::span<Cell> block = copy_to_block(heap, term, Attributes::Drop);
  heap.set_top(block.data());
  return Clause::make(*pool_, predicate, block, is_fact, position);
}

Clause& Database::add_clause(Predicate& predicate, const Source& source, Placement placement,
                             SourcePosition position, Cell variable_names) {
  std::unique_ptr<Clause> clause = make_clause(predicate, source, position, variable_names);
  if (position.line != 0 && !predicate.is_auxiliary) engine_.atoms().retain(position.file);
  Procedure& procedure = *predicate.procedure;
  clause->rank = placement == Placement::First ? --procedure.lowest_rank : ++procedure.highest_rank;
  return enlist(std::move(clause), placement);
}

Clause& Database::enlist(std::unique_ptr<Clause> owned, Placement placement) {
  Predicate& predicate = owned->predicate();
  Procedure& procedure = *predicate.procedure;
  owned->born = predicate.is_auxiliary ? generation_ : tick();
  procedure.clauses.add(*owned, placement);
  Clause& clause = *owned.release();
  ++procedure.live_count;
  if (procedure.index) procedure.index->add(clause, placement);
  if (procedure.annotation) procedure.annotation->absorb(clause);
  if (!clause.view().body.is("true"_atom)) ++procedure.rule_count;
  note_change(predicate, clause);
  return clause;
}

void Database::erase(Clause& clause) {
  if (clause.is_erased()) return;
  Predicate& predicate = clause.predicate();
  Procedure& procedure = *predicate.procedure;
  if (clause.has_reference) forget_reference(clause);
  if (clause.is_removed) {
    procedure.removed.erase(procedure.removed.find(clause.rank));
    return;
  }
  procedure.erased.emplace_back(&clause);
  procedure.erased_cells += clause.size_in_cells();
  clause.died = tick();
  --procedure.live_count;
  if (!clause.view().body.is("true"_atom)) --procedure.rule_count;
  note_change(predicate, clause);

  // Purging costs as much as the live clauses and their index, so the erased ones must pay for it.
  constexpr std::size_t few_clauses = 48;
  constexpr std::size_t many_cells = 1U << 16;
  if (procedure.erased.size() > procedure.live_count / 2 + few_clauses ||
      procedure.erased_cells > procedure.live_count * 64 + many_cells) {
    purge(predicate);
  }
}

void Database::note_mentions(Cell body, const Module& module) {
  all_subterms(engine_.heap(), body, [&](Cell part) {
    if (!part.is_callable()) return true;
    const Atom name = part.functor().name;
    may_change_terms_ |= name == tables_->setarg || name == tables_->nb_setarg;
    if (!module.is_library && std::ranges::count(tables_->edits, name) > 0) expect_edits();
    return true;
  });
}

void Database::expect_edits() {
  if (!std::exchange(expects_edits_, true)) ++program_version_;
}

void Database::note_change(Predicate& predicate, const Clause& clause) {
  Procedure& procedure = *predicate.procedure;
  if (predicate.entry != code::select || !predicate.is_dynamic) reset_entry(predicate);
  if (procedure.behaviour_version != program_version_ || clause.view().body.is("true"_atom)) return;
  // Inference gives up on a predicate whose rules keep changing, and then nothing can alter it.
  if (procedure.revisions > max_revisions) return;
  if (predicate.is_dynamic) ++procedure.revisions;
  ++program_version_;
}

void Database::purge(Predicate& predicate) {
  Procedure& procedure = *predicate.procedure;
  reset_entry(predicate);
  procedure.index.reset();
  procedure.annotation.reset();
  procedure.clauses.assign(procedure.clauses.contents(), 0, procedure.live_count + 2);
  const Generation unlisted = tick();
  for (auto& clause : procedure.erased) graveyard_->bury(std::move(clause), unlisted);
  procedure.erased.clear();
  procedure.erased_cells = 0;
}

void Database::use_index(MakeIndex make) {
  make_index_ = make;
  for (const auto& owner : modules_) {
    for (const auto& predicate : owner->predicates()) {
      if (predicate->kind != Predicate::Kind::Clauses || owner->is_library) continue;
      reset_entry(*predicate);
      predicate->procedure->index.reset();
    }
  }
}

ClauseIndex* Database::index_of(Predicate& predicate) {
  Procedure& procedure = *predicate.procedure;
  const MakeIndex make = predicate.module.is_library ? make_library_index_ : make_index_;
  if (!procedure.index && make != nullptr && !predicate.is_auxiliary &&
      predicate.functor.arity > 0) {
    procedure.index = make(predicate, *graveyard_);
  }
  return procedure.index.get();
}

ClauseSpan Database::candidates(Predicate& predicate, const Cell* arguments) {
  Procedure& procedure = *predicate.procedure;
  ClauseIndex* index = procedure.index.get();
  if (index == nullptr && procedure.live_count > 1) index = index_of(predicate);
  return index != nullptr ? index->candidates(arguments).clauses : procedure.clauses.snapshot();
}

std::unique_ptr<Predicate> Database::make_auxiliary(Module& module, Cell head,
                                                    std::span<const Cell> bodies,
                                                    SourcePosition position, Cell variable_names) {
  auto predicate = std::make_unique<Predicate>(module, head.functor());
  predicate->kind = Predicate::Kind::Clauses;
  predicate->is_auxiliary = true;
  predicate->procedure = std::make_unique<Procedure>(*graveyard_);
  for (const Cell body : bodies) {
    add_clause(*predicate, {module, head, body}, Placement::Last, position, variable_names);
  }
  return predicate;
}

}  // namespace sidetrack
