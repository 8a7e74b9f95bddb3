// Internal built-ins for the random tester, tests/random.
#pragma once

#include "engine/engine.hpp"

namespace sidetrack {

void add_test_hooks(Engine& engine);

}  // namespace sidetrack
