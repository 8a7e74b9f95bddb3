// Conversions between the kinds of number, and their exact comparison.
#include "engine/arithmetic/number.hpp"

#include <algorithm>
#include <limits>

#include "engine/arithmetic/evaluate.hpp"

namespace sidetrack {
namespace {

using FloatLimits = std::numeric_limits<double>;

/// Every integer up to this magnitude is a float too.
constexpr std::int64_t max_exact_integer = std::int64_t{1} << FloatLimits::digits;

bool is_exact_as_float(Cell integer) {
  return integer.is_small() && std::abs(integer.as_small()) <= max_exact_integer;
}

std::partial_ordering compare_integer_with_float(Cell integer, double real) {
  if (is_exact_as_float(integer)) return static_cast<double>(integer.as_small()) <=> real;
  if (std::isnan(real)) return std::partial_ordering::unordered;
  return mpz_cmp_d(IntegerView(integer).get(), real) <=> 0;
}

/// Divides by 2^`unit` and rounds to the nearest integer, or on a tie to the even one.
mpz_class rounded_quotient(mpz_class dividend, mpz_class divisor, std::int64_t unit) {
  (unit < 0 ? dividend : divisor) <<= static_cast<mp_bitcnt_t>(std::abs(unit));
  mpz_class quotient = dividend / divisor;
  const int half = cmp(2 * (dividend - quotient * divisor), divisor);
  if (half > 0 || (half == 0 && mpz_tstbit(quotient.get_mpz_t(), 0) == 1)) ++quotient;
  return quotient;
}

}  // namespace

IntegerView::IntegerView(Cell integer) {
  const mp_limb_t* limbs = &magnitude_;
  mp_size_t size = 1;
  if (integer.is_small()) {
    magnitude_ = std::abs(integer.as_small());
  } else {
    limbs = reinterpret_cast<const mp_limb_t*>(integer.address() + 1);
    size = static_cast<mp_size_t>(integer.box_words());
  }
  mpz_roinit_n(view_, limbs, sign_of(integer) * size);
}

int sign_of(Cell number) {
  const auto sign = [](auto value) { return value < 0 ? -1 : value > 0 ? 1 : 0; };
  if (number.is_small()) return sign(number.as_small());
  if (number.is_float()) return sign(number.as_float());
  return number.box_kind() == BoxKind::NegativeInteger ? -1 : 1;
}

std::size_t bit_length(Cell integer) {
  if (integer.is_big()) return mpz_sizeinbase(IntegerView(integer).get(), 2);
  return std::bit_width(static_cast<std::uint64_t>(std::abs(integer.as_small())));
}

bool is_odd(Cell integer) { return mpz_tstbit(IntegerView(integer).get(), 0) == 1; }

void require_bits(Engine& engine, double bits) {
  // GMP counts limbs in an int, and its working space is several times the size of its result.
  // The allowance is generous, so that endless squaring is stopped while a step takes seconds.
  const double most_bits = engine.budget().is_thrifty() ? 0x1p13 : 0x1p36;
  constexpr double working_bytes_per_bit = 4;
  if (bits > most_bits) throw resource_error("memory");
  engine.budget().require(static_cast<std::size_t>(bits * working_bytes_per_bit));
}

double nearest_quotient(Cell dividend, Cell divisor) {
  if (is_exact_as_float(dividend) && is_exact_as_float(divisor)) {
    return static_cast<double>(dividend.as_small()) / static_cast<double>(divisor.as_small());
  }
  const mpz_class top = abs(to_mpz(dividend));
  const mpz_class bottom = abs(to_mpz(divisor));
  // The quotient lies in [2^(exponent - 1), 2^exponent).
  auto exponent = static_cast<std::int64_t>(bit_length(dividend) - bit_length(divisor));
  const auto distance = static_cast<mp_bitcnt_t>(std::abs(exponent));
  if (exponent < 0 ? (top << distance) >= bottom : top >= (bottom << distance)) ++exponent;
  if (exponent > FloatLimits::max_exponent) throw evaluation_error("float_overflow");
  const int unit = static_cast<int>(std::max<std::int64_t>(exponent, FloatLimits::min_exponent)) -
                   FloatLimits::digits;
  const double magnitude = std::ldexp(rounded_quotient(top, bottom, unit).get_d(), unit);
  if (std::isinf(magnitude)) throw evaluation_error("float_overflow");
  return sign_of(dividend) * sign_of(divisor) < 0 ? -magnitude : magnitude;
}

Cell whole_to_integer(Engine& engine, double whole) {
  if (std::abs(whole) < 0x1p60) return Cell::small(static_cast<std::int64_t>(whole));
  if (!std::isfinite(whole)) throw evaluation_error("undefined");
  return make_integer(engine.heap(), mpz_class(whole));
}

void check_special_float(double result, double x, double y) {
  if (std::isnan(result)) {
    if (!std::isnan(x) && !std::isnan(y)) throw evaluation_error("undefined");
  } else if (std::isfinite(x) && std::isfinite(y)) {
    throw evaluation_error("float_overflow");
  }
}

std::partial_ordering compare_numbers(Cell left, Cell right) {
  if (are_small(left, right)) return left.as_small() <=> right.as_small();
  if (left.is_float()) {
    return right.is_float() ? left.as_float() <=> right.as_float()
                            : 0 <=> compare_integer_with_float(right, left.as_float());
  }
  if (right.is_float()) return compare_integer_with_float(left, right.as_float());
  return mpz_cmp(IntegerView(left).get(), IntegerView(right).get()) <=> 0;
}

}  // namespace sidetrack
