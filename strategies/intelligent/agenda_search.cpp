// The loop for intelligent backtracking with any selection rule.
#include "engine/machine/loop.hpp"
#include "strategies/agenda/agenda.hpp"
#include "strategies/intelligent/policy.hpp"

namespace sidetrack {

std::unique_ptr<Search> make_intelligent_agenda_search(Machine& machine, SelectionRule& rule) {
  return std::make_unique<SearchWith<Agenda, Intelligent>>(machine, rule);
}

}  // namespace sidetrack
