#include "tools/compare/run.hpp"

#include <algorithm>

namespace sidetrack::compare {
namespace {

constexpr std::size_t default_repeats = 5;
/// The fewest that have a median and a spread, for a run that is not long.
constexpr std::size_t fewest_repeats = 3;
constexpr Seconds long_run{1};
constexpr Seconds default_repeat_budget{0.5};
/// A trial that spent a larger share of its time on recording answers is no measure of the goal.
constexpr double tolerable_recording_share = 0.02;

}  // namespace

Seconds Run::median_time() const {
  return (times[(times.size() - 1) / 2] + times[times.size() / 2]) / 2;
}

Run measure(const Task& task, const Configuration& configuration, const RunPlan& plan,
            const TrialWatcher& watcher) {
  const auto start = std::chrono::steady_clock::now();
  const Extras extras{.record_answers = true, .show_load_messages = plan.show_load_messages};
  Run run{configuration, run_trial(task, configuration, extras, watcher), {}, {}, task.time_limit};
  const Seconds first_trial = std::chrono::steady_clock::now() - start;
  const Cost& cost = run.outcome.cost;
  if (cost.recording_time <= tolerable_recording_share * cost.cpu_time) {
    run.times.push_back(cost.cpu_time);
  }

  const auto has_enough = [&] {
    if (plan.repeats) return run.times.size() >= *plan.repeats;
    // By the clock, since a quick goal may have a program that is slow to load.
    const Seconds spent = std::chrono::steady_clock::now() - start;
    if (spent < default_repeat_budget) return run.times.size() >= default_repeats;
    return run.times.size() >= (first_trial < long_run ? fewest_repeats : 1);
  };
  while (run.is_done() && !has_enough()) {
    const Outcome again = run_trial(task, configuration, {}, watcher);
    if (again.status != Status::Done) break;
    run.times.push_back(again.cost.cpu_time);
  }
  if (run.times.empty()) run.times.push_back(cost.cpu_time);
  std::ranges::sort(run.times);
  return run;
}

}  // namespace sidetrack::compare
