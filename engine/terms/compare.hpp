// The standard order of terms.
#pragma once

#include <compare>

#include "engine/terms/cell.hpp"

namespace sidetrack {

class Engine;

std::strong_ordering compare_terms(Engine& engine, Cell left, Cell right);

}  // namespace sidetrack
