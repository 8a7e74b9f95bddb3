// How the watcher keeps its own values in cells.
#pragma once

#include "engine/machine/machine.hpp"

namespace sidetrack {

constexpr Cell to_cell(auto enumerator) {
  return Cell::small(static_cast<std::int64_t>(enumerator));
}

/// The arguments of a marker.
enum MarkerArgument : std::uint8_t { MarkerInvocation, MarkerStrategy, MarkerArity };

}  // namespace sidetrack
