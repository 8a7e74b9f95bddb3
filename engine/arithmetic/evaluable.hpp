// An evaluable functor: a row that gives its name and the function from numbers to a number.
#pragma once

#include <span>
#include <string_view>

#include "engine/terms/cell.hpp"

namespace sidetrack {

class Engine;

/// The arity follows from the type of the function.
struct Evaluable {
  using Constant = Cell (*)(Engine&);
  using Unary = Cell (*)(Engine&, Cell);
  using Binary = Cell (*)(Engine&, Cell, Cell);

  constexpr Evaluable(std::string_view text, Constant function) : name(text), constant(function) {}
  constexpr Evaluable(std::string_view text, Unary function)
      : name(text), arity(1), unary(function) {}
  constexpr Evaluable(std::string_view text, Binary function)
      : name(text), arity(2), binary(function) {}

  std::string_view name;
  std::uint32_t arity = 0;
  Constant constant = nullptr;
  Unary unary = nullptr;
  Binary binary = nullptr;
};

using EvaluableTable = std::span<const Evaluable>;

EvaluableTable mixed_evaluables();
EvaluableTable integer_evaluables();
EvaluableTable float_evaluables();
EvaluableTable impure_evaluables();

}  // namespace sidetrack
