#include "builtins/loading/boot.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>
#include <vector>

#include "builtins/loading/reserved.hpp"
#include "engine/database/database.hpp"
#include "engine/engine.hpp"
#include "engine/source_library.hpp"
#include "engine/syntax/term_text.hpp"

namespace sidetrack {

EmbeddedFiles library_files();

namespace {

struct Directive {
  std::string_view path;
  std::uint32_t line;
  StoredTerm goal;
};

[[noreturn]] void give_up(std::string_view path, std::uint32_t line, const std::string& cause) {
  const std::string place = line == 0 ? "" : ":" + std::to_string(line);
  throw std::runtime_error("builtins/library/" + std::string(path) + place + ": " + cause);
}

std::string describe(Engine& engine, const PrologError& error) {
  return quoted_text(engine, error.ball(engine));
}

/// control.pl comes first, because the directives of the others need what its directives set up.
std::vector<EmbeddedFile> core_files() {
  std::vector<EmbeddedFile> files;
  for (const EmbeddedFile& file : library_files()) {
    if (file.path.starts_with(core_folder)) files.push_back(file);
  }
  std::stable_partition(files.begin(), files.end(),
                        [](const EmbeddedFile& file) { return file.path == "core/control.pl"; });
  return files;
}

void add_clauses(Engine& engine, const EmbeddedFile& file, std::vector<Directive>& directives) {
  Database& database = engine.database();
  const Atom name = engine.atoms().retain(engine.atom("library/" + std::string(file.path)));
  const auto consume = [&](Cell clause, std::uint32_t line) {
    try {
      if (clause.is(":-"_atom, 1)) {
        directives.push_back(
            {file.path, line, StoredTerm(engine.heap(), engine.atoms(), clause.argument(0))});
        return;
      }
      const Database::Source source = database.check_clause(clause, database.system());
      Predicate& predicate = database.define(source.module, source.head.functor());
      database.add_clause(predicate, source, Placement::Last, {name, line});
    } catch (const PrologError& error) {
      give_up(file.path, line, describe(engine, error));
    }
  };
  try {
    read_clauses(engine, file.path, file.text, consume);
  } catch (const PrologError& error) {
    give_up(file.path, 0, describe(engine, error));
  }
}

void run(Engine& engine, const Directive& directive) {
  Heap& heap = engine.heap();
  try {
    const Cell goal =
        heap.make_compound(":"_atom, {Cell::atom("system"_atom), directive.goal.restore(heap)});
    if (!engine.solve_once(goal)) give_up(directive.path, directive.line, "the directive failed");
  } catch (const PrologError& error) {
    give_up(directive.path, directive.line, describe(engine, error));
  }
}

}  // namespace

void boot_library(Engine& engine) {
  engine.part<SourceLibrary>().add(library_files());

  // Directives wait for all clauses, so that they may call any file's predicates.
  std::vector<Directive> directives;
  Cell* const top = engine.heap().top();
  for (const EmbeddedFile& file : core_files()) {
    add_clauses(engine, file, directives);
    engine.heap().set_top(top);
  }
  // A call is compiled differently once its callee is known to be a meta-predicate.
  std::stable_partition(directives.begin(), directives.end(), [&](const Directive& directive) {
    return directive.goal.view().is(engine.atom("meta_predicate"), 1);
  });
  for (const Directive& directive : directives) run(engine, directive);
  reserve_iso_builtins(engine);
}

}  // namespace sidetrack
