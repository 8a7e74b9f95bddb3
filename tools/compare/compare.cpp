#include "tools/compare/compare.hpp"

#include <absl/strings/str_format.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <filesystem>

#include "strategies/registry.hpp"
#include "tools/compare/agreement.hpp"
#include "tools/compare/origin.hpp"
#include "tools/compare/progress.hpp"
#include "tools/files.hpp"
#include "tools/page/page.hpp"
#include "tools/user_error.hpp"

namespace sidetrack::compare {
namespace {

/// The registered strategies, and the one combination that keeps the order of answers.
std::vector<std::string> default_strategies() {
  std::vector<std::string> specs;
  for (const ModuleSummary& module : strategy_summaries()) specs.emplace_back(module.name);
  const auto sidetracking = std::ranges::find(specs, "sidetracking");
  if (sidetracking != specs.end() && std::ranges::count(specs, "intelligent") > 0) {
    specs.insert(sidetracking + 1, "sidetracking+intelligent");
  }
  return specs;
}

bool keeps_order(const std::string& spec) {
  const std::vector<std::string> names = absl::StrSplit(spec, '+');
  return std::ranges::all_of(strategy_summaries(), [&](const ModuleSummary& module) {
    return module.keeps_order || std::ranges::count(names, module.name) == 0;
  });
}

Run measure_in_view(const Task& task, const Configuration& configuration, const RunPlan& plan,
                    std::size_t position, std::size_t total) {
  ProgressLine progress(absl::StrFormat("[%d/%d] %s", position + 1, total, name_of(configuration)));
  // Otherwise messages from loading would be printed into the line.
  if (!plan.show_load_messages) progress.show();
  return measure(task, configuration, plan,
                 [&](std::uint64_t answers) { progress.show("answers: " + with_commas(answers)); });
}

/// Where the user has set no time limit, strategies that loop must not make the comparison tedious.
/// All get a short try. Those that need more start again with the full limit, or a part of it if
/// some strategy has shown that the goal is easy, and each that uses it up halves it for the next.
constexpr Seconds short_try{0.25};
constexpr Seconds limit_for_an_easy_goal{3};

void give_second_chances(const Options& options, std::vector<Run>& runs) {
  Task task = options.task;
  if (std::ranges::any_of(runs, &Run::is_done)) task.time_limit = limit_for_an_easy_goal;
  for (std::size_t i = 0; i < runs.size() && task.time_limit > 2 * short_try; ++i) {
    Run& run = runs[i];
    if (run.outcome.status != Status::Timeout || !run.outcome.has_started) continue;
    run = measure_in_view(task, run.configuration, {.repeats = options.repeats}, i, runs.size());
    if (run.outcome.status == Status::Timeout) task.time_limit /= 2;
  }
}

void refuse_pipes(const std::vector<std::string>& files) {
  for (const std::string& file : files) {
    std::error_code ignored;
    if (std::filesystem::is_other(file, ignored)) {
      throw UserError(file + " is not a regular file, and each run must read it afresh");
    }
  }
}

std::vector<Run> measure_all(const Options& options) {
  const std::vector<Configuration> configurations =
      configurations_of(*make_engine(options.task.engine), options.strategies, options.indexes);
  Task task = options.task;
  if (!options.has_time_limit) task.time_limit = short_try;
  std::vector<Run> runs;
  for (const Configuration& configuration : configurations) {
    const RunPlan plan{.repeats = options.repeats, .show_load_messages = runs.empty()};
    runs.push_back(measure_in_view(task, configuration, plan, runs.size(), configurations.size()));
    const Outcome& outcome = runs.back().outcome;
    // Loading is the same under every strategy, so it will not end for the others either.
    if (!outcome.has_started && outcome.status == Status::Timeout && options.indexes.size() < 2) {
      task.load_limit = short_try;
    }
  }
  if (!options.has_time_limit) give_second_chances(options, runs);
  return runs;
}

}  // namespace

std::vector<Configuration> configurations_of(Engine& engine, std::vector<std::string> strategies,
                                             std::vector<std::string> indexes) {
  if (strategies.empty()) strategies = default_strategies();
  if (indexes.empty()) indexes.emplace_back(index_summaries().back().name);

  std::vector<Configuration> configurations;
  for (const std::string& strategy : strategies) {
    choose_strategy(engine, strategy);
    for (const std::string& index : indexes) {
      choose_index(engine, index);
      const Configuration configuration{strategy, index, keeps_order(strategy)};
      if (std::ranges::count(configurations, configuration) == 0) {
        configurations.push_back(configuration);
      }
    }
  }
  return configurations;
}

int run_comparison(const Options& options) {
  const Output& output = options.output;
  refuse_pipes(options.task.files);
  if (output.page) check_output(*output.page, options.task.files);
  Study study{.name = {},
              .goal = options.task.goal,
              .size_variable = {},
              .file_names = options.task.files,
              .comparisons = {}};
  Comparison& comparison = study.comparisons.emplace_back();
  comparison.task = options.task;
  comparison.runs = measure_all(options);
  comparison.difference = check_agreement(options.task, comparison.runs);

  const bool is_table = output.format == Format::Table;
  if (is_table || output.page || options.has_profile) {
    explain(comparison, {.watches_every_run = output.page || options.has_profile,
                         .tree_steps = output.page ? output.tree_steps : 0});
  }
  print(is_table ? table_of(study) : records_of({&study, 1}, output.format, options.has_profile));
  if (is_table && options.has_profile) print('\n' + profile_table_of(comparison));
  if (comparison.difference) tell('\n' + *comparison.difference);
  if (output.page) {
    replace_file(*output.page,
                 page_of(options.task.goal, {&study, 1}, {origin_text(this_origin())}));
  }
  return comparison.difference ? 1 : 0;
}

}  // namespace sidetrack::compare
