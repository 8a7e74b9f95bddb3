// An experiment file, read into the runs that it asks for. docs/experiments.md has the format.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tools/compare/trial.hpp"

namespace sidetrack::experiment {

/// Every release reads all versions up to its own.
constexpr int plan_version = 1;

/// A benchmark's goal at one size.
struct Instance {
  std::optional<std::uint64_t> size;
  std::string goal;
};

struct Benchmark {
  std::string name;
  compare::Task task;  ///< Its goal has the size as a variable.
  std::string size_variable;
  std::vector<Instance> instances;  ///< By rising size.
  std::vector<compare::Configuration> configurations;
  std::optional<std::size_t> repeats;
};

struct Plan {
  std::string title;
  std::vector<Benchmark> benchmarks;
};

/// The file is data: nothing in it is run. Throws a UserError that names the line.
Plan read_plan(const std::string& file);

}  // namespace sidetrack::experiment
