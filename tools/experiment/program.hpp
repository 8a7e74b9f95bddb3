// Telling whether a program is still the one that a stored result was measured on.
#pragma once

#include <string>
#include <vector>

#include "tools/compare/trial.hpp"

namespace sidetrack::experiment {

struct Program {
  /// The task's files, and those that they load or include, in the order of loading.
  std::vector<std::string> sources;
  /// Of their text alone: not of their names, their encoding or their kind of newline.
  std::string hash;
};

/// Loads the task's files in a process of their own. Throws UserError.
Program examine_program(const compare::Task& task, bool show_load_messages);

}  // namespace sidetrack::experiment
