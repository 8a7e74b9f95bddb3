// Positions in a head, and finding those at which some clauses differ.
#pragma once

#include <optional>
#include <vector>

#include "strategies/symbol_table.hpp"

namespace sidetrack {

/// As Position::key_in(), but off_path where the way ends at another symbol and not at a variable.
inline Cell key_at(const Position& position, const Cell* arguments) {
  Cell term = arguments[position.argument].deref();
  for (const Position::Step step : position.steps) {
    if (!term.is_compound() || index_key(term) != step.functor) {
      return term.is_variable() ? no_key : off_path;
    }
    term = term.argument(step.argument);
  }
  return term.is_variable() ? no_key : index_key(term);
}
inline Cell key_at(const Position& position, const Clause& clause) {
  return key_at(position, clause.head().arguments());
}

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
/// A survey stops at so many.
inline constexpr std::size_t most_positions = 512;

}  // namespace sidetrack
