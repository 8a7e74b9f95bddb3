#include "tools/experiment/plan.hpp"

#include <absl/strings/str_format.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "engine/syntax/reader.hpp"
#include "engine/syntax/writer.hpp"
#include "engine/terms/walk.hpp"
#include "tools/compare/answer_text.hpp"
#include "tools/compare/compare.hpp"
#include "tools/files.hpp"
#include "tools/size.hpp"
#include "tools/user_error.hpp"

namespace sidetrack::experiment {
namespace {

namespace fs = std::filesystem;

constexpr const char* known_settings =
    "strategies(List), indexes(List), timeout(Seconds), memory_limit(Size), repeat(Count), "
    "first, all, iso";
constexpr std::uint64_t most_sizes = 10'000;

/// What may be said for the benchmarks that follow, or for one.
struct Settings {
  compare::Task task;
  std::vector<std::string> strategies;
  std::vector<std::string> indexes;
  std::optional<std::size_t> repeats;
};

class PlanReader {
 public:
  explicit PlanReader(const std::string& file) : file_(file), stream_(read_text(file)) {
    stream_.settings().file_name = file;
    defaults_.task.folder = fs::canonical(fs::absolute(file).parent_path());
    plan_.title = fs::path(file).filename();
  }

  Plan read() && {
    try {
      for (bool is_first = true; read_clause(); is_first = false) {
        is_first ? check_version(clause_.term) : take_clause(clause_.term);
      }
    } catch (const UserError& error) {
      throw UserError(absl::StrFormat("%s:%d: %s", file_, clause_.start.line, error.what()));
    } catch (const PrologError& error) {
      const std::string message = compare::describe_ball(engine_, error.ball(engine_));
      throw UserError(message.find(file_) != std::string::npos
                          ? message
                          : absl::StrFormat("%s:%d: %s", file_, stream_.line(), message));
    }
    if (plan_.benchmarks.empty()) throw UserError(file_ + " declares no benchmark");
    if (unused_setting_line_) {
      throw UserError(
          absl::StrFormat("%s:%d: a setting holds for the benchmarks after it, and "
                          "there are none",
                          file_, *unused_setting_line_));
    }
    return std::move(plan_);
  }

 private:
  bool read_clause() {
    // A string is written back as it was, and so means what the program's flag says.
    clause_ = read_term(engine_, stream_, {.double_quotes = TextForm::String});
    return !clause_.is_end_of_file;
  }

  bool is(Cell term, std::string_view name, std::uint32_t arity) {
    return arity == 0 ? term.is(engine_.atom(name)) : term.is(engine_.atom(name), arity);
  }

  /// With the variable names of the clause. `first_name` overrides one of them.
  std::string text(Cell term, std::optional<VariableName> first_name = {}) {
    std::vector<VariableName> names;
    if (first_name) names.push_back(*first_name);
    for (const ReadVariable& variable : clause_.variables) {
      names.push_back({variable.variable.deref(), variable.name.value_or(engine_.atom("_"))});
    }
    return term_text(engine_, term, {.quoted = true, .spacing = true, .variable_names = names});
  }

  [[noreturn]] void expected(const std::string& what, Cell found) {
    throw UserError("expected " + what + ", but found " + compare::abridged(text(found), 80));
  }

  std::string name_in(Cell term, const std::string& what) {
    if (term == nil || !(term.is_atom() || term.is_string())) expected(what, term);
    std::string name = *text_of(engine_, term);
    if (name.empty()) expected(what, term);
    return name;
  }

  std::uint64_t number_in(Cell term, std::int64_t least) {
    if (!term.is_small() || term.as_small() < least) {
      expected(absl::StrFormat("a whole number of at least %d", least), term);
    }
    return term.as_small();
  }

  /// One item may stand for a list of it.
  std::vector<Cell> items_in(Cell term) {
    if (term != nil && !term.is_list_cell()) return {term};
    std::vector<Cell> items;
    Cell rest = term;
    for (; rest.is_list_cell(); rest = rest.argument(1)) items.push_back(rest.argument(0));
    if (rest != nil) expected("a list", term);
    return items;
  }

  std::vector<Cell> some_items_in(Cell term) {
    if (term == nil) expected("at least one item", term);
    return items_in(term);
  }

  void check_version(Cell clause) {
    if (!is(clause, "version", 1)) {
      expected(absl::StrFormat("an experiment, which begins with version(%d)", plan_version),
               clause);
    }
    const std::uint64_t version = number_in(clause.argument(0), 1);
    if (version <= plan_version) return;
    throw UserError(absl::StrFormat(
        "this experiment is of version %d, and this Sidetrack reads up to version %d; "
        "use a newer Sidetrack",
        version, plan_version));
  }

  void take_clause(Cell clause) {
    if (is(clause, "benchmark", 3) || is(clause, "benchmark", 4)) {
      add_benchmark(clause);
      unused_setting_line_.reset();
    } else if (is(clause, "title", 1)) {
      plan_.title = name_in(clause.argument(0), "a title in quotes");
    } else if (is(clause, ":-", 1) && is(clause.argument(0), "op", 3)) {
      engine_.solve_once(clause.argument(0));
    } else if (take_setting(clause, defaults_)) {
      unused_setting_line_ = clause_.start.line;
    } else {
      expected(std::string("benchmark(Name, Files, Goal, Options), title(Text), ") +
                   known_settings + " or an op/3 directive",
               clause);
    }
  }

