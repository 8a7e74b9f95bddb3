// Sidetracking on the paper's ring (Pereira and Porto, section 8).
//
// Idea: the pending goals form a ring, with a current goal. The next determinate goal from there is
// replaced by its body; if there is none, the current goal chooses. The goal after the replacement
// becomes current, so the search is breadth-first over the conjunction.
// Invariant: logical code has the same answers, perhaps in another order. It may loop where plain
// Prolog ends.
// Cost: every logical goal passes through the agenda, and finding the next one scans the ring.
#pragma once

#include "strategies/agenda/selection_rule.hpp"
#include "strategies/module.hpp"

namespace sidetrack {

class Circular final : public SelectionRule {
 public:
  explicit Circular(Engine& engine)
      : SelectionRule(engine), current_(engine.machine().claim_roots(1)) {
    *current_ = goals.sentinel().term();
  }

  bool is_breadth_first() const override { return true; }
  void on_ready(const PendingGoal& /*goal*/) override {}
  PendingGoal* next_ready() override { return next_that(&PendingGoal::is_ready); }
  PendingGoal* choose() override { return next_that(&PendingGoal::is_choosable); }

  void on_finish(bool has_advanced) override {
    const PendingGoal& finished = goals.running();
    if (has_advanced) {
      goals.assign(*current_, finished.next);
    } else if (*current_ == finished.term()) {
      goals.assign(*current_, finished.previous);
    }
  }

 private:
  PendingGoal* next_that(bool (PendingGoal::*holds)() const) const {
    Cell at = *current_;
    do {
      PendingGoal& goal = PendingGoal::of(at);
      if ((goal.*holds)()) return &goal;
      at = goal.next;
    } while (at != *current_);
    return nullptr;
  }

  Cell* current_;
};

inline constexpr StrategyModule circular{
    {"circular", "sidetracking on the paper's ring of goals; may reorder answers", false},
    make_rule<Circular>};

}  // namespace sidetrack
