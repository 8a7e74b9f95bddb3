// Whether the runs of a comparison gave the same answers, as far as their strategies promise.
#pragma once

#include <optional>
#include <span>
#include <string>

#include "tools/compare/run.hpp"

namespace sidetrack::compare {

/// Sets `agrees` in each run, and describes the first disagreement if there is one.
std::optional<std::string> check_agreement(const Task& task, std::span<Run> runs);

/// Whether its strategy is the one that the promise of the others refers to.
bool is_baseline(const Run& run);

/// Such as "intelligent (dnet)".
std::string name_of(const Configuration& configuration);

}  // namespace sidetrack::compare
