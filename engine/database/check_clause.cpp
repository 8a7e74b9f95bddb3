// Turning a term into a clause, as ISO's section 7.6 describes it.
#include "engine/compiler/goals.hpp"
#include "engine/database/database.hpp"
#include "engine/engine.hpp"
#include "engine/terms/expect.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

/// A copy of the control constructs, with call/1 around each variable goal.
Cell convert_body(Heap& heap, Cell body) {
  Cell converted = body;
  std::vector<Cell*> places{&converted};
  while (!places.empty()) {
    Cell& place = *places.back();
    places.pop_back();
    const Cell goal = place.deref();
    if (goal.is_variable()) {
      place = heap.make_compound("call"_atom, {goal});
    } else if (is_connective(goal)) {
      place = heap.make_compound(goal.functor().name, {goal.arguments(), 2});
      places.insert(places.end(), {place.arguments(), place.arguments() + 1});
    } else if (!goal.is_callable()) {
      throw type_error("callable", body);
    }
  }
  return converted.deref();
}

}  // namespace

Database::Source Database::check_clause(Cell clause, Module& context) {
  Heap& heap = engine_.heap();
  if (!is_acyclic(heap, clause)) throw type_error("acyclic_term", clause);
  const Qualified whole = strip_module(clause, context);
  const bool is_rule = whole.term.is(":-"_atom, 2);
  const Qualified head = is_rule ? strip_module(whole.term.argument(0), whole.module) : whole;
  if (head.term.is(":"_atom, 2)) expect_atom(head.term.argument(0));
  expect_callable(head.term);
  if (!is_rule) return {head.module, head.term, Cell::atom("true"_atom)};

  Cell body = convert_body(heap, whole.term.argument(1));
  if (&head.module != &whole.module && !body.is("true"_atom)) {
    body = heap.make_compound(":"_atom, {Cell::atom(whole.module.name), body});
  }
  return {head.module, head.term, body};
}

}  // namespace sidetrack
