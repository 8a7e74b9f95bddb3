// Positions in a head, and finding those at which some clauses differ.
#pragma once

#include <vector>

#include "strategies/symbol_table.hpp"

namespace sidetrack {

/// An argument of the head, and the way down from it.
struct Position {
  struct Step {
    Cell functor;  ///< As an index key.
    std::uint32_t argument;
    friend bool operator==(Step, Step) = default;
  };
  std::uint32_t argument;
  std::vector<Step> steps;

  /// The symbol there; no_key if the way ends early, at a variable or at another functor.
  Cell key_in(const Cell* arguments) const {
    Cell term = arguments[argument].deref();
    for (const Step step : steps) {
      if (!term.is_compound() || index_key(term) != step.functor) return no_key;
      term = term.argument(step.argument);
    }
    return term.is_variable() ? no_key : index_key(term);
  }
  Cell key_in(const Clause& clause) const { return key_in(clause.head().arguments()); }

  friend bool operator==(const Position&, const Position&) = default;
};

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
