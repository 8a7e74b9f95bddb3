#include "tools/compare/explain.hpp"

#include <algorithm>

#include "tools/compare/agreement.hpp"
#include "tools/compare/progress.hpp"

namespace sidetrack::compare {
namespace {

/// Watching is slower than running, and the beginning of a long run shows what holds it back.
Seconds time_to_watch(const Run& run, Curiosity curiosity) {
  if (!run.is_done()) return std::min(run.time_limit, Seconds(0.25));
  return curiosity.watches_every_run ? Seconds(20) : Seconds(3);
}

/// The two strategies that a cut or an effect can hinder, each in its own way.
bool can_be_hindered(const Run& run) {
  const std::string& strategy = run.configuration.strategy;
  return strategy == "intelligent" || strategy == "sidetracking";
}

}  // namespace

const Run* winner_of(const Comparison& comparison) {
  const auto work = [](const Run& run) {
    return std::pair(run.outcome.cost.counters.resolutions,
                     // Among indexes, only the heads that were tried differ.
                     run.outcome.cost.counters.head_tests);
  };
  const Run* winner = nullptr;
  for (const Run& run : comparison.runs) {
    if (!run.is_done() || run.agrees == false) continue;
    if (winner == nullptr || work(run) < work(*winner)) winner = &run;
  }
  return winner;
}

const Run& baseline_of(const Comparison& comparison) {
  const auto found = std::ranges::find_if(comparison.runs, is_baseline);
  return found != comparison.runs.end() ? *found : comparison.runs.front();
}

void explain(Comparison& comparison, Curiosity curiosity) {
  const Run* winner = winner_of(comparison);
  const Run& baseline = baseline_of(comparison);
  const bool has_rivals = std::ranges::any_of(comparison.runs, [&](const Run& run) {
    return run.configuration.strategy != baseline.configuration.strategy;
  });
  const auto is_spoken_of = [&](const Run& run) {
    const bool is_first_index = run.configuration.index == baseline.configuration.index;
    const bool is_measured = has_rivals && winner != nullptr && baseline.is_done();
    return (is_measured && (&run == winner || &run == &baseline)) ||
           (is_first_index && can_be_hindered(run));
  };
  for (const Run& run : comparison.runs) {
    if (!run.outcome.has_started || !(curiosity.watches_every_run || is_spoken_of(run))) continue;
    ProgressLine progress("profiling " + name_of(run.configuration));
    progress.show();
    Task task = comparison.task;
    task.time_limit = time_to_watch(run, curiosity);
    comparison.observations.push_back(observe(task, run.configuration, curiosity.tree_steps));
  }
  comparison.findings = findings_of(comparison);
}

}  // namespace sidetrack::compare
