// Why one strategy won: watching the runs of a comparison again, and putting it into words.
#pragma once

#include "tools/compare/study.hpp"

namespace sidetrack::compare {

constexpr std::size_t default_tree_steps = 10'000;

struct Curiosity {
  bool watches_every_run = false;  ///< Otherwise only those that the findings speak of.
  std::size_t tree_steps = 0;
};

/// Adds observations and findings. The timings are over by then, so it cannot disturb them.
void explain(Comparison& comparison, Curiosity curiosity);

/// The run that ended with the fewest resolutions, or null. Of equals, the first.
const Run* winner_of(const Comparison& comparison);
/// The run that the winner is measured against: chronological if it is there, or else the first.
const Run& baseline_of(const Comparison& comparison);

/// A few sentences.
std::vector<std::string> findings_of(const Comparison& comparison);

}  // namespace sidetrack::compare
