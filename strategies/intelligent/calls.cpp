// What a call adds to the context, and what it pins.
#include <algorithm>

#include "engine/compiler/goals.hpp"
#include "engine/database/procedure.hpp"
#include "strategies/intelligent/harmless_call.hpp"
#include "strategies/intelligent/policy.hpp"

namespace sidetrack {
namespace {

/// For a predicate whose behaviour has just been asked for, and so is up to date.
bool may_cut_parent(const Predicate& predicate) {
  return predicate.kind == Predicate::Kind::Clauses && predicate.procedure->behaviour.cuts_parent;
}

}  // namespace

bool Intelligent::examine_call(Predicate& predicate) {
  const HeadProfile& profile = HeadProfile::of(predicate);
  bool has_candidates = true;
  if (profile.is_flat) {
    if (!profile.positions.empty()) blame_sole_position(profile.positions.front());
  } else if (blames_all()) {
    // There is nothing to add.
  } else if (profile.is_detailed) {
    has_candidates = exclude_clauses(profile);
  } else {
    blame_reach(profile);
  }
  if (callee_pins()) {
    pin(context(), &predicate);
  } else if (predicate.procedure->declared_purity) [[unlikely]] {
    enter_harmless_call(machine_);
    has_seen_harmless_call_ = true;
  }
  return has_candidates;
}

/// No clause can have two clashes, so there is no least one to look for.
[[gnu::always_inline]] inline void Intelligent::blame_sole_position(
    const HeadProfile::Position& position) {
  Reason reason;
  const Cell term = follow(machine_.x[position.argument], reason);
  if (reason.is_empty() || term.is_variable()) return;
  if (position.symbols.size() > 1 || position.symbols.front().key != index_key(term)) blame(reason);
}

[[gnu::noinline]] void Intelligent::blame_reach(const HeadProfile& profile) {
  Reason reason;
  for (std::size_t i = 0; i < profile.reach.size(); ++i) {
    if (profile.reach[i] == HeadProfile::Reach::Symbol) follow(machine_.x[i], reason);
    if (profile.reach[i] == HeadProfile::Reach::Whole)
      reason = inspect(machine_.x[i], reason, false);
  }
  blame(reason);
}

[[gnu::always_inline]] inline void Intelligent::find_clashes_at(
    const HeadProfile::Position& position, const Cell* arguments, Reason reason, Clashes& clashes) {
  const Cell term = follow(arguments[position.argument], reason);
  if (term.is_variable()) return;
  const Cell key = index_key(term);
  HeadProfile::Clauses clashing = position.with_symbol;
  for (const HeadProfile::Symbol& symbol : position.symbols) {
    if (symbol.key != key) continue;
    clashing &= ~symbol.clauses;
    if (!symbol.inner.empty()) find_clashes(symbol.inner, term.arguments(), reason, clashes);
    if (symbol.hides_more) blame(inspect(term, reason, false));
    break;
  }
  if (clashing == 0) return;
  if (reason != context() && clashes.count < clashes.others.size()) {
    clashes.others[clashes.count++] = {reason.word, clashing};
  } else {
    blame(reason);
    clashes.for_free |= clashing;
  }
}

/// Blames, for each clause whose head has a symbol that clashes with the call, the least of its
/// clashes (the AND rule), and merges over the clauses (the OR rule). Returns whether any is left.
bool Intelligent::exclude_clauses(const HeadProfile& profile) {
  Clashes clashes;
  for (const HeadProfile::Position& position : profile.positions) {
    find_clashes_at(position, machine_.x.data(), context(), clashes);
  }
  const std::span found(clashes.others.data(), clashes.count);
  if (found.size() > 1) {
    std::ranges::sort(found, [&](const Clash& left, const Clash& right) {
      return sets_.is_less({left.reason}, {right.reason});
    });
  }
  HeadProfile::Clauses excluded = clashes.for_free;
  for (const Clash& clash : found) {
    if ((clash.clauses & ~excluded) != 0) blame({clash.reason});
    excluded |= clash.clauses;
  }
  return excluded != profile.all;
}

void Intelligent::find_clashes(std::span<const HeadProfile::Position> positions,
                               const Cell* arguments, Reason path, Clashes& clashes) {
  for (const HeadProfile::Position& position : positions)
    find_clashes_at(position, arguments, path, clashes);
}

bool Intelligent::pins(Predicate& predicate, const Behaviour& behaviour) {
  Database& database = *machine_.database;
  if (behaviour.calls_unknown_goal && !is_judged_harmless())
    nodes_[depth()].guards_data_goal = true;
  if (behaviour.cuts_parent && rules_.holds(Rule::BranchCutPins)) return true;
  if (!rules_.holds(Rule::PossibleEffectPins)) return false;
  if (behaviour.purity == Purity::Effect) return true;
  if (behaviour.goal_arguments.empty()) return false;

  // A goal that some choice supplied might have been another. The context is put aside, since
  // follow() leaves out what is in it, and it is not pinned yet.
  const ChoiceSet own = context();
  set_context({});
  Reason supplied;
  const Purity purity = behaviour_of_call(database, predicate, machine_.x.data(), [&](Cell goal) {
                          follow(goal, supplied);
                        }).purity;
  set_context(own);
  pin(supplied, &predicate);
  return purity == Purity::Effect;
}

void Intelligent::on_meta_call(Cell goal) {
  if (!is_active()) return;
  constexpr std::size_t most_goals = 256;
  Reason reason;
  boost::container::small_vector<Cell, 8> pending{goal};
  for (std::size_t budget = most_goals; !pending.empty(); --budget) {
    if (budget == 0) return on_effect(machine_.callee);
    const Cell part = follow(pending.back(), reason);
    pending.pop_back();
    if (is_connective(part) || part.is(":"_atom, 2)) {
      pending.insert(pending.end(), part.arguments(), part.arguments() + 2);
    }
  }
  blame(reason);
  if (rules_.holds(Rule::PossibleEffectPins)) pin(reason, machine_.callee);
}

void Intelligent::on_control(Predicate& control) {
  if (control.builtin->purity == Purity::Effect) return on_effect(&control);
  if (is_active()) blame(inspect_arguments(control, machine_.x.data()));
}

bool Intelligent::is_judged_harmless() const {
  return has_seen_harmless_call_ && is_within_harmless_call(machine_);
}

void Intelligent::pin(ChoiceSet set, const Predicate* culprit) {
  if (set.is_empty()) return;
  if (is_judged_harmless() && !may_cut_parent(*culprit)) return;
  pinned_ = sets_.join(pinned_, set);
  if (!culprit->is_auxiliary) pin_culprit_ = culprit;
}

}  // namespace sidetrack
