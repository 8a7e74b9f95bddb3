// The index seam: which clauses can match a call?
#pragma once

#include <memory>

#include "engine/database/database.hpp"

namespace sidetrack {

struct Position;

/// The principal symbol of a dereferenced term that is not a variable. Terms that unify have equal
/// keys. The converse fails only for boxes, which are hashed.
inline Cell index_key(Cell term) {
  if (term.tag() == Tag::Structure) return *term.address(Tag::Structure);
  if (term.is_list_cell()) return Cell::functor_cell({list_name, 2});
  if (!term.is_box()) return term;
  std::uint64_t hash = 0;
  for (const Cell word : std::span(term.address(), term.box_words() + 1)) {
    hash = std::rotl((hash ^ word.bits()) * 0x9E3779B97F4A7C15, 29);
  }
  return Cell::from_bits(hash << 3 | static_cast<std::uint64_t>(Tag::Box));
}

/// The index of one predicate. It never hears of erasures: it may go on offering an erased clause,
/// and the database discards it before any such clause is freed.
class ClauseIndex {
 public:
  virtual ~ClauseIndex() = default;

  struct Candidates {
    /// Includes every clause that can match. More than one must be part of a ClauseList's snapshot,
    /// or else lie in the graveyard.
    ClauseSpan clauses;
    /// Whether a call with more bound might get fewer.
    bool may_narrow;
  };
  virtual Candidates candidates(const Cell* arguments) = 0;
  virtual void add(Clause& clause, Placement placement) = 0;
  /// Whether the symbol at this position of a call can make a difference.
  virtual bool looks_at(const Position& position) const = 0;
  /// For index_property/2: a list of terms that describe the index.
  virtual Cell properties(Engine& engine) = 0;
};

}  // namespace sidetrack
