// One table of built-ins for each source file below builtins/.
#pragma once

#include <span>

#include "engine/builtin.hpp"

namespace sidetrack {

using BuiltinTable = std::span<const Builtin>;

}  // namespace sidetrack
