// The built-ins by which a BSL program on the engine notices its own faults.
#pragma once

#include <span>

#include "engine/builtin.hpp"

namespace sidetrack {

std::span<const Builtin> bsl_check_builtins();

}  // namespace sidetrack
