// The instruction loop of plain Prolog.
#include "engine/machine/loop.hpp"

namespace sidetrack {

std::unique_ptr<Search> make_plain_search(Machine& machine) {
  return std::make_unique<SearchWith<Leftmost, Chronological>>(machine);
}

}  // namespace sidetrack
