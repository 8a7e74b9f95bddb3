// sidetrack compare: one goal under several strategies and indexes.
//
// From the bottom up: process.hpp isolates a trial, trial.hpp runs the goal once, run.hpp repeats
// it for timing, agreement.hpp holds the runs against each other, and formats.hpp prints them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tools/compare/run.hpp"

namespace sidetrack::compare {

enum class Format : std::uint8_t { Table, Csv, Json };

struct Options {
  Task task;
  std::vector<std::string> strategies;  ///< Empty for all.
  std::vector<std::string> indexes;     ///< Empty for the default one.
  std::optional<std::size_t> repeats;
  Format format = Format::Table;
};

/// Each strategy with each index. Throws UserError for a name that is unknown.
std::vector<Configuration> configurations_of(const Options& options);

/// Prints the comparison. Returns the exit code: 1 if the runs disagree, otherwise 0.
int run_comparison(const Options& options);

}  // namespace sidetrack::compare
