// Throwing: unwinding to the innermost catch/3 that is still running its goal and wants the ball.
#include "engine/machine/machine.hpp"
#include "engine/machine/watcher.hpp"

namespace sidetrack {

const Instruction* Machine::raise_error(const PrologError& error) {
  const Predicate* culprit = std::exchange(running_builtin, nullptr);
  const bool is_public = culprit != nullptr && !engine.text(culprit->functor.name).starts_with('$');
  try {
    const Cell ball =
        error.ball(engine, is_public ? std::optional(culprit->functor) : std::nullopt);
    return unwind(StoredTerm(heap, engine.atoms(), ball, Attributes::Keep),
                  culprit != nullptr ? builtin_site : nullptr);
  } catch (const PrologError&) {
    return unwind(*out_of_memory_);
  }
}

const Instruction* Machine::raise(Cell ball) {
  return unwind(StoredTerm(heap, engine.atoms(), ball, Attributes::Keep));
}

const Instruction* Machine::unwind(const StoredTerm& ball, const Instruction* site) {
  forget_wakeups();
  // The frames stay as they are until other goals run, so most balls need never look at them.
  std::optional<Backtrace> backtrace;
  const auto look_back = [&, thrower = Continuation{frame, continuation}] {
    if (!backtrace) backtrace.emplace(*this, thrower, site);
  };
  if (is_watched()) {
    look_back();
    if (const Instruction* diverted = watcher->leave_inline(ball)) return diverted;
  }
  const bool ball_has_attributes = has_attributes();
  Cell* const heap_reached = heap.top();
  std::byte* const stack_reached = stack_top();
  for (const Frame* active = frame;; set_choice(choice->previous)) {
    const ChoiceKind kind = choice->kind;
    if (kind < ChoiceKind::Catch) continue;
    // catch/3 keeps its frame for as long as its goal runs, but its choice point for longer.
    while (kind != ChoiceKind::Query && active < choice->frame) active = active->previous;
    if (kind <= ChoiceKind::Marker && active != choice->frame) continue;

    restore_choice();
    while (!bags.empty() && bags.back().base < choice) bags.pop_back();
    if (ball_has_attributes) note_attributes();
    if (kind != ChoiceKind::Catch || choice->arguments()[0].deref().is_variable()) look_back();
    if (kind == ChoiceKind::Marker) {
      if (const Instruction* diverted = watcher->leave_marked(ball)) return diverted;
      continue;
    }
    if (kind == ChoiceKind::Cleanup) {
      release_cleanups(choice->previous);
      run_cleanups_now();
      continue;
    }
    const Cell instance = restore_ball(ball);
    const bool catches_all =
        kind == ChoiceKind::Catch && choice->arguments()[0].deref().is_variable();
    if (kind == ChoiceKind::Catch && !engine.unify(choice->arguments()[0], instance)) {
      forget_wakeups();
      continue;
    }
    if (backtrace) last_backtrace = *backtrace;
    release_memory(heap_reached, stack_reached);
    if (catches_all && instance.is_atom() && engine.text(instance.as_atom()) == "$aborted") {
      // Or a program that catches everything could never be stopped.
      const Cell goal = engine.compound("$recover_and_abort", {choice->arguments()[1]});
      choice->arguments()[1] = engine.compound(":", {Cell::atom("system"_atom), goal});
    }
    if (kind == ChoiceKind::Catch) return recover();
    x[0] = instance;
    outcome = Outcome::Exception;
    return code::leave;
  }
}

Cell Machine::restore_ball(const StoredTerm& ball) {
  const StoredTerm& fitting = heap.top() + ball.size() < heap.ceiling() ? ball : *out_of_memory_;
  // The heap has room above its ceiling.
  Cell* block = heap.top();
  heap.set_top(block + fitting.size());
  relocate(fitting.cells(), block);
  return *block;
}

/// Leaves the catch/3 whose choice point is the latest, and calls its recovery goal.
const Instruction* Machine::recover() {
  const StrategyId strategy = choice->strategy;
  const Cell recovery = choice->arguments()[1];
  set_choice(choice->previous);
  pop_frame();
  x[0] = recovery;
  return switch_strategy(strategy, call_goal_.data());
}

}  // namespace sidetrack
