// Positions in a head, and finding those at which some clauses differ.
#pragma once

#include <optional>
#include <vector>

#include "strategies/symbol_table.hpp"

namespace sidetrack {

/// What a sample of the clauses has at a position.
struct Survey {
  Position position;
  /// The share of them that a call which binds the position can expect to be left with.
  double remaining;
  /// If the whole sample has one key there, or none: that.
  std::optional<Cell> common_key;
};

/// The positions down to which the clauses agree, the most telling first.
std::vector<Survey> survey_positions(ClauseSpan clauses);
inline constexpr std::size_t sample_size = 64;

}  // namespace sidetrack
