// The goals that have been put aside, in the order of the program.
//
// They are terms on the heap, changed through the trail, so backtracking and the collector need no
// help. A goal that is running stays in the list, and what it puts aside goes in just before it.
#pragma once

#include <span>

#include "engine/machine/machine.hpp"
#include "engine/terms/attributed.hpp"

namespace sidetrack {

/// The arguments of a '$goal' term. Those of the goal itself follow.
struct PendingGoal {
  Cell predicate;
  Cell previous;
  Cell next;
  /// Its Ticket. Once it runs: `true` if it was started to make a choice, and else [].
  Cell ticket;
  /// `true` if it waits for a choice among clauses, and not for an input or for its turn.
  Cell has_choice;
  Cell context;
  Cell depth;
  Cell invocation;
  /// While it runs: the goal that was running before.
  Cell outer;

  static constexpr std::uint32_t fields = 9;
  static PendingGoal& of(Cell term) { return *reinterpret_cast<PendingGoal*>(term.address() + 1); }
  Cell term() const { return Cell::pointer(Tag::Structure, &predicate - 1); }

  Predicate& callee() const { return *address_in<Predicate>(predicate); }
  const Cell* arguments() const { return &predicate + fields; }
  bool is_waiting() const { return ticket.is_list_cell(); }
  bool is_choosing() const { return ticket.is("true"_atom); }
  bool is_choosable() const { return is_waiting() && has_choice != nil; }
  bool is_ready() const;
  Observer::Goal report() const {
    return {&callee(), {arguments(), callee().functor.arity}, nullptr, invocation};
  }
};

/// What watchers and queues hold in place of a goal, so that a stale one keeps nothing alive.
struct Ticket {
  Cell goal;      ///< [] once it runs.
  Cell is_ready;  ///< Not [] if something has happened that may let it run.

  static Ticket& of(Cell term) { return *reinterpret_cast<Ticket*>(term.address()); }
};

inline bool PendingGoal::is_ready() const {
  return is_waiting() && Ticket::of(ticket).is_ready != nil;
}

/// An engine part, which all selection rules share: no goal is pending when the strategy changes.
class PendingGoals {
 public:
  explicit PendingGoals(Engine& engine);

  /// The list is a ring through this node, which is no goal.
  PendingGoal& sentinel() const { return PendingGoal::of(sentinel_); }
  PendingGoal& first() const { return PendingGoal::of(sentinel().next); }
  /// The sentinel if the query's own continuation is running.
  PendingGoal& running() const { return PendingGoal::of(*running_); }
  bool is_empty() const { return sentinel().next == sentinel_; }
  bool has_goal_before_running() const { return sentinel().next != *running_; }
  /// Takes up to `count` steps.
  bool has_more_than(std::size_t count) const;

  /// Adds a goal just before the running one.
  PendingGoal& add(Predicate& predicate, const Cell* arguments, bool has_choice);
  /// The goal will be woken when the unbound variable is bound.
  void watch(const PendingGoal& goal, Cell variable);
  /// Makes it the running goal, and loads the machine's registers for it.
  void start(PendingGoal& goal, bool is_chosen);
  /// Removes the running goal.
  void finish();
  /// Removes a goal that has been solved without running.
  void remove(PendingGoal& goal);

  // A queue of goals that are ready.
  bool has_queued() const { return *queue_first_ != nil; }
  void enqueue(const PendingGoal& goal);
  /// Null if none of the queued goals is still waiting.
  PendingGoal* dequeue();

  /// What was remembered since the list was last empty.
  std::optional<Changes> foreseen_changes() const;
  void remember(Changes changes);

  void assign(Cell& field, Cell value) const { machine_.trail.assign(&field, value); }

 private:
  void unlink(const PendingGoal& goal);
  void exchange(Cell& root, Cell& field) const;

  Machine& machine_;
  Cell sentinel_;
  Cell* running_;
  Cell* queue_first_;
  Cell* queue_last_;
  Cell* changes_;
};

inline void PendingGoals::watch(const PendingGoal& goal, Cell variable) {
  Cell& watchers = AttributedVariable::ensure(machine_.heap, machine_.trail, variable).watchers;
  Cell rest = watchers;
  while (rest != nil && Ticket::of(rest.arguments()[0]).goal == nil) rest = rest.arguments()[1];
  if (rest != nil && rest.arguments()[0] == goal.ticket) return;
  assign(watchers, machine_.heap.cons(goal.ticket, rest));
}

inline void PendingGoals::remove(PendingGoal& goal) {
  assign(Ticket::of(goal.ticket).goal, nil);
  unlink(goal);
}

inline void PendingGoals::unlink(const PendingGoal& goal) {
  assign(PendingGoal::of(goal.previous).next, goal.next);
  assign(PendingGoal::of(goal.next).previous, goal.previous);
  if (is_empty() && *changes_ != nil) assign(*changes_, nil);
}

}  // namespace sidetrack
