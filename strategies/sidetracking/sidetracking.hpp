// Sidetracking (Pereira and Porto, "Intelligent backtracking and sidetracking in Horn clause
// programs: the theory", section 8).
//
// Idea: run every goal that at most one clause can match before making any choice.
// Invariant: only the leftmost goal ever chooses, and only logical goals are passed over, so
// answers and effects are those of plain Prolog, in order. Cost: for a goal that would leave a
// choice point, a look at two of its clauses and a record on the agenda. A waiting goal costs
// nothing until one of its variables is bound.
#pragma once

#include "strategies/agenda/selection_rule.hpp"
#include "strategies/module.hpp"

namespace sidetrack {

class Sidetracking final : public SelectionRule {
 public:
  using SelectionRule::SelectionRule;

  PendingGoal* choose() override { return nullptr; }
  bool reorders_answers() const override { return false; }
};

inline constexpr StrategyModule sidetracking{
    {"sidetracking", "run determinate goals first, then choose at the leftmost goal", true},
    make_rule<Sidetracking>};

}  // namespace sidetrack
