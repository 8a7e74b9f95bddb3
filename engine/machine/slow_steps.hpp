// The parts of instructions that involve the policies but are too rare or too long to sit in the
// loop. Each returns the next instruction.
#pragma once

#include <algorithm>

#include "engine/compiler/goals.hpp"
#include "engine/machine/controls.hpp"
#include "engine/machine/policies.hpp"
#include "engine/machine/small_arithmetic.hpp"
#include "engine/machine/unify.hpp"
#include "engine/machine/watcher.hpp"
#include "engine/terms/attributed.hpp"

namespace sidetrack {

template <class Selection, class Backtracking>
class SlowSteps {
  using Next = const Instruction*;
  using Reason = typename Backtracking::Reason;

 public:
  SlowSteps(Machine& machine, Selection& selection, Backtracking& backtracking)
      : machine_(machine), selection_(selection), backtracking_(backtracking) {}

  /// Where a test leads. One that chooses a branch decides what follows, whichever way it goes.
  [[gnu::always_inline]] static Next after_test(Machine& machine, Backtracking& backtracking,
                                                Next pc, std::size_t size, bool passed,
                                                Reason reason) {
    if (pc->op.c != 0) backtracking.on_decision(reason);
    if (passed) return pc + size;
    if (pc->op.c != 0) return pc + pc->op.c;
    machine.head_failures += pc->op.flags & flag::counted;
    backtracking.blame(reason);
    return code::backtrack;
  }

  /// An operation that small integers could not do. Short of the last operation of its expression,
  /// it builds its term, so that the evaluator sees the expression whole, or a policy can keep it.
  [[gnu::noinline]] Next operate(Next pc, Opcode opcode, Cell left, Cell right) {
    Reason reason;
    const auto value = operate_on_floats(opcode, backtracking_.follow(left, reason),
                                         backtracking_.follow(right, reason));
    Cell result;
    if (value && !selection_.defers_arithmetic()) {
      result = backtracking_.carry(machine_.heap.make_float(*value), reason);
    } else {
      const Atom name = std::ranges::find(inline_operators, opcode, &InlineOperator::opcode)->name;
      result = machine_.heap.make_compound(name, {left, right});
      if ((pc->op.flags & flag::final) != 0) return evaluate(pc, result);
    }
    machine_.x[pc->op.a] = result;
    return following(pc);
  }

  [[gnu::noinline]] Next evaluate(Next pc, Cell expression) {
    const std::array arguments{machine_.heap.new_variable(), expression};
    return compute(pc, *machine_.known.is, arguments.data(), arguments[0]);
  }

  [[gnu::noinline]] Next argument(Next pc) {
    const std::array arguments{machine_.x[pc->op.b], machine_.x[pc->op.c],
                               machine_.heap.new_variable()};
    return compute(pc, *machine_.known.arg, arguments.data(), arguments[2]);
  }

  /// A comparison of what are not two small integers.
  [[gnu::noinline]] Next compare(Next pc, Cell left, Cell right) {
    Reason reason;
    const auto a = exact_double(backtracking_.follow(left, reason));
    const auto b = exact_double(backtracking_.follow(right, reason));
    const std::uint8_t orders = pc->op.flags & flag::orders;
    if (!a || !b || std::isunordered(*a, *b) || selection_.defers_arithmetic())
      return test(pc, *machine_.known.comparisons[orders / flag::less], left, right);
    return after_test(machine_, backtracking_, pc, info(pc->op.opcode).size(),
                      (order_of(*a, *b) & orders) != 0, reason);
  }

  [[gnu::noinline]] Next test(Next pc, Predicate& predicate, Cell left, Cell right) {
    const std::array arguments{left, right};
    Reason reason;
    const Result result = run(predicate, arguments.data(), {pc, pc->op.c != 0}, reason);
    if (result.diverted != nullptr) return result.diverted;
    return after_test(machine_, backtracking_, pc, info(pc->op.opcode).size(), result.succeeded,
                      reason);
  }

