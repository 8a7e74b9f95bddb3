// sidetrack experiment: many comparisons, whose results are kept.
//
// plan.hpp reads what is asked for and results_file.hpp what is known. The difference is run here
// (workers.hpp) or listed for a cluster. The report is always made from the stored results.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tools/compare/compare.hpp"

namespace sidetrack::experiment {

struct Options {
  std::string file;
  std::optional<std::string> results;
  std::size_t jobs = 1;
  bool lists = false;
  bool only_reports = false;
  std::vector<std::string> merged;
  compare::Output output;
};

/// Returns the exit code: 1 if some runs disagree, otherwise 0.
int run_experiment(const Options& options);

/// What a command from --list does: one run, whose result it prints.
int run_request(const std::string& line);

}  // namespace sidetrack::experiment
