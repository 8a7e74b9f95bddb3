// Running a goal without effects to one side, briefly, to see how it would end.
#pragma once

#include "engine/machine/machine.hpp"

namespace sidetrack {

enum class Verdict : std::uint8_t {
  Fails,
  HoldsOnce,  ///< It has an answer, and leaves no choice point.
  Holds,
  Unknown,  ///< It raised an error, or took too long.
};

/// Runs the goal as plain Prolog, and leaves the machine as it was, registers included. For
/// look-ahead its heads count as tested but not as resolutions.
Verdict try_aside(Machine& machine, Cell goal, bool is_look_ahead);

}  // namespace sidetrack
