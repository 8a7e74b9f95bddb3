// The seams through which a strategy steers the machine.
//
// A Search is the instruction loop compiled for one selection policy and one backtracking policy;
// policies.hpp lists their hooks and has the plain ones. A Monitor watches or steers calls under
// any Search, and needs no loop of its own. The third axis, the index, is in
// database/clause_index.hpp.
#pragma once

#include <span>
#include <vector>

#include "engine/database/predicate.hpp"
#include "engine/machine/frames.hpp"

namespace sidetrack {

class Machine;

/// What the policies report to the Watcher, which passes it on to listeners (listener.hpp). The
/// terms last only for the call.
class Observer {
 public:
  virtual ~Observer() = default;

  /// A goal of the search, by its predicate (null for one of the machine's own) and its arguments.
  struct Goal {
    const Predicate* predicate;
    std::span<const Cell> arguments;
    const ChoicePoint* choice = nullptr;  ///< Its own, in the report of a jump.
    Cell invocation = nil;                ///< Roots::invocation when it was put aside.
  };
  struct Jump {
    Goal from;                   ///< The goal that failed. Its arguments may be unknown.
    Goal to;                     ///< The goal that is tried again.
    std::vector<Cell> bindings;  ///< The variables that were bound because of `to`'s last choice.
    std::vector<Goal> skipped;
  };
  enum class Obstacle : std::uint8_t {
    Effect,
    PossibleEffect,
    Answer,
    Attributes,
    Boundary,
    Cut,
    Test
  };

  virtual void jumped(const Jump& /*jump*/) {}
  /// The failure's causes allowed a jump over `kept`, but `culprit` (if known) forbade it.
  virtual void jump_blocked(Goal /*kept*/, Obstacle /*obstacle*/, const Predicate* /*culprit*/) {}
  virtual void delayed(Goal /*goal*/, std::span<const Cell> /*variables*/) {}
  virtual void deferred(Goal /*goal*/) {}
  virtual void woken(Goal /*goal*/, Cell /*variable*/) {}
  /// The goal has to make its choice, because of this instruction, or else of the callee.
  virtual void forced(Goal /*goal*/, const Instruction* /*barrier*/) {}
};

/// The loop, and the hooks of its policies that code outside the loop has to call.
class Search {
 public:
  virtual ~Search() = default;

  /// Runs from Machine::pc until the instruction `leave`.
  virtual void run() = 0;
  /// This search is in force from now, and knows nothing about the open choice points.
  virtual void take_over() = 0;
  /// The latest choice point was pushed from outside the loop.
  virtual void pushed() = 0;
  /// The latest choice point is about to be popped, because it never had an alternative.
  virtual void popping() = 0;
  /// `answer` is one solution of a goal that began at choice point `base`, and all are wanted.
  virtual void collected(const ChoicePoint& base, Cell answer) = 0;
  /// What comes next was decided by looking at all of `term`.
  virtual void inspected(Cell term) = 0;
  /// The call in the registers is run aside or left for later, and does not begin in the loop.
  virtual void put_aside(Predicate& predicate) = 0;
  /// Whether it learns from each failed head, so that look-ahead must not spare it one.
  virtual bool learns_from_failure() const = 0;
  /// Whether it runs goals in any order but left to right.
  virtual bool reorders() const = 0;
  /// The goals that have been put aside, in the order of the program.
  virtual std::vector<Observer::Goal> pending_goals() const = 0;
  /// Whether an open choice point is to blame for the last failure, or else would be for one now.
  virtual bool blames(const ChoicePoint& choice, bool has_failed) = 0;
};

/// Leftmost selection with chronological backtracking.
std::unique_ptr<Search> make_plain_search(Machine& machine);

/// While one is in force, each call of a predicate of clauses takes a slower path and keeps a
/// frame. That includes the library's predicates, and the auxiliary ones, which add no depth.
class Monitor {
 public:
  virtual ~Monitor() = default;

  /// A call is about to begin at this depth. The monitor may name a predicate of one argument to be
  /// called in its place, with a goal that makes the call.
  virtual Predicate* wrapper(Predicate& /*predicate*/, std::int64_t /*depth*/) { return nullptr; }
  /// A call begins, with its arguments in the registers. Returning false makes it fail. The calls
  /// in its body will be one deeper than `depth`, which the monitor may change.
  virtual bool admits(Predicate& /*predicate*/, std::int64_t& /*depth*/) { return true; }
  /// May reorder or drop the clauses that the call is about to try.
  virtual void order(Predicate& /*predicate*/, std::vector<Clause*>& /*clauses*/) {}
};

struct Strategy {
  Search* search;
  std::vector<Monitor*> monitors;
  /// False for StrategyId::Plain alone, which runs the system's own work.
  bool is_heard = true;

  friend bool operator==(const Strategy&, const Strategy&) = default;
};

}  // namespace sidetrack
