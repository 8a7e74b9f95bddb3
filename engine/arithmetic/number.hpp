// What the evaluable functors share: conversions between the kinds of number, and the checks on
// operands and results. Every cell here is a number.
#pragma once

#include <gmpxx.h>

#include <cmath>
#include <cstdint>

#include "engine/engine.hpp"
#include "engine/terms/big_integer.hpp"

namespace sidetrack {

/// Any integer cell as an operand for GMP, without a copy of its digits.
class IntegerView {
 public:
  explicit IntegerView(Cell integer);
  IntegerView(const IntegerView&) = delete;
  IntegerView& operator=(const IntegerView&) = delete;
  ~IntegerView() = default;

  mpz_srcptr get() const { return view_; }

 private:
  mp_limb_t magnitude_ = 0;
  mpz_t view_;
};

inline bool are_small(Cell x, Cell y) { return x.is_small() && y.is_small(); }
inline bool either_float(Cell x, Cell y) { return x.is_float() || y.is_float(); }

/// -1, 0 or 1.
int sign_of(Cell number);
/// The number of bits in the magnitude of an integer.
std::size_t bit_length(Cell integer);
bool is_odd(Cell integer);

/// Throws type_error(integer, X) for a float.
inline void require_integer(Cell x) {
  if (x.is_float()) throw type_error("integer", x);
}
/// Throws resource_error(memory) unless an integer of this size can be computed. GMP ends the
/// process when it runs out of memory, so ask before any operation that can grow much.
void require_bits(Engine& engine, double bits);

/// The result of a GMP function that takes the place for its result first.
template <class Function, class... Operands>
Cell big_result(Engine& engine, Function function, Operands... operands) {
  mpz_class result;
  function(result.get_mpz_t(), operands...);
  return make_integer(engine.heap(), result);
}
/// The same, for a function of two integers.
template <class Function>
Cell big_operation(Engine& engine, Function function, Cell x, Cell y) {
  return big_result(engine, function, IntegerView(x).get(), IntegerView(y).get());
}

/// The float nearest to the quotient of two integers of any size. `divisor` is not zero.
double nearest_quotient(Cell dividend, Cell divisor);

/// The nearest float. Throws evaluation_error(float_overflow) if there is none.
inline double to_double(Cell number) {
  if (number.is_small()) return static_cast<double>(number.as_small());
  return number.is_float() ? number.as_float() : nearest_quotient(number, Cell::small(1));
}

/// The integer equal to a float that has no fraction.
Cell whole_to_integer(Engine& engine, double whole);

/// Throws unless the operands `x` and `y` explain a result that is not finite.
void check_special_float(double result, double x, double y);

/// The result of an operation on floats. Infinities and NaN propagate, but never arise.
inline Cell float_result(Engine& engine, double result, double x, double y = 0) {
  if (!std::isfinite(result)) [[unlikely]]
    check_special_float(result, x, y);
  return engine.heap().make_float(result);
}

}  // namespace sidetrack
