// The garbage collector: mark, then slide.
//
// Sliding keeps cells in the order of their age, on which backtracking, the order of variables and
// intelligent backtracking all rest. Marks live in a bitmap, and a cell's new address is the count
// of marks before it, so terms carry no collector bits. It runs only as a call begins, when the
// only live registers are the arguments.
#pragma once

#include "engine/terms/known_atoms.hpp"

namespace sidetrack {

class Machine;

/// Stands in a cell on the trail for a value that nothing but the trail could reach.
inline constexpr Cell collected_value = Cell::atom("$term"_atom);

/// Compacts the heap and the trail. Optionally frees unused erased clauses and atoms as well.
void collect_garbage(Machine& machine, bool sweeps_code, bool sweeps_atoms);

}  // namespace sidetrack
