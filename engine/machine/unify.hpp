// Unification of two terms, under a backtracking policy that may want to know why they clash.
#pragma once

#include <boost/container/small_vector.hpp>

#include "engine/machine/machine.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {

/// Unifies two different dereferenced terms, of which at least one is a variable.
template <class Backtracking>
[[gnu::always_inline]] inline void bind_either(Machine& machine, Backtracking& backtracking,
                                               Cell left, Cell right,
                                               typename Backtracking::Reason reason) {
  const bool both_plain = left.tag() == Tag::Reference && right.tag() == Tag::Reference;
  const bool bind_left = both_plain ? left.bits() > right.bits()
                                    : !right.is_variable() ||
                                          (left.is_variable() && Machine::binds_first(left, right));
  machine.bind(bind_left ? left : right, backtracking.binding(bind_left ? right : left, reason));
}

/// Unifies two different dereferenced terms, reached for `reason`.
template <class Backtracking>
[[gnu::noinline]] bool unify_terms(Machine& machine, Backtracking& backtracking, Cell left,
                                   Cell right, typename Backtracking::Reason reason) {
  struct Siblings {
    const Cell* left;
    const Cell* right;
    std::size_t count;
    [[no_unique_address]] typename Backtracking::Reason reason;
  };
  boost::container::small_vector<Siblings, 32> pending;
  Siblings current{nullptr, nullptr, 0, reason};
  CycleGuard guard(machine.heap);
  bool has_clashed = false;
  for (;;) {
    if (left == right) {
      // Nothing to do.
    } else if (left.is_variable() || right.is_variable()) {
      bind_either(machine, backtracking, left, right, reason);
    } else if (left.tag() == right.tag() &&
               (left.is_list_cell() ||
                (left.tag() == Tag::Structure && *left.address() == *right.address()))) {
      ++machine.unification_steps;
      if (!guard.revisits(left, right)) {
        if (current.count != 0) pending.push_back(current);
        current = {left.arguments(), right.arguments(), left.functor().arity, reason};
      }
    } else if (!(left.is_box() && right.is_box() && same_box(left, right))) {
      if (!backtracking.note_clash(reason)) return false;
      has_clashed = true;
    }
    if (current.count == 0) {
      if (pending.empty()) return !has_clashed;
      current = pending.back();
      pending.pop_back();
    }
    --current.count;
    reason = current.reason;
    left = backtracking.follow(*current.left++, reason);
    right = backtracking.follow(*current.right++, reason);
  }
}

/// The same for two compound terms. Most are small, and for those recursion is cheaper than a stack
/// of our own; `budget` bounds it.
template <class Backtracking>
[[gnu::noinline]] bool unify_compounds(Machine& machine, Backtracking& backtracking, Cell left,
                                       Cell right, typename Backtracking::Reason reason,
                                       int& budget) {
  if (--budget < 0 || left.tag() != right.tag() ||
      (!left.is_list_cell() && *left.address() != *right.address())) {
    return unify_terms(machine, backtracking, left, right, reason);
  }
  const Cell* lefts = left.arguments();
  const Cell* rights = right.arguments();
  bool has_clashed = false;
  for (const Cell* end = lefts + left.functor().arity; lefts != end;) {
    auto path = reason;
    left = backtracking.follow(*lefts++, path);
    right = backtracking.follow(*rights++, path);
    if (left == right) continue;
    if (left.is_variable() || right.is_variable()) {
      bind_either(machine, backtracking, left, right, path);
    } else if (!left.is_pointer()) {
      if (!backtracking.note_clash(path)) return false;
      has_clashed = true;
    } else if (lefts == end && left.is_list_cell() && right.is_list_cell() && --budget >= 0) {
      lefts = left.arguments();
      rights = right.arguments();
      end = lefts + 2;
      reason = path;
    } else if (!(left.is_compound()
                     ? unify_compounds(machine, backtracking, left, right, path, budget)
                     : unify_terms(machine, backtracking, left, right, path))) {
      if (!Backtracking::learns_from_failure) return false;
      has_clashed = true;
    }
  }
  return !has_clashed;
}

template <class Backtracking>
[[gnu::always_inline]] inline bool unify(Machine& machine, Backtracking& backtracking, Cell left,
                                         Cell right, typename Backtracking::Reason reason = {}) {
  left = backtracking.follow(left, reason);
  right = backtracking.follow(right, reason);
  if (left == right) return true;
  if (left.is_variable() || right.is_variable()) {
    bind_either(machine, backtracking, left, right, reason);
    return true;
  }
  if (left.is_box()) return unify_terms(machine, backtracking, left, right, reason);
  if (left.is_pointer()) {
    int budget = 64;
    return unify_compounds(machine, backtracking, left, right, reason, budget);
  }
  backtracking.note_clash(reason);
  return false;
}

/// Bindings made while it lives are all on the trail, however young the variable.
class Trial {
 public:
  explicit Trial(Machine& machine)
      : machine_(machine),
        boundary_(machine.trail.boundary()),
        trail_mark_(machine.trail.top()),
        heap_mark_(machine.heap.top()),
        wakeups_(machine.bound_variables.size()) {
    machine.trail.set_boundary(heap_mark_);
  }
  ~Trial() { machine_.trail.set_boundary(boundary_); }
  Trial(const Trial&) = delete;
  Trial& operator=(const Trial&) = delete;

  /// Takes back the bindings and the terms made so far.
  void undo() {
    machine_.trail.undo_to(trail_mark_);
    machine_.heap.set_top(heap_mark_);
    machine_.bound_variables.resize(wakeups_);
  }
  Cell* trail_mark() const { return trail_mark_; }
  Cell* heap_mark() const { return heap_mark_; }

 private:
  Machine& machine_;
  Cell* boundary_;
  Cell* trail_mark_;
  Cell* heap_mark_;
  std::size_t wakeups_;
};

}  // namespace sidetrack
