// A run is a row of the comparison: one configuration, tried often enough to be timed.
#pragma once

#include <optional>
#include <vector>

#include "tools/compare/trial.hpp"

namespace sidetrack::compare {

struct Run {
  Configuration configuration;
  Outcome outcome;             ///< Of the first trial.
  std::vector<Seconds> times;  ///< Of the trials that count for timing; sorted, and never empty.
  /// Empty where it cannot be told, as when the run was stopped.
  std::optional<bool> agrees;
  Seconds time_limit{};

  bool is_done() const { return outcome.status == Status::Done; }
  Seconds median_time() const;
};

struct RunPlan {
  /// Without it, short runs are repeated a few times and long ones are not.
  std::optional<std::size_t> repeats;
  bool show_load_messages = false;
};

Run measure(const Task& task, const Configuration& configuration, const RunPlan& plan,
            const TrialWatcher& watcher);

}  // namespace sidetrack::compare
