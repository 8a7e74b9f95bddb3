#include "tools/observe/forced_choices.hpp"

#include "engine/machine/machine.hpp"

namespace sidetrack::compare {
namespace {

constexpr std::int64_t entries_per_passage = Notebook::most_obstacles;

/// Whether the clause at `position`, in which `goal` stands, has goals after a cut of its own.
bool goes_on_after_cut(const Listener::Waiting& goal, SourcePosition position) {
  constexpr int most_ancestors = 64;
  const Invocation* outer = goal.parent;
  for (int count = 0; outer != nullptr && count < most_ancestors;
       ++count, outer = outer->parent()) {
    const Clause* clause = outer->clause();
    if (clause == nullptr || clause->position().line != position.line ||
        clause->position().file != position.file) {
      continue;
    }
    for (Cell body = clause->view().body; body.is(","_atom, 2); body = body.argument(1)) {
      if (body.argument(0).is("!"_atom)) return true;
    }
    return false;
  }
  return false;
}

}  // namespace

ForcedChoices::ForcedChoices(Engine& engine, Hindrances& hindrances)
    : engine_(engine),
      hindrances_(hindrances),
      approached_(*engine.machine().claim_roots(1)),
      passage_(*engine.machine().claim_roots(1)) {}

void ForcedChoices::on_forced_choice(const Waiting& goal, const Cause& cause) {
  if (cause.predicate != nullptr) {
    const auto entry = hindrances_.entry_for(Hindrance::Kind::ForcedChoice, cause, goal.predicate);
    if (!entry) return;
    culprits_[*entry] = cause.predicate;
    engine_.machine().trail.assign(&approached_, Cell::small(*entry));
  } else if (cause.obstacle == Observer::Obstacle::Cut && goes_on_after_cut(goal, cause.position)) {
    // No failure ever crosses this one.
    const auto entry = hindrances_.entry_for(Hindrance::Kind::EarlyCommit, cause, goal.predicate);
    if (entry) hindrances_.count(*entry);
  }
}

void ForcedChoices::on_port(Port port, const Invocation& invocation) {
  const std::int64_t called =
      std::exchange(just_called_, port == Port::Call ? invocation.number() : 0);
  if (port == Port::Exit && approached_ != nil &&
      culprits_[approached_.as_small()] == &invocation.predicate()) {
    Trail& trail = engine_.machine().trail;
    trail.assign(&passage_,
                 Cell::small(++passages_ * entries_per_passage + approached_.as_small()));
    trail.assign(&approached_, nil);
  } else if (port == Port::Fail && called == invocation.number() && passage_ != nil) {
    if (!drives_loop(invocation.goal())) doubted_ = passage_.as_small();
  } else if (port == Port::Redo && doubted_ &&
             (passage_ == nil || passage_.as_small() < *doubted_)) {
    hindrances_.count(*doubted_ % entries_per_passage);
    doubted_.reset();
  }
}

}  // namespace sidetrack::compare
