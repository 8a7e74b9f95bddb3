#include "tools/experiment/experiment.hpp"

#include <absl/strings/str_format.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>

#include <algorithm>
#include <map>
#include <set>

#include "tools/compare/agreement.hpp"
#include "tools/experiment/plan.hpp"
#include "tools/experiment/program.hpp"
#include "tools/experiment/results_file.hpp"
#include "tools/experiment/workers.hpp"
#include "tools/files.hpp"
#include "tools/page/page.hpp"
#include "tools/user_error.hpp"

namespace sidetrack::experiment {
namespace {

namespace fs = std::filesystem;
using compare::Comparison;
using compare::Study;

std::string shell_word(const std::string& text) {
  return '\'' + absl::StrReplaceAll(text, {{"'", "'\\''"}}) + '\'';
}

std::string runs_text(std::size_t count) {
  return compare::with_commas(count) + (count == 1 ? " run" : " runs");
}

/// Results hold only the hashes of their answers, so this is how to see where those differ.
std::string command_to_repeat(const Comparison& comparison) {
  const compare::Task& task = comparison.task;
  std::string command = "sidetrack compare";
  for (const std::string& file : task.files) {
    command += ' ' + shell_word(fs::proximate(fs::path(task.folder) / file));
  }
  command += " -g " + shell_word(task.goal);
  if (task.first_answer_only) command += " --first";
  if (task.engine.iso) command += " --iso";
  std::set<std::string> options;
  for (const compare::Run& run : comparison.runs) {
    for (const std::string& option :
         {" --strategy " + run.configuration.strategy, " --index " + run.configuration.index}) {
      if (options.insert(option).second) command += option;
    }
  }
  return command + absl::StrFormat(" --timeout %g", task.time_limit.count());
}

/// The trees are clearest at the smallest size, and the profile says most at the largest size that
/// the baseline got through.
void explain_study(Study& study, std::size_t tree_steps) {
  Comparison* profiled = &study.comparisons.front();
  for (Comparison& comparison : study.comparisons) {
    const compare::Run& baseline = baseline_of(comparison);
    constexpr compare::Seconds quick{0.05};
    if (baseline.is_done() && baseline.median_time() < quick) profiled = &comparison;
  }
  explain(study.comparisons.front(), {.watches_every_run = true, .tree_steps = tree_steps});
  if (profiled != &study.comparisons.front()) explain(*profiled, {.watches_every_run = true});
}

class Experiment {
 public:
  explicit Experiment(const Options& options)
      : options_(options),
        plan_(read_plan(options.file)),
        results_file_(
            options.results.value_or(fs::path(options.file).replace_extension(".jsonl"))) {}

  int run() {
    read_stored();
    examine_programs();
    const bool runs_here = !options_.lists && !options_.only_reports && options_.merged.empty();
    if (options_.output.page) {
      std::vector<std::string> inputs = inputs_;
      inputs.push_back(results_file_);
      inputs.insert(inputs.end(), options_.merged.begin(), options_.merged.end());
      check_output(*options_.output.page, inputs);
    }
    if (!options_.merged.empty()) merge();
    if (options_.lists) return list();
    if (runs_here) run_what_is_left();
    return report();
  }

 private:
  void warn_once(const std::vector<std::string>& warnings) {
    for (const std::string& warning : warnings) {
      if (warnings_.insert(warning).second) tell("Warning: " + warning);
    }
  }

  void read_stored() {
    stored_.clear();
    std::error_code ignored;
    if (!fs::exists(results_file_, ignored)) return;
    ResultsFile content = read_results(results_file_);
    warn_once(content.warnings);
    for (Result& result : content.results) {
      stored_[key_of(result.request)].push_back(std::move(result));
    }
  }

