#include "engine/engine.hpp"

#include "engine/machine/policies.hpp"
#include "engine/machine/unify.hpp"
#include "engine/query.hpp"
#include "engine/terms/attributed.hpp"

namespace sidetrack {

Engine::Engine(std::size_t memory_limit)
    : budget_(memory_limit),
      atoms_(budget_),
      machine_(std::make_unique<Machine>(*this, memory_limit)),
      heap_(&machine_->heap),
      database_(std::make_unique<Database>(*this)) {
  machine_->start();
}

Engine::~Engine() {
  // A part may use those that were made before it.
  while (!parts_.empty()) {
    const std::shared_ptr<void> last = std::move(parts_.back().object);
    parts_.pop_back();
  }
}

Trail& Engine::trail() { return machine_->trail; }

bool Engine::unify(Cell left, Cell right) {
  Chronological oblivious(*machine_);
  return sidetrack::unify(*machine_, oblivious, left, right);
}

bool Engine::unifiable(Cell left, Cell right) {
  Trial trial(*machine_);
  const bool unified = unify(left, right);
  trial.undo();
  return unified;
}

void Engine::set_attributes(Cell variable, Cell attributes) {
  machine_->note_attributes();
  trail().assign(&AttributedVariable::ensure(*heap_, trail(), variable).attributes, attributes);
}

bool Engine::solve_once(Cell goal) {
  Query query(*this, goal);
  const bool succeeded = query.next();
  query.commit();
  return succeeded;
}

void Engine::continue_with(Cell goal) { machine_->schedule(goal); }

Counters counters(Engine& engine) {
  const Machine& machine = engine.machine();
  Counters totals = machine.counted;
  totals.resolutions = totals.head_tests - machine.head_failures;
  totals.inferences = machine.inferences();
  return totals;
}

MemoryUse memory_use(Engine& engine) { return engine.machine().memory_use(); }

}  // namespace sidetrack
