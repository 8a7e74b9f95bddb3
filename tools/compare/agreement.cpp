#include "tools/compare/agreement.hpp"

#include <algorithm>
#include <tuple>

namespace sidetrack::compare {
namespace {

/// The run that the others are held against: the one whose answers say the most.
const Run& reference_among(std::span<const Run> runs) {
  const auto merit = [](const Run& run) {
    return std::tuple(run.is_done(), run.configuration.keeps_order,
                      run.is_done() ? 0 : run.outcome.answers.digest.count, is_baseline(run));
  };
  return *std::ranges::max_element(runs, {}, merit);
}

Side side_of(const Run& run) {
  return {name_of(run.configuration), run.outcome.answers, run.is_done()};
}

struct Verdict {
  std::optional<bool> agrees;
  std::optional<std::string> difference;
};

Verdict judge(const Task& task, const Run& reference, const Run& run) {
  // The other way round is allowed: a strategy may skip the branch that holds an error.
  if (is_baseline(reference) && reference.is_done() && run.outcome.status == Status::Error) {
    return {false, name_of(run.configuration) + " ends in an error, and " +
                       name_of(reference.configuration) + " does not."};
  }
  const bool in_order = reference.configuration.keeps_order && run.configuration.keeps_order;
  const auto difference =
      (in_order ? difference_in_order : difference_in_any_order)(side_of(reference), side_of(run));
  if (!difference) return {run.is_done() ? std::optional(true) : std::nullopt, {}};

  const bool both_answered =
      reference.outcome.answers.digest.count > 0 && run.outcome.answers.digest.count > 0;
  // Where no order is promised, any answer may come first.
  if (task.first_answer_only && !in_order && both_answered) return {};
  return {false, difference};
}

}  // namespace

std::optional<std::string> check_agreement(const Task& task, std::span<Run> runs) {
  const Run& reference = reference_among(runs);
  std::optional<std::string> first_difference;
  for (Run& run : runs) {
    const Verdict verdict = judge(task, reference, run);
    run.agrees = verdict.agrees;
    if (!first_difference) first_difference = verdict.difference;
  }
  return first_difference;
}

bool is_baseline(const Run& run) { return run.configuration.strategy == "chronological"; }

std::string name_of(const Configuration& configuration) {
  return configuration.strategy + " (" + configuration.index + ")";
}

}  // namespace sidetrack::compare