  [[gnu::noinline]] Next inline_builtin(Next pc) {
    const std::array arguments{machine_.x[pc->op.a], machine_.x[pc->op.b], machine_.x[pc->op.c]};
    return go_on(*pc[1].predicate, arguments.data(), pc, pc + 2);
  }

  [[gnu::noinline]] Next called_builtin() {
    return go_on(*machine_.callee, machine_.x.data(), nullptr, code::proceed);
  }

  /// A fact of a large or dynamic predicate is matched where it is stored, as far as it is flat.
  [[gnu::noinline]] Next match_fact() {
    const Clause& clause = *machine_.clause;
    Cell head = clause.head();
    bool is_instance = false;
    for (std::uint32_t i = 0, arity = head.functor().arity; i < arity; ++i) {
      if (!is_instance && head.arguments()[i].is_pointer()) {
        head = clause.instance(machine_.heap).head;
        is_instance = true;
      }
      if (!unify(machine_, backtracking_, machine_.x[i], head.arguments()[i])) {
        machine_.head_failures += clause.counted;
        return code::backtrack;
      }
    }
    return code::proceed;
  }

  /// Runs the consequences of binding attributed variables, and then the instruction at `pc`.
  [[gnu::noinline]] Next wake(Next pc) {
    for (const Cell bound : machine_.bound_variables) {
      const AttributedVariable& variable = AttributedVariable::of(bound);
      if (!selection_.on_bound(variable)) return code::backtrack;
      if (variable.attributes.deref() == nil) continue;
      machine_.pending_goals.push_back(
          machine_.heap.make_compound("$wake"_atom, {variable.attributes, variable.value}));
    }
    machine_.bound_variables.clear();
    machine_.has_wakeups = false;
    return machine_.pending_goals.empty() ? pc : machine_.run_pending_goals(pc);
  }

  /// A call that monitors or listeners follow. It has a Call port only if it is not put aside.
  [[gnu::noinline]] Next follow_call() {
    Predicate& predicate = *machine_.callee;
    Watcher& watcher = *machine_.watcher;
    const bool has_clauses = predicate.kind == Predicate::Kind::Clauses;
    const bool is_monitored = machine_.is_monitored() && has_clauses;
    if (const Next diverted = is_monitored ? machine_.wrap_monitored(predicate) : nullptr)
      return diverted;
    if (const Next diverted = selection_.on_call(predicate)) return diverted;
    const bool may_match = backtracking_.on_call(predicate);
    if (!has_clauses) return machine_.is_watched() ? watch_other_call() : predicate.entry;

    ClauseSpan clauses = may_match ? watcher.candidates() : ClauseSpan{};
    if (const Next diverted = clauses.size() > 1 ? selection_.on_choice(clauses) : nullptr)
      return diverted;
    if (machine_.is_watched()) {
      if (const Next diverted = watcher.call(clauses)) return diverted;
    }
    if (is_monitored && !machine_.enter_monitored(predicate, clauses)) {
      backtracking_.keep_choices(Observer::Obstacle::Boundary);
      return code::backtrack;
    }
    machine_.counted.head_tests += predicate.counted;
    watcher.clauses = clauses;
    return code::try_followed;
  }

  /// Backtracking that is watched, or that comes to a choice point of another strategy's.
  [[gnu::noinline]] Next fall_back(ChoicePoint* latest) {
    if (const Next diverted = machine_.watcher->fall_back(latest)) return diverted;
    const StrategyId strategy = machine_.choice->strategy;
    return strategy == machine_.strategy_id ? code::retry_watched
                                            : machine_.switch_strategy(strategy, code::backtrack);
  }

