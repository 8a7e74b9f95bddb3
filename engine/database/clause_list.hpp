// A growing sequence of clauses that hands out snapshots of itself for nothing.
#pragma once

#include <memory>

#include "engine/database/database.hpp"

namespace sidetrack {

/// An array with room at both ends. A snapshot is a span of it, so a slot that a choice point may
/// still read is never overwritten, and an outgrown array goes to the graveyard. Erased clauses
/// stay until the array is next copied. It does not own the clauses.
class ClauseList {
 public:
  explicit ClauseList(Graveyard& graveyard) : graveyard_(graveyard) {}
  ~ClauseList() { retire(); }
  ClauseList(const ClauseList&) = delete;
  ClauseList& operator=(const ClauseList&) = delete;

  void add(Clause& clause, Placement placement);
  /// For a list that is being built: it grows without a look at the clauses that it has.
  void append(Clause& clause);
  /// Replaces the contents with the clauses that are not erased.
  void assign(ClauseSpan clauses, std::size_t room_before = 0, std::size_t room_after = 0);

  ClauseSpan snapshot() {
    // A call looks at the first two anyway.
    if (first_ != end_ && (slots_[first_]->is_erased() ||
                           (first_ + 1 != end_ && slots_[first_ + 1]->is_erased()))) [[unlikely]] {
      skip_erased();
    }
    is_shared_ = true;
    return contents();
  }
  /// Valid only until the next change.
  ClauseSpan contents() const { return {slots_.get() + first_, end_ - first_}; }

 private:
  void insert_by_rank(Clause& clause);
  void skip_erased();
  bool may_be_read() const;
  void retire();

  Graveyard& graveyard_;
  std::unique_ptr<Clause*[]> slots_;
  std::uint32_t capacity_ = 0;
  std::uint32_t lowest_ = 0;  ///< From here to first_ lie erased clauses that a snapshot may hold.
  std::uint32_t first_ = 0;
  std::uint32_t end_ = 0;
  std::uint32_t skipped_ = 0;  ///< Work spent on erased clauses since the last copy.
  bool is_shared_ = false;
};

}  // namespace sidetrack
