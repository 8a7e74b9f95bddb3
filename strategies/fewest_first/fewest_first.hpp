// Fewest candidates first (Read and Dyer, "TLOG: Yet Another Logic System in Lisp?", section 6).
//
// Idea: as sidetracking, but the goal that chooses is the one to which the index offers the fewest
// clauses; of equals, the leftmost.
// Invariant: logical code has the same answers, perhaps in another order. It may loop where plain
// Prolog ends.
// Cost: an index look-up for each waiting goal at each choice.
#pragma once

#include "strategies/agenda/selection_rule.hpp"
#include "strategies/module.hpp"

namespace sidetrack {

class FewestFirst final : public SelectionRule {
 public:
  explicit FewestFirst(Engine& engine) : SelectionRule(engine), database_(engine.database()) {}

  PendingGoal* choose() override {
    // A waiting goal has at least so many, or it would have run.
    constexpr std::size_t fewest_possible = 2;
    PendingGoal* best = nullptr;
    std::size_t fewest = SIZE_MAX;
    for (PendingGoal* goal = &goals.first(); goal != &goals.sentinel() && fewest > fewest_possible;
         goal = &PendingGoal::of(goal->next)) {
      if (!goal->is_choosable()) continue;
      const std::size_t count = database_.candidates(goal->callee(), goal->arguments()).size();
      if (count >= fewest) continue;
      best = goal;
      fewest = count;
    }
    return best;
  }

 private:
  Database& database_;
};

inline constexpr StrategyModule fewest_first{
    {"fewest_first", "choose at the goal with the fewest clauses; may reorder answers", false},
    make_rule<FewestFirst>};

}  // namespace sidetrack
