// The evaluable functors that give a float, and those that round one.
#include <limits>
#include <numbers>

#include "engine/arithmetic/evaluable.hpp"
#include "engine/arithmetic/number.hpp"

namespace sidetrack {
namespace {

using Limits = std::numeric_limits<double>;
using UnaryFunction = double (*)(double);
using BinaryFunction = double (*)(double, double);

template <UnaryFunction Function>
Cell unary(Engine& engine, Cell x) {
  const double operand = to_double(x);
  return float_result(engine, Function(operand), operand);
}

template <BinaryFunction Function>
Cell binary(Engine& engine, Cell x, Cell y) {
  const double left = to_double(x);
  const double right = to_double(y);
  return float_result(engine, Function(left, right), left, right);
}

/// At a pole the C library returns an infinity, which would pass for an overflow.
void require_defined(bool is_defined) {
  if (!is_defined) throw evaluation_error("undefined");
}

double cotangent(double x) {
  require_defined(x != 0);
  return 1 / std::tan(x);
}

double inverse_cotangent(double x) { return std::atan(1 / x); }

double inverse_hyperbolic_tangent(double x) {
  require_defined(std::abs(x) != 1);
  return std::atanh(x);
}

double log_gamma(double x) {
  require_defined(x > 0 || x != std::floor(x));
  int sign = 0;
  return lgamma_r(x, &sign);
}

Cell angle(Engine& engine, Cell y, Cell x) {
  require_defined(to_double(y) != 0 || to_double(x) != 0);
  return binary<std::atan2>(engine, y, x);
}

/// Also of an integer too large for a float.
template <UnaryFunction Logarithm>
double logarithm_of(Cell x) {
  if (x.is_big() && bit_length(x) >= Limits::max_exponent) {
    long exponent = 0;
    const double fraction = mpz_get_d_2exp(&exponent, IntegerView(x).get());
    require_defined(fraction > 0);
    return Logarithm(fraction) + static_cast<double>(exponent) * Logarithm(2);
  }
  const double operand = to_double(x);
  require_defined(operand > 0 || std::isnan(operand));
  return Logarithm(operand);
}

template <UnaryFunction Logarithm>
Cell logarithm(Engine& engine, Cell x) {
  return engine.heap().make_float(logarithm_of<Logarithm>(x));
}

Cell logarithm_to_base(Engine& engine, Cell base, Cell x) {
  const double divisor = logarithm_of<std::log>(base);
  const double dividend = logarithm_of<std::log>(x);
  require_defined(divisor != 0);
  return float_result(engine, dividend / divisor, dividend, divisor);
}

Cell to_float(Engine& engine, Cell x) {
  return x.is_float() ? x : engine.heap().make_float(to_double(x));
}

/// ISO defines rounding for floats alone; elsewhere an integer is taken as already rounded.
bool needs_rounding(Engine& engine, Cell x) {
  if (!x.is_float() && engine.flags().iso) throw type_error("float", x);
  return x.is_float();
}

template <UnaryFunction Round>
Cell rounded(Engine& engine, Cell x) {
  return needs_rounding(engine, x) ? whole_to_integer(engine, Round(x.as_float())) : x;
}

/// ISO's floor(x + 1/2), without the error that the addition would bring.
double round_half_up(double x) {
  const double below = std::floor(x);
  return x - below >= 0.5 ? below + 1 : below;
}

Cell to_integer(Engine& engine, Cell x) {
  return x.is_float() ? rounded<std::round>(engine, x) : x;
}

Cell integer_part(Engine& engine, Cell x) {
  return needs_rounding(engine, x) ? unary<std::trunc>(engine, x) : x;
}

double fraction_of(double x) { return x - std::trunc(x); }

Cell fractional_part(Engine& engine, Cell x) {
  return needs_rounding(engine, x) ? unary<fraction_of>(engine, x) : Cell::small(0);
}

constexpr Evaluable table[] = {
    {"float", to_float},
    {"integer", to_integer},
    {"floor", rounded<std::floor>},
    {"ceiling", rounded<std::ceil>},
    {"truncate", rounded<std::trunc>},
    {"trunc", rounded<std::trunc>},
    {"round", rounded<round_half_up>},
    {"float_integer_part", integer_part},
    {"float_fractional_part", fractional_part},
    {"sqrt", unary<std::sqrt>},
    {"exp", unary<std::exp>},
    {"log", logarithm<std::log>},
    {"log2", logarithm<std::log2>},
    {"log10", logarithm<std::log10>},
    {"log", logarithm_to_base},
    {"sin", unary<std::sin>},
    {"cos", unary<std::cos>},
    {"tan", unary<std::tan>},
    {"cot", unary<cotangent>},
    {"asin", unary<std::asin>},
    {"acos", unary<std::acos>},
    {"atan", unary<std::atan>},
    {"acot", unary<inverse_cotangent>},
    {"atan", angle},
    {"atan2", angle},
    {"sinh", unary<std::sinh>},
    {"cosh", unary<std::cosh>},
    {"tanh", unary<std::tanh>},
    {"asinh", unary<std::asinh>},
    {"acosh", unary<std::acosh>},
    {"atanh", unary<inverse_hyperbolic_tangent>},
    {"erf", unary<std::erf>},
    {"erfc", unary<std::erfc>},
    {"lgamma", unary<log_gamma>},
    {"copysign", binary<std::copysign>},
    {"nexttoward", binary<std::nextafter>},
    {"pi", [](Engine& engine) { return engine.heap().make_float(std::numbers::pi); }},
    {"e", [](Engine& engine) { return engine.heap().make_float(std::numbers::e); }},
    {"epsilon", [](Engine& engine) { return engine.heap().make_float(Limits::epsilon()); }},
    {"inf", [](Engine& engine) { return engine.heap().make_float(Limits::infinity()); }},
    {"infinite", [](Engine& engine) { return engine.heap().make_float(Limits::infinity()); }},
    {"nan", [](Engine& engine) { return engine.heap().make_float(Limits::quiet_NaN()); }},
};

}  // namespace

EvaluableTable float_evaluables() { return table; }

}  // namespace sidetrack
