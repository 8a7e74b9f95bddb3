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
  std::uint32_t second = std::min(first_ + 1, end_);
  while (second != end_ && slots_[second]->is_erased()) ++second;
  skipped_ += second - from;
  // Each call meets those behind the first clause anew, as it does those before it once a clause
  // has been added at the front.
  if (skipped_ > 2 * capacity_) assign(contents(), lowest_, capacity_ - end_);
}

bool ClauseList::may_be_read() const {
  return is_shared_ && graveyard_.may_be_read({slots_.get(), capacity_});
}

void ClauseList::retire() {
  if (may_be_read()) graveyard_.bury(std::move(slots_), capacity_);
}

}  // namespace sidetrack
