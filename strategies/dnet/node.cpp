#include "strategies/dnet/node.hpp"

namespace sidetrack {

void Test::build(ClauseSpan clauses, Graveyard& graveyard) {
  const auto key_of = [&](const Clause& clause) { return key_at(position, clause); };
  const auto is_common = [&](const Clause* clause) { return key_of(*clause) == common_key; };
  if (common_key && std::ranges::all_of(clauses, is_common)) {
    is_checked = true;
    return;
  }
  common_key.reset();
  table = std::make_unique<SymbolTable<Node>>(graveyard, clauses, key_of);
}

void Tests::add(Clause& clause, Placement placement, std::size_t size) {
  if (!is_surveyed()) return;
  // The best order of tests may have changed. Growth pays for starting afresh.
  if (surveyed_size_ < sample_size && size > std::size_t{4} * surveyed_size_) return forget();
  for (Test& test : tests_) {
    if (!test.table && !test.common_key) continue;
    const Cell key = key_at(test.position, clause);
    if (test.common_key != key) test.common_key.reset();
    if (test.table) test.table->add(key, clause, placement);
  }
}

void Tests::forget() {
  tests_.clear();
  surveyed_size_ = 0;
}

void Tests::survey(ClauseSpan clauses, std::span<const Position* const> made) {
  std::vector<Survey> surveys = survey_positions(clauses);
  surveyed_size_ = clauses.size();
  is_partial_ = surveys.size() == most_positions;
  for (Survey& found : surveys) {
    const auto is_same = [&](const Position* other) { return *other == found.position; };
    if (std::ranges::any_of(made, is_same)) continue;
    tests_.push_back(
        {std::move(found.position), found.common_key, clauses.size() <= sample_size, nullptr});
  }
}

}  // namespace sidetrack
