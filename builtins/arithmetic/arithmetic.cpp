// The predicates that evaluate and compare expressions, and the relations on integers.
#include "builtins/topics.hpp"
#include "engine/arithmetic/evaluate.hpp"
#include "engine/arithmetic/impure_functions.hpp"
#include "engine/arithmetic/number.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

bool is(Engine& engine, Arguments arguments) {
  return engine.unify(arguments[0], evaluate(engine, arguments[1]));
}

template <bool (*Holds)(std::partial_ordering)>
bool comparison(Engine& engine, Arguments arguments) {
  const Cell left = evaluate(engine, arguments[0]);
  return Holds(compare_numbers(left, evaluate(engine, arguments[1])));
}

Cell apply(Engine& engine, Atom operation, Cell x, Cell y) {
  return evaluate(engine, engine.heap().make_compound(operation, {x, y}));
}

bool successor(Engine& engine, Arguments arguments) {
  const Cell before = arguments[0];
  const Cell after = arguments[1];
  for (const Cell number : {before, after}) {
    if (!number.is_variable() && expect_integer(number) < 0) {
      throw domain_error("not_less_than_zero", number);
    }
  }
  const auto step = [&](Cell from, std::int64_t distance) {
    return from.is_small() ? engine.heap().make_integer(from.as_small() + distance)
                           : apply(engine, "+"_atom, from, Cell::small(distance));
  };
  if (!before.is_variable()) return engine.unify(after, step(before, 1));
  return expect_integer(after) > 0 && engine.unify(before, step(after, -1));
}

bool plus(Engine& engine, Arguments arguments) {
  const Cell x = arguments[0];
  const Cell y = arguments[1];
  const Cell sum = arguments[2];
  for (const Cell number : {x, y, sum}) {
    if (!number.is_variable() && !number.is_number()) throw type_error("integer", number);
  }
  if (x.is_variable()) return engine.unify(x, apply(engine, "-"_atom, sum, y));
  if (y.is_variable()) return engine.unify(y, apply(engine, "-"_atom, sum, x));
  return engine.unify(sum, apply(engine, "+"_atom, x, y));
}

bool divmod(Engine& engine, Arguments arguments) {
  expect_integer(arguments[0]);
  expect_integer(arguments[1]);
  return engine.unify(arguments[2], apply(engine, "div"_atom, arguments[0], arguments[1])) &&
         engine.unify(arguments[3], apply(engine, "mod"_atom, arguments[0], arguments[1]));
}

bool set_random(Engine& engine, Arguments arguments) {
  const Cell option = arguments[0];
  if (option.is_variable()) throw instantiation_error();
  if (!option.is(engine.atom("seed"), 1)) throw domain_error("random_option", option);
  const Cell seed = option.argument(0);
  if (seed.is("random"_atom)) {
    seed_random_unpredictably(engine);
  } else {
    expect_integer(seed);
    const auto low_bits = mpz_getlimbn(IntegerView(seed).get(), 0);
    seed_random(engine, sign_of(seed) < 0 ? ~low_bits : low_bits);
  }
  return true;
}

// succ/2 and plus/3 are not logical: binding a result to an atom turns success into an error.
constexpr Builtin table[] = {
    {"is", "-+", Purity::Logical, is, "?Value is +Expression: Evaluates the expression."},
    {"=:=", "++", Purity::Logical, comparison<std::is_eq>, "+X =:= +Y: The values are equal."},
    {"=\\=", "++", Purity::Logical, comparison<std::is_neq>, "+X =\\= +Y: The values differ."},
    {"<", "++", Purity::Logical, comparison<std::is_lt>, "+X < +Y: The value of X is the less."},
    {">", "++", Purity::Logical, comparison<std::is_gt>, "+X > +Y: The value of X is the greater."},
    {"=<", "++", Purity::Logical, comparison<std::is_lteq>,
     "+X =< +Y: The value of X is at most that of Y."},
    {">=", "++", Purity::Logical, comparison<std::is_gteq>,
     "+X >= +Y: The value of X is at least that of Y."},
    {"succ", "nn", Purity::OrderSensitive, successor,
     "succ(?Before, ?After): Two consecutive natural numbers, of which one is given."},
    {"plus", "nnn", Purity::OrderSensitive, plus,
     "plus(?X, ?Y, ?Sum): Sum is X + Y. Any two give the third."},
    {"divmod", "nn--", Purity::Logical, divmod,
     "divmod(+X, +Y, ?Quotient, ?Remainder): The values of X div Y and X mod Y."},
    {"set_random", "+", Purity::Effect, set_random,
     "set_random(+Option): Restarts the random generator, from seed(Integer) or seed(random)."},
};

}  // namespace

BuiltinTable arithmetic_builtins() { return table; }

}  // namespace sidetrack
