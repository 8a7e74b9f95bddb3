// The evaluable functors that take integers and floats alike, and whose result has the type of
// their operands.
#include <functional>

#include "engine/arithmetic/evaluable.hpp"
#include "engine/arithmetic/evaluate.hpp"
#include "engine/arithmetic/number.hpp"

namespace sidetrack {
namespace {

template <class Operation>
Cell float_operation(Engine& engine, Operation operation, Cell x, Cell y) {
  const double left = to_double(x);
  const double right = to_double(y);
  return float_result(engine, operation(left, right), left, right);
}

Cell add(Engine& engine, Cell x, Cell y) {
  if (are_small(x, y)) return engine.heap().make_integer(x.as_small() + y.as_small());
  if (either_float(x, y)) return float_operation(engine, std::plus(), x, y);
  return big_operation(engine, mpz_add, x, y);
}

Cell subtract(Engine& engine, Cell x, Cell y) {
  if (are_small(x, y)) return engine.heap().make_integer(x.as_small() - y.as_small());
  if (either_float(x, y)) return float_operation(engine, std::minus(), x, y);
  return big_operation(engine, mpz_sub, x, y);
}

/// A big integer times a small one, the commonest big product, is made where it will stay.
Cell scale(Engine& engine, Cell big, Cell factor) {
  // Otherwise the product might fit a small integer.
  if (std::abs(factor.as_small()) < 2) return big_operation(engine, mpz_mul, big, factor);
  const std::size_t size = big.box_words();
  Cell* box = engine.heap().allocate(size + 2);
  const mp_limb_t carry = mpn_mul_1(reinterpret_cast<mp_limb_t*>(box + 1),
                                    reinterpret_cast<const mp_limb_t*>(big.address() + 1),
                                    static_cast<mp_size_t>(size), std::abs(factor.as_small()));
  const std::size_t words = carry != 0 ? size + 1 : size;
  box[0] = Cell::box_header(
      sign_of(big) == sign_of(factor) ? BoxKind::PositiveInteger : BoxKind::NegativeInteger, words);
  box[size + 1] = Cell::from_bits(carry);
  engine.heap().set_top(box + 1 + words);
  return Cell::pointer(Tag::Box, box);
}

Cell multiply(Engine& engine, Cell x, Cell y) {
  std::int64_t product = 0;
  if (are_small(x, y) && !__builtin_mul_overflow(x.as_small(), y.as_small(), &product)) {
    return engine.heap().make_integer(product);
  }
  if (either_float(x, y)) return float_operation(engine, std::multiplies(), x, y);
  require_bits(engine, static_cast<double>(bit_length(x) + bit_length(y)));
  if (x.is_small() != y.is_small()) return x.is_small() ? scale(engine, y, x) : scale(engine, x, y);
  // GMP squares faster than it multiplies, but only when it is given one operand twice.
  const IntegerView left(x);
  if (x == y) return big_result(engine, mpz_mul, left.get(), left.get());
  return big_result(engine, mpz_mul, left.get(), IntegerView(y).get());
}

Cell divide(Engine& engine, Cell x, Cell y) {
  if (either_float(x, y)) {
    if (to_double(y) == 0 && !std::isnan(to_double(x))) {
      throw evaluation_error(sign_of(x) == 0 ? "undefined" : "zero_divisor");
    }
    return float_operation(engine, std::divides(), x, y);
  }
  if (sign_of(y) == 0) throw evaluation_error("zero_divisor");
  if (!engine.flags().iso) {
    if (are_small(x, y)) {
      if (x.as_small() % y.as_small() == 0) {
        return engine.heap().make_integer(x.as_small() / y.as_small());
      }
    } else if (mpz_divisible_p(IntegerView(x).get(), IntegerView(y).get()) != 0) {
      return big_operation(engine, mpz_divexact, x, y);
    }
  }
  return engine.heap().make_float(nearest_quotient(x, y));
}

Cell negate(Engine& engine, Cell x) {
  if (x.is_float()) return engine.heap().make_float(-x.as_float());
  return subtract(engine, Cell::small(0), x);
}

Cell absolute(Engine& engine, Cell x) {
  if (x.is_float()) return engine.heap().make_float(std::abs(x.as_float()));
  return sign_of(x) < 0 ? negate(engine, x) : x;
}

Cell sign(Engine& engine, Cell x) {
  if (!x.is_float()) return Cell::small(sign_of(x));
  return sign_of(x) == 0 ? x : engine.heap().make_float(sign_of(x));
}

bool is_nan(Cell x) { return x.is_float() && std::isnan(x.as_float()); }

Cell minimum(Engine&, Cell x, Cell y) {
  return is_nan(y) || std::is_gt(compare_numbers(x, y)) ? y : x;
}

Cell maximum(Engine&, Cell x, Cell y) {
  return is_nan(y) || std::is_lt(compare_numbers(x, y)) ? y : x;
}

Cell compare(Engine&, Cell x, Cell y) {
  const std::partial_ordering order = compare_numbers(x, y);
  if (order == std::partial_ordering::unordered) throw evaluation_error("undefined");
  return Cell::small(std::is_lt(order) ? -1 : std::is_gt(order) ? 1 : 0);
}

Cell float_power(Engine& engine, Cell x, Cell y) {
  const double base = to_double(x);
  const double exponent = to_double(y);
  if (base == 0 && exponent < 0) throw evaluation_error("undefined");
  return float_result(engine, std::pow(base, exponent), base, exponent);
}

Cell integer_power(Engine& engine, Cell base, Cell exponent) {
  if (base == Cell::small(1) || sign_of(exponent) == 0) return Cell::small(1);
  if (base == Cell::small(-1)) return Cell::small(is_odd(exponent) ? -1 : 1);
  if (sign_of(exponent) < 0) {
    throw sign_of(base) == 0 ? evaluation_error("undefined") : type_error("float", base);
  }
  if (sign_of(base) == 0) return base;
  if (exponent.is_big()) throw resource_error("memory");
  const std::int64_t count = exponent.as_small();
  const double bits = static_cast<double>(bit_length(base)) * static_cast<double>(count);
  if (bits <= 60) {
    std::int64_t product = 1;
    for (std::int64_t i = 0; i < count; ++i) product *= base.as_small();
    return Cell::small(product);
  }
  require_bits(engine, bits);
  return big_result(engine, mpz_pow_ui, IntegerView(base).get(), count);
}

/// ^/2
Cell power(Engine& engine, Cell x, Cell y) {
  return either_float(x, y) ? float_power(engine, x, y) : integer_power(engine, x, y);
}

/// **/2, which ISO makes a float. Programs written for other systems expect 2**3 to be 8.
Cell star_power(Engine& engine, Cell x, Cell y) {
  const bool is_whole = !either_float(x, y) && (sign_of(y) >= 0 || bit_length(x) == 1);
  return is_whole && !engine.flags().iso ? integer_power(engine, x, y) : float_power(engine, x, y);
}

constexpr Evaluable table[] = {
    {"+", add},
    {"plus", add},
    {"-", subtract},
    {"*", multiply},
    {"/", divide},
    {"+", [](Engine&, Cell x) { return x; }},
    {"eval", [](Engine&, Cell x) { return x; }},
    {"-", negate},
    {"abs", absolute},
    {"sign", sign},
    {"min", minimum},
    {"max", maximum},
    {"cmp", compare},
    {"^", power},
    {"**", star_power},
};

}  // namespace

EvaluableTable mixed_evaluables() { return table; }

}  // namespace sidetrack