  void examine_programs() {
    inputs_.push_back(options_.file);
    for (const Benchmark& benchmark : plan_.benchmarks) {
      std::string& hash = hashes_[program_of(benchmark)];
      if (!hash.empty()) continue;
      const Program program = examine_program(benchmark.task, true);
      hash = program.hash;
      inputs_.insert(inputs_.end(), program.sources.begin(), program.sources.end());
    }
  }

  using ProgramName = std::pair<std::vector<std::string>, bool>;
  static ProgramName program_of(const Benchmark& benchmark) {
    return {benchmark.task.files, benchmark.task.engine.iso};
  }

  std::vector<Request> requests_of(const Benchmark& benchmark, const Instance& instance) const {
    std::vector<Request> requests;
    for (const compare::Configuration& configuration : benchmark.configurations) {
      requests.push_back({benchmark.name, instance.size, benchmark.task, configuration,
                          benchmark.repeats, hashes_.at(program_of(benchmark))});
      requests.back().task.goal = instance.goal;
    }
    return requests;
  }

  /// The stored result that says most about a run, and of equals the latest. Null if there is none.
  const Result* result_of(const Request& request) const {
    const auto found = stored_.find(key_of(request));
    if (found == stored_.end()) return nullptr;
    return &*std::ranges::max_element(found->second, {}, [&](const Result& result) {
      return std::tuple(settles(result, request), result.run.is_done(), result.finished);
    });
  }

  /// Two benchmarks may ask for the same run; it is then listed once.
  std::vector<Request> requests_left() const {
    std::vector<Request> left;
    std::set<std::string> seen;
    for (const Benchmark& benchmark : plan_.benchmarks) {
      for (const Instance& instance : benchmark.instances) {
        for (const Request& request : requests_of(benchmark, instance)) {
          const Result* result = result_of(request);
          const std::string limits =
              absl::StrFormat("%g %d %d ", request.task.time_limit.count(),
                              request.task.engine.memory_limit, request.repeats.value_or(0));
          if ((result == nullptr || !settles(*result, request)) &&
              seen.insert(limits + key_of(request)).second) {
            left.push_back(request);
          }
        }
      }
    }
    return left;
  }

  void run_what_is_left() {
    const std::vector<Request> left = requests_left();
    if (left.empty()) return;
    check_output(results_file_, inputs_);
    note_changed_programs();
    tell(absl::StrFormat("%s to do%s; the results go to %s.", runs_text(left.size()),
                         stored_.empty() ? "" : " beyond those stored", results_file_));
    perform_all(left, options_.jobs, results_file_);
    read_stored();
  }

  /// Says why runs are missing that the user knows to have been done.
  void note_changed_programs() const {
    for (const Benchmark& benchmark : plan_.benchmarks) {
      bool has_current = false;
      bool has_other = false;
      for (const auto& [key, results] : stored_) {
        for (const Result& result : results) {
          const bool is_current = result.request.program_hash == hashes_.at(program_of(benchmark));
          has_current = has_current || is_current;
          has_other = has_other || (!is_current && result.request.benchmark == benchmark.name);
        }
      }
      if (has_other && !has_current) {
        tell("The program of " + benchmark.name +
             " has changed. Its old results are kept, but not used.");
      }
    }
  }

  int list() const {
    note_changed_programs();
    const std::string executable = shell_word(fs::read_symlink("/proc/self/exe"));
    for (const Request& request : requests_left()) {
      print(executable + " experiment --run " + shell_word(line_of(request)) + '\n');
    }
    return 0;
  }

  /// Reads every part before it writes, so that a bad one leaves the results as they were.
  void merge() {
    check_output(results_file_, inputs_);
    const auto identity = [](const Result& result) {
      return std::tuple(key_of(result.request), result.origin.host, result.finished);
    };
    std::set<std::tuple<std::string, std::string, std::string>> known;
    for (const auto& [key, results] : stored_) {
      for (const Result& result : results) known.insert(identity(result));
    }
    std::string lines;
    for (const std::string& part : options_.merged) {
      const ResultsFile content = read_results(part);
      warn_once(content.warnings);
      for (const Result& result : content.results) {
        if (known.insert(identity(result)).second) lines += result.line + '\n';
      }
    }
    if (!lines.empty()) append_results(results_file_, lines);
    tell(absl::StrFormat("Added %s to %s.", runs_text(std::ranges::count(lines, '\n')),
                         results_file_));
    read_stored();
  }

