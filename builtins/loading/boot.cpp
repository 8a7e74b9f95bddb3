#include "builtins/loading/boot.hpp"

#include <algorithm>
#include <stdexcept>
#include <string>
#include <vector>

#include "builtins/loading/core_terms.hpp"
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
  throw std::runtime_error("builtins/library/" + std::string(path) + ":" + std::to_string(line) +
                           ": " + cause);
}

std::string describe(Engine& engine, const PrologError& error) {
  return quoted_text(engine, error.ball(engine));
}

/// Returns the directives.
std::vector<Directive> add_clauses(Engine& engine, const CoreTerms& core) {
  Database& database = engine.database();
  Heap& heap = engine.heap();
  Cell* const top = heap.top();
  TermMaker maker(engine, core.texts);
  std::vector<Directive> directives;
  for (const auto& [path, clauses] : core.files) {
    const Atom file = engine.atoms().retain(engine.atom("library/" + std::string(path)));
    for (const auto& [line, steps] : clauses) {
      try {
        const Cell clause = maker.make(steps);
        if (clause.is(":-"_atom, 1)) {
          directives.push_back({path, line, StoredTerm(heap, engine.atoms(), clause.argument(0))});
        } else {
          const Database::Source source = database.check_clause(clause, database.system());
          Predicate& predicate = database.define(source.module, source.head.functor());
          database.add_clause(predicate, source, Placement::Last, {file, line});
        }
      } catch (const PrologError& error) {
        give_up(path, line, describe(engine, error));
      }
      heap.set_top(top);
    }
  }
  return directives;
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
  std::vector<Directive> directives = add_clauses(engine, core_terms());
  // A call is compiled differently once its callee is known to be a meta-predicate.
  std::stable_partition(directives.begin(), directives.end(), [&](const Directive& directive) {
    return directive.goal.view().is(engine.atom("meta_predicate"), 1);
  });
  for (const Directive& directive : directives) run(engine, directive);
  reserve_iso_builtins(engine);
}

}  // namespace sidetrack
