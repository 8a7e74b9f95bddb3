// Watching inside a clause: the names of its variables, and the ports of its inline goals.
#include <algorithm>

#include "engine/compiler/watch_points.hpp"
#include "engine/machine/watcher.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

// A negation has its ports when its goals have run, but is shown as it was before them. So the
// variables that each of them meets unbound are noted, as Branch-Variables among the groups of
// names of the running invocation. If the negation fails they are freed again.

bool is_note(Cell group) { return group.is("-"_atom, 2); }

Cell note_unbound(Heap& heap, const Predicate& branch, Cell goal) {
  constexpr std::size_t most_subterms = 256;
  std::size_t subterms = 0;
  Cell unbound = nil;
  all_subterms(heap, goal, [&](Cell part) {
    if (part.is_variable()) unbound = heap.cons(part, unbound);
    return ++subterms < most_subterms;
  });
  return heap.make_compound("-"_atom, {address_cell(&branch), unbound});
}

void free_noted(Trail& trail, const Predicate& branch, Cell groups) {
  for (; groups != nil; groups = groups.argument(1)) {
    const Cell group = groups.argument(0);
    if (!is_note(group) || group.argument(0) != address_cell(&branch)) continue;
    for (Cell rest = group.argument(1); rest != nil; rest = rest.argument(1)) {
      const Cell variable = rest.arguments()[0];
      if (variable.is_link() && variable.tag() != Tag::Dependent)
        trail.assign(variable.address(), variable);
    }
  }
}

}  // namespace

std::vector<Cell> Invocation::variables() const {
  std::vector<Cell> pairs;
  for (Cell groups = variables_; groups != nil; groups = groups.argument(1)) {
    if (is_note(groups.argument(0))) continue;
    const std::ptrdiff_t start = std::ssize(pairs);
    for (Cell rest = groups.argument(0); rest != nil; rest = rest.argument(1)) {
      pairs.push_back(rest.argument(0));
    }
    std::reverse(pairs.begin() + start, pairs.end());
  }
  std::ranges::reverse(pairs);
  return pairs;
}

const Instruction* Watcher::watch(Next pc) {
  if (!machine_.is_watched()) return nullptr;
  const Cell term = machine_.x[pc->op.a].deref();
  Predicate& predicate = *pc[1].predicate;
  Invocation* invocation = running();
  const bool is_own = invocation != nullptr && invocation->kind() == Kind::Program &&
                      (predicate.is_auxiliary || &invocation->predicate() == &predicate);
  switch (static_cast<WatchPoint>(pc->op.b)) {
    case WatchPoint::Enter:
      if (!is_own) return nullptr;
      name_variables(term);
      return port(Port::Enter, *invocation);
    case WatchPoint::Variables:
      if (term.is_list_cell()) return is_own ? name_variables(term) : nullptr;
      if (invocation == nullptr) return nullptr;
      // A goal inside a negation comes next, or else the negation's failure.
      if (term.is_compound()) return name_variables(note_unbound(machine_.heap, predicate, term));
      free_noted(machine_.trail, predicate, invocation->variables_);
      return nullptr;
    case WatchPoint::Call: {
      if (const Next diverted = port(Port::Call, open(Kind::Inline, predicate, term)))
        return diverted;
      // So that its Fail port can show it as it was called.
      machine_.trail.set_boundary(machine_.heap.top());
      inline_mark_ = machine_.trail.top();
      return nullptr;
    }
    case WatchPoint::Exit: return end_inline(Port::Exit);
    case WatchPoint::Otherwise: return end_inline(Port::Fail);
  }
  return nullptr;
}

const Instruction* Watcher::name_variables(Cell names) {
  Cell& groups = running()->variables_;
  if (names != nil) machine_.trail.assign(&groups, machine_.heap.cons(names, groups));
  return nullptr;
}

const Instruction* Watcher::end_inline(Port port_reached) {
  Invocation* goal = inline_goal();
  const Cell* mark = std::exchange(inline_mark_, nullptr);
  machine_.set_choice(machine_.choice);
  if (goal == nullptr) return nullptr;
  if (port_reached == Port::Fail && mark != nullptr) machine_.trail.undo_to(mark);
  if (const Next diverted = port(port_reached, *goal)) return diverted;
  machine_.trail.assign(&root(), goal->outer_);
  return nullptr;
}

}  // namespace sidetrack
