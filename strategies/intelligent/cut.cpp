// Cut, soft cut and findall/3: where it matters not only that a goal has an answer, but which.
//
// Failure needs only its clash for a reason, because binding more would not cure it. That this
// answer came first rests on everything that the goal looked at, on why its earlier attempts
// failed, and on each variable that it bound having been free to bind.
#include <algorithm>

#include "strategies/intelligent/policy.hpp"

namespace sidetrack {

/// The choices before `first` on which all that happened since that choice point depends.
ChoiceSet Intelligent::evidence_from(ChoiceDepth first) {
  ChoiceSet evidence;
  if (rules_.holds(Rule::CutBlamesWhatItSaw)) {
    evidence = sets_.below(looked(), first);
    for (ChoiceDepth at = first; at <= depth(); ++at) {
      const Node& node = nodes_[at];
      ChoiceSet known = sets_.join(node.context, node.conflict_set);
      if (at > first) known = sets_.join(known, node.looked_before);
      evidence = sets_.join(evidence, sets_.below(known, first));
    }
  }
  if (has_all(evidence, first - 1)) {
    looked_ = sets_.join(looked_, evidence);
    return evidence;
  }
  UnboundVariables were_free;
  for_each_binding(nodes_[first].choice->trail_top, [&](Cell& variable, const Cell* birthplace) {
    were_free.add(&variable, birthplace);
  });
  return sets_.join(evidence, unbound_since(were_free, first - 1));
}

void Intelligent::cut_nodes(const ChoicePoint& target) {
  const ChoiceDepth first = target.depth + 1;
  const ChoiceSet evidence = evidence_from(first);
  fresh_tags_ = machine_.heap.top();

  // Whatever the cut goals made is reached through these bindings or through the clause itself, so
  // the tags within it may go on naming the lost choices; read_tag() sees that they are stale.
  Cell* const trail_mark = nodes_[first].choice->trail_top;
  const Cell* const heap_mark = nodes_[first].choice->heap_top;
  for_each_binding(trail_mark, [&](Cell& variable, const Cell* /*birthplace*/) {
    if (variable.tag() == Tag::Dependent && variable.address() >= heap_mark) {
      Cell& tag = variable.address()[1];
      tag = Cell::small(sets_.join(sets_.below({tag.as_small()}, first), evidence).word);
    } else if (!evidence.is_empty()) {
      variable = tagged(variable, evidence);
    }
  });
  machine_.trail.set_boundary(target.heap_top);
  machine_.trail.tidy(trail_mark);

  set_context(sets_.join(sets_.below(context(), first), evidence));
  set_looked(sets_.join(nodes_[first].looked_before, evidence));
  if (sets_.latest(pinned_) >= first) pinned_ = sets_.join(sets_.below(pinned_, first), evidence);
  // From here on follow() leaves the evidence out, so a goal that it supplied would go unpinned.
  if (nodes_[target.depth].guards_data_goal) pinned_ = sets_.join(pinned_, evidence);
}

/// A branch has cut its clause, whose rest goes on in the context that its frame has saved. That
/// knows nothing of the cut, and may name a choice whose depth is now free for another.
void Intelligent::tell_parent_clause(const ChoicePoint& target) {
  pinned_ = sets_.join(pinned_, context());
  const ChoicePoint* first = machine_.choice;
  if (first == &target) return;
  while (first->previous != &target) first = first->previous;
  const auto is_younger = [&](const void* frame) { return std::less<const void*>()(frame, first); };
  for (Frame* frame = machine_.frame; is_younger(frame); frame = frame->previous) {
    save_context(*frame);
  }
}

/// A survey at each answer must not make a goal with many answers quadratic.
bool Intelligent::is_cheap_to_survey(const ChoicePoint& base) const {
  constexpr ChoiceDepth most_choices = 256;
  constexpr std::ptrdiff_t most_bindings = 4096;
  return depth() - base.depth <= most_choices &&
         machine_.trail.top() - base.trail_top <= most_bindings;
}

void Intelligent::on_soft_cut(const ChoicePoint& choice) {
  if (choice.depth <= lowest_target() + 1) return;
  if (!is_cheap_to_survey(choice)) return keep_choices(Obstacle::Boundary);
  Node& node = nodes_[choice.depth];
  node.conflict_set = sets_.join(node.conflict_set, evidence_from(choice.depth));
}

void Intelligent::on_collected(const ChoicePoint& base, Cell answer) {
  if (!rules_.holds(Rule::AnswerBlamesAll)) return;
  if (base.depth <= lowest_target() + 1 || !is_cheap_to_survey(base))
    return keep_choices(Obstacle::Answer);
  blame(inspect(answer, sets_.join(evidence_from(base.depth), sets_.range(base.depth, depth())),
                true));
}

}  // namespace sidetrack
