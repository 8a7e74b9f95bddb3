// Arithmetic in full. The machine does the commonest operations on small integers and floats
// itself, and comes here for the rest.
#pragma once

#include <compare>

#include "engine/terms/cell.hpp"

namespace sidetrack {

class Engine;

/// The number that an expression of any depth stands for. Throws the ISO errors.
Cell evaluate(Engine& engine, Cell expression);

/// Compares two numbers by value.
std::partial_ordering compare_numbers(Cell left, Cell right);

}  // namespace sidetrack
