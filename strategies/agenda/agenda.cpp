#include "strategies/agenda/agenda.hpp"

#include "engine/compiler/goals.hpp"
#include "engine/database/procedure.hpp"
#include "strategies/agenda/aside.hpp"
#include "strategies/agenda/foresight.hpp"
#include "strategies/agenda/readiness.hpp"

namespace sidetrack {
namespace {

bool is_bound_to_no_position(Cell term) {
  const Cell value = term.deref();
  return term.is_link() && !value.is_variable() && !(value.is_small() && value.as_small() >= 0);
}

}  // namespace

Agenda::Agenda(Machine& machine, SelectionRule& rule)
    : machine_(machine),
      rule_(rule),
      goals_(rule.goals),
      rules_(machine.engine.part<Rules>()),
      is_breadth_first_(rule.is_breadth_first()),
      look_ahead_(machine) {}

/// What lies ahead only shrinks, so one look serves until no goal is pending.
Changes Agenda::foreseen_changes(Next pc) {
  if (!rules_.holds(Rule::ChangesAreForeseen)) return {};
  if (const std::optional<Changes> known = goals_.foreseen_changes()) return *known;
  const Changes changes = changes_ahead(machine_, pc);
  if (!goals_.is_empty()) goals_.remember(changes);
  return changes;
}

/// No goal may be passed over where any binding may run any goal, or any term may yet be changed.
bool Agenda::may_reorder(Next pc) {
  if (machine_.has_attributes()) return false;
  return !machine_.database->may_change_terms() || !goals_.is_empty() ||
         !foreseen_changes(pc).terms;
}

/// Whether the call in the registers may be passed over.
bool Agenda::may_pass(Predicate& predicate) {
  return is_logical(predicate) && may_reorder(nullptr);
}

bool Agenda::is_logical(Predicate& predicate) {
  Database& database = *machine_.database;
  const Behaviour& behaviour = behaviour_of(database, predicate);
  if (behaviour.purity != Purity::Logical) {
    return !rules_.holds(Rule::OnlyLogicalWaits) && predicate.counted != 0 && !behaviour.commits;
  }
  // A rule that is asserted before the goal runs again may give it an effect.
  const auto stays_logical = [&](const Behaviour& call) {
    return call.purity == Purity::Logical &&
           !(call.reads_program && foreseen_changes(nullptr).program);
  };
  return behaviour.goal_arguments.empty()
             ? stays_logical(behaviour)
             : stays_logical(behaviour_of_call(database, predicate, machine_.x.data()));
}

/// An early recursion may unify ever larger terms, so the calls before this one pay for that too.
bool Agenda::pay_for_call() {
  constexpr std::int64_t steps_per_call = 16;
  ration_.charge(std::exchange(machine_.unification_steps, 0) / steps_per_call);
  return ration_.spend();
}

const Instruction* Agenda::consider(Predicate& predicate) {
  if (machine_.database->may_change(predicate) && is_early() && foreseen_changes(nullptr).program) {
    return reach_barrier(nullptr);
  }
  if (current_ != Arrival::InTurn) return nullptr;
  if (goals_.has_queued() && ration_.has_calls()) {
    if (const Next diverted = run_ready_goals(nullptr)) return diverted;
  }
  if (!is_early() && !is_breadth_first_) return nullptr;
  if (may_pass(predicate)) {
    if (!is_breadth_first_ && pay_for_call()) return nullptr;
    machine_.search().put_aside(predicate);
    defer(predicate, machine_.x.data());
    return code::proceed;
  }
  if (!is_early()) return nullptr;
  // Any other goal may take a determinate step too: its body will meet barriers of its own.
  const bool must_wait = behaviour_of(*machine_.database, predicate).commits &&
                         (rules_.holds(Rule::CutWaits) || predicate.counted == 0);
  if (!must_wait && can_advance() && pay_for_call()) return nullptr;
  return run_aside(predicate);
}

/// The last call of a chosen goal, with nothing else to run, need not go round by the agenda.
bool Agenda::would_be_chosen_next() const {
  if (is_early() || goals_.has_queued() || !goals_.running().is_choosing() ||
      rule_.reorders_answers()) {
    return false;
  }
  Continuation ahead{machine_.frame, machine_.continuation};
  while (ahead.address == code::leave_watched) ahead = ahead.next();
  return ahead.address == code::resume;
}

const Instruction* Agenda::on_choice(ClauseSpan& clauses) {
  if (current_ == Arrival::Chosen) return nullptr;
  if (would_be_chosen_next()) {
    ration_.refill();
    return nullptr;
  }
  Predicate& predicate = *machine_.callee;
  const bool may_wait = may_pass(predicate);
  const Behaviour& behaviour = behaviour_of(*machine_.database, predicate);
  if (!may_wait) {
    if (behaviour.commits || machine_.has_attributes()) return nullptr;
    if (!is_early() && !behaviour.has_guards) return nullptr;
  }
  // A guard that reads the program must be judged where plain Prolog would judge it.
  if (behaviour.has_guards && is_early() && behaviour.reads_program &&
      foreseen_changes(nullptr).program) {
    return reach_barrier(nullptr);
  }
  const ClauseSpan matches = look_ahead_.matches(predicate, clauses);
  if (matches.size() < 2) {
    if (!machine_.search().learns_from_failure()) clauses = matches;
    return nullptr;
  }
  if (!may_wait) return on_barrier(nullptr);
  delay(predicate, machine_.x.data(), true, look_ahead_.deciding_variables());
  return code::proceed;
}

const Instruction* Agenda::consider_builtin(Predicate& builtin, const Cell* arguments,
                                            BuiltinSite site, bool& is_postponed) {
  const Purity purity = builtin.builtin->purity;
  if (purity == Purity::Effect) {
    const bool waits = rules_.holds(Rule::EffectWaits) || builtin.builtin->name.starts_with('$');
    return waits ? on_barrier(site.pc) : nullptr;
  }
  // arg/3 enumerates an unbound position, so a goal to its right may have bound that to anything.
  if (&builtin == machine_.known.arg && !goals_.is_empty() &&
      is_bound_to_no_position(arguments[0])) {
    machine_.search().inspected(arguments[0]);
    return code::backtrack;
  }
  const bool is_own_turn = site.pc == nullptr && current_ != Arrival::InTurn;
  const bool takes_turn = is_breadth_first_ && is_arithmetic(builtin.functor) && !is_own_turn &&
                          !site.is_branch && may_reorder(site.pc);
  if (!is_early() && !takes_turn) return nullptr;
  if (purity == Purity::OrderSensitive && !rules_.holds(Rule::TestWaits)) return nullptr;

  const Readiness readiness = readiness_of(builtin, arguments);
  if (readiness.is_volatile && (!is_early() || can_advance())) return on_barrier(site.pc);
  if (readiness.is_ready && !takes_turn) return nullptr;
  if (readiness.is_ready) {
    defer(builtin, arguments);
    is_postponed = true;
    return nullptr;
  }
  const Next diverted =
      wait_for(builtin, arguments, site, {&readiness.variable, readiness.variable != nil});
  is_postponed = diverted == nullptr;
  return diverted;
}

/// An early built-in cannot run yet.
const Instruction* Agenda::wait_for(Predicate& builtin, const Cell* arguments, BuiltinSite site,
                                    std::span<const Cell> variables) {
  const bool may_wait =
      site.is_branch ? is_logical(*machine_.callee) : builtin.builtin->purity == Purity::Logical;
  if (!may_wait && can_advance()) return advance(site.is_branch ? nullptr : site.pc);
  if (site.is_branch) {
    delay(*machine_.callee, machine_.x.data(), false, variables);
    return code::proceed;
  }
  // Only the goal that was woken can be putting itself back.
  if (site.pc != nullptr) current_ = Arrival::InTurn;
  delay(builtin, arguments, false, variables);
  return nullptr;
}

const Instruction* Agenda::reach_barrier(Next pc) {
  if (can_advance()) return advance(pc);
  // The goal ahead is itself running, beneath this one on the stack.
  if (pc != nullptr) return nullptr;
  delay(*machine_.callee, machine_.x.data(), false, {});
  return code::proceed;
}

/// Whether running the goal now comes to the same as running it after each pending choice.
bool Agenda::is_repeatable(const Behaviour& behaviour) {
  return behaviour.purity != Purity::Effect &&
         !(behaviour.reads_program && foreseen_changes(nullptr).program);
}

/// An order-sensitive goal with ground arguments need not wait, if it is quick and has one answer.
const Instruction* Agenda::run_aside(Predicate& predicate) {
  Database& database = *machine_.database;
  const bool is_candidate =
      &predicate != stubborn_ && !machine_.is_monitored() &&
      !behaviour_of(database, predicate).cuts_parent &&
      are_ground({machine_.x.data(), predicate.functor.arity}) &&
      is_repeatable(behaviour_of_call(database, predicate, machine_.x.data()));
  if (is_candidate && pay_for_call()) {
    machine_.search().put_aside(predicate);
    const Cell goal = machine_.closed_goal(predicate);
    const std::uint64_t inferences = machine_.inferences();
    const Verdict verdict = try_aside(machine_, goal, false);
    ration_.charge(static_cast<std::int64_t>(machine_.inferences() - inferences));
    if (verdict == Verdict::Fails || verdict == Verdict::HoldsOnce) {
      machine_.search().inspected(goal);
      return verdict == Verdict::Fails ? code::backtrack : code::proceed;
    }
    stubborn_ = &predicate;
  }
  return reach_barrier(nullptr);
}

/// Runs a goal that is ready, or else makes a choice, and then comes back to `pc`.
const Instruction* Agenda::advance(Next pc) {
  if (ration_.has_calls() || is_breadth_first_) {
    if (const Next diverted = run_ready_goals(pc)) return diverted;
  }
  const bool is_free =
      rule_.reorders_answers() && ration_.has_calls() && !is_cut_ahead(machine_, pc);
  PendingGoal* chosen = is_free ? rule_.choose() : nullptr;
  if (chosen != nullptr && machine_.database->may_change(chosen->callee()) &&
      foreseen_changes(pc).program)
    chosen = nullptr;
  ration_.refill();
  PendingGoal& goal = chosen != nullptr ? *chosen : goals_.first();
  if (machine_.observer != nullptr && goal.has_choice != nil) [[unlikely]]
    machine_.observer->forced(goal.report(), pc);
  return start(goal, Arrival::Chosen, pc);
}

const Instruction* Agenda::start(PendingGoal& goal, Arrival arrival, Next pc) {
  machine_.interrupt(pc, true);
  goals_.start(goal, arrival == Arrival::Chosen);
  arriving_ = arrival;
  if (goal.callee().kind == Predicate::Kind::Clauses && is_early() && !is_breadth_first_)
    pay_for_call();
  return code::enter_callee;
}

void Agenda::on_goal_done() {
  rule_.on_finish(!std::exchange(has_bounced_, false));
  goals_.finish();
  if (goals_.is_empty()) stubborn_ = nullptr;
}

void Agenda::delay(Predicate& predicate, const Cell* arguments, bool has_choice,
                   std::span<const Cell> variables) {
  has_bounced_ = std::exchange(current_, Arrival::InTurn) == Arrival::Woken;
  if (goals_.is_empty()) machine_.unification_steps = 0;
  const PendingGoal& goal = goals_.add(predicate, arguments, has_choice);
  for (const Cell variable : variables) goals_.watch(goal, variable.deref());
  ++machine_.counted.goals_delayed;
  if (machine_.observer != nullptr) [[unlikely]] {
    machine_.observer->delayed(goal.report(), variables);
  }
}

/// Puts aside a goal that waits for nothing but its turn: in a crowd, until it is leftmost.
void Agenda::defer(Predicate& predicate, const Cell* arguments) {
  const PendingGoal& goal = goals_.add(predicate, arguments, false);
  if (is_breadth_first_ || !is_found_crowded()) make_ready(goal);
  if (machine_.observer != nullptr) [[unlikely]]
    machine_.observer->deferred(goal.report());
}

/// Early work can put goals aside faster than the choices use them up, and so make a loop need
/// memory for all its rounds at once. They are counted only each time that as many have been added.
bool Agenda::is_found_crowded() {
  constexpr std::uint64_t crowd = 1 << 15;
  const std::uint64_t delayed = machine_.counted.goals_delayed;
  if (delayed - delayed_at_count_ < crowd) return false;
  delayed_at_count_ = delayed;
  return goals_.has_more_than(crowd);
}

std::vector<Observer::Goal> Agenda::pending_goals() const {
  std::vector<Observer::Goal> waiting;
  for (const PendingGoal* goal = &goals_.first(); goal != &goals_.sentinel();
       goal = &PendingGoal::of(goal->next)) {
    if (goal->is_waiting()) waiting.push_back(goal->report());
  }
  return waiting;
}

}  // namespace sidetrack
