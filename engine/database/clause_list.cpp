#include "engine/database/clause_list.hpp"

#include <algorithm>

#include "engine/database/graveyard.hpp"

namespace sidetrack {
namespace {

bool is_live(const Clause* clause) { return !clause->is_erased(); }

}  // namespace

void ClauseList::add(Clause& clause, Placement placement) {
  if (placement == Placement::ByRank) return insert_by_rank(clause);
  const std::size_t room = contents().size() + 2;
  if (placement == Placement::Last) {
    if (end_ == capacity_) assign(contents(), std::min<std::size_t>(lowest_, room), room);
    slots_[end_++] = &clause;
    return;
  }
  if (lowest_ != first_ && !may_be_read()) lowest_ = first_;
  if (lowest_ == 0) assign(contents(), room, std::min<std::size_t>(capacity_ - end_, room));
  first_ = --lowest_;
  slots_[first_] = &clause;
}

void ClauseList::append(Clause& clause) {
  if (end_ == capacity_) {
    const std::uint32_t capacity = 2 * capacity_ + 2;
    auto slots = std::make_unique_for_overwrite<Clause*[]>(capacity);
    std::ranges::copy(contents(), slots.get() + first_);
    retire();
    slots_ = std::move(slots);
    capacity_ = capacity;
    lowest_ = first_;
  }
  slots_[end_++] = &clause;
}

void ClauseList::insert_by_rank(Clause& clause) {
  if (may_be_read()) assign(contents(), 0, 2);
  lowest_ = first_;
  const auto place_of_clause = [&] {
    return std::ranges::lower_bound(slots_.get() + first_, slots_.get() + end_, clause.rank, {},
                                    &Clause::rank);
  };
  Clause** place = place_of_clause();
  // As a rule the clause's former version is still there, or has just been skipped.
  if (place != slots_.get() + end_ && (*place)->is_erased()) {
    *place = &clause;
  } else if (place == slots_.get() + first_ && first_ > 0) {
    slots_[lowest_ = --first_] = &clause;
  } else {
    if (end_ == capacity_) {
      assign(contents(), 0, contents().size() + 2);
      place = place_of_clause();
    }
    slots_[end_++] = &clause;
    std::rotate(place, slots_.get() + end_ - 1, slots_.get() + end_);
  }
}

void ClauseList::assign(ClauseSpan clauses, std::size_t room_before, std::size_t room_after) {
  const std::size_t live = std::ranges::count_if(clauses, is_live);
  const std::size_t capacity =
      std::min(room_before, live + 2) + live + std::min(room_after, live + 2);
  const std::size_t first = std::min(room_before, live + 2);
  auto slots = std::make_unique_for_overwrite<Clause*[]>(capacity);
  std::ranges::copy_if(clauses, slots.get() + first, is_live);
  retire();
  slots_ = std::move(slots);
  capacity_ = capacity;
  lowest_ = first_ = first;
  end_ = first + live;
  skipped_ = 0;
  is_shared_ = false;
}

void ClauseList::skip_erased() {
  const std::uint32_t from = first_;
  while (first_ != end_ && slots_[first_]->is_erased()) ++first_;
  // Each call meets anew those behind the first clause, and so those before it once a clause has
  // been added at the front.
  if (first_ == end_) return;
  std::uint32_t second = first_ + 1;
  while (second != end_ && slots_[second]->is_erased()) ++second;
  skipped_ += second - 1 - from;
  if (skipped_ <= 2 * capacity_) return;

  // Nothing has changed for whoever took the last snapshot, so it has to stay valid.
  const ClauseSpan listed = contents();
  graveyard_.bury(std::move(slots_), capacity_);
  is_shared_ = false;
  assign(listed, lowest_, capacity_ - end_);
}

bool ClauseList::may_be_read() const {
  return is_shared_ && graveyard_.may_be_read({slots_.get(), capacity_});
}

void ClauseList::retire() {
  if (may_be_read()) graveyard_.bury(std::move(slots_), capacity_);
}

}  // namespace sidetrack
