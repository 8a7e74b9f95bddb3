// The ways back: failure, exceptions, and a listener's orders to retry, fail or raise.
#include "engine/database/procedure.hpp"
#include "engine/machine/watcher.hpp"
#include "engine/machine/watcher_cells.hpp"

namespace sidetrack {
namespace {

StrategyId strategy_of(ChoicePoint& marker) {
  return static_cast<StrategyId>(marker.arguments()[MarkerStrategy].as_small());
}

}  // namespace

// Backtracking.

const Instruction* Watcher::fall_back(ChoicePoint* latest) {
  const ChoicePoint* const target = machine_.choice;
  machine_.set_choice(latest);
  if (machine_.is_watched()) {
    if (const Next diverted = end_inline(Port::Fail)) return diverted;
  }
  for (const Frame* active = machine_.frame;; machine_.set_choice(machine_.choice->previous)) {
    ChoicePoint& choice = *machine_.choice;
    if (choice.kind != ChoiceKind::Marker) {
      if (choice.has_clauses() || &choice >= target) report_jump();
      if (has_orders() || &choice >= target) return obey();
      continue;
    }
    // A goal keeps its frame for as long as it runs, but its marker for longer.
    while (active < choice.frame) active = active->previous;
    if (active != choice.frame) continue;
    machine_.restore_choice();
    Invocation& invocation = Invocation::of(choice.arguments()[MarkerInvocation]);
    if (invocation.kind() == Kind::Withdrawn) continue;
    const StrategyId failing = machine_.strategy_id;
    machine_.set_strategy(strategy_of(choice));
    if (const Next diverted = port(Port::Fail, invocation)) return diverted;
    machine_.set_strategy(failing);
  }
}

const Instruction* Watcher::redo() {
  machine_.clause = nullptr;
  const ChoicePoint& choice = *machine_.choice;
  if (!choice.has_clauses()) return nullptr;
  machine_.restore_choice();
  Invocation* invocation = running() != nullptr ? running()->visible() : nullptr;
  if (invocation == nullptr || invocation->has_progressed_ == nil) return nullptr;
  // An else branch is no second attempt.
  Predicate& resumed = (*choice.next)->predicate();
  if (resumed.is_auxiliary && invocation->has_progressed_ != to_cell(Port::Exit) &&
      behaviour_of(*machine_.database, resumed).commits) {
    return nullptr;
  }
  const bool stays_in_clause = resumed.is_auxiliary && invocation->kind() == Kind::Program;
  invocation->has_progressed_ = stays_in_clause ? to_cell(Port::Enter) : nil;
  return port(Port::Redo, *invocation);
}

// Exceptions.

const Instruction* Watcher::exception(const Invocation& invocation, const StoredTerm& ball) {
  tell([&](Listener& listener) { listener.on_exception(invocation, machine_.restore_ball(ball)); });
  return obey();
}

const Instruction* Watcher::leave_inline(const StoredTerm& ball) {
  inline_mark_ = nullptr;
  Invocation* goal = inline_goal();
  if (goal == nullptr) return nullptr;
  machine_.trail.assign(&root(), goal->outer_);
  return exception(*goal, ball);
}

const Instruction* Watcher::leave_marked(const StoredTerm& ball) {
  machine_.set_strategy(strategy_of(*machine_.choice));
  return exception(Invocation::of(machine_.choice->arguments()[MarkerInvocation]), ball);
}

// A listener's orders.

ChoicePoint* Watcher::marker_of(std::int64_t number) const {
  for (ChoicePoint* choice = machine_.choice; choice != nullptr; choice = choice->previous) {
    if (choice->kind == ChoiceKind::Marker &&
        Invocation::of(choice->arguments()[MarkerInvocation]).number() == number) {
      return choice;
    }
  }
  return nullptr;
}

bool Watcher::retry(const Invocation& invocation) {
  if (marker_of(invocation.number()) == nullptr) return false;
  orders_ = Return{invocation.number(), Port::Call};
  return true;
}

bool Watcher::fail(const Invocation& invocation) {
  if (&invocation != inline_goal() && marker_of(invocation.number()) == nullptr) return false;
  orders_ = Return{invocation.number(), Port::Fail};
  return true;
}

void Watcher::raise(Cell ball) {
  orders_.emplace<StoredTerm>(machine_.heap, machine_.engine.atoms(), ball);
}

/// No policy can tell what led here, so each is told to start afresh, by a switch of strategy.
const Instruction* Watcher::obey() {
  if (!has_orders()) return nullptr;
  const auto orders = std::exchange(orders_, {});
  jump_.reset();
  blocked_jump_.reset();
  if (const auto* ball = std::get_if<StoredTerm>(&orders)) {
    return machine_.raise(machine_.restore_ball(*ball));
  }
  const Return order = std::get<Return>(orders);
  ChoicePoint* marker = marker_of(order.number);
  if (marker == nullptr && order.port == Port::Call) return nullptr;
  if (marker == nullptr) return machine_.switch_strategy(machine_.strategy_id, code::backtrack);

  const StrategyId strategy = strategy_of(*marker);
  machine_.forget_wakeups();
  machine_.release_cleanups(marker);
  machine_.set_choice(marker);
  machine_.frame = marker->frame;
  machine_.continuation = marker->continuation;
  while (!machine_.bags.empty() && machine_.bags.back().base < marker) machine_.bags.pop_back();
  machine_.set_strategy(StrategyId::Plain);
  machine_.run_cleanups_now();
  machine_.restore_choice();
  inline_mark_ = nullptr;
  if (order.port == Port::Fail) return machine_.switch_strategy(strategy, code::backtrack);

  const Invocation& invocation = Invocation::of(marker->arguments()[MarkerInvocation]);
  machine_.set_choice(marker->previous);
  machine_.trail.assign(&root(), machine_.frame->slots()[WatchedBefore]);
  machine_.pop_frame();
  machine_.callee = &invocation.predicate();
  Machine::copy_cells(invocation.goal().arguments(), machine_.callee->functor.arity,
                      machine_.x.data());
  return machine_.switch_strategy(strategy, code::enter_callee);
}

}  // namespace sidetrack
