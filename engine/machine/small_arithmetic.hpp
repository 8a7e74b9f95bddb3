// The arithmetic that instructions do themselves. Each operation works on small integers, and
// declines, by returning false, whatever needs the evaluator: overflow, division by zero.
#pragma once

#include <cmath>
#include <optional>

#include "engine/machine/instruction.hpp"

namespace sidetrack {

inline bool both_small(Cell left, Cell right) {
  return Cell::from_bits(left.bits() & right.bits()).is_small();
}

/// flag::less, flag::equal or flag::greater.
template <class Number>
std::uint8_t order_of(Number left, Number right) {
  return left < right ? flag::less : left == right ? flag::equal : flag::greater;
}
inline std::uint8_t order_of_small(Cell left, Cell right) {
  return order_of(static_cast<std::int64_t>(left.bits()), static_cast<std::int64_t>(right.bits()));
}

template <Opcode opcode>
[[gnu::always_inline]] inline bool operate_on_small(Cell left, Cell right, Cell& result) {
  // Without its tag a small integer is eight times its value, and overflows when the value does.
  constexpr auto tag = static_cast<std::int64_t>(Tag::Integer);
  const std::int64_t a = static_cast<std::int64_t>(left.bits()) - tag;
  const std::int64_t b = static_cast<std::int64_t>(right.bits()) - tag;
  const std::int64_t count = right.as_small();
  std::int64_t value = 0;
  if constexpr (opcode == Opcode::add) {
    if (__builtin_add_overflow(a, b, &value)) return false;
  } else if constexpr (opcode == Opcode::subtract) {
    if (__builtin_sub_overflow(a, b, &value)) return false;
  } else if constexpr (opcode == Opcode::multiply) {
    if (__builtin_mul_overflow(a, count, &value)) return false;
  } else if constexpr (opcode == Opcode::divide) {
    if (count == 0 || count == -1) return false;
    value = a / b * 8;
  } else if constexpr (opcode == Opcode::modulo) {
    if (count == 0) return false;
    value = a % b;
    if (value != 0 && (value ^ b) < 0) value += b;
  } else if constexpr (opcode == Opcode::bit_and) {
    value = a & b;
  } else if constexpr (opcode == Opcode::bit_or) {
    value = a | b;
  } else if constexpr (opcode == Opcode::shift_left) {
    if (count < 0 || count > 60) return false;
    if (__builtin_mul_overflow(a, std::int64_t{1} << count, &value)) return false;
  } else {
    static_assert(opcode == Opcode::shift_right);
    if (count < 0 || count > 60) return false;
    value = (a >> count) & ~tag;
  }
  result = Cell::from_bits(static_cast<std::uint64_t>(value + tag));
  return true;
}

/// A float, or a small integer that converts to one exactly.
inline std::optional<double> exact_double(Cell number) {
  constexpr std::int64_t limit = std::int64_t{1} << 53;
  if (number.is_float()) return number.as_float();
  if (!number.is_small() || std::abs(number.as_small()) > limit) return std::nullopt;
  return static_cast<double>(number.as_small());
}

/// The sum, difference or product, if an operand is a float and nothing unusual happens.
inline std::optional<double> operate_on_floats(Opcode opcode, Cell left, Cell right) {
  const auto a = exact_double(left);
  const auto b = exact_double(right);
  if (!a || !b || both_small(left, right)) return std::nullopt;
  const double value = opcode == Opcode::add        ? *a + *b
                       : opcode == Opcode::subtract ? *a - *b
                       : opcode == Opcode::multiply ? *a * *b
                                                    : NAN;
  return std::isfinite(value) ? std::optional(value) : std::nullopt;
}

struct InlineOperator {
  Opcode opcode;
  Atom name;
};

inline constexpr std::array<InlineOperator, 9> inline_operators = {{
    {Opcode::add, "+"_atom},
    {Opcode::subtract, "-"_atom},
    {Opcode::multiply, "*"_atom},
    {Opcode::divide, "//"_atom},
    {Opcode::modulo, "mod"_atom},
    {Opcode::bit_and, "/\\"_atom},
    {Opcode::bit_or, "\\/"_atom},
    {Opcode::shift_left, "<<"_atom},
    {Opcode::shift_right, ">>"_atom},
}};

}  // namespace sidetrack
