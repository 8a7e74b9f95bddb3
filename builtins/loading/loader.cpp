// The primitives under library/core/load.pl, modules.pl and expand.pl.
#include <string>
#include <vector>

#include "builtins/database/indicators.hpp"
#include "builtins/loading/boot.hpp"
#include "builtins/loading/sources.hpp"
#include "builtins/topics.hpp"
#include "engine/database/database.hpp"
#include "engine/engine.hpp"
#include "engine/source_library.hpp"
#include "engine/streams/stream_table.hpp"
#include "engine/syntax/operators.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

Module& expect_module(Engine& engine, Cell name) {
  return engine.database().module(expect_atom(name));
}

Sources& loading(Engine& engine) {
  auto& sources = engine.part<Sources>();
  if (sources.current() == nullptr) throw system_error("no file is being loaded");
  return sources;
}

/// '$begin_load'(+Source, +Module)
bool begin_load(Engine& engine, Arguments arguments) {
  engine.part<Sources>().begin(expect_atom(arguments[0]), expect_module(engine, arguments[1]));
  return true;
}

bool end_load(Engine& engine, Arguments /*arguments*/) {
  engine.part<Sources>().end();
  return true;
}

bool unload(Engine& engine, Arguments arguments) {
  engine.part<Sources>().unload(expect_atom(arguments[0]));
  return true;
}

/// '$current_load'(-Source, -File, -Line, -Module)
bool current_load(Engine& engine, Arguments arguments) {
  const Sources::Load* load = engine.part<Sources>().current();
  return load != nullptr && engine.unify(arguments[0], Cell::atom(load->source)) &&
         engine.unify(arguments[1], Cell::atom(load->position.file)) &&
         engine.unify(arguments[2], Cell::small(load->position.line)) &&
         engine.unify(arguments[3], Cell::atom(load->module->name));
}

bool set_load_file(Engine& engine, Arguments arguments) {
  loading(engine).enter_file(expect_atom(arguments[0]));
  return true;
}

bool set_load_line(Engine& engine, Arguments arguments) {
  loading(engine).current()->position.line = expect_integer(arguments[0]);
  return true;
}

bool set_load_module(Engine& engine, Arguments arguments) {
  loading(engine).current()->module = &expect_module(engine, arguments[0]);
  return true;
}

/// '$store_clause'(+Clause, +VariableNames, -Warning)
bool store_clause(Engine& engine, Arguments arguments) {
  return engine.unify(arguments[2], loading(engine).add_clause(arguments[0], arguments[1]));
}

/// The names of the expansion hooks, looked up once because every clause asks for them.
struct ExpansionHooks {
  explicit ExpansionHooks(Engine& engine)
      : term{engine.atoms().retain(engine.atom("term_expansion")), 2},
        goal{engine.atoms().retain(engine.atom("goal_expansion")), 2},
        matching_rule{engine.atoms().retain(engine.atom("=>")), 2} {}

  Functor term;
  Functor goal;
  Functor matching_rule;
};

/// The module and those of its ancestors that have clauses for the hook.
std::vector<Cell> hook_modules(const Module& first, Functor hook) {
  std::vector<Cell> names;
  for (const Module* module = &first; module != nullptr; module = module->parent) {
    const Predicate* entry = module->find(hook);
    if (entry == nullptr) continue;
    if (entry->is_defined() ? entry->clause_count() > 0 : entry->imported != nullptr) {
      names.push_back(Cell::atom(module->name));
    }
  }
  return names;
}

/// '$hook_modules'(+Module, +Hook, -Modules)
bool modules_with_hook(Engine& engine, Arguments arguments) {
  const std::vector<Cell> names =
      hook_modules(expect_module(engine, arguments[0]), {expect_atom(arguments[1]), 2});
  return engine.unify(arguments[2], engine.heap().make_list(names));
}

/// '$is_plain_clause'(@Term): the current load can store it as it stands.
bool is_plain_clause(Engine& engine, Arguments arguments) {
  const Cell term = arguments[0];
  if (!term.is_callable() || term.is_list_cell() || term == nil || term.is("end_of_file"_atom) ||
      term.is(":-"_atom, 1) || term.is("?-"_atom, 1) || term.is("-->"_atom, 2) ||
      term.is(":"_atom, 2)) {
    return false;
  }
  const Module& module = *loading(engine).current()->module;
  const auto& hooks = engine.part<ExpansionHooks>();
  return term.functor() != hooks.matching_rule && hook_modules(module, hooks.term).empty() &&
         (!term.is(":-"_atom, 2) || hook_modules(module, hooks.goal).empty());
}

/// '$prepare_source'(+Stream): refuses a binary file, and skips a script's first line.
bool prepare_source(Engine& engine, Arguments arguments) {
  Stream& stream = engine.part<StreamTable>().input(arguments[0]);
  // Nothing is known of a pipe until it is looked into.
  const bool may_be_script = stream.peek() == '#';
  if (stream.looks_binary()) {
    throw permission_error("load", "source_sink", engine.atom_cell(stream.settings().file_name))
        .because("it is not a text file");
  }
  if (!may_be_script || stream.peek(1) != '!') return true;
  while (stream.peek() != '\n' && stream.peek() != Stream::end_of_file) stream.get();
  return true;
}

