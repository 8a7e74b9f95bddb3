// Looking at predicates, clauses and modules. Each built-in gives all that there is to say as a
// list, which library/core/database.pl enumerates.
#include <algorithm>
#include <vector>

#include "builtins/topics.hpp"
#include "engine/database/clause_index.hpp"
#include "engine/engine.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

class PropertyList {
 public:
  explicit PropertyList(Engine& engine) : engine_(engine) {}

  void add(std::string_view name, bool holds = true) {
    if (holds) properties_.push_back(engine_.atom_cell(name));
  }
  void add(std::string_view name, Cell value) {
    properties_.push_back(engine_.compound(name, {value}));
  }
  void add_position(SourcePosition position) {
    if (position.line == 0) return;
    add("file", Cell::atom(position.file));
    add("line_count", Cell::small(position.line));
  }
  bool unify_with(Cell term) { return engine_.unify(term, engine_.heap().make_list(properties_)); }

 private:
  Engine& engine_;
  std::vector<Cell> properties_;
};

/// What a call of Name/Arity in the module reaches, given as the first three arguments.
Predicate* find_definition(Engine& engine, Arguments arguments) {
  const Module* module = engine.database().find_module(expect_atom(arguments[0]));
  const std::int64_t arity = expect_integer(arguments[2]);
  if (arity < 0 || arity > Functor::max_arity) return nullptr;
  if (module == nullptr) module = &engine.database().user();
  Predicate* predicate =
      module->resolve({expect_atom(arguments[1]), static_cast<std::uint32_t>(arity)});
  return predicate != nullptr && predicate->is_defined() ? predicate : nullptr;
}

Cell meta_template(Engine& engine, const Predicate& predicate) {
  std::vector<Cell> specifiers;
  for (const char letter : predicate.meta_arguments) {
    if (letter >= '0' && letter <= '9') {
      specifiers.push_back(Cell::small(letter - '0'));
    } else {
      specifiers.push_back(letter == '/' ? Cell::atom("//"_atom) : engine.atom_cell({&letter, 1}));
    }
  }
  return engine.heap().make_compound(predicate.functor.name, specifiers);
}

/// '$definition'(+Module, +Name, +Arity, -Home)
bool definition(Engine& engine, Arguments arguments) {
  const Predicate* predicate = find_definition(engine, arguments);
  return predicate != nullptr && engine.unify(arguments[3], Cell::atom(predicate->module.name));
}

/// '$predicate_properties'(+Module, +Name, +Arity, -Properties)
bool predicate_properties(Engine& engine, Arguments arguments) {
  const Predicate* predicate = find_definition(engine, arguments);
  if (predicate == nullptr) return false;
  const Cell home = Cell::atom(predicate->module.name);
  const bool has_clauses = predicate->kind == Predicate::Kind::Clauses;
  PropertyList list(engine);
  list.add("defined");
  list.add("visible");
  list.add(predicate->is_dynamic ? "dynamic" : "static");
  list.add("built_in", predicate->module.is_library);
  list.add("system", home.is("system"_atom));
  list.add("iso", predicate->is_reserved);
  list.add(has_clauses ? "interpreted" : "foreign");
  list.add("multifile", predicate->is_multifile);
  list.add("discontiguous", predicate->is_discontiguous);
  list.add("implementation_module", home);
  if (home != arguments[0] && !home.is("system"_atom)) list.add("imported_from", home);
  if (!predicate->meta_arguments.empty()) {
    list.add("meta_predicate", meta_template(engine, *predicate));
  }
  if (has_clauses) {
    list.add("number_of_clauses",
             Cell::small(static_cast<std::int64_t>(predicate->clause_count())));
    const ClauseSpan clauses = predicate->clauses();
    const auto first = std::ranges::find_if_not(clauses, &Clause::is_erased);
    if (first != clauses.end()) list.add_position((*first)->position());
  }
  return list.unify_with(arguments[3]);
}

/// A hook such as term_expansion/2 is declared in advance, and is no part of a program that has no
/// clause for it.
bool is_unused_hook(const Predicate& predicate) {
  return predicate.is_multifile && predicate.clause_count() == 0;
}

