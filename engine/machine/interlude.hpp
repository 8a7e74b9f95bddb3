// Running a query in the middle of an instruction.
#pragma once

#include <boost/container/small_vector.hpp>

#include "engine/machine/machine.hpp"

namespace sidetrack {

/// Sets the machine up for plain queries that no listener hears, and restores it afterwards.
/// Nothing is collected meanwhile. The queries must undo their bindings.
class Interlude {
 public:
  /// `registers` says how many of them are in use.
  explicit Interlude(Machine& machine, std::size_t registers = register_count)
      : machine_(machine),
        registers_(machine.x.begin(), machine.x.begin() + registers),
        callee_(machine.callee),
        clause_(machine.clause),
        barrier_(machine.barrier),
        boundary_(machine.trail.boundary()),
        context_(machine.context),
        strategy_(machine.strategy_id),
        bound_variables_(std::exchange(machine.bound_variables, {})),
        pending_goals_(std::exchange(machine.pending_goals, {})),
        had_wakeups_(std::exchange(machine.has_wakeups, false)) {
    ++machine.collection_holds;
    ++machine.interludes;
    machine.set_strategy(StrategyId::Plain);
  }
  ~Interlude() {
    --machine_.collection_holds;
    --machine_.interludes;
    std::ranges::copy(registers_, machine_.x.begin());
    machine_.callee = callee_;
    machine_.clause = clause_;
    machine_.barrier = barrier_;
    machine_.trail.set_boundary(boundary_);
    machine_.context = context_;
    machine_.bound_variables = std::move(bound_variables_);
    machine_.pending_goals = std::move(pending_goals_);
    machine_.has_wakeups = had_wakeups_;
    machine_.set_strategy(strategy_);
    // Or a program with frequent interludes would do all its polling where limits are set aside.
    machine_.request_poll();
  }
  Interlude(const Interlude&) = delete;
  Interlude& operator=(const Interlude&) = delete;

 private:
  Machine& machine_;
  boost::container::small_vector<Cell, 16> registers_;
  Predicate* callee_;
  Clause* clause_;
  ChoicePoint* barrier_;
  Cell* boundary_;
  Context context_;
  StrategyId strategy_;
  std::vector<Cell> bound_variables_;
  std::vector<Cell> pending_goals_;
  bool had_wakeups_;
};

}  // namespace sidetrack
