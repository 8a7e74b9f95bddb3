// Hearing a program run, goal by goal, under any strategy: for debuggers, profiles and search
// trees.
//
// Listeners hear whatever runs under a strategy of the program's, that is within '$query'/1 or
// with_strategy/2 and outside '$plainly'/1. They hear the predicates of the program, and those of
// the library that the program itself calls. Control constructs and call/N have no ports.
//
// Listening changes no answer, and only rarely what a strategy does. It makes calls slower, and
// every call keeps a frame until it exits.
#pragma once

#include <span>
#include <vector>

#include "engine/machine/search.hpp"

namespace sidetrack {

/// One call of a goal. It is a term on the heap: keep its number, and never its address.
class Invocation {
 public:
  /// Counts the calls, from 1. A call made again after backtracking has a new number.
  std::int64_t number() const { return number_.as_small(); }
  /// 1 for a goal of the query.
  std::int64_t depth() const { return depth_.as_small(); }
  Predicate& predicate() const { return *address_in<Predicate>(predicate_); }
  /// As it is bound now. At the ports Fail and Exception that is as it was called.
  Cell goal() const { return goal_.deref(); }
  /// Null for a goal of the query. A goal that was delayed may outlive its parent's Exit.
  const Invocation* parent() const { return outer_ == nil ? nullptr : of(outer_).visible(); }
  /// The clause that it is trying or has used, if it is of the program. Null at Call and Fail.
  Clause* clause() const {
    return clause_ == nil ? nullptr : address_in<Clause>(clause_.argument(0));
  }
  /// Name = Variable for the variables that the clause has met so far, in that order.
  std::vector<Cell> variables() const;
  /// The clause of the program that made the call, or else line 0.
  SourcePosition site() const;

 private:
  friend class Watcher;

  enum class Kind : std::uint8_t {
    Program,
    Library,
    Inline,        ///< A built-in that needs no call, and has no frame.
    ProgramScope,  ///< No goal: it only says whose code runs.
    LibraryScope,
    Withdrawn,  ///< It was delayed after its Call port.
  };
  static constexpr std::uint32_t fields = 9;

  static Invocation& of(Cell term) { return *reinterpret_cast<Invocation*>(term.address() + 1); }
  Cell term() const { return Cell::pointer(Tag::Structure, &predicate_ - 1); }
  Kind kind() const { return static_cast<Kind>(kind_.as_small()); }
  /// Itself if it is a goal, and otherwise the nearest goal around it.
  Invocation* visible();

  Cell predicate_;
  Cell kind_;
  Cell number_;
  Cell depth_;
  Cell outer_;
  Cell goal_;
  Cell clause_;     ///< '$goal'(Address), which keeps an erased clause alive.
  Cell variables_;  ///< A list of lists, the latest first.
  /// Not [] once there is something to redo. Backtracking does not reset it.
  Cell has_progressed_;
};

/// The terms and invocations that it is given last only for the call. To run Prolog it must open an
/// Interlude.
class Listener {
 public:
  virtual ~Listener() = default;

  enum class Port : std::uint8_t {
    Call,
    Enter,  ///< The head of a clause of the program has unified.
    Exit,
    Redo,  ///< Only for the goal that has the alternative, and not for those around it.
    Fail,  ///< Only for a goal that is running, and not for one that has exited and is passed over.
  };
  /// What stood in a strategy's way.
  struct Cause {
    Observer::Obstacle obstacle;
    const Predicate* predicate = nullptr;  ///< Null for a cut, or if it is not known.
    SourcePosition position = {};          ///< Of the clause of the program; line 0 if not known.
  };
  struct Jump {
    const Invocation* to;  ///< Null if the failure leaves the query, or goes to an unheard goal.
    /// References to the variables that `to` bound, if it is to blame.
    std::vector<Cell> bindings;
    /// The goal of each choice point that is skipped, the latest first; null for an unheard goal.
    std::vector<const Invocation*> skipped;
  };
  /// A goal that is put aside. It has its Call port when it runs.
  struct Waiting {
    /// For a goal inside the library, these are of the call that led there. An auxiliary predicate
    /// stands for a disjunction or an if-then-else.
    const Predicate& predicate;
    Cell goal;
    const Invocation* parent;
  };

  virtual void on_port(Port /*port*/, const Invocation& /*invocation*/) {}
  virtual void on_exception(const Invocation& /*invocation*/, Cell /*ball*/) {}

  /// It comes after the Fail of the goal that failed, and before the Redo of `to`.
  virtual void on_jump(const Jump& /*jump*/) {}
  /// `kept` is tried again although it is not to blame. Beneath an answer, a boundary or attributes
  /// blame is not known, and every choice is reported.
  virtual void on_blocked_jump(const Invocation& /*kept*/, const Cause& /*cause*/) {}

  /// If the goal is a built-in that has had its Call port, this takes the place of the Exit.
  virtual void on_delay(const Waiting& /*goal*/, std::span<const Cell> /*variables*/) {}
  /// The same for a goal that waits only for its turn, which the counters do not call a delay.
  virtual void on_defer(const Waiting& /*goal*/) {}
  /// `variable` is a reference to the variable, which is bound by now.
  virtual void on_wake(const Waiting& /*goal*/, Cell /*variable*/) {}
  /// The goal must run now, and make its choice, because the cause has to be leftmost.
  virtual void on_forced_choice(const Waiting& /*goal*/, const Cause& /*cause*/) {}
};

/// These take effect at the next call, and last across backtracking and changes of strategy.
void attach_listener(Machine& machine, Listener& listener);
void detach_listener(Machine& machine, Listener& listener);

}  // namespace sidetrack
