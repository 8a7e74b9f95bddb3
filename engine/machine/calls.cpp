// Getting from the name of a predicate to its code. Everything here is put off until the first
// call.
#include <algorithm>

#include "engine/compiler/clause_code.hpp"
#include "engine/database/graveyard.hpp"
#include "engine/database/procedure.hpp"
#include "engine/machine/machine.hpp"
#include "engine/machine/switch_code.hpp"

namespace sidetrack {
namespace {

bool is_switched(const Predicate& predicate) {
  return !predicate.is_dynamic && predicate.clause_count() <= most_switched_clauses;
}

bool needs_module(char letter) {
  return (letter >= '0' && letter <= '9') || letter == ':' || letter == '^' || letter == '/';
}

}  // namespace

const Instruction* Machine::first_entry(Clause& entered) {
  constexpr std::size_t largest_compiled_fact = 256;
  const bool is_data =
      !is_switched(entered.predicate()) || entered.size_in_cells() > largest_compiled_fact;
  if (is_data && entered.view().body.is("true"_atom)) return entered.entry = code::match_fact;
  compile_clause(engine, entered);
  watch_budget();
  return entered.entry;
}

void Machine::prepare_callee() {
  if (!is_switched(*callee)) {
    callee->entry = code::select;
    return;
  }
  callee->procedure->switch_code = std::make_unique<SwitchCode>();
  callee->entry = make_switch_code(*this);
}

bool Machine::link_callee() {
  callee->target = callee->module.resolve(callee->functor);
  if (callee->target == nullptr) return false;
  // call/N finds its module in the callee, which spares wrapping the goal.
  if (callee->target->entry == code::meta_call) callee->entry = code::meta_call;
  return true;
}

const Instruction* Machine::call_undefined() {
  if (!known.undefined->is_defined()) {
    throw existence_error("procedure", heap.make_indicator(callee->functor));
  }
  const Cell module = Cell::atom(callee->module.name);
  return call_with(*known.undefined, heap.make_compound(":"_atom, {module, goal_term(*callee)}));
}

void Machine::qualify(const Predicate& predicate, const Module& module) {
  for (std::size_t i = 0; i < predicate.meta_arguments.size(); ++i) {
    if (needs_module(predicate.meta_arguments[i]) && !x[i].deref().is(":"_atom, 2)) {
      x[i] = heap.make_compound(":"_atom, {Cell::atom(module.name), x[i]});
    }
  }
}

const Instruction* Machine::call_with(Predicate& predicate, Cell argument) {
  x[0] = argument;
  callee = &predicate;
  return code::enter_callee;
}

Cell Machine::goal_term(const Predicate& predicate) {
  return heap.make_compound(predicate.functor.name, {x.data(), predicate.functor.arity});
}

Cell Machine::closed_goal(const Predicate& predicate) {
  const Cell goal = heap.new_compound({"$goal"_atom, predicate.functor.arity + 1});
  goal.arguments()[0] = address_cell(&predicate);
  copy_cells(x.data(), predicate.functor.arity, goal.arguments() + 1);
  return goal;
}

const Instruction* Machine::wrap_monitored(Predicate& predicate) {
  for (Monitor* monitor : strategy().monitors) {
    Predicate* wrapper = monitor->wrapper(predicate, roots().depth.as_small());
    if (wrapper != nullptr) return call_with(*wrapper, closed_goal(predicate));
  }
  return nullptr;
}

bool Machine::enter_monitored(Predicate& predicate, ClauseSpan& clauses) {
  std::int64_t depth = roots().depth.as_small() + (predicate.is_auxiliary ? 0 : 1);
  std::vector<Clause*> order;
  std::ranges::copy_if(clauses, std::back_inserter(order),
                       [](const Clause* listed) { return !listed->is_erased(); });
  for (Monitor* monitor : strategy().monitors) {
    if (!monitor->admits(predicate, depth)) return false;
    monitor->order(predicate, order);
  }
  if (!std::ranges::equal(order, clauses)) {
    auto array = std::make_unique<Clause*[]>(order.size());
    clauses = {array.get(), std::ranges::copy(order, array.get()).out};
    database->graveyard().bury(std::move(array), order.size());
  }
  if (depth == roots().depth.as_small()) return true;
  // A last call returns to its caller's frame, which restores the depth for both.
  if (continuation != code::leave_monitored) {
    push_frame(1);
    frame->slots()[0] = roots().depth;
    continuation = code::leave_monitored;
  }
  trail.assign(&roots().depth, Cell::small(depth));
  return true;
}

void Machine::leave_monitored() {
  trail.assign(&roots().depth, frame->slots()[0]);
  pop_frame();
}

}  // namespace sidetrack
