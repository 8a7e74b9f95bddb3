#include "strategies/dnet/positions.hpp"

#include <deque>

namespace sidetrack {
namespace {

/// An irrational stride keeps the sample out of step with any pattern in the clauses.
std::vector<const Clause*> sample_of(ClauseSpan clauses) {
  std::vector<const Clause*> sample;
  constexpr double golden_ratio = 0.6180339887498949;
  double place = 0;
  for (std::size_t i = 0; i < std::min(clauses.size(), sample_size); ++i) {
    place += place + golden_ratio < 1 ? golden_ratio : golden_ratio - 1;
    const auto spread = static_cast<std::size_t>(place * static_cast<double>(clauses.size()));
    sample.push_back(clauses[clauses.size() <= sample_size ? i : spread]);
  }
  return sample;
}

}  // namespace

std::vector<Survey> survey_positions(ClauseSpan clauses) {
  const std::vector<const Clause*> sample = sample_of(clauses);
  std::deque<Position> frontier;
  for (std::uint32_t i = 0; i < sample.front()->head().functor().arity; ++i) {
    frontier.push_back({i, {}});
  }

  std::vector<Survey> surveys;
  std::vector<std::uint64_t> keys;
  for (; !frontier.empty() && surveys.size() < most_positions; frontier.pop_front()) {
    const Position position = frontier.front();
    keys.clear();
    for (const Clause* clause : sample) keys.push_back(position.key_in(*clause).bits());
    std::ranges::sort(keys);
    const auto keyless = static_cast<double>(std::erase(keys, no_key.bits()));
    const auto keyed = static_cast<double>(keys.size());
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());

    // With one key, it is a call with any other that gains.
    const double share = keyed / static_cast<double>(std::max<std::size_t>(keys.size(), 2));
    Survey& survey =
        surveys.emplace_back(Survey{position, (keyless + share) / (keyless + keyed), {}});
    if (keys.empty() || (keys.size() == 1 && keyless == 0)) {
      survey.common_key = keys.empty() ? no_key : Cell::from_bits(keys.front());
      survey.remaining = 1;
    }
    const Cell key = keys.size() == 1 ? Cell::from_bits(keys.front()) : no_key;
    if (!key.is_functor_cell()) continue;
    for (std::uint32_t i = 0; i < key.as_functor().arity && frontier.size() < most_positions; ++i) {
      frontier.emplace_back(position).steps.push_back({key, i});
    }
  }
  std::ranges::stable_sort(surveys, {}, &Survey::remaining);
  return surveys;
}

}  // namespace sidetrack
