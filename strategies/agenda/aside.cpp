#include "strategies/agenda/aside.hpp"

#include <boost/container/small_vector.hpp>

#include "engine/query.hpp"

namespace sidetrack {
namespace {

constexpr std::int64_t most_calls = 1000;

/// Sets the machine up for a query in the middle of a call, and restores it afterwards.
class Interlude {
 public:
  explicit Interlude(Machine& machine)
      : machine_(machine),
        arguments_(machine.x.begin(), machine.x.begin() + machine.callee->functor.arity),
        callee_(machine.callee),
        barrier_(machine.barrier),
        boundary_(machine.trail.boundary()),
        context_(machine.context),
        strategy_(std::exchange(machine.strategy_id, StrategyId::Plain)),
        bound_variables_(std::exchange(machine.bound_variables, {})),
        had_wakeups_(std::exchange(machine.has_wakeups, false)) {
    ++machine.collection_holds;
  }
  ~Interlude() {
    --machine_.collection_holds;
    std::ranges::copy(arguments_, machine_.x.begin());
    machine_.callee = callee_;
    machine_.barrier = barrier_;
    machine_.trail.set_boundary(boundary_);
    machine_.context = context_;
    machine_.strategy_id = strategy_;
    machine_.bound_variables = std::move(bound_variables_);
    machine_.has_wakeups = had_wakeups_;
    if (machine_.is_monitored()) machine_.request_poll();
  }
  Interlude(const Interlude&) = delete;
  Interlude& operator=(const Interlude&) = delete;

 private:
  Machine& machine_;
  boost::container::small_vector<Cell, 16> arguments_;
  Predicate* callee_;
  ChoicePoint* barrier_;
  Cell* boundary_;
  Context context_;
  StrategyId strategy_;
  std::vector<Cell> bound_variables_;
  bool had_wakeups_;
};

Verdict run_briefly(Machine& machine, Cell goal) {
  Query query(machine.engine, goal);
  const Cell limit = Cell::small(static_cast<std::int64_t>(machine.inferences()) + most_calls);
  machine.trail.assign(&machine.roots().inference_limit,
                       machine.heap.make_compound("$term"_atom, {limit}));
  machine.request_poll();
  try {
    if (!query.next()) return Verdict::Fails;
    return query.has_alternatives() ? Verdict::Holds : Verdict::HoldsOnce;
  } catch (const PrologError&) {
    return Verdict::Unknown;
  }
}

}  // namespace

Verdict try_aside(Machine& machine, Cell goal, bool is_look_ahead) {
  const Interlude interlude(machine);
  const std::uint64_t resolutions = counters(machine.engine).resolutions;
  const Verdict verdict = run_briefly(machine, goal);
  // Work that will be done again is look-ahead too.
  if (is_look_ahead || verdict == Verdict::Holds || verdict == Verdict::Unknown) {
    machine.head_failures += counters(machine.engine).resolutions - resolutions;
  }
  return verdict;
}

}  // namespace sidetrack
