// What a selection module decides. The agenda does the rest, and keeps the result sound.
#pragma once

#include "strategies/agenda/pending_goals.hpp"

namespace sidetrack {

/// The defaults run goals that are ready in the order in which they became so.
class SelectionRule {
 public:
  explicit SelectionRule(Engine& engine) : goals(engine.part<PendingGoals>()) {}
  virtual ~SelectionRule() = default;

  /// No goal is determinate: which is to make a choice? Null for the leftmost. Only a goal that
  /// is_choosable() may be returned. It is not asked where a cut might commit to the result.
  virtual PendingGoal* choose() = 0;
  /// Whether choose() ever returns a goal.
  virtual bool reorders_answers() const { return true; }

  /// Whether every logical goal takes its turn on the agenda, even one that could run at once.
  virtual bool is_breadth_first() const { return false; }
  /// The goal has become ready: it may be determinate now.
  virtual void on_ready(const PendingGoal& goal) { goals.enqueue(goal); }
  virtual PendingGoal* next_ready() { return goals.dequeue(); }
  /// The running goal is about to leave the list. It `has_advanced` unless it only put itself back.
  virtual void on_finish(bool /*has_advanced*/) {}

  PendingGoals& goals;
};

}  // namespace sidetrack
