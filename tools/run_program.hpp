// The default command: load files, run goals, enter the toplevel.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "tools/setup.hpp"

namespace sidetrack {

struct ProgramOptions {
  EngineOptions engine;
  std::optional<std::string> strategy;
  std::optional<std::string> index;
  std::vector<std::string> files;
  std::vector<std::string> goals;
  std::optional<std::string> toplevel;
  std::optional<std::string> language;  ///< Whose command takes the arguments, if any.
  bool quiet = false;
  std::vector<std::string> arguments;  ///< What followed "--".
};

/// Returns the exit code.
int run_program(const ProgramOptions& options);

}  // namespace sidetrack
