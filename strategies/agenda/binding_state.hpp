// '$binding_state'(?Term, -State), with which a logical predicate of the library picks the quickest
// of several equivalent ways to work. State is `integer`, `other`, `free`, or `open` if Term is
// unbound but a goal that has been passed over might yet bind it.
#pragma once

#include "engine/engine.hpp"

namespace sidetrack {

void add_binding_state(Engine& engine);

}  // namespace sidetrack
