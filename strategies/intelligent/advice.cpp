// The primitives of blame/2 and together/1 (core/advice.pl), which handle a context as a number.
#include "engine/compiler/goals.hpp"
#include "strategies/intelligent/intelligent.hpp"
#include "strategies/intelligent/policy.hpp"

namespace sidetrack {
namespace {

/// The agenda runs goals in contexts of their own, which advice could not follow.
bool takes_advice(Engine& engine, Arguments arguments) {
  const Search& search = engine.machine().search();
  const bool takes = search.learns_from_failure() && !search.reorders();
  return engine.unify(arguments[0], Cell::atom(takes ? "true"_atom : "false"_atom));
}

bool get_context(Engine& engine, Arguments arguments) {
  return engine.unify(arguments[0],
                      Cell::small(static_cast<std::int64_t>(engine.machine().context)));
}

bool set_context(Engine& engine, Arguments arguments) {
  engine.machine().context =
      static_cast<Context>(arguments[0].is_small() ? arguments[0].as_small() : 0);
  return true;
}

bool blame_terms(Engine& engine, Arguments arguments) {
  // The term is wrapped, since an argument arrives without the tags on the way to it.
  engine.machine().search().inspected(arguments[0]);
  return true;
}

bool least_context(Engine& engine, Arguments arguments) {
  const bool is_less =
      engine.part<Advice>().sets.is_less({arguments[1].as_small()}, {arguments[0].as_small()});
  return engine.unify(arguments[2], arguments[is_less ? 1 : 0]);
}

/// '$limit_probe'(-Outer). The machine throws if the goals after this one take too long.
bool limit_probe(Engine& engine, Arguments arguments) {
  constexpr std::int64_t most_calls = 100000;
  Machine& machine = engine.machine();
  const Cell outer = machine.roots().inference_limit;
  const std::int64_t end = static_cast<std::int64_t>(machine.inferences()) + most_calls;
  if (outer == nil || end < outer.argument(0).as_small()) {
    machine.trail.assign(&machine.roots().inference_limit,
                         engine.heap().make_compound("$term"_atom, {Cell::small(end)}));
  }
  return engine.unify(arguments[0], outer);
}

bool end_probe(Engine& engine, Arguments arguments) {
  engine.trail().assign(&engine.machine().roots().inference_limit, arguments[0]);
  return true;
}

/// Whether the goal's failure, where it stands, would hold after its elder brothers had run.
bool may_probe(Engine& engine, Arguments arguments) {
  if (engine.machine().has_attributes()) return false;
  Database& database = engine.database();
  const Purity purity = behaviour_of_goal(database, database.user(), arguments[0]).purity;
  return purity == Purity::Logical ||
         (purity == Purity::OrderSensitive && is_ground(engine.heap(), arguments[0]));
}

/// '$split_brothers'(+Conjunction, -First, -Rest). Fails where the goals cannot run apart, because
/// of a cut, or where skipping one could skip an effect, or a frozen goal could wake between them.
bool split_brothers(Engine& engine, Arguments arguments) {
  Database& database = engine.database();
  const auto [module, goal] = database.strip_module(arguments[0]);
  if (!goal.is(","_atom, 2) || !is_plain_goal(goal)) return false;
  if (engine.machine().has_attributes()) return false;
  const Behaviour behaviour = behaviour_of_goal(database, module, goal);
  if (behaviour.commits || behaviour.purity == Purity::Effect) return false;
  const auto qualified = [&, name = Cell::atom(module.name)](Cell part) {
    return engine.heap().make_compound(":"_atom, {name, part});
  };
  return engine.unify(arguments[1], qualified(goal.arguments()[0])) &&
         engine.unify(arguments[2], qualified(goal.arguments()[1]));
}

// These change only what a failure blames, so to the program they are logical.
constexpr Builtin table[] = {
    {"$takes_advice", "?", Purity::Logical, takes_advice},
    {"$get_context", "?", Purity::Logical, get_context},
    {"$set_context", "?", Purity::Logical, set_context},
    {"$blame_terms", "?", Purity::Logical, blame_terms},
    {"$least_context", "???", Purity::Logical, least_context},
    {"$limit_probe", "?", Purity::Logical, limit_probe},
    {"$end_probe", "?", Purity::Logical, end_probe},
    {"$may_probe", "?", Purity::Logical, may_probe},
    {"$split_brothers", "???", Purity::Logical, split_brothers},
};

}  // namespace

void add_advice_builtins(Engine& engine) { engine.database().add_builtins(table); }

}  // namespace sidetrack