  /// Resumes the latest choice point, which is not one of clauses to run.
  [[gnu::noinline]] Next retry_other() {
    ChoicePoint& choice = *machine_.choice;
    Machine::copy_cells(choice.arguments(), choice.arity, machine_.x.data());
    if (choice.kind == ChoiceKind::Query) {
      machine_.outcome = Outcome::Failure;
      return code::leave;
    }
    Clause* clause = choice.kind == ChoiceKind::ClauseTerms ? take_clause(choice) : nullptr;
    const bool is_last = clause == nullptr || choice.next == choice.end;
    backtracking_.on_retry(nullptr, {}, is_last);
    if (is_last) machine_.set_choice(choice.previous);
    if (clause != nullptr) return match_clause_term(machine_, *clause);
    if (choice.kind != ChoiceKind::Cleanup) return code::backtrack;
    machine_.cleanup = address_in<ChoicePoint>(machine_.x[1]);
    const Cell goal = machine_.heap.make_compound("$cleanup"_atom, {machine_.x[0]});
    return machine_.call_with(*machine_.known.call_each,
                              machine_.heap.make_list(std::array{goal, Cell::atom("fail"_atom)}));
  }

 private:
  struct Result {
    bool succeeded;
    Next diverted = nullptr;
  };

  static Next following(Next pc) { return pc + info(pc->op.opcode).size(); }

  /// The callee is a built-in, a control predicate or a link. Asking the policy twice does no harm.
  Next watch_other_call() {
    Predicate& predicate = *machine_.callee;
    bool is_postponed = false;
    Next diverted = nullptr;
    if (predicate.entry == code::run_control) diverted = selection_.on_barrier(nullptr);
    if (predicate.entry == code::run_builtin)
      diverted = selection_.on_builtin(predicate, machine_.x.data(), {}, is_postponed);
    if (is_postponed) return code::proceed;
    if (diverted == nullptr) diverted = machine_.watcher->call();
    return diverted != nullptr ? diverted : predicate.entry;
  }

  Result run(Predicate& predicate, const Cell* arguments, BuiltinSite site, Reason& reason) {
    bool is_postponed = false;
    const Next diverted = selection_.on_builtin(predicate, arguments, site, is_postponed);
    if (diverted != nullptr || is_postponed) return {true, diverted};
    const auto attempt = [&] {
      machine_.running_builtin = &predicate;
      machine_.builtin_site = site.pc;
      const bool succeeded = backtracking_.run_builtin(predicate, arguments, reason, [&] {
        return predicate.builtin->function(machine_.engine, Arguments(arguments));
      });
      machine_.running_builtin = nullptr;
      return Result{succeeded};
    };
    if (!selection_.is_early()) return attempt();
    // An error counts only once the goals before this one have succeeded.
    std::optional<Trial> trial(machine_);
    try {
      std::optional<MemoryBudget::Thrift> thrift;
      if (is_arithmetic(predicate.functor)) thrift.emplace(machine_.engine.budget());
      return attempt();
    } catch (const PrologError&) {
      trial->undo();
      trial.reset();
      machine_.running_builtin = nullptr;
      return {true, selection_.postpone(predicate, arguments, site)};
    }
  }

  /// Runs a built-in whose result the instruction puts in register a.
  Next compute(Next pc, Predicate& predicate, const Cell* arguments, Cell output) {
    Reason reason;
    const Result result = run(predicate, arguments, {pc}, reason);
    if (result.diverted != nullptr) return result.diverted;
    if (result.succeeded) machine_.x[pc->op.a] = *output.address();
    return conclude(result.succeeded, reason, following(pc));
  }

  Next go_on(Predicate& predicate, const Cell* arguments, Next pc, Next next) {
    Reason reason;
    const Result result = run(predicate, arguments, {pc}, reason);
    return result.diverted != nullptr ? result.diverted : conclude(result.succeeded, reason, next);
  }

  Next conclude(bool succeeded, Reason reason, Next next) {
    machine_.watch_budget();
    if (succeeded) return machine_.has_wakeups ? wake(next) : next;
    backtracking_.blame(reason);
    return code::backtrack;
  }

  Machine& machine_;
  Selection& selection_;
  Backtracking& backtracking_;
};

}  // namespace sidetrack
