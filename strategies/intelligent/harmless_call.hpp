// Some library predicates, such as setof/3 and phrase/2, take a goal apart and call what they have
// made of it. Seen from within, any choice might have made that goal one with an effect. But their
// purity is declared, so on entry it is known whether this call can reach one. If it cannot, a
// frame marks the call, and nothing beneath that frame need be pinned for fear of an effect.
#pragma once

#include "engine/machine/machine.hpp"

namespace sidetrack {

/// Marks the call that is about to begin.
void enter_harmless_call(Machine& machine);

/// Whether the call that is beginning lies within a marked one. It looks a few frames up only.
bool is_within_harmless_call(Machine& machine);

}  // namespace sidetrack
