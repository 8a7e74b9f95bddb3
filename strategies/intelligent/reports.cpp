// Telling the observer of a jump, or of why there was none.
#include <algorithm>

#include "strategies/intelligent/policy.hpp"

namespace sidetrack {

Observer::Goal Intelligent::goal_of(ChoicePoint& choice) const {
  const bool is_own = choice.strategy == machine_.strategy_id && choice.depth < nodes_.size();
  const Cell* arguments =
      choice.kind == ChoiceKind::Shallow ? machine_.x.data() : choice.arguments();
  return {is_own ? nodes_[choice.depth].predicate : nullptr, {arguments, choice.arity}, &choice};
}

bool Intelligent::blames(const ChoicePoint& choice, bool has_failed) {
  const ChoiceSet set = sets_.join(has_failed ? reported_failure_ : context(), pinned_);
  return sets_.latest(sets_.below(set, choice.depth + 1)) == choice.depth ||
         choice.depth <= (has_failed ? reported_floor_ : floor_);
}

void Intelligent::report(ChoiceSet failure, ChoiceDepth target) {
  reported_failure_ = failure;
  reported_floor_ = floor_;
  Observer::Jump jump{{machine_.callee, {}}, {}, {}, {}};
  ChoicePoint* choice = machine_.choice;
  for (; choice->depth > target || choice->kind == ChoiceKind::Marker; choice = choice->previous) {
    if (choice->has_clauses()) jump.skipped.push_back(goal_of(*choice));
  }
  jump.to = goal_of(*choice);

  const bool is_to_blame = sets_.latest(sets_.below(failure, target + 1)) == target;
  if (!is_to_blame && jump.to.predicate != nullptr) {
    if (target == floor_) {
      machine_.observer->jump_blocked(jump.to, floor_obstacle_, floor_culprit_);
    } else if (target <= kept_) {
      machine_.observer->jump_blocked(jump.to, Obstacle::Effect, nullptr);
    } else {
      machine_.observer->jump_blocked(jump.to, Obstacle::PossibleEffect, pin_culprit_);
    }
  }
  if (jump.skipped.empty()) return;

  // The variables that are older than the choice, and were bound because of it.
  for_each_binding(choice->trail_top, [&](Cell& variable, const Cell* birthplace) {
    if (!is_to_blame || variable.tag() != Tag::Dependent || birthplace >= choice->heap_top) return;
    if (sets_.latest({variable.address()[1].as_small()}) != target) return;
    jump.bindings.push_back(Cell::reference(&variable));
  });
  std::ranges::reverse(jump.bindings);
  machine_.observer->jumped(jump);
}

}  // namespace sidetrack
