// A study is all that is known about one goal: its runs at each size, and why they differ.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tools/compare/run.hpp"
#include "tools/observe/observation.hpp"

namespace sidetrack::compare {

/// The runs of one task.
struct Comparison {
  Task task;
  std::optional<std::uint64_t> size;
  std::vector<Run> runs;
  std::optional<std::string> difference;  ///< The first, if the runs disagree.
  /// Of some runs or none; explain() adds these two.
  std::vector<Observation> observations;
  std::vector<std::string> findings;
};

struct Study {
  std::string name;
  std::string goal;           ///< With the size as a variable.
  std::string size_variable;  ///< Empty if there is none.
  std::vector<std::string> file_names;
  std::vector<Comparison> comparisons;  ///< By rising size.
};

}  // namespace sidetrack::compare
