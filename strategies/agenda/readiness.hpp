// Whether a built-in's inputs are bound far enough for it to run before its turn.
#pragma once

#include <span>

#include "engine/database/predicate.hpp"

namespace sidetrack {

struct Readiness {
  bool is_ready = true;
  /// It is arithmetic that draws a random number or reads a clock.
  bool is_volatile = false;
  /// What it waits for; [] if it is not ready only because an input is too large to look through.
  Cell variable = nil;
};

Readiness readiness_of(const Predicate& builtin, const Cell* arguments);
/// False too for terms that are too large to look through.
bool are_ground(std::span<const Cell> terms);

}  // namespace sidetrack
