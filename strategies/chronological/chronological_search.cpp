// The loop for chronological backtracking with any selection rule.
#include "engine/machine/loop.hpp"
#include "strategies/agenda/agenda.hpp"
#include "strategies/chronological/chronological.hpp"

namespace sidetrack {

std::unique_ptr<Search> make_chronological_search(Machine& machine, SelectionRule* rule) {
  if (rule == nullptr) return make_plain_search(machine);
  return std::make_unique<SearchWith<Agenda, Chronological>>(machine, *rule);
}

}  // namespace sidetrack
