#include "strategies/agenda/look_ahead.hpp"

#include "engine/compiler/goals.hpp"
#include "engine/database/head_match.hpp"
#include "engine/database/purity.hpp"
#include "engine/machine/policies.hpp"
#include "engine/machine/unify.hpp"
#include "strategies/agenda/aside.hpp"
#include "strategies/agenda/readiness.hpp"

namespace sidetrack {
namespace {

/// Whether LookAhead::passes() may have anything to say about the first goal.
bool begins_with_test(Cell body) {
  const Cell goal = body.is(","_atom, 2) ? body.argument(0) : body;
  if (!goal.is_compound()) return goal.is("fail"_atom) || goal.is("false"_atom);
  return goal.is("="_atom, 2) || goal.is("guard"_atom, 1) || is_arithmetic(goal.functor());
}

}  // namespace

ClauseSpan LookAhead::matches(Predicate& predicate, ClauseSpan clauses) {
  variables_.clear();
  std::size_t count = 0;
  for (Clause* clause : clauses) {
    if (clause->is_erased()) continue;
    machine_.counted.head_tests += predicate.counted;
    machine_.head_failures += predicate.counted;
    if (!may_activate(*clause)) continue;
    matches_[count++] = clause;
    if (count == matches_.size()) break;
  }
  return {matches_.data(), count};
}

bool LookAhead::may_activate(const Clause& clause) {
  const Clause::Parts stored = clause.view();
  HeadMatch match;
  const std::optional<bool> matches = match.matches(stored.head, machine_.x.data());
  if (matches == false) return false;
  if (!matches || begins_with_test(stored.body)) return passes_trial(clause);
  for (const Cell variable : match.bound_variables()) variables_.push_back(variable);
  return true;
}

bool LookAhead::passes_trial(const Clause& clause) {
  const bool had_wakeups = machine_.has_wakeups;
  const std::size_t known_variables = variables_.size();
  Trial trial(machine_);
  heap_mark_ = trial.heap_mark();
  const Clause::Parts parts = clause.instance(machine_.heap);
  Chronological oblivious(machine_);
  bool passes = true;
  for (std::uint32_t i = 0, arity = parts.head.functor().arity; passes && i < arity; ++i) {
    passes = unify(machine_, oblivious, machine_.x[i], parts.head.arguments()[i]);
  }
  passes = passes && passes_leading_tests(clause.predicate().module, parts.body);
  if (passes) {
    machine_.trail.for_each_change(trial.trail_mark(), [&](Cell* variable) {
      variables_.push_back(Cell::reference(variable));
      note_variable(variable->deref());
    });
  } else {
    variables_.resize(known_variables);
  }
  trial.undo();
  machine_.has_wakeups = had_wakeups;
  return passes;
}

void LookAhead::note_variable(Cell term) {
  if (term.is_variable() && term.address() < heap_mark_) variables_.push_back(term);
}

bool LookAhead::passes_leading_tests(Module& module, Cell body) {
  for (bool has_more = true; has_more; body = has_more ? body.argument(1) : body) {
    has_more = body.is(","_atom, 2);
    const std::optional<bool> passed = passes(module, has_more ? body.argument(0) : body);
    if (passed != true) return !passed.has_value();
  }
  return true;
}

/// False if the goal is sure to fail, and nothing if what follows it is not to be looked at.
std::optional<bool> LookAhead::passes(Module& module, Cell goal) {
  if (!goal.is_compound()) {
    return goal.is("fail"_atom) || goal.is("false"_atom) ? std::optional(false) : std::nullopt;
  }
  if (goal.is("="_atom, 2)) return machine_.engine.unify(goal.arguments()[0], goal.arguments()[1]);
  if (is_arithmetic(goal.functor())) return passes_arithmetic(module, goal);
  if (!is_guard(module, goal)) return std::nullopt;
  if (is_simple_condition(goal.argument(0)) && goal.argument(0).functor().name != ","_atom) {
    return passes_arithmetic(module, goal.argument(0));
  }
  return passes_guard(module, goal.argument(0)) ? std::nullopt : std::optional(false);
}

std::optional<bool> LookAhead::passes_arithmetic(Module& module, Cell goal) {
  const Predicate& builtin = *module.resolve(goal.functor());
  const Readiness readiness = readiness_of(builtin, goal.arguments());
  if (readiness.is_volatile) return std::nullopt;
  note_variable(readiness.variable);
  if (!readiness.is_ready) return true;
  try {
    const MemoryBudget::Thrift thrift(machine_.engine.budget());
    return builtin.builtin->function(machine_.engine, Arguments(goal.arguments()));
  } catch (const PrologError&) {
    return std::nullopt;
  }
}

/// A failure counts only if binding more could not cure it.
bool LookAhead::passes_guard(Module& module, Cell condition) {
  const Purity purity = behaviour_of_goal(*machine_.database, module, condition).purity;
  for (const Cell variable : term_variables(machine_.heap, condition)) note_variable(variable);
  if (purity == Purity::Effect || (purity != Purity::Logical && !are_ground({&condition, 1})))
    return true;
  const Cell goal = machine_.heap.make_compound(":"_atom, {Cell::atom(module.name), condition});
  return try_aside(machine_, goal, true) != Verdict::Fails;
}

}  // namespace sidetrack
