// What library(help) cannot read from the embedded source: the tables that are written in C++.
#include <vector>

#include "builtins/loading/boot.hpp"
#include "builtins/topics.hpp"
#include "engine/arithmetic/evaluable.hpp"
#include "engine/database/database.hpp"
#include "engine/engine.hpp"
#include "engine/source_library.hpp"

namespace sidetrack {
namespace {

/// '$builtin_help'(-Pairs): Name/Arity-Text for each row that has help, in the order of the tables.
bool builtin_help(Engine& engine, Arguments arguments) {
  std::vector<Cell> pairs;
  for (const auto& predicate : engine.database().system().predicates()) {
    if (predicate->builtin == nullptr || predicate->builtin->help.empty()) continue;
    pairs.push_back(engine.compound("-", {engine.heap().make_indicator(predicate->functor),
                                          engine.atom_cell(predicate->builtin->help)}));
  }
  return engine.unify(arguments[0], engine.heap().make_list(pairs));
}

/// '$evaluables'(-Indicators)
bool evaluables(Engine& engine, Arguments arguments) {
  std::vector<Cell> indicators;
  for (const EvaluableTable rows :
       {mixed_evaluables(), integer_evaluables(), float_evaluables(), impure_evaluables()}) {
    for (const Evaluable& row : rows) {
      indicators.push_back(engine.heap().make_indicator({engine.atom(row.name), row.arity}));
    }
  }
  return engine.unify(arguments[0], engine.heap().make_list(indicators));
}

/// '$core_paths'(-Paths): the embedded files that are loaded at every start.
bool core_paths(Engine& engine, Arguments arguments) {
  std::vector<Cell> paths;
  for (const EmbeddedFile& file : engine.part<SourceLibrary>().files()) {
    if (file.path.starts_with(core_folder)) paths.push_back(engine.atom_cell(file.path));
  }
  return engine.unify(arguments[0], engine.heap().make_list(paths));
}

constexpr Builtin table[] = {
    {"$builtin_help", "-", Purity::Effect, builtin_help},
    {"$evaluables", "-", Purity::Effect, evaluables},
    {"$core_paths", "-", Purity::Effect, core_paths},
};

}  // namespace

BuiltinTable documentation_builtins() { return table; }

}  // namespace sidetrack
