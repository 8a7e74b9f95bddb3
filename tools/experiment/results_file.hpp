// A file of results. It is only ever appended to, so no crash or second writer can take one away.
#pragma once

#include <string>
#include <vector>

#include "tools/experiment/result.hpp"

namespace sidetrack::experiment {

struct ResultsFile {
  std::vector<Result> results;
  /// One for each line that is no result, such as one that a crash cut short.
  std::vector<std::string> warnings;
};

/// Throws UserError if the file cannot be read, is of a newer version, or is something else.
ResultsFile read_results(const std::string& file);

/// `lines` end in a newline. They are on the disk when it returns. Throws UserError.
void append_results(const std::string& file, const std::string& lines);

}  // namespace sidetrack::experiment
