// Choice points, and the jump on failure.
#include <algorithm>

#include "strategies/intelligent/policy.hpp"

namespace sidetrack {

void Intelligent::keep_choices(Obstacle obstacle, const Predicate* culprit) {
  if (obstacle == Obstacle::Answer && !rules_.holds(Rule::AnswerBlamesAll)) return;
  set_floor(depth());
  floor_obstacle_ = obstacle;
  floor_culprit_ = culprit;
  clash_.reset();
  if (sets_.has_overflowed()) sets_.clear();
}

void Intelligent::on_effect(const Predicate* culprit) {
  if (!rules_.holds(Rule::EffectKeepsAll)) return;
  if (machine_.observer == nullptr) return keep_choices(Obstacle::Effect, culprit);
  if (!is_active()) return keep_choices(floor_obstacle_, floor_culprit_);
  kept_ = depth();
  pinned_ = {};
  clash_.reset();
}

void Intelligent::add_node(const Clause* first) {
  ChoicePoint& choice = *machine_.choice;
  if (choice.depth >= nodes_.size()) nodes_.resize(2 * choice.depth);
  kept_ = std::min(kept_, choice.depth - 1);
  const bool runs_clauses = first != nullptr;
  const ChoiceSet own = sets_.with(context(), choice.depth);
  // Field by field: a whole Node would be built on the stack, and reading it back would stall.
  Node& node = nodes_[choice.depth];
  node.choice = &choice;
  node.predicate = runs_clauses ? machine_.callee : nullptr;
  node.context = context();
  node.own = own;
  node.conflict_set = {};
  node.looked_before = looked();
  node.guards_data_goal = false;
  set_looked({});
  if (!choice.has_clauses()) return;
  set_context(own);
  if (runs_clauses && callee_pins()) pin(context(), machine_.callee);
  if (sets_.has_overflowed()) keep_choices(Obstacle::Boundary);
}

void Intelligent::on_pop() {
  if (is_active()) {
    looked_ = sets_.join(looked_, nodes_[depth()].looked_before);
  } else {
    set_floor(depth() - 1);
  }
}

/// Most failures blame the latest choice, and nothing that it does not know of already.
void Intelligent::jump() {
  const bool is_routine = machine_.observer == nullptr && context() == nodes_[depth()].own &&
                          clash_.value_or(context()) == context() && pinned_.is_empty() &&
                          !sets_.has_overflowed() && !machine_.has_attributes();
  if (!is_routine) return jump_to_culprit();
  clash_.reset();
  prepare_retry();
}

[[gnu::noinline]] void Intelligent::jump_to_culprit() {
  const ChoiceSet failure = sets_.join(context(), clash_.value_or(ChoiceSet{}));
  clash_.reset();
  if (is_active()) {
    const ChoiceSet blamed = sets_.below(sets_.join(failure, pinned_), depth() + 1);
    if (sets_.has_overflowed()) keep_choices(Obstacle::Boundary);
    if (machine_.has_attributes() && rules_.holds(Rule::AttributesKeepAll)) {
      keep_choices(Obstacle::Attributes);
    }
    const ChoiceDepth target = std::max(lowest_target(), sets_.latest(blamed));
    if (machine_.observer != nullptr) [[unlikely]]
      report(failure, target);
    ChoicePoint* choice = machine_.choice;
    for (; choice->depth > target; choice = choice->previous) {
      machine_.counted.choices_skipped += choice->has_clauses() ? 1 : 0;
    }
    machine_.set_choice(choice);
  } else if (machine_.observer != nullptr) [[unlikely]] {
    report(failure, depth());
  }
  if (!is_active()) return set_floor(depth() - 1);

  Node& node = nodes_[depth()];
  node.conflict_set = sets_.join(node.conflict_set, sets_.below(failure, depth()));
  pinned_ = sets_.below(pinned_, depth() + 1);
  if (kept_ >= depth()) {
    kept_ = depth() - 1;
    pinned_ = {};
  }
  prepare_retry();
}

inline void Intelligent::prepare_retry() {
  set_looked({});
  fresh_tags_ = std::min<const Cell*>(fresh_tags_, machine_.choice->heap_top);
  set_context({});
}

void Intelligent::resume_node(Reason exclusions, bool is_last) {
  Node& node = nodes_[depth()];
  if (!exclusions.is_empty()) {
    node.context = sets_.join(node.context, exclusions);
    node.own = sets_.join(node.own, exclusions);
  }
  if (is_last) {
    // The choice is gone. What was blamed on it now falls on the reasons why nothing else is left.
    set_context(sets_.join(node.context, node.conflict_set));
    looked_ = sets_.join(sets_.join(looked_, node.looked_before), node.conflict_set);
    if (sets_.latest(pinned_) == depth())
      pinned_ = sets_.join(sets_.below(pinned_, depth()), context());
  } else {
    set_context(node.own);
  }
  // An effect since the call may have changed what the predicate can reach.
  if (node.predicate != nullptr && pins(*node.predicate)) pin(context(), node.predicate);
}

}  // namespace sidetrack