  Study study_of(const Benchmark& benchmark, std::set<std::string>& origins) const {
    Study study{
        benchmark.name, benchmark.task.goal, benchmark.size_variable, benchmark.task.files, {}};
    for (const Instance& instance : benchmark.instances) {
      Comparison comparison;
      comparison.size = instance.size;
      for (const Request& request : requests_of(benchmark, instance)) {
        comparison.task = request.task;
        const Result* result = result_of(request);
        if (result == nullptr) continue;
        comparison.runs.push_back(result->run);
        origins.insert(origin_text(result->origin));
      }
      if (comparison.runs.empty()) continue;
      comparison.difference = check_agreement(comparison.task, comparison.runs);
      comparison.findings = findings_of(comparison);
      study.comparisons.push_back(std::move(comparison));
    }
    return study;
  }

  int report() const {
    std::set<std::string> origins;
    std::vector<Study> studies;
    for (const Benchmark& benchmark : plan_.benchmarks) {
      Study study = study_of(benchmark, origins);
      if (!study.comparisons.empty()) studies.push_back(std::move(study));
    }
    print_studies(studies);

    if (const std::size_t left = requests_left().size(); left > 0) {
      note_changed_programs();
      tell("Still to do: " + runs_text(left) + '.');
    }
    if (origins.size() > 1) {
      tell("Warning: these results come from " + absl::StrJoin(origins, " and from ") +
           ". For times that compare, start a new file with --results.");
    }
    const bool agree = tell_differences(studies);
    if (options_.output.page) {
      if (studies.empty()) throw UserError("there are no results yet to make a page of");
      for (Study& study : studies) explain_study(study, options_.output.tree_steps);
      replace_file(*options_.output.page,
                   page_of(plan_.title, studies, {origins.begin(), origins.end()}));
    }
    return agree ? 0 : 1;
  }

  void print_studies(const std::vector<Study>& studies) const {
    const compare::Format format = options_.output.format;
    if (format != compare::Format::Table) return print(records_of(studies, format, false));
    for (const Study& study : studies) {
      const bool is_first_only = study.comparisons.front().task.first_answer_only;
      print(absl::StrFormat("%s%s: %s of %s\n\n%s", &study == &studies.front() ? "" : "\n",
                            study.name, is_first_only ? "the first answer" : "all answers",
                            study.goal, table_of(study)));
    }
  }

  static bool tell_differences(const std::vector<Study>& studies) {
    bool agree = true;
    for (const Study& study : studies) {
      const auto first = std::ranges::find_if(study.comparisons, [](const Comparison& comparison) {
        return comparison.difference.has_value();
      });
      if (first == study.comparisons.end()) continue;
      agree = false;
      tell(absl::StrFormat("\nThe runs of %s disagree. %s\nTo see the first difference:\n  %s",
                           study.name, *first->difference, command_to_repeat(*first)));
    }
    return agree;
  }

  const Options& options_;
  const Plan plan_;
  const std::string results_file_;
  std::vector<std::string> inputs_;  ///< The files that no output may replace.
  std::map<ProgramName, std::string> hashes_;
  std::map<std::string, std::vector<Result>> stored_;  ///< By key.
  std::set<std::string> warnings_;
};

}  // namespace

int run_experiment(const Options& options) { return Experiment(options).run(); }

int run_request(const std::string& line) {
  const Request request = parse_request(line);
  if (examine_program(request.task, false).hash != request.program_hash) {
    throw UserError(name_of(request) + ": the program has changed since this run was listed");
  }
  print(perform(request));
  return 0;
}

}  // namespace sidetrack::experiment
