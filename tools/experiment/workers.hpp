// Doing the runs of an experiment on this machine, several at a time.
#pragma once

#include <span>
#include <string>

#include "tools/experiment/result.hpp"

namespace sidetrack::experiment {

/// Does the run, and returns its result as a line with a newline. Throws UserError.
std::string perform(const Request& request);

/// Appends each result to `results_file` as soon as it is known. If a run cannot start or be
/// stored, those under way are finished, and then UserError is thrown.
void perform_all(std::span<const Request> requests, std::size_t jobs,
                 const std::string& results_file);

/// Such as "queens 8, intelligent (dnet)".
std::string name_of(const Request& request);

}  // namespace sidetrack::experiment
