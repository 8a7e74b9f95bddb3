// Changing the database: adding and removing clauses, and declaring predicates.
#include <vector>

#include "builtins/database/indicators.hpp"
#include "builtins/loading/sources.hpp"
#include "builtins/topics.hpp"
#include "engine/database/database.hpp"
#include "engine/engine.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

PrologError static_procedure(Engine& engine, const Predicate& predicate) {
  return permission_error("modify", "static_procedure",
                          indicator_term(engine, predicate.module, predicate.functor));
}

Clause& add(Engine& engine, Cell clause, Placement placement) {
  Database& database = engine.database();
  const Database::Source source = database.check_clause(clause, database.user());
  Predicate& predicate = database.define_dynamic(source.module, source.head.functor());
  return database.add_clause(predicate, source, placement);
}

template <Placement placement>
bool assert_clause(Engine& engine, Arguments arguments) {
  add(engine, arguments[0], placement);
  return true;
}

template <Placement placement>
bool assert_with_reference(Engine& engine, Arguments arguments) {
  if (!arguments[1].is_variable()) throw uninstantiation_error(arguments[1]);
  Clause& clause = add(engine, arguments[0], placement);
  return engine.unify(arguments[1], engine.database().reference_to(clause));
}

bool retractall(Engine& engine, Arguments arguments) {
  Database& database = engine.database();
  Heap& heap = engine.heap();
  const Database::Qualified head = database.strip_module(arguments[0]);
  Predicate& predicate = database.define_dynamic(head.module, expect_callable(head.term).functor());
  const Cell* keys = head.term.is_compound() ? head.term.arguments() : nullptr;

  // Erasing may rearrange the index, so it waits until the search is over.
  std::vector<Clause*> matches;
  for (Clause* clause : database.candidates(predicate, keys)) {
    if (clause->is_erased()) continue;
    Cell* const top = heap.top();
    if (engine.unifiable(head.term, clause->instance(heap).head)) matches.push_back(clause);
    heap.set_top(top);
  }
  for (Clause* clause : matches) database.erase(*clause);
  return true;
}

enum class StaticCode : std::uint8_t { Refuse, Remove };

void abolish(Engine& engine, Cell term, StaticCode static_code) {
  Database& database = engine.database();
  const Indicator indicator = expect_indicator(engine, term, database.user());
  Predicate* predicate = indicator.module->resolve(indicator.functor);
  if (predicate == nullptr || !predicate->is_defined()) return;
  if (predicate->is_reserved) throw static_procedure(engine, *predicate);
  if (predicate->module.is_library) {
    // The name is free for the program's own use, and the program has not used it yet.
    if (&predicate->module != indicator.module) return;
    throw static_procedure(engine, *predicate);
  }
  if (!predicate->is_dynamic && static_code == StaticCode::Refuse) {
    throw static_procedure(engine, *predicate);
  }
  database.abolish(*predicate);
}

bool abolish_indicator(Engine& engine, Arguments arguments) {
  abolish(engine, arguments[0], StaticCode::Refuse);
  return true;
}

bool abolish_name(Engine& engine, Arguments arguments) {
  abolish(engine, engine.heap().make_compound("/"_atom, {arguments[0], arguments[1]}),
          StaticCode::Remove);
  return true;
}

bool erase(Engine& engine, Arguments arguments) {
  Clause* clause = engine.database().referent(arguments[0], Database::Removed::Show);
  if (clause == nullptr) throw existence_error("db_reference", arguments[0]);
  const Predicate& predicate = clause->predicate();
  if (predicate.module.is_library && !predicate.is_dynamic) {
    throw static_procedure(engine, predicate);
  }
  engine.database().erase(*clause);
  return true;
}

/// The predicates that a declaration names, each defined in its module from now on.
std::vector<Predicate*> declare(Engine& engine, Cell indicators) {
  std::vector<Predicate*> predicates;
  for (const Indicator& indicator : expect_indicators(engine, indicators)) {
    Predicate& predicate = engine.database().define(*indicator.module, indicator.functor);
    engine.part<Sources>().note_declaration(predicate);
    predicates.push_back(&predicate);
  }
  return predicates;
}

bool dynamic(Engine& engine, Arguments arguments) {
  for (Predicate* predicate : declare(engine, arguments[0])) {
    if (predicate->is_dynamic) continue;
    if (predicate->clause_count() > 0 && engine.flags().iso && !predicate->module.is_library) {
      throw static_procedure(engine, *predicate);
    }
    engine.database().set_dynamic(*predicate);
  }
  return true;
}

template <bool Predicate::*property>
bool set_property(Engine& engine, Arguments arguments) {
  for (Predicate* predicate : declare(engine, arguments[0])) predicate->*property = true;
  return true;
}

constexpr Builtin table[] = {
    {"assert", ":", Purity::Effect, assert_clause<Placement::Last>,
     "assert(+Clause): The same as assertz/1."},
    {"asserta", ":", Purity::Effect, assert_clause<Placement::First>,
     "asserta(+Clause): Adds Clause before the other clauses of its dynamic predicate."},
    {"assertz", ":", Purity::Effect, assert_clause<Placement::Last>,
     "assertz(+Clause): Adds Clause after the other clauses of its dynamic predicate."},
    {"assert", ":-", Purity::Effect, assert_with_reference<Placement::Last>,
     "assert(+Clause, -Reference): The same as assertz/2."},
    {"asserta", ":-", Purity::Effect, assert_with_reference<Placement::First>,
     "asserta(+Clause, -Reference): As asserta/1. Reference names the new clause."},
    {"assertz", ":-", Purity::Effect, assert_with_reference<Placement::Last>,
     "assertz(+Clause, -Reference): As assertz/1. Reference names the new clause."},
    {"retractall", ":", Purity::Effect, retractall,
     "retractall(+Head): Removes each clause whose head unifies with Head. An unknown predicate "
     "becomes dynamic."},
    {"abolish", ":", Purity::Effect, abolish_indicator,
     "abolish(+Indicator): Removes a dynamic predicate, with its clauses and declarations."},
    {"abolish", ":+", Purity::Effect, abolish_name,
     "abolish(+Name, +Arity): Removes a predicate of the program, be it dynamic or static."},
    {"erase", "+", Purity::Effect, erase,
     "erase(+Reference): Removes the clause or the record that Reference names."},
    {"dynamic", ":", Purity::Effect, dynamic,
     "dynamic(+Indicators): Declares predicates that may change as the program runs."},
    {"discontiguous", ":", Purity::Effect, set_property<&Predicate::is_discontiguous>,
     "discontiguous(+Indicators): Declares predicates whose clauses may lie apart in a file."},
    {"multifile", ":", Purity::Effect, set_property<&Predicate::is_multifile>,
     "multifile(+Indicators): Declares predicates to which several files may add clauses."},
};

}  // namespace

BuiltinTable database_update_builtins() { return table; }

}  // namespace sidetrack
