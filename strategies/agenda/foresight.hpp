// What may happen after the running goal, read off the rest of each active clause. Both questions
// are about the code at `pc`, or about the callee if that is null, and both expect the worst when
// in doubt.
#pragma once

#include "engine/machine/machine.hpp"

namespace sidetrack {

/// Whether a cut or a throw may come before the end of the enclosing findall/3 or with_strategy/2.
/// If so, the order of a goal's answers decides which answers there are.
bool is_cut_ahead(Machine& machine, const Instruction* pc);

/// The lasting changes that may be made while a choice made now is still open. Plain Prolog would
/// see them when it backtracks and runs the goals after that choice again, whereas a goal that was
/// run before the choice is not run again.
Changes changes_ahead(Machine& machine, const Instruction* pc);

}  // namespace sidetrack
