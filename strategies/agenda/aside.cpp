#include "strategies/agenda/aside.hpp"

#include "engine/machine/interlude.hpp"
#include "engine/query.hpp"

namespace sidetrack {
namespace {

constexpr std::int64_t most_calls = 1000;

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
  const Interlude interlude(machine, machine.callee->functor.arity);
  const std::uint64_t resolutions = counters(machine.engine).resolutions;
  const Verdict verdict = run_briefly(machine, goal);
  // Work that will be done again is look-ahead too.
  if (is_look_ahead || verdict == Verdict::Holds || verdict == Verdict::Unknown) {
    machine.head_failures += counters(machine.engine).resolutions - resolutions;
  }
  return verdict;
}

}  // namespace sidetrack
