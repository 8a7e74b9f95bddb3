#include "engine/terms/trail.hpp"

#include <algorithm>

namespace sidetrack {

void Trail::tidy(Cell* mark) {
  // Entries can only be told apart from the top, so gather the survivors there and slide them down.
  Cell* kept = top_;
  for (Cell* at = top_; at != mark;) {
    const Cell entry = *--at;
    const bool needed = entry.address() < boundary_;
    if (needed) *--kept = entry;
    if (entry.tag() != assignment) continue;
    --at;
    if (needed) *--kept = *at;
  }
  if (kept != mark) top_ = std::copy(kept, top_, mark);
}

}  // namespace sidetrack
