// The names that ISO 13211-1 and its corrigenda reserve. A program may redefine all others.
#pragma once

namespace sidetrack {

class Engine;

void reserve_iso_builtins(Engine& engine);

}  // namespace sidetrack