/// '$library_paths'(-Paths): the embedded files that are loaded on demand.
bool library_paths(Engine& engine, Arguments arguments) {
  std::vector<Cell> paths;
  for (const EmbeddedFile& file : engine.part<SourceLibrary>().files()) {
    if (!file.path.starts_with(core_folder)) paths.push_back(engine.atom_cell(file.path));
  }
  return engine.unify(arguments[0], engine.heap().make_list(paths));
}

bool library_exists(Engine& engine, Arguments arguments) {
  return engine.part<SourceLibrary>().find(engine.text(expect_atom(arguments[0]))).has_value();
}

/// '$open_library'(+Path, -Stream)
bool open_library(Engine& engine, Arguments arguments) {
  const std::string_view path = engine.text(expect_atom(arguments[0]));
  const auto text = engine.part<SourceLibrary>().find(path);
  if (!text) throw existence_error("source_sink", arguments[0]);
  auto stream = std::make_unique<Stream>(std::string(*text));
  stream->settings().file_name = "library/" + std::string(path);
  auto& streams = engine.part<StreamTable>();
  return engine.unify(arguments[1], streams.term(streams.add(std::move(stream))));
}

/// '$declare_module'(+Name, +Class): Class is library or user.
bool declare_module(Engine& engine, Arguments arguments) {
  Module& module = expect_module(engine, arguments[0]);
  if (!arguments[1].is("user"_atom)) {
    engine.database().mark_as_library(module);
  } else if (module.is_library) {
    // The program's own module has the name of a library that lives in system, such as lists.
    module.is_library = false;
    if (module.predicates().empty()) module.parent = &engine.database().user();
  }
  return true;
}

/// '$import'(+Into, +From:Indicator, +Name)
bool import_predicate(Engine& engine, Arguments arguments) {
  Database& database = engine.database();
  Module& into = expect_module(engine, arguments[0]);
  const Indicator indicator = expect_indicator(engine, arguments[1], database.user());
  const Atom name = expect_atom(arguments[2]);
  // In a cycle of imports the definition is still to come, so an empty entry will do.
  Predicate* predicate = indicator.module->resolve(indicator.functor);
  if (predicate == nullptr || &predicate->module == &database.user()) {
    predicate = &indicator.module->declare(indicator.functor);
  }
  if (&predicate->module == &into && name == indicator.functor.name) return true;
  database.import(into, *predicate, name);
  return true;
}

/// The operator tables to return to, the innermost last.
struct SavedOperators {
  explicit SavedOperators(Engine& engine) : standard(OperatorTable(engine).snapshot()) {}

  OperatorTable::Snapshot standard;
  std::vector<OperatorTable::Snapshot> outer;
};

bool push_operators(Engine& engine, Arguments /*arguments*/) {
  engine.part<SavedOperators>().outer.push_back(engine.part<OperatorTable>().snapshot());
  return true;
}

bool pop_operators(Engine& engine, Arguments /*arguments*/) {
  auto& outer = engine.part<SavedOperators>().outer;
  if (outer.empty()) return false;
  engine.part<OperatorTable>().restore(std::move(outer.back()));
  outer.pop_back();
  return true;
}

bool use_standard_operators(Engine& engine, Arguments /*arguments*/) {
  engine.part<OperatorTable>().restore(engine.part<SavedOperators>().standard);
  return true;
}

constexpr Builtin table[] = {
    {"$begin_load", "++", Purity::Effect, begin_load},
    {"$end_load", "", Purity::Effect, end_load},
    {"$unload", "+", Purity::Effect, unload},
    {"$current_load", "----", Purity::Effect, current_load},
    {"$set_load_file", "+", Purity::Effect, set_load_file},
    {"$set_load_line", "+", Purity::Effect, set_load_line},
    {"$set_load_module", "+", Purity::Effect, set_load_module},
    {"$store_clause", "++-", Purity::Effect, store_clause},
    {"$hook_modules", "++-", Purity::Effect, modules_with_hook},
    {"$is_plain_clause", "n", Purity::Effect, is_plain_clause},
    {"$prepare_source", "+", Purity::Effect, prepare_source},
    {"$library_paths", "-", Purity::Effect, library_paths},
    {"$library_exists", "+", Purity::Effect, library_exists},
    {"$open_library", "+-", Purity::Effect, open_library},
    {"$declare_module", "++", Purity::Effect, declare_module},
    {"$import", "+++", Purity::Effect, import_predicate},
    {"$push_operators", "", Purity::Effect, push_operators},
    {"$pop_operators", "", Purity::Effect, pop_operators},
    {"$use_standard_operators", "", Purity::Effect, use_standard_operators},
};

}  // namespace

BuiltinTable loader_builtins() { return table; }

}  // namespace sidetrack