  bool take_setting(Cell setting, Settings& settings) {
    compare::Task& task = settings.task;
    if (is(setting, "strategies", 1) || is(setting, "indexes", 1)) {
      std::vector<std::string> names;
      for (const Cell item : some_items_in(setting.argument(0))) {
        names.push_back(item.is_compound() ? text(item) : name_in(item, "a name"));
      }
      (is(setting, "indexes", 1) ? settings.indexes : settings.strategies) = names;
      compare::configurations_of(*checker_, settings.strategies, settings.indexes);
    } else if (is(setting, "timeout", 1)) {
      const Cell limit = setting.argument(0);
      const double seconds = limit.is_small()   ? limit.as_small()
                             : limit.is_float() ? limit.as_float()
                                                : 0;
      if (!(seconds > 0 && seconds <= 1e9)) expected("a positive number of seconds", limit);
      task.time_limit = compare::Seconds(seconds);
      task.load_limit = std::max(compare::Task().load_limit, task.time_limit);
    } else if (is(setting, "memory_limit", 1)) {
      const Cell limit = setting.argument(0);
      const auto bytes = parse_size(text_of(engine_, limit).value_or(text(limit)));
      if (!bytes || *bytes == 0) expected("a size such as '512M'", limit);
      task.engine.memory_limit = *bytes;
    } else if (is(setting, "repeat", 1)) {
      settings.repeats = number_in(setting.argument(0), 1);
    } else if (is(setting, "first", 0) || is(setting, "all", 0)) {
      task.first_answer_only = is(setting, "first", 0);
    } else if (is(setting, "iso", 0)) {
      task.engine.iso = true;
    } else {
      return false;
    }
    return true;
  }

  void add_benchmark(Cell clause) {
    Benchmark benchmark;
    benchmark.name = name_in(clause.argument(0), "the benchmark's name");
    if (std::ranges::count(plan_.benchmarks, benchmark.name, &Benchmark::name) > 0) {
      throw UserError("there is already a benchmark named " + benchmark.name);
    }
    const Cell goal = clause.argument(2);
    if (!goal.is_callable()) expected("a goal", goal);

    Settings settings = defaults_;
    for (const Cell option : items_in(clause.functor().arity == 4 ? clause.argument(3) : nil)) {
      if (is(option, "size", 2)) {
        add_sizes(option, goal, benchmark);
      } else if (!take_setting(option, settings)) {
        expected(std::string("one of size(Variable, List), ") + known_settings, option);
      }
    }
    benchmark.task = settings.task;
    benchmark.task.goal = text(goal);
    for (const Cell file : items_in(clause.argument(1))) {
      benchmark.task.files.push_back(program_file(file));
    }
    if (benchmark.instances.empty()) benchmark.instances.push_back({{}, benchmark.task.goal});
    benchmark.configurations =
        compare::configurations_of(*checker_, settings.strategies, settings.indexes);
    benchmark.repeats = settings.repeats;
    plan_.benchmarks.push_back(std::move(benchmark));
  }

  std::string program_file(Cell term) {
    const std::string name = name_in(term, "the name of a file, in quotes");
    const fs::path folder = defaults_.task.folder;
    std::error_code ignored;
    for (const std::string& candidate : {name, name + ".pl"}) {
      if (fs::is_regular_file(folder / candidate, ignored)) return candidate;
    }
    throw UserError("there is no file " + (folder / name).lexically_normal().string());
  }

  void add_sizes(Cell option, Cell goal, Benchmark& benchmark) {
    if (!benchmark.instances.empty()) throw UserError("a benchmark has one size parameter");
    const Cell variable = option.argument(0);
    if (std::ranges::count(term_variables(engine_.heap(), goal), variable) == 0) {
      expected("a variable of the goal for the size", variable);
    }
    std::set<std::uint64_t> sizes;
    for (const Cell item : some_items_in(option.argument(1))) {
      const bool is_range = is(item, "between", 2);
      const std::uint64_t low = number_in(is_range ? item.argument(0) : item, 0);
      const std::uint64_t high = is_range ? number_in(item.argument(1), low) : low;
      if (high - low >= most_sizes) expected(absl::StrFormat("at most %d sizes", most_sizes), item);
      for (std::uint64_t size = low; size <= high; ++size) sizes.insert(size);
    }
    benchmark.size_variable = text(variable);
    for (const std::uint64_t size : sizes) {
      benchmark.instances.push_back(
          {size, text(goal, VariableName{variable, engine_.atom(std::to_string(size))})});
    }
  }

  const std::string& file_;
  Stream stream_;
  const std::unique_ptr<Engine> reader_ = make_engine();
  Engine& engine_ = *reader_;
  /// Trying a strategy runs Prolog, whose collector would move the clause that is being read.
  const std::unique_ptr<Engine> checker_ = make_engine();
  ReadResult clause_;
  Settings defaults_;
  std::optional<std::uint32_t> unused_setting_line_;
  Plan plan_;
};

}  // namespace

Plan read_plan(const std::string& file) { return PlanReader(file).read(); }

}  // namespace sidetrack::experiment
