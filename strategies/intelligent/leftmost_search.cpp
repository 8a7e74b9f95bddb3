// The loop for intelligent backtracking alone. Each loop has a file, as each is slow to compile.
#include "engine/machine/loop.hpp"
#include "strategies/intelligent/intelligent.hpp"
#include "strategies/intelligent/policy.hpp"

namespace sidetrack {

std::unique_ptr<Search> make_intelligent_search(Machine& machine, SelectionRule* rule) {
  if (rule != nullptr) return make_intelligent_agenda_search(machine, *rule);
  return std::make_unique<SearchWith<Leftmost, Intelligent>>(machine);
}

}  // namespace sidetrack
