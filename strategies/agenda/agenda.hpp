// The selection policy that all selection rules share.
//
// Compiled code runs left to right as always. A logical goal that would leave a choice point, or
// lacks an input, is put aside instead, and the machine simply returns from it. So the running code
// is always to the right of what it has put aside, and a determinate goal never sees the agenda.
//
// Whatever must be leftmost (a cut, an effect, an order-sensitive test, the end of the query) is a
// barrier. It interrupts the machine to advance one pending goal, and then tries again.
#pragma once

#include "engine/database/purity.hpp"
#include "engine/machine/policies.hpp"
#include "strategies/agenda/look_ahead.hpp"
#include "strategies/agenda/ration.hpp"
#include "strategies/agenda/selection_rule.hpp"
#include "strategies/rules.hpp"

namespace sidetrack {

class Agenda {
  using Next = const Instruction*;

 public:
  static constexpr bool reorders = true;

  Agenda(Machine& machine, SelectionRule& rule);

  bool is_early() const { return goals_.has_goal_before_running(); }
  bool defers_arithmetic() const { return is_breadth_first_; }

  Next on_call(Predicate& predicate) {
    current_ = std::exchange(arriving_, Arrival::InTurn);
    const bool is_quiet = !is_early() && !goals_.has_queued() && !is_breadth_first_;
    return is_quiet || predicate.kind != Predicate::Kind::Clauses ? nullptr : consider(predicate);
  }
  Next on_choice(ClauseSpan& clauses);
  Next on_barrier(Next pc) { return is_early() ? reach_barrier(pc) : nullptr; }
  Next on_builtin(Predicate& builtin, const Cell* arguments, BuiltinSite site, bool& is_postponed) {
    if (!is_early() && !is_breadth_first_ && &builtin != machine_.known.arg) return nullptr;
    return consider_builtin(builtin, arguments, site, is_postponed);
  }
  Next postpone(Predicate& builtin, const Cell* arguments, BuiltinSite site) {
    return wait_for(builtin, arguments, site, {});
  }
  bool on_bound(const AttributedVariable& variable);
  void on_goal_done();
  std::vector<Observer::Goal> pending_goals() const;
  void on_failure() {
    if (is_early()) ration_.reward();
    arriving_ = Arrival::InTurn;
  }

 private:
  /// How the machine came to the callee.
  enum class Arrival : std::uint8_t {
    InTurn,  ///< From the goal before it.
    Woken,   ///< From the agenda, in the hope that it is determinate.
    Chosen,  ///< From the agenda, to make its choice.
  };

  Changes foreseen_changes(Next pc);
  bool may_reorder(Next pc);
  bool may_pass(Predicate& predicate);
  bool is_logical(Predicate& predicate);
  bool is_repeatable(const Behaviour& behaviour);
  bool can_advance() const { return goals_.first().is_waiting(); }
  bool pay_for_call();
  Next consider(Predicate& predicate);
  Next consider_builtin(Predicate& builtin, const Cell* arguments, BuiltinSite site,
                        bool& is_postponed);
  Next wait_for(Predicate& builtin, const Cell* arguments, BuiltinSite site,
                std::span<const Cell> variables);
  Next reach_barrier(Next pc);
  Next run_aside(Predicate& predicate);
  Next advance(Next pc);
  bool would_be_chosen_next() const;
  Next start(PendingGoal& goal, Arrival arrival, Next pc);
  void delay(Predicate& predicate, const Cell* arguments, bool has_choice,
             std::span<const Cell> variables);
  void defer(Predicate& predicate, const Cell* arguments);
  bool is_found_crowded();

  // waking.cpp
  /// What became of a woken goal that was looked at on the spot. It may go on by waiting again.
  enum class Settled : std::uint8_t { Fails, GoesOn, NeedsMachine };
  bool may_settle() const;
  bool wake(const AttributedVariable& variable, int depth_left);
  Settled settle(PendingGoal& goal, int depth_left);
  void make_ready(const PendingGoal& goal);
  Next run_ready_goals(Next pc);

  Machine& machine_;
  SelectionRule& rule_;
  PendingGoals& goals_;
  const Rules& rules_;
  const bool is_breadth_first_;
  Arrival arriving_ = Arrival::InTurn;
  Arrival current_ = Arrival::InTurn;
  /// The woken goal has only put itself back.
  bool has_bounced_ = false;
  Ration ration_;
  LookAhead look_ahead_;
  /// The last predicate that could not be run aside, and is not tried again while it blocks.
  const Predicate* stubborn_ = nullptr;
  /// `goals_delayed` when the pending goals were last counted.
  std::uint64_t delayed_at_count_ = 0;
};

}  // namespace sidetrack
