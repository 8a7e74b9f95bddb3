#include "strategies/chronological/chronological.hpp"

#include "engine/machine/search.hpp"

namespace sidetrack {

std::unique_ptr<Search> make_chronological_search(Machine& machine, SelectionRule* /*rule*/) {
  return make_plain_search(machine);
}

}  // namespace sidetrack
