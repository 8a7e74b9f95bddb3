// Reading an argument of a built-in as a C++ value, with the ISO error when it is something else.
// Each takes a dereferenced cell.
#pragma once

#include <cstdint>
#include <vector>

#include "engine/terms/cell.hpp"

namespace sidetrack {

Atom expect_atom(Cell term);
/// An integer beyond 61 bits is clamped to that range, which no size or position reaches.
std::int64_t expect_integer(Cell term);
Cell expect_callable(Cell term);

/// How far a chain of list cells goes, and what ends it: [] for a list, a variable for a partial
/// list, a list cell for a cyclic one.
struct ListShape {
  std::size_t length;
  Cell tail;
};
ListShape list_shape(Cell term);

/// The dereferenced elements of a proper list.
std::vector<Cell> expect_list(Cell term);
/// For an output argument: throws unless it is a list or a partial list.
void expect_partial_list(Cell term);

}  // namespace sidetrack
