// The two policies of the instruction loop, as plain Prolog has them: every hook does nothing, and
// compiles to nothing. Another policy derives from one of these and hides the hooks it needs.
#pragma once

#include <span>

#include "engine/machine/machine.hpp"
#include "engine/terms/attributed.hpp"

namespace sidetrack {

/// Where a built-in stands, which decides how it can be put off.
struct BuiltinSite {
  /// The instruction to repeat if the built-in must wait; null if it is the callee.
  const Instruction* pc = nullptr;
  /// It chooses between the branches of the callee, whose arguments are still in place.
  bool is_branch = false;
};

/// Which goal next? Always the leftmost.
///
/// A hook that returns an instruction diverts the machine there; null lets it go on.
class Leftmost {
 public:
  static constexpr bool reorders = false;

  explicit Leftmost(Machine& /*machine*/) {}

  /// Whether the running goal has passed over others.
  static bool is_early() { return false; }
  /// Whether arithmetic must come to on_builtin() even when it could be done at once.
  static bool defers_arithmetic() { return false; }

  /// The arguments are in the registers.
  static const Instruction* on_call(Predicate& /*predicate*/) { return nullptr; }
  /// The callee is about to leave a choice point. The hook may narrow the clauses.
  static const Instruction* on_choice(ClauseSpan& /*clauses*/) { return nullptr; }
  /// What follows must be leftmost. `pc` is as in BuiltinSite.
  static const Instruction* on_barrier(const Instruction* /*pc*/) { return nullptr; }
  /// Sets `is_postponed` if the policy keeps the goal, to run it later.
  static const Instruction* on_builtin(Predicate& /*builtin*/, const Cell* /*arguments*/,
                                       BuiltinSite /*site*/, bool& /*is_postponed*/) {
    return nullptr;
  }
  /// An early goal must not be judged yet. Null means that the policy keeps it.
  static const Instruction* postpone(Predicate& /*builtin*/, const Cell* /*arguments*/,
                                     BuiltinSite /*site*/) {
    return nullptr;
  }
  /// Returning false fails the binding.
  static bool on_bound(const AttributedVariable& /*variable*/) { return true; }
  /// A goal for which the policy interrupted the machine has succeeded.
  static void on_goal_done() {}
  static void on_failure() {}
  static std::vector<Observer::Goal> pending_goals() { return {}; }
};

/// Where to on failure? Always to the latest choice point.
class Chronological {
 public:
  /// Why a term has the value that it has: what follow() learns on the way.
  struct Reason {};
  static constexpr bool learns_from_failure = false;

  explicit Chronological(Machine& /*machine*/) {}

  // Terms.
  static Cell follow(Cell term, Reason& /*reason*/) { return term.deref(); }
  /// What to put in a register for a value that was found, or computed, for this reason.
  static Cell carry(Cell value, Reason /*reason*/) { return value; }
  /// What to bind a variable to.
  static Cell binding(Cell value, Reason /*reason*/) { return value; }
  /// An order-sensitive test looked at this dereferenced term.
  static void observe(Cell /*term*/, Reason& /*reason*/) {}

  // Failure.
  static void blame(Reason /*reason*/) {}
  /// A symbol of the clause, at an instruction with these flags, met another.
  static void symbol_clash(Reason /*reason*/, std::uint8_t /*flags*/) {}
  /// Two terms clash. Returns whether to unify the rest, in search of a better explanation.
  static bool note_clash(Reason /*reason*/) { return false; }
  static bool has_clash() { return false; }
  /// Pops the choice points that are not to be resumed.
  static void on_failure() {}
  static bool blames(const ChoicePoint& /*choice*/, bool /*has_failed*/) { return true; }

  // Calls.
  /// Returning false fails the call.
  static bool on_call(Predicate& /*predicate*/) { return true; }
  static void on_put_aside(Predicate& /*predicate*/) {}
  static void on_meta_call(Cell /*goal*/) {}
  static void save_context(Frame& /*frame*/) {}
  static void restore_context(const Frame& /*frame*/) {}
  /// A clause or a branch of the callee was ruled out, or chosen, for this reason.
  static void on_decision(Reason /*reason*/) {}
  /// Runs a built-in. Adds to `reason` what it looked at.
  template <class Run>
  static bool run_builtin(Predicate& /*builtin*/, const Cell* /*arguments*/, Reason& /*reason*/,
                          Run run) {
    return run();
  }
  static void on_control(Predicate& /*control*/) {}

  // Choice points.
  /// `first` is the clause that runs first, if the choice is among clauses to run; likewise `next`.
  static void on_push(const Clause* /*first*/) {}
  /// The latest choice point is being resumed, with its arguments back in place.
  static void on_retry(const Clause* /*next*/, Reason /*exclusions*/, bool /*is_last*/) {}
  static void on_pop() {}
  static void on_cut(const ChoicePoint& /*target*/, bool /*is_transparent*/) {}
  static void on_soft_cut(const ChoicePoint& /*choice*/) {}
  static void on_collected(const ChoicePoint& /*base*/, Cell /*answer*/) {}
  static void on_inspected(Cell /*term*/) {}
  /// No open choice point may be skipped.
  static void keep_choices(Observer::Obstacle /*obstacle*/) {}
};

}  // namespace sidetrack
