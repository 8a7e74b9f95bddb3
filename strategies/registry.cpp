#include "strategies/registry.hpp"

#include <absl/strings/str_split.h>

#include <algorithm>
#include <map>

#include "engine/machine/machine.hpp"
#include "engine/terms/expect.hpp"
#include "engine/terms/walk.hpp"
#include "strategies/agenda/binding_state.hpp"
#include "strategies/agenda/selection_rule.hpp"
#include "strategies/modules.hpp"
#include "strategies/test_hooks.hpp"

namespace sidetrack {
namespace {

template <class Rows>
constexpr auto summaries_of(const Rows& rows) {
  std::array<ModuleSummary, std::tuple_size_v<Rows>> summaries{};
  std::ranges::transform(rows, summaries.begin(), [](const auto& row) { return row.summary; });
  return summaries;
}

std::string names_of(std::span<const ModuleSummary> summaries) {
  std::string names;
  for (const ModuleSummary& module : summaries) {
    names.append(names.empty() ? "the choice is " : ", ").append(module.name);
  }
  return names;
}

using ModuleList = std::vector<const StrategyModule*>;

/// A spec is a name, or names joined by +, inside an atom or as a term.
ModuleList parse_spec(Engine& engine, Cell spec) {
  const auto unknown = [&] {
    return domain_error("strategy", spec).because(names_of(strategy_summaries()));
  };
  ModuleList modules;
  all_subterms(engine.heap(), spec, [&](Cell part) {
    if (part.is("+"_atom, 2)) return true;
    if (part.is_variable()) throw instantiation_error();
    if (!part.is_atom()) throw unknown();
    for (const auto piece : absl::StrSplit(std::string(engine.text(part.as_atom())), '+')) {
      const auto* module = std::ranges::find_if(strategy_modules, [&](const StrategyModule& row) {
        return row.summary.name == std::string(piece);
      });
      if (module == strategy_modules.end()) throw unknown();
      const auto conflicts = [&](const StrategyModule* other) {
        return other == module || (other->make.index() == module->make.index() &&
                                   !std::holds_alternative<MakeMonitor>(module->make));
      };
      if (std::ranges::any_of(modules, conflicts)) {
        throw domain_error("strategy", spec)
            .because("it may have one way to select goals and one way to backtrack");
      }
      modules.push_back(module);
    }
    return true;
  });
  if (modules.empty()) throw unknown();
  return modules;
}

/// An engine's instances of the modules, each made when it is first asked for.
class Strategies {
 public:
  explicit Strategies(Engine& engine)
      : default_spec(engine.heap(), engine.atoms(),
                     engine.atom_cell(strategy_modules.front().summary.name)),
        engine_(engine) {}

  StrategyId instantiate(const ModuleList& modules) {
    MakeSearch make_search = make_chronological_search;
    SelectionRule* rule = nullptr;
    std::vector<Monitor*> monitors;
    for (const StrategyModule* module : modules) {
      if (const auto* make = std::get_if<MakeSearch>(&module->make)) make_search = *make;
      if (const auto* make = std::get_if<MakeSelectionRule>(&module->make)) {
        rule = instance(rules_[module], *make, engine_);
      }
      if (const auto* make = std::get_if<MakeMonitor>(&module->make)) {
        monitors.push_back(instance(monitors_[module], *make, engine_));
      }
    }
    Machine& machine = engine_.machine();
    const bool is_plain = rule == nullptr && make_search == make_chronological_search;
    Search* search = is_plain
                         ? &machine.plain_search()
                         : instance(searches_[{make_search, rule}], make_search, machine, rule);
    return machine.intern_strategy({search, monitors});
  }

  StoredTerm default_spec;
  const IndexRow* index = &index_modules.back();

 private:
  template <class Object, class Make, class... Inputs>
  static Object* instance(std::unique_ptr<Object>& slot, Make make, Inputs&&... inputs) {
    if (!slot) slot = make(inputs...);
    return slot.get();
  }

  Engine& engine_;
  std::map<const StrategyModule*, std::unique_ptr<SelectionRule>> rules_;
  std::map<const StrategyModule*, std::unique_ptr<Monitor>> monitors_;
  std::map<std::pair<MakeSearch, SelectionRule*>, std::unique_ptr<Search>> searches_;
};

bool strategy(Engine& engine, Arguments arguments) {
  const StrategyId id = engine.part<Strategies>().instantiate(parse_spec(engine, arguments[0]));
  return engine.unify(arguments[1], Cell::small(static_cast<std::int64_t>(id)));
}

bool get_strategy(Engine& engine, Arguments arguments) {
  return engine.unify(arguments[0], engine.part<Strategies>().default_spec.restore(engine.heap()));
}

bool set_default_strategy(Engine& engine, Arguments arguments) {
  std::optional<Cell> spec;
  for (const StrategyModule* module : parse_spec(engine, arguments[0])) {
    const Cell name = engine.atom_cell(module->summary.name);
    spec = spec ? engine.heap().make_compound("+"_atom, {*spec, name}) : name;
  }
  engine.part<Strategies>().default_spec = StoredTerm(engine.heap(), engine.atoms(), *spec);
  return true;
}

bool get_index(Engine& engine, Arguments arguments) {
  return engine.unify(arguments[0],
                      engine.atom_cell(engine.part<Strategies>().index->summary.name));
}

bool set_index(Engine& engine, Arguments arguments) {
  const std::string_view name = engine.text(expect_atom(arguments[0]));
  const auto* row = std::ranges::find_if(
      index_modules, [&](const IndexRow& candidate) { return candidate.summary.name == name; });
  if (row == index_modules.end()) {
    throw domain_error("index", arguments[0]).because(names_of(index_summaries()));
  }
  engine.part<Strategies>().index = row;
  engine.database().use_index(row->make);
  return true;
}

constexpr Builtin table[] = {
    {"$strategy", "+-", Purity::Effect, strategy},
    {"$get_strategy", "-", Purity::Effect, get_strategy},
    {"$set_default_strategy", "+", Purity::Effect, set_default_strategy},
    {"$get_index", "-", Purity::Effect, get_index},
    {"$set_index", "+", Purity::Effect, set_index},
};

}  // namespace

void install_strategies(Engine& engine) {
  Database& database = engine.database();
  database.add_builtins(table);
  add_binding_state(engine);
  add_test_hooks(engine);
  for (const StrategyModule& module : strategy_modules) {
    if (module.install != nullptr) module.install(engine);
  }
  database.use_index(index_modules.back().make);
  database.use_library_index(index_modules.back().make);
}

std::span<const ModuleSummary> strategy_summaries() {
  static constexpr auto summaries = summaries_of(strategy_modules);
  return summaries;
}

std::span<const ModuleSummary> index_summaries() {
  static constexpr auto summaries = summaries_of(index_modules);
  return summaries;
}

}  // namespace sidetrack
