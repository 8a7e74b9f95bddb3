// The command line: its subcommands, their options and their help.
#pragma once

#include <string>
#include <vector>

namespace sidetrack {

/// Does what the arguments after the program's name ask, and returns the exit code.
/// Throws UserError.
int run_command_line(std::vector<std::string> arguments);

}  // namespace sidetrack
