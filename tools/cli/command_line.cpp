// CLI11 is slow to compile, so this is the only file that includes it, and it does nothing but
// fill in the options of a command. A new subcommand is a function here and a row of `subcommands`.
#include "tools/cli/command_line.hpp"

#include <absl/strings/escaping.h>
#include <absl/strings/numbers.h>
#include <absl/strings/str_format.h>
#include <utf8proc.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <map>

#include "tools/compare/compare.hpp"
#include "tools/experiment/experiment.hpp"
#include "tools/run_program.hpp"
#include "tools/size.hpp"
#include "tools/user_error.hpp"

namespace sidetrack {
namespace {

using Words = std::vector<std::string>;

/// Arguments become atoms, whose text must be UTF-8.
void require_utf8(const std::string& argument) {
  const auto* bytes = reinterpret_cast<const utf8proc_uint8_t*>(argument.c_str());
  if (utf8proc_decompose(bytes, 0, nullptr, 0, UTF8PROC_NULLTERM) >= 0) return;
  throw UserError("the argument '" + absl::CHexEscape(argument) + "' is not valid UTF-8");
}

/// Returns false if the user asked for help or the version, which has then been printed.
bool parse(CLI::App& app, Words words) {
  std::ranges::reverse(words);
  try {
    app.parse(words);
    return true;
  } catch (const CLI::Success& request) {
    app.exit(request);
    return false;
  } catch (const CLI::ParseError& error) {
    throw UserError(absl::StrFormat("%s\nTry '%s --help'.", error.what(), app.get_name()));
  }
}

/// An option that takes one value each time, and may be given many times.
CLI::Option* add_repeated(CLI::App& app, const std::string& name, Words& values,
                          const std::string& help) {
  return app.add_option(name, values, help)->allow_extra_args(false);
}

/// An option whose last value counts, so that an alias can be overridden.
CLI::Option* add_single(CLI::App& app, const std::string& name,
                        const std::function<void(const std::string&)>& take,
                        const std::string& help) {
  return app.add_option_function<std::string>(name, take, help)->take_last();
}

void add_engine_options(CLI::App& app, EngineOptions& options) {
  app.add_flag("--iso", options.iso, "Accept ISO Prolog only");
  const auto take_limit = [&options](const std::string& text) {
    const std::optional<std::size_t> bytes = parse_size(text);
    if (!bytes || *bytes == 0) {
      throw CLI::ValidationError("--memory-limit",
                                 "'" + text + "' is not a size such as 512M or 2g");
    }
    options.memory_limit = *bytes;
  };
  add_single(app, "--memory-limit", take_limit,
             "Raise resource_error beyond this (default " + size_text(options.memory_limit) + ")")
      ->type_name("SIZE");
}

void add_search_options(CLI::App& app, ProgramOptions& options) {
  add_single(
      app, "--strategy", [&](const std::string& spec) { options.strategy = spec; },
      "How to search (default chronological)")
      ->type_name("SPEC");
  add_single(
      app, "--index", [&](const std::string& name) { options.index = name; },
      "How to find matching clauses (default dnet)")
      ->type_name("NAME");
  add_engine_options(app, options.engine);
}

std::string module_help() {
  return "Strategies (join with +, as in sidetracking+intelligent):" + strategy_list() +
         "\n\nIndexes:" + index_list();
}

CLI::Option* add_count(CLI::App& app, const std::string& name,
                       const std::function<void(std::size_t)>& take, const std::string& help) {
  const auto take_text = [=](const std::string& text) {
    std::size_t count = 0;
    if (!absl::SimpleAtoi(text, &count) || count == 0) {
      throw CLI::ValidationError(name, "'" + text + "' is not a positive whole number");
    }
    take(count);
  };
  return add_single(app, name, take_text, help)->type_name("N");
}

CLI::Option* add_file(CLI::App& app, const std::string& name, std::optional<std::string>& file,
                      const std::string& help) {
  const auto take = [name, &file](const std::string& text) {
    if (text.empty()) throw CLI::ValidationError(name, "the name of the file is empty");
    file = text;
  };
  return add_single(app, name, take, help)->type_name("FILE");
}

void add_output_options(CLI::App& app, compare::Output& output) {
  const std::map<std::string, compare::Format> formats{{"table", compare::Format::Table},
                                                       {"csv", compare::Format::Csv},
                                                       {"json", compare::Format::Json}};
  const auto take_format = [formats, &output](const std::string& name) {
    output.format = formats.at(name);
  };
  add_single(app, "--format", take_format, "(default table)")
      ->type_name("FORMAT")
      ->check(CLI::IsMember(formats));
  const auto take_steps = [&output](std::size_t steps) {
    if (steps > compare::most_tree_steps) {
      throw CLI::ValidationError("--tree-steps",
                                 absl::StrFormat("the most is %d", compare::most_tree_steps));
    }
    output.tree_steps = steps;
  };
  add_file(app, "--html", output.page, "Also write a page with charts and search trees");
  add_count(app, "--tree-steps", take_steps,
            absl::StrFormat("Record so many steps of each tree (default %d)", output.tree_steps));
}

void add_task_options(CLI::App& app, compare::Options& options) {
  compare::Task& task = options.task;
  app.add_option("FILE", task.files, "Prolog source to load")->type_name("");
  app.add_option("-g", task.goal, "The goal whose answers are compared")
      ->type_name("GOAL")
      ->required();
  app.add_flag("--first", task.first_answer_only, "Stop at the first answer");
  const auto take_limit = [&](const std::string& text) {
    double seconds = 0;
    if (!absl::SimpleAtod(text, &seconds) || !(seconds > 0 && seconds <= 1e9)) {
      throw CLI::ValidationError("--timeout", "'" + text + "' is not a positive number of seconds");
    }
    task.time_limit = compare::Seconds(seconds);
    task.load_limit = std::max(task.load_limit, task.time_limit);
    options.has_time_limit = true;
  };
  add_single(
      app, "--timeout", take_limit,
      absl::StrFormat("Stop a run after this long (default: at most %g)", task.time_limit.count()))
      ->type_name("SECONDS");
  add_engine_options(app, task.engine);
}

int compare_command(CLI::App& app, const Words& words) {
  compare::Options options;
  add_task_options(app, options);
  add_repeated(app, "--strategy", options.strategies, "May be repeated (default all)")
      ->type_name("SPEC");
  add_repeated(app, "--index", options.indexes, "May be repeated (default dnet)")
      ->type_name("NAME");
  add_count(
      app, "--repeat", [&](std::size_t repeats) { options.repeats = repeats; },
      "Time each run so often (default: up to 5, if short)");
  app.add_flag("--profile", options.has_profile, "Also count the work at each predicate");
  add_output_options(app, options.output);
  app.footer(module_help());
  return parse(app, words) ? compare::run_comparison(options) : 0;
}

int experiment_command(CLI::App& app, const Words& words) {
  experiment::Options options;
  std::optional<std::string> request;
  CLI::Option* file = app.add_option("FILE", options.file, "The experiment")->type_name("");
  add_file(app, "--results", options.results, "Keep the results here (default: FILE as .jsonl)");
  add_count(
      app, "--jobs", [&](std::size_t jobs) { options.jobs = jobs; },
      "Do so many runs at a time (default 1)");
  CLI::Option* list = app.add_flag("--list", options.lists,
                                   "Run nothing; print a command for each run that is left");
  app.add_option("--merge", options.merged, "Run nothing; add these files to the results")
      ->type_name("PART");
  app.add_flag("--report", options.only_reports, "Run nothing; show the results so far");
  add_output_options(app, options.output);
  list->excludes("--html");
  add_single(
      app, "--run", [&](const std::string& text) { request = text; },
      "Do one run and print its result; --list prints such commands")
      ->type_name("JSON")
      ->excludes(file);
  app.footer("docs/experiments.md describes the file, and programs/experiments/ has examples.");
  if (!parse(app, words)) return 0;
  if (request) return experiment::run_request(*request);
  if (options.file.empty()) throw UserError("FILE is required\nTry 'sidetrack experiment --help'.");
  return experiment::run_experiment(options);
}

/// Takes the options of the engine, and leaves all else, even --help, to the language's main/1.
int language_command(CLI::App& app, const Words& words) {
  ProgramOptions options;
  options.language = app.get_name().substr(app.get_name().find(' ') + 1);
  std::ranges::replace(*options.language, '-', '_');
  add_search_options(app, options);
  app.allow_extras()->set_help_flag();
  parse(app, words);
  options.arguments = app.remaining();
  return run_program(options);
}

struct Subcommand {
  const char* name;
  const char* summary;
  int (*run)(CLI::App& app, const Words& words);
};

constexpr Subcommand subcommands[] = {
    {"compare", "Run one goal under several strategies, and compare answers and cost.",
     compare_command},
    {"experiment", "Compare strategies over programs and sizes, and keep the results.",
     experiment_command},
    {"first-order", "Compile a program with quantifiers into plain Prolog.", language_command},
    {"dural", "Run a DURAL program.", language_command},
    {"bsl", "Run a BSL program, on the engine or as native code.", language_command},
};

int default_command(Words words) {
  ProgramOptions options;
  if (const auto dashes = std::ranges::find(words, "--"); dashes != words.end()) {
    options.arguments.assign(dashes + 1, words.end());
    words.erase(dashes, words.end());
  }

  CLI::App app("An ISO Prolog in which the search strategy is a switch.", "sidetrack");
  app.set_version_flag("--version", "Sidetrack " SIDETRACK_VERSION);
  app.add_option("FILE", options.files, "Prolog source to load")->type_name("");
  add_repeated(app, "-g", options.goals, "Run this after loading; may be repeated")
      ->type_name("GOAL");
  add_single(
      app, "-t", [&](const std::string& goal) { options.toplevel = goal; },
      "Run this instead of the toplevel; -t halt exits")
      ->type_name("GOAL");
  app.add_flag("-q,--quiet", options.quiet, "Print no banner and no informational messages");
  add_search_options(app, options);

  std::string footer = "Whatever follows -- is left to the program, in the flag argv.\n\n";
  footer += "Subcommands (sidetrack NAME --help):\n";
  for (const Subcommand& subcommand : subcommands) {
    absl::StrAppendFormat(&footer, "  %-16s%s\n", subcommand.name, subcommand.summary);
  }
  app.footer(footer + "\n" + module_help());
  return parse(app, words) ? run_program(options) : 0;
}

}  // namespace

int run_command_line(std::vector<std::string> arguments) {
  std::ranges::for_each(arguments, require_utf8);
  for (const Subcommand& subcommand : subcommands) {
    if (arguments.empty() || arguments.front() != subcommand.name) continue;
    CLI::App app(subcommand.summary, "sidetrack " + arguments.front());
    return subcommand.run(app, {arguments.begin() + 1, arguments.end()});
  }
  return default_command(std::move(arguments));
}

}  // namespace sidetrack
