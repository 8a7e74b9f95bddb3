// Terms from and to text in memory, under the engine's current operators and flags.
#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "engine/terms/cell.hpp"

namespace sidetrack {

class Engine;

/// Reads each clause of `text` in turn and hands it over with the line it starts on. `consume` may
/// run Prolog. A syntax error is thrown, and names `source`.
void read_clauses(Engine& engine, std::string_view source, std::string_view text,
                  const std::function<void(Cell clause, std::uint32_t line)>& consume);

/// Reads one term; the final full stop is optional.
Cell parse_term(Engine& engine, std::string_view text);

/// What writeq/1 prints.
std::string quoted_text(Engine& engine, Cell term);

}  // namespace sidetrack
