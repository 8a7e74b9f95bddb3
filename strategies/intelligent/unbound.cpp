// Which choices might have bound a variable that is unbound.
//
// A choice can bind a variable that is older than itself. But it can also reach a younger one,
// through an older variable that holds it: had the choice made X = f(1), a later X = f(Y) would
// have bound Y. So a variable counts as being as old as the oldest that holds it.
#include "strategies/intelligent/unbound.hpp"

#include "engine/machine/collector.hpp"
#include "strategies/intelligent/policy.hpp"

namespace sidetrack {
namespace {

// Past any of these bounds the worst is assumed, so that a test or a cut takes constant time.
constexpr ChoiceDepth most_choices = 64;
constexpr std::ptrdiff_t most_bindings = 128;
constexpr std::size_t most_cells = 32;
constexpr int most_rounds = 4;

}  // namespace

inline bool UnboundVariables::has_one_among(std::span<const Cell> cells) const {
  const Cell* const end = cells.data() + cells.size();
  if (end <= lowest_ || cells.data() > highest_) return false;
  return std::ranges::any_of(
      cells_, [&](const Cell* variable) { return variable >= cells.data() && variable < end; });
}

bool UnboundVariables::may_occur_in(Cell term, const Cell* boundary) const {
  const auto is_young = [&](Cell part) {
    return (part.is_link() || part.is_compound()) && part.address() >= boundary;
  };
  if (!is_young(term)) return term == collected_value;
  std::array<Cell, most_cells> pending;
  std::size_t count = 0;
  pending[count++] = term;
  for (std::size_t next = 0; next < count; ++next) {
    const Cell whole = pending[next];
    const std::span<const Cell> parts = whole.is_link()
                                            ? std::span(whole.address(), 1)
                                            : std::span(whole.arguments(), whole.functor().arity);
    if (count + parts.size() > most_cells || cells_.size() > most_cells) return true;
    if (has_one_among(parts)) return true;
    for (const Cell& part : parts) {
      if (part == collected_value) return true;
      if (is_young(part) && !(part.is_link() && part.address() == &part)) pending[count++] = part;
    }
  }
  return false;
}

/// The birthplace of the oldest of the variables and of those that hold them. Only the trail leads
/// from before a choice point to after it, so each round looks across one more.
const Cell* Intelligent::oldest_holder(UnboundVariables& variables, ChoiceDepth last) const {
  ChoiceDepth before = last;
  for (int round = 0; round < most_rounds; ++round) {
    for (; before > floor_ && variables.oldest() < nodes_[before].choice->heap_top; --before) {
      if (last - before == most_choices) return machine_.heap.base();
    }
    if (before == floor_ || !rules_.holds(Rule::HoldersAreBlamed)) return variables.oldest();

    const ChoicePoint& choice = *nodes_[before].choice;
    if (machine_.trail.top() - choice.trail_top > most_bindings) break;
    for_each_binding(choice.trail_top, [&](const Cell& variable, const Cell* birthplace) {
      if (birthplace < choice.heap_top && variables.may_occur_in(variable, choice.heap_top))
        variables.add(&variable, birthplace);
    });
    if (variables.oldest() >= choice.heap_top) return variables.oldest();
  }
  return machine_.heap.base();
}

/// The choices up to `last` that might have bound the variables: those made after they were, and
/// those that have steered any goal since, for a goal that left no choice point might have too.
ChoiceSet Intelligent::unbound_since(UnboundVariables& variables, ChoiceDepth last) {
  const bool is_latest = last == depth();
  const Cell* const end = is_latest ? machine_.heap.top() : nodes_[last + 1].choice->heap_top;
  if (last <= floor_ || variables.is_empty() || variables.oldest() >= end ||
      !rules_.holds(Rule::UnboundIsEvidence)) {
    return {};
  }

  ChoiceSet since = is_latest ? looked() : nodes_[last + 1].looked_before;
  const Cell* const oldest = has_all(since, last) ? end : oldest_holder(variables, last);
  ChoiceDepth first = last + 1;
  while (first > floor_ + 1 && oldest < nodes_[first - 1].choice->heap_top) {
    since = sets_.join(since, nodes_[--first].looked_before);
    if (last - first == most_choices) first = floor_ + 1;
  }
  since = sets_.below(since, first);
  if (first <= last) since = sets_.join(since, sets_.range(first, last));
  looked_ = sets_.join(looked_, since);
  return since;
}

}  // namespace sidetrack
