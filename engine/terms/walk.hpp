// Walking over terms of any depth, cyclic ones too, without the C++ stack.
#pragma once

#include <boost/container/small_vector.hpp>
#include <memory>
#include <vector>

#include "engine/terms/heap.hpp"

namespace sidetrack {

/// Makes a walk over cyclic terms end, at almost no cost to a walk over ordinary ones: it starts
/// to remember where the walk has been only when the walk has grown suspiciously long.
class CycleGuard {
 public:
  explicit CycleGuard(const Heap& heap) : patience_(patience(heap)) {}

  /// Whether the walk may skip this compound term, or this pair, because it has been there.
  bool revisits(Cell term, Cell partner = nil) {
    if (patience_ == 0) [[unlikely]]
      return !remember(term, partner);
    --patience_;
    return false;
  }

  /// No term without shared parts is larger than the heap.
  static std::size_t patience(const Heap& heap) {
    constexpr std::size_t most = std::size_t{1} << 22;
    return heap.used_cells() < most ? heap.used_cells() : most;
  }

 private:
  struct Visited;
  struct Deleter {
    void operator()(Visited* visited) const;
  };
  bool remember(Cell term, Cell partner);

  std::size_t patience_;
  std::unique_ptr<Visited, Deleter> visited_;
};

/// Calls `visit` on the subterms of `term`, depth first and left to right, until it returns false;
/// returns whether it never did. A shared subterm may be visited just once.
template <class Visit>
bool all_subterms(const Heap& heap, Cell term, Visit visit) {
  struct Siblings {
    const Cell* next;
    const Cell* end;
  };
  CycleGuard guard(heap);
  boost::container::small_vector<Siblings, 16> pending;
  for (Siblings current{&term, &term + 1};;) {
    if (current.next == current.end) {
      if (pending.empty()) return true;
      current = pending.back();
      pending.pop_back();
    }
    const Cell subterm = (current.next++)->deref();
    if (!visit(subterm)) return false;
    if (!subterm.is_compound() || guard.revisits(subterm)) continue;
    if (current.next != current.end) pending.push_back(current);
    current = {subterm.arguments(), subterm.arguments() + subterm.functor().arity};
  }
}

bool is_ground(const Heap& heap, Cell term);
bool is_acyclic(const Heap& heap, Cell term);
/// The distinct unbound variables of a term, in the order of their first occurrence.
std::vector<Cell> term_variables(const Heap& heap, Cell term);

}  // namespace sidetrack
