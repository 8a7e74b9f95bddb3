// Passing on to the listeners what the strategies report, in terms of the program's own goals.
#include <algorithm>

#include "engine/database/procedure.hpp"
#include "engine/machine/watcher.hpp"

namespace sidetrack {
namespace {

/// Line 0 unless it is a predicate of the program.
SourcePosition position_of(const Predicate* predicate) {
  if (predicate == nullptr || predicate->module.is_library ||
      predicate->kind != Predicate::Kind::Clauses || predicate->clauses().empty()) {
    return {};
  }
  return predicate->clauses().front()->position();
}

/// An engine part. A policy names the predicate that might have had an effect, but a branch of a
/// clause has no name. This is the cause if the latest call of either kind was of a branch.
struct RiskyBranch {
  std::optional<Listener::Cause> cause;

  void note_call(Database& database, Predicate& callee) {
    const Behaviour& behaviour = behaviour_of(database, callee);
    if (behaviour.purity != Purity::Effect && !behaviour.cuts_parent) return;
    if (!callee.is_auxiliary) return cause.reset();
    if (callee.module.is_library) return;
    cause = {behaviour.cuts_parent ? Observer::Obstacle::Cut : Observer::Obstacle::PossibleEffect,
             nullptr, position_of(&callee)};
  }
};

}  // namespace

SourcePosition Watcher::running_position() const {
  const Invocation* goal = goal_in(root());
  if (goal == nullptr) return {};
  return goal->clause() != nullptr ? goal->clause()->position() : goal->site();
}

// Jumps.

/// The callee may have an effect, which a later failure cannot jump over.
void Watcher::note_effect() {
  Predicate& callee = *machine_.callee;
  if (callee.kind == Predicate::Kind::Clauses && machine_.search().learns_from_failure())
    machine_.engine.part<RiskyBranch>().note_call(*machine_.database, callee);
  if (callee.builtin == nullptr || callee.builtin->purity != Purity::Effect ||
      callee.entry == code::meta_call) {
    return;
  }
  const Invocation* goal = goal_in(root());
  const bool is_library = goal != nullptr && goal->kind() == Kind::Library;
  last_effect_.predicate = is_library ? &goal->predicate() : &callee;
  last_effect_.position = running_position();
}

void Watcher::jumped(const Jump& jump) { jump_ = jump; }

void Watcher::jump_blocked(Goal kept, Obstacle obstacle, const Predicate* culprit) {
  Listener::Cause cause{obstacle, culprit, position_of(culprit)};
  if (obstacle == Obstacle::Effect) cause = last_effect_;
  if (obstacle == Obstacle::PossibleEffect)
    cause = machine_.engine.part<RiskyBranch>().cause.value_or(cause);
  blocked_jump_ = {kept.choice, cause};
}

void Watcher::report_jump() {
  if (const std::optional<Jump> jump = std::exchange(jump_, std::nullopt)) {
    Listener::Jump heard{
        jump->to.choice->has_clauses() ? owner_of(*jump->to.choice) : nullptr, jump->bindings, {}};
    // The Fail ports have undone what the failed goals themselves bound.
    std::erase_if(heard.bindings, [&](Cell variable) {
      return variable.address() >= machine_.heap.top() || variable.deref().is_variable();
    });
    for (const Goal& skipped : jump->skipped) heard.skipped.push_back(owner_of(*skipped.choice));
    tell([&](Listener& listener) { listener.on_jump(heard); });
  }
  if (const std::optional<BlockedJump> blocked = std::exchange(blocked_jump_, std::nullopt)) {
    if (const Invocation* kept = owner_of(*blocked->kept)) {
      tell([&](Listener& listener) { listener.on_blocked_jump(*kept, blocked->cause); });
    }
  }
}

// Delays.

Listener::Waiting Watcher::waiting(Goal goal) {
  const Predicate& predicate = *goal.predicate;
  const Invocation* parent = goal_in(goal.invocation);
  if (predicate.module.is_library && parent != nullptr && !is_program(running_in(goal.invocation)))
    return {parent->predicate(), parent->goal(), parent->parent()};
  return {predicate, machine_.heap.make_compound(predicate.functor.name, goal.arguments), parent};
}

/// A built-in may be put aside after its Call port.
void Watcher::withdraw(const Predicate& delayed) {
  if (root() == nil) return;
  Invocation& begun = Invocation::of(root());
  if (begun.kind() == Kind::Inline ||
      (delayed.builtin != nullptr && &begun.predicate() == &delayed)) {
    machine_.trail.assign(&begun.kind_, Cell::small(static_cast<std::int64_t>(Kind::Withdrawn)));
  }
}

void Watcher::delayed(Goal goal, std::span<const Cell> variables) {
  Listener::Waiting heard = waiting(goal);
  // Inline arithmetic has a new variable in place of its result.
  if (inline_goal() != nullptr && &inline_goal()->predicate() == goal.predicate) {
    heard.goal = inline_goal()->goal();
  }
  withdraw(*goal.predicate);
  tell([&](Listener& listener) { listener.on_delay(heard, variables); });
}

void Watcher::deferred(Goal goal) {
  withdraw(*goal.predicate);
  const Listener::Waiting heard = waiting(goal);
  tell([&](Listener& listener) { listener.on_defer(heard); });
}

void Watcher::woken(Goal goal, Cell variable) {
  const Listener::Waiting heard = waiting(goal);
  tell([&](Listener& listener) { listener.on_wake(heard, variable); });
}

void Watcher::forced(Goal goal, const Instruction* barrier) {
  Listener::Cause cause{Obstacle::Test, nullptr, running_position()};
  const std::string_view name =
      barrier == nullptr ? machine_.engine.text(machine_.callee->functor.name) : "";
  if (barrier == code::answer || name == "$switch_strategy" || name == "$add_to_bag" ||
      name == "$spill_bag") {
    cause.obstacle = Obstacle::Answer;
  } else if (barrier != nullptr) {
    const Invocation* test = inline_goal();
    cause.obstacle = test != nullptr ? Obstacle::Test : Obstacle::Cut;
    cause.predicate = test != nullptr ? &test->predicate() : nullptr;
  } else if (Predicate& callee = *machine_.callee; callee.kind == Predicate::Kind::Clauses) {
    const Behaviour& behaviour = behaviour_of(*machine_.database, callee);
    if (behaviour.purity == Purity::Effect) cause.obstacle = Obstacle::PossibleEffect;
    if (behaviour.commits && !callee.module.is_library) cause.obstacle = Obstacle::Cut;
    if (!callee.is_auxiliary) cause.predicate = &callee;
    if (position_of(&callee).line != 0) cause.position = position_of(&callee);
  } else {
    if (!callee.is_defined() || callee.builtin->purity == Purity::Effect)
      cause.obstacle = Obstacle::Effect;
    const Invocation* around = goal_in(root());
    const bool is_inside = around != nullptr && !is_program(running());
    cause.predicate = is_inside ? &around->predicate() : &callee;
  }
  const Listener::Waiting heard = waiting(goal);
  tell([&](Listener& listener) { listener.on_forced_choice(heard, cause); });
}

}  // namespace sidetrack