/// '$module_predicates'(+Module, ?Name, -Indicators): what the module defines or imports. Internal
/// names are left out unless they are asked for.
bool module_predicates(Engine& engine, Arguments arguments) {
  const Module* module = engine.database().find_module(expect_atom(arguments[0]));
  if (module == nullptr) return false;
  const Cell name = arguments[1];
  std::vector<Cell> indicators;
  for (const auto& entry : module->predicates()) {
    const Functor functor = entry->functor;
    if (name.is_variable() ? engine.text(functor.name).starts_with('$') : !name.is(functor.name)) {
      continue;
    }
    if (entry->is_defined() ? !is_unused_hook(*entry) : entry->imported != nullptr) {
      indicators.push_back(engine.heap().make_indicator(functor));
    }
  }
  return engine.unify(arguments[2], engine.heap().make_list(indicators));
}

/// '$clause_properties'(+Reference, -Properties)
bool clause_properties(Engine& engine, Arguments arguments) {
  const Clause* clause = engine.database().referent(arguments[0], Database::Removed::Show);
  PropertyList list(engine);
  if (clause == nullptr) {
    list.add("erased");
    return list.unify_with(arguments[1]);
  }
  const Predicate& predicate = clause->predicate();
  const Cell home = Cell::atom(predicate.module.name);
  list.add("predicate",
           engine.compound(":", {home, engine.heap().make_indicator(predicate.functor)}));
  list.add("module", home);
  list.add("removed", clause->is_removed);
  list.add("fact", clause->view().body.is("true"_atom));
  list.add_position(clause->position());
  return list.unify_with(arguments[1]);
}

/// '$clause_instance'(+Reference, -Head, -Body)
bool clause_instance(Engine& engine, Arguments arguments) {
  const Clause* clause = engine.database().referent(arguments[0], Database::Removed::Show);
  if (clause == nullptr) throw existence_error("db_reference", arguments[0]);
  const Clause::Parts parts = clause->instance(engine.heap());
  return engine.unify(arguments[1], parts.head) && engine.unify(arguments[2], parts.body);
}

/// '$index_properties'(+Module, +Name, +Arity, -Properties). Asking builds no table.
bool index_properties(Engine& engine, Arguments arguments) {
  Predicate* predicate = find_definition(engine, arguments);
  if (predicate == nullptr || predicate->kind != Predicate::Kind::Clauses) return false;
  ClauseIndex* index = engine.database().index_of(*predicate);
  const Cell count = Cell::small(static_cast<std::int64_t>(predicate->clause_count()));
  return engine.unify(arguments[3],
                      engine.heap().cons(engine.compound("clauses", {count}),
                                         index != nullptr ? index->properties(engine) : nil));
}

/// '$modules'(-Names)
bool modules(Engine& engine, Arguments arguments) {
  std::vector<Cell> names;
  for (const auto& module : engine.database().modules()) {
    if (!engine.text(module->name).starts_with('$')) names.push_back(Cell::atom(module->name));
  }
  return engine.unify(arguments[0], engine.heap().make_list(names));
}

/// '$module_class'(+Module, -Class): system, library or user. Fails if there is no such module.
bool module_class(Engine& engine, Arguments arguments) {
  const Module* module = engine.database().find_module(expect_atom(arguments[0]));
  if (module == nullptr) return false;
  if (module->name == "system"_atom) return engine.unify(arguments[1], Cell::atom("system"_atom));
  return engine.unify(arguments[1], engine.atom_cell(module->is_library ? "library" : "user"));
}

constexpr Builtin table[] = {
    {"$definition", "+++-", Purity::Effect, definition},
    {"$predicate_properties", "+++-", Purity::Effect, predicate_properties},
    {"$module_predicates", "++-", Purity::Effect, module_predicates},
    {"$clause_properties", "+-", Purity::Effect, clause_properties},
    {"$clause_instance", "+--", Purity::Effect, clause_instance},
    {"$index_properties", "+++-", Purity::Effect, index_properties},
    {"$modules", "-", Purity::Effect, modules},
    {"$module_class", "+-", Purity::Effect, module_class},
};

}  // namespace

BuiltinTable database_property_builtins() { return table; }

}  // namespace sidetrack
