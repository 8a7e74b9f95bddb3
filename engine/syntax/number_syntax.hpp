// Numbers from and to text.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/terms/cell.hpp"

namespace sidetrack {

class Engine;
class Heap;

/// The syntax of number_codes/2: layout and comments, perhaps a minus sign, one number token, and
/// nothing after it. Unless the flag iso is set, a plus sign may touch the number.
std::optional<Cell> parse_number(Engine& engine, std::string_view text);

/// What write/1 prints. A float has the fewest digits that read back as the same float.
std::string number_text(Cell number);

/// The number that a minus sign before this one denotes.
Cell negated_number(Heap& heap, Cell number);

}  // namespace sidetrack
