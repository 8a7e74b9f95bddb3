// Follows the machine while listeners are attached, and tells them (listener.hpp).
//
// The root `invocation` says whose code is running. A call that is heard pushes a frame, through
// which it exits, and a choice point of kind Marker, through which it fails and can be retried. A
// marker has the depth of the choice point below it, and no backtracking policy is told of it, so
// the strategies do what they would do unwatched. It is popped when its goal exits and leaves no
// choice. A clause of the program runs as its watched code, which has the same instructions with
// `watch` between them.
//
// A function that returns an instruction diverts the machine there; null lets it go on.
#pragma once

#include <optional>
#include <variant>

#include "engine/machine/listener.hpp"
#include "engine/machine/machine.hpp"

namespace sidetrack {

class Watcher final : public Observer {
  using Next = const Instruction*;
  using Port = Listener::Port;
  using Kind = Invocation::Kind;

 public:
  explicit Watcher(Machine& machine) : machine_(machine) {}

  void attach(Listener& listener);
  void detach(Listener& listener);
  bool has_listeners() const { return !listeners_.empty(); }

  // For a listener. The machine obeys at its next port, which is not heard.
  /// Undoes the call and makes it again. False if it has no marker: it is over, or inline.
  bool retry(const Invocation& invocation);
  /// Makes the call fail, whatever alternatives it has. False if it is over.
  bool fail(const Invocation& invocation);
  void raise(Cell ball);

  /// The goal that runs where the root `invocation` has this value, if there is one.
  static const Invocation* goal_in(Cell invocation);
  /// The goal that a choice point belongs to, if it was heard.
  static const Invocation* owner_of(const ChoicePoint& choice);
  /// A pending goal as listeners are shown it.
  Listener::Waiting waiting(Goal goal);

  // For the loop.
  /// Begins the call in the registers.
  Next call();
  /// The same, and keeps the clauses that it will try valid, whatever the listeners do.
  Next call(ClauseSpan& chosen);
  /// The clauses for the call in the registers, with their leading tests compiled.
  ClauseSpan candidates();
  /// The code to run in place of `entry`, which is that of Machine::clause if it is of a clause.
  Next entry_for(Next entry);
  Next watch(Next pc);
  Next exit();
  /// Goes from the choice point `latest` down to the machine's, and past the markers there.
  Next fall_back(ChoicePoint* latest);
  /// The latest choice point is about to be resumed.
  Next redo();
  /// A ball leaves the inline goal that is running, if one is.
  Next leave_inline(const StoredTerm& ball);
  /// A ball leaves the goal whose marker is the latest choice point.
  Next leave_marked(const StoredTerm& ball);
  /// For try_followed.
  ClauseSpan clauses;

  // What the strategies tell it (watcher_reports.cpp).
  void jumped(const Jump& jump) override;
  void jump_blocked(Goal kept, Obstacle obstacle, const Predicate* culprit) override;
  void delayed(Goal goal, std::span<const Cell> variables) override;
  void deferred(Goal goal) override;
  void woken(Goal goal, Cell variable) override;
  void forced(Goal goal, const Instruction* barrier) override;

 private:
  struct Return {
    std::int64_t number;
    Port port;  ///< Call or Fail.
  };
  struct BlockedJump {
    const ChoicePoint* kept;
    Listener::Cause cause;
  };

  Cell& root() const { return machine_.roots().invocation; }
  static Invocation* running_in(Cell invocation);
  Invocation* running() const { return running_in(root()); }
  Invocation* inline_goal() const;
  static bool is_program(const Invocation* running);
  std::optional<Kind> kind_of_call() const;
  Invocation& open(Kind kind, Predicate& predicate, Cell goal);
  Next end_inline(Port port);
  Next name_variables(Cell names);

  template <class Tell>
  void tell(Tell tell_one);
  Next port(Port port, Invocation& invocation);
  Next exception(const Invocation& invocation, const StoredTerm& ball);
  ChoicePoint* marker_of(std::int64_t number) const;
  bool has_orders() const { return orders_.index() != 0; }
  Next obey();

  void withdraw(const Predicate& delayed);
  SourcePosition running_position() const;
  void note_effect();
  void report_jump();

  Machine& machine_;
  std::vector<Listener*> listeners_;
  std::int64_t calls_ = 0;
  Clause* only_clause_ = nullptr;
  std::variant<std::monostate, Return, StoredTerm> orders_;
  /// The trail's top when the inline goal began; null once other goals have run.
  const Cell* inline_mark_ = nullptr;

  // A policy reports these before the failure's own ports.
  std::optional<Jump> jump_;
  std::optional<BlockedJump> blocked_jump_;
  Listener::Cause last_effect_{Obstacle::Effect};
};

template <class Tell>
void Watcher::tell(Tell tell_one) {
  // A listener may detach itself.
  for (std::size_t i = listeners_.size(); i-- > 0;) {
    if (i < listeners_.size() && machine_.is_watched() && !has_orders()) tell_one(*listeners_[i]);
  }
}

}  // namespace sidetrack
