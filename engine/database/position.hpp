// A place in the head of a clause, or in a call.
#pragma once

#include <vector>

#include "engine/database/clause_index.hpp"

namespace sidetrack {

/// The key of a term that has no symbol at a position.
inline constexpr Cell no_key = Cell::from_bits(0);

/// An argument, and the way down from it.
struct Position {
  struct Step {
    Cell functor;  ///< As an index key.
    std::uint32_t argument;
    friend bool operator==(Step, Step) = default;
  };
  std::uint32_t argument;
  std::vector<Step> steps;

  /// The dereferenced term there; no_key, which passes for a variable, if the way ends early.
  [[gnu::always_inline]] Cell term_in(const Cell* arguments) const {
    Cell term = arguments[argument].deref();
    for (const Step step : steps) {
      if (!term.is_compound() || index_key(term) != step.functor) return no_key;
      term = term.argument(step.argument);
    }
    return term;
  }
  /// The symbol there, or no_key.
  Cell key_in(const Cell* arguments) const {
    const Cell term = term_in(arguments);
    return term.is_variable() ? no_key : index_key(term);
  }
  Cell key_in(const Clause& clause) const { return key_in(clause.head().arguments()); }

  friend bool operator==(const Position&, const Position&) = default;
};

}  // namespace sidetrack
