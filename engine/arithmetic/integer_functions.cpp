// The evaluable functors that take integers only: division, divisors and bits.
#include <algorithm>
#include <limits>
#include <numeric>

#include "engine/arithmetic/evaluable.hpp"
#include "engine/arithmetic/number.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

using SmallFunction = std::int64_t (*)(std::int64_t, std::int64_t);
using BigFunction = void (*)(mpz_ptr, mpz_srcptr, mpz_srcptr);

/// `Small` serves two operands of 61 bits, and its result must fit in 64.
template <SmallFunction Small, BigFunction Big>
Cell operation(Engine& engine, Cell x, Cell y) {
  if (are_small(x, y)) return engine.heap().make_integer(Small(x.as_small(), y.as_small()));
  require_integer(x);
  require_integer(y);
  return big_operation(engine, Big, x, y);
}

template <SmallFunction Small, BigFunction Big>
Cell division(Engine& engine, Cell x, Cell y) {
  if (y == Cell::small(0) && !x.is_float()) throw evaluation_error("zero_divisor");
  return operation<Small, Big>(engine, x, y);
}

std::int64_t quotient(std::int64_t x, std::int64_t y) { return x / y; }
std::int64_t remainder(std::int64_t x, std::int64_t y) { return x % y; }
std::int64_t modulo(std::int64_t x, std::int64_t y) {
  const std::int64_t rest = x % y;
  return rest != 0 && (rest < 0) != (y < 0) ? rest + y : rest;
}
std::int64_t floored_quotient(std::int64_t x, std::int64_t y) { return (x - modulo(x, y)) / y; }
std::int64_t common_divisor(std::int64_t x, std::int64_t y) { return std::gcd(x, y); }
std::int64_t bit_and(std::int64_t x, std::int64_t y) { return x & y; }
std::int64_t bit_or(std::int64_t x, std::int64_t y) { return x | y; }
std::int64_t bit_xor(std::int64_t x, std::int64_t y) { return x ^ y; }

Cell common_multiple(Engine& engine, Cell x, Cell y) {
  require_integer(x);
  require_integer(y);
  require_bits(engine, static_cast<double>(bit_length(x) + bit_length(y)));
  return big_operation(engine, mpz_lcm, x, y);
}

Cell complement(Engine& engine, Cell x) {
  require_integer(x);
  if (x.is_small()) return Cell::small(~x.as_small());
  return big_result(engine, mpz_com, IntegerView(x).get());
}

Cell successor(Engine& engine, Cell x) {
  require_integer(x);
  if (x.is_small()) return engine.heap().make_integer(x.as_small() + 1);
  return big_operation(engine, mpz_add, x, Cell::small(1));
}

/// `Direction` is 1 for the left and -1 for the right; a negative distance turns it round.
template <int Direction>
Cell shift(Engine& engine, Cell x, Cell distance) {
  require_integer(x);
  const std::int64_t left = Direction * expect_integer(distance);
  if (left <= 0) {
    if (x.is_small()) return Cell::small(x.as_small() >> std::min<std::int64_t>(-left, 63));
    return big_result(engine, mpz_fdiv_q_2exp, IntegerView(x).get(), -left);
  }
  if (sign_of(x) == 0) return x;
  const std::size_t bits = bit_length(x) + left;
  if (bits <= 60) return Cell::small(x.as_small() << left);
  require_bits(engine, static_cast<double>(bits));
  return big_result(engine, mpz_mul_2exp, IntegerView(x).get(), left);
}

void require_positive(Cell x) {
  require_integer(x);
  if (sign_of(x) <= 0) throw domain_error("not_less_than_one", x);
}

void require_natural(Cell x) {
  require_integer(x);
  if (sign_of(x) < 0) throw domain_error("not_less_than_zero", x);
}

Cell count(std::size_t bits) { return Cell::small(static_cast<std::int64_t>(bits)); }

Cell highest_bit(Engine&, Cell x) {
  require_positive(x);
  return count(bit_length(x) - 1);
}

Cell lowest_bit(Engine&, Cell x) {
  require_positive(x);
  return count(mpz_scan1(IntegerView(x).get(), 0));
}

Cell bits_set(Engine&, Cell x) {
  require_natural(x);
  return count(mpz_popcount(IntegerView(x).get()));
}

Cell bit_at(Engine&, Cell x, Cell position) {
  require_natural(x);
  require_natural(position);
  return Cell::small(mpz_tstbit(IntegerView(x).get(), expect_integer(position)));
}

template <std::int64_t Value>
Cell constant(Engine& engine) {
  return engine.heap().make_integer(Value);
}

constexpr Evaluable table[] = {
    {"//", division<quotient, mpz_tdiv_q>},
    {"rem", division<remainder, mpz_tdiv_r>},
    {"div", division<floored_quotient, mpz_fdiv_q>},
    {"mod", division<modulo, mpz_fdiv_r>},
    {"gcd", operation<common_divisor, mpz_gcd>},
    {"lcm", common_multiple},
    {"succ", successor},
    {"/\\", operation<bit_and, mpz_and>},
    {"\\/", operation<bit_or, mpz_ior>},
    {"xor", operation<bit_xor, mpz_xor>},
    {"\\", complement},
    {"<<", shift<1>},
    {">>", shift<-1>},
    {"msb", highest_bit},
    {"lsb", lowest_bit},
    {"popcount", bits_set},
    {"getbit", bit_at},
    {"max_tagged_integer", constant<Cell::max_small>},
    {"min_tagged_integer", constant<Cell::min_small>},
    {"max_integer", constant<std::numeric_limits<std::int64_t>::max()>},
    {"min_integer", constant<std::numeric_limits<std::int64_t>::min()>},
};

}  // namespace

EvaluableTable integer_evaluables() { return table; }

}  // namespace sidetrack
