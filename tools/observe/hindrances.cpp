#include "tools/observe/hindrances.hpp"

#include "engine/machine/machine.hpp"
#include "tools/observe/names.hpp"

namespace sidetrack::compare {
namespace {

using Obstacle = Observer::Obstacle;

constexpr std::int64_t entries_per_passage = Notebook::most_obstacles;

/// The others are in the nature of the query, and no change to the program would remove them.
bool is_in_program(const Listener::Cause& cause) {
  return cause.obstacle != Obstacle::Answer && cause.obstacle != Obstacle::Boundary;
}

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

HindranceFinder::HindranceFinder(Engine& engine, Notebook& notebook)
    : engine_(engine),
      notebook_(notebook),
      approached_(*engine.machine().claim_roots(1)),
      passage_(*engine.machine().claim_roots(1)) {}

std::string HindranceFinder::culprit_text(const Cause& cause) const {
  const bool is_named = cause.predicate != nullptr && !cause.predicate->is_auxiliary;
  const std::string name = is_named ? predicate_text(engine_, *cause.predicate) : "";
  switch (cause.obstacle) {
    case Obstacle::Cut: return is_named ? "the cut in " + name : "the cut";
    case Obstacle::Test:
      return is_named ? "the order-sensitive " + name : "an order-sensitive test";
    case Obstacle::Effect: return is_named ? "the effect of " + name : "an effect";
    case Obstacle::Attributes: return "attributed variables, as of dif/2 or freeze/2";
    default: return is_named ? "an effect that " + name + " may reach" : "an effect in a branch";
  }
}

std::optional<std::size_t> HindranceFinder::entry_for(Hindrance::Kind kind, const Cause& cause,
                                                      const Predicate& victim) {
  const Key key{kind, cause.obstacle, cause.predicate, cause.position.file, cause.position.line};
  if (const auto found = entries_.find(key); found != entries_.end()) return found->second;
  if (!notebook_.obstacles.has_room()) return std::nullopt;
  notebook_.obstacles.push_back(
      {kind, notebook_.keep(culprit_text(cause)),
       notebook_.keep(place_text(engine_, cause.position)),
       notebook_.keep(victim.is_auxiliary ? "a disjunction" : predicate_text(engine_, victim)), 0});
  culprits_.push_back(cause.predicate);
  return entries_[key] = culprits_.size() - 1;
}

void HindranceFinder::on_blocked_jump(const Invocation& kept, const Cause& cause) {
  if (!is_in_program(cause)) return;
  const auto entry = entry_for(Hindrance::Kind::BlockedJump, cause, kept.predicate());
  if (entry) ++notebook_.obstacles[*entry].count;
}

void HindranceFinder::on_forced_choice(const Waiting& goal, const Cause& cause) {
  if (!is_in_program(cause)) return;
  if (cause.predicate != nullptr) {
    const auto entry = entry_for(Hindrance::Kind::ForcedChoice, cause, goal.predicate);
    if (entry) engine_.machine().trail.assign(&approached_, Cell::small(*entry));
  } else if (cause.obstacle == Obstacle::Cut && goes_on_after_cut(goal, cause.position)) {
    // No failure ever crosses this one.
    const auto entry = entry_for(Hindrance::Kind::EarlyCommit, cause, goal.predicate);
    if (entry) ++notebook_.obstacles[*entry].count;
  }
}

void HindranceFinder::on_port(Port port, const Invocation& invocation) {
  const std::int64_t called =
      std::exchange(just_called_, port == Port::Call ? invocation.number() : 0);
  if (port == Port::Exit && approached_ != nil &&
      culprits_[approached_.as_small()] == &invocation.predicate()) {
    Trail& trail = engine_.machine().trail;
    trail.assign(&passage_,
                 Cell::small(++passages_ * entries_per_passage + approached_.as_small()));
    trail.assign(&approached_, nil);
  } else if (port == Port::Fail && called == invocation.number() && passage_ != nil) {
    // A loop that is driven by failure means to cross its effect.
    const Cell goal = invocation.goal();
    if (!goal.is("fail"_atom) && !goal.is("false"_atom)) doubted_ = passage_.as_small();
  } else if (port == Port::Redo && doubted_ &&
             (passage_ == nil || passage_.as_small() < *doubted_)) {
    ++notebook_.obstacles[*doubted_ % entries_per_passage].count;
    doubted_.reset();
  }
}

}  // namespace sidetrack::compare
