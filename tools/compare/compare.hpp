// sidetrack compare: one goal under several strategies and indexes.
//
// From the bottom up: process.hpp isolates a trial, trial.hpp runs the goal once, run.hpp repeats
// it for timing, agreement.hpp holds the runs against each other, explain.hpp says why they
// differ (from ../observe), and formats.hpp prints them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tools/compare/explain.hpp"
#include "tools/compare/formats.hpp"

namespace sidetrack::compare {

struct Output {
  Format format = Format::Table;
  std::optional<std::string> page;  ///< The HTML file to write.
  std::size_t tree_steps = default_tree_steps;
};

struct Options {
  Task task;
  std::vector<std::string> strategies;  ///< Empty for all.
  std::vector<std::string> indexes;     ///< Empty for the default one.
  std::optional<std::size_t> repeats;
  bool has_time_limit = false;  ///< Whether the user set the task's.
  bool has_profile = false;
  Output output;
};

/// Each strategy with each index; an empty list stands for the default.
/// Throws UserError for a name that is unknown.
std::vector<Configuration> configurations_of(Engine& engine, std::vector<std::string> strategies,
                                             std::vector<std::string> indexes);

/// Prints the comparison. Returns the exit code: 1 if the runs disagree, otherwise 0.
int run_comparison(const Options& options);

}  // namespace sidetrack::compare
