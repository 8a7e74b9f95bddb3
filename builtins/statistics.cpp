// statistics/2: the engine's counters, its use of memory, and the clocks.
#include <sys/resource.h>

#include <algorithm>
#include <utility>

#include "builtins/topics.hpp"
#include "engine/arithmetic/impure_functions.hpp"
#include "engine/counters.hpp"
#include "engine/engine.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

const double process_start = wall_clock_seconds();

/// What each clock showed when it was last asked.
struct LastReadings {
  std::int64_t runtime = 0;
  std::int64_t system_time = 0;
  std::int64_t walltime = 0;
  std::int64_t real_time = static_cast<std::int64_t>(process_start);
};

Cell count(std::uint64_t n) { return Cell::small(static_cast<std::int64_t>(n)); }

Cell pair(Engine& engine, Cell first, Cell second) {
  return engine.heap().cons(first, engine.heap().cons(second, nil));
}

/// [Total, SinceLastAsked].
template <std::int64_t LastReadings::*Last, double (*Clock)(), int TicksPerSecond>
Cell lap(Engine& engine) {
  const auto now = static_cast<std::int64_t>(Clock() * TicksPerSecond);
  const std::int64_t before = std::exchange(engine.part<LastReadings>().*Last, now);
  return pair(engine, Cell::small(now), Cell::small(now - before));
}

template <double (*Clock)()>
Cell seconds(Engine& engine) {
  return engine.heap().make_float(Clock());
}

double start_seconds() { return process_start; }
double elapsed_seconds() { return wall_clock_seconds() - process_start; }

double system_seconds() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<double>(usage.ru_stime.tv_sec) +
         static_cast<double>(usage.ru_stime.tv_usec) / 1e6;
}

template <std::uint64_t Counters::*Counter>
Cell counter(Engine& engine) {
  return count(counters(engine).*Counter);
}

/// The bytes in some areas together.
template <std::size_t MemoryUse::*... Areas>
Cell used(Engine& engine) {
  const MemoryUse use = memory_use(engine);
  return count((... + (use.*Areas)));
}

constexpr auto heap = &MemoryUse::heap;
constexpr auto stack = &MemoryUse::stack;
constexpr auto trail = &MemoryUse::trail;
constexpr auto stored = &MemoryUse::stored;

/// [Used, Free]. All areas draw on one limit, so what is free is the same for each.
template <std::size_t MemoryUse::*... Areas>
Cell used_and_free(Engine& engine) {
  const auto limit = static_cast<std::int64_t>(engine.budget().limit());
  const std::int64_t free = limit - used<heap, stack, trail, stored>(engine).as_small();
  return pair(engine, used<Areas...>(engine), Cell::small(std::max<std::int64_t>(free, 0)));
}

Cell memory_limit(Engine& engine) { return count(engine.budget().limit()); }
Cell atom_count(Engine& engine) { return count(engine.atoms().size()); }

struct Statistic {
  std::string_view key;
  Cell (*value)(Engine&);
};

constexpr Statistic known_statistics[] = {
    {"resolutions", counter<&Counters::resolutions>},
    {"head_tests", counter<&Counters::head_tests>},
    {"choice_points", counter<&Counters::choice_points>},
    {"backtracks", counter<&Counters::backtracks>},
    {"choices_skipped", counter<&Counters::choices_skipped>},
    {"goals_delayed", counter<&Counters::goals_delayed>},
    {"inferences", counter<&Counters::inferences>},
    {"collections", counter<&Counters::collections>},
    {"cputime", seconds<thread_cpu_seconds>},
    {"process_cputime", seconds<process_cpu_seconds>},
    {"elapsed", seconds<elapsed_seconds>},
    {"epoch", seconds<start_seconds>},
    {"process_epoch", seconds<start_seconds>},
    {"runtime", lap<&LastReadings::runtime, thread_cpu_seconds, 1000>},
    {"user_time", lap<&LastReadings::runtime, thread_cpu_seconds, 1000>},
    {"cpu_time", lap<&LastReadings::runtime, thread_cpu_seconds, 1000>},
    {"total_runtime", lap<&LastReadings::runtime, thread_cpu_seconds, 1000>},
    {"system_time", lap<&LastReadings::system_time, system_seconds, 1000>},
    {"walltime", lap<&LastReadings::walltime, elapsed_seconds, 1000>},
    {"real_time", lap<&LastReadings::real_time, wall_clock_seconds, 1>},
    {"memory", used_and_free<heap, stack, trail, stored>},
    {"core", used_and_free<heap, stack, trail, stored>},
    {"program", used_and_free<stored>},
    {"heap", used_and_free<stored>},
    {"global_stack", used_and_free<heap>},
    {"local_stack", used_and_free<stack>},
    {"trail", used_and_free<trail>},
    {"trail_stack", used_and_free<trail>},
    {"stack", used<heap, stack, trail>},
    {"globalused", used<heap>},
    {"localused", used<stack>},
    {"trailused", used<trail>},
    {"heapused", used<stored>},
    {"peak_memory", used<&MemoryUse::peak>},
    {"stack_limit", memory_limit},
    {"atoms", atom_count},
};

bool statistics(Engine& engine, Arguments arguments) {
  const std::string_view key = engine.text(expect_atom(arguments[0]));
  const auto* found = std::ranges::find(known_statistics, key, &Statistic::key);
  if (found == std::end(known_statistics)) throw domain_error("statistics_key", arguments[0]);
  return engine.unify(arguments[1], found->value(engine));
}

constexpr Builtin table[] = {
    {"statistics", "n-", Purity::Effect, statistics,
     "statistics(+Key, ?Value): A running total, such as resolutions, head_tests, choice_points, "
     "backtracks, choices_skipped, goals_delayed, inferences, cputime, runtime, walltime or "
     "memory."},
};

}  // namespace

BuiltinTable statistics_builtins() { return table; }

}  // namespace sidetrack
