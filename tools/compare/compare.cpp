#include "tools/compare/compare.hpp"

#include <absl/strings/str_split.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>

#include "engine/query.hpp"
#include "strategies/registry.hpp"
#include "tools/compare/agreement.hpp"
#include "tools/compare/formats.hpp"
#include "tools/compare/progress.hpp"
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

std::string default_index(Engine& engine) {
  const Handle name(engine, engine.heap().new_variable());
  engine.solve_once(engine.compound("$get_index", {name.get()}));
  return std::string(engine.text(name.get().as_atom()));
}

bool keeps_order(const std::string& spec) {
  const std::vector<std::string> names = absl::StrSplit(spec, '+');
  return std::ranges::all_of(strategy_summaries(), [&](const ModuleSummary& module) {
    return module.keeps_order || std::ranges::count(names, module.name) == 0;
  });
}

std::string text_of(std::span<const Run> runs, Format format) {
  switch (format) {
    case Format::Csv: return csv_of(runs);
    case Format::Json: return json_of(runs);
    case Format::Table: break;
  }
  return table_of(runs);
}

void print(const std::string& text) {
  if (std::fputs(text.c_str(), stdout) != EOF && std::fflush(stdout) == 0) return;
  if (errno != EPIPE) throw UserError(std::string("cannot write: ") + std::strerror(errno));
}

}  // namespace

std::vector<Configuration> configurations_of(const Options& options) {
  const std::unique_ptr<Engine> engine = make_engine(options.task.engine);
  const auto strategies = options.strategies.empty() ? default_strategies() : options.strategies;
  const auto indexes =
      options.indexes.empty() ? std::vector{default_index(*engine)} : options.indexes;

  std::vector<Configuration> configurations;
  for (const std::string& strategy : strategies) {
    choose_strategy(*engine, strategy);
    for (const std::string& index : indexes) {
      choose_index(*engine, index);
      configurations.push_back({strategy, index, keeps_order(strategy)});
    }
  }
  return configurations;
}

int run_comparison(const Options& options) {
  const std::vector<Configuration> configurations = configurations_of(options);
  std::vector<Run> runs;
  for (const Configuration& configuration : configurations) {
    ProgressLine progress(runs.size() + 1, configurations.size(), name_of(configuration));
    const RunPlan plan{.repeats = options.repeats, .show_load_messages = runs.empty()};
    runs.push_back(measure(options.task, configuration, plan,
                           [&](std::uint64_t answers) { progress.show(answers); }));
  }
  const std::optional<std::string> difference = check_agreement(options.task, runs);
  print(text_of(runs, options.format));
  if (!difference) return 0;
  std::fprintf(stderr, "\n%s\n", difference->c_str());
  return 1;
}

}  // namespace sidetrack::compare
