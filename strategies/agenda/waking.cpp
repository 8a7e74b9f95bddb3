// Waking the goals that wait for a variable. Arithmetic is done on the spot, so that a binding
// which it refutes is given up before any other goal has been queued for it.
#include <boost/container/small_vector.hpp>

#include "engine/compiler/goals.hpp"
#include "engine/terms/attributed.hpp"
#include "strategies/agenda/agenda.hpp"
#include "strategies/agenda/small_value.hpp"

namespace sidetrack {
namespace {

/// One result may wake the next sum, without end. From this depth on they go through the queue.
constexpr int deepest_settling = 16;

}  // namespace

/// Whoever follows each goal through the machine must be given the chance.
bool Agenda::may_settle() const {
  return !is_breadth_first_ && machine_.observer == nullptr && !machine_.is_monitored() &&
         !machine_.search().learns_from_failure();
}

bool Agenda::on_bound(const AttributedVariable& variable) {
  return variable.watchers == nil || wake(variable, may_settle() ? deepest_settling : 0);
}

bool Agenda::wake(const AttributedVariable& variable, int depth_left) {
  // The list has the latest first, which have waited for the most and are the likeliest to be done.
  boost::container::small_vector<const PendingGoal*, 16> woken;
  for (Cell rest = variable.watchers; rest != nil; rest = rest.address(Tag::List)[1]) {
    const Ticket& ticket = Ticket::of(rest.address(Tag::List)[0]);
    if (ticket.goal == nil || ticket.is_ready != nil) continue;
    PendingGoal& goal = PendingGoal::of(ticket.goal);
    const Settled settled = depth_left > 0 ? settle(goal, depth_left - 1) : Settled::NeedsMachine;
    if (settled == Settled::Fails) return false;
    if (settled == Settled::NeedsMachine) woken.push_back(&goal);
  }
  // The earliest are the likeliest to be leftmost.
  for (auto goal = woken.rbegin(); goal != woken.rend(); ++goal) {
    if ((*goal)->is_ready()) continue;
    make_ready(**goal);
    if (machine_.observer != nullptr) [[unlikely]] {
      machine_.observer->woken((*goal)->report(), Cell::reference(&variable.value));
    }
  }
  return true;
}

[[gnu::always_inline]] inline Agenda::Settled Agenda::settle(PendingGoal& goal, int depth_left) {
  const Predicate& callee = goal.callee();
  const bool is_test = &callee != machine_.known.is;
  const std::uint8_t orders = is_test ? comparison_orders(callee.functor) : 0;
  if (is_test && orders == 0) return Settled::NeedsMachine;
  const Cell right = small_value(goal.arguments()[1]);
  const Cell left = is_test && right.is_small() ? small_value(goal.arguments()[0]) : right;
  if (left == nil) return Settled::NeedsMachine;
  if (left.is_variable()) {
    goals_.watch(goal, left);
    ++machine_.counted.goals_delayed;
    return Settled::GoesOn;
  }
  const Cell result = is_test ? nil : goal.arguments()[0].deref();
  if (is_test ? (order_of_small(left, right) & orders) == 0
              : !result.is_variable() && result != right) {
    ration_.reward();
    return Settled::Fails;
  }
  goals_.remove(goal);
  if (result.tag() == Tag::Reference) machine_.trail.bind(result.address(), right);
  if (result.tag() != Tag::Attributed) return Settled::GoesOn;
  goals_.assign(*result.address(), right);
  return wake(AttributedVariable::of(result), depth_left) ? Settled::GoesOn : Settled::Fails;
}

void Agenda::make_ready(const PendingGoal& goal) {
  goals_.assign(Ticket::of(goal.ticket).is_ready, Cell::atom("true"_atom));
  rule_.on_ready(goal);
}

/// Null if none was ready. Otherwise the machine comes back to `pc` in the end.
const Instruction* Agenda::run_ready_goals(Next pc) {
  PendingGoal* ready = rule_.next_ready();
  if (ready == nullptr) return nullptr;
  for (const bool settles = may_settle(); ready != nullptr; ready = rule_.next_ready()) {
    const Settled settled = settles ? settle(*ready, deepest_settling) : Settled::NeedsMachine;
    if (settled == Settled::NeedsMachine) return start(*ready, Arrival::Woken, pc);
    if (settled == Settled::Fails) return code::backtrack;
    goals_.assign(Ticket::of(ready->ticket).is_ready, nil);
  }
  return pc != nullptr ? pc : code::enter_callee;
}

}  // namespace sidetrack
