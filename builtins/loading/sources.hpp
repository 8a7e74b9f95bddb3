// Which file defined what, and the loads that are under way: engine.part<Sources>().
//
// A *source* is a file that was loaded; the clauses of the files it includes are its own. This is
// the part of the loader that runs for every clause. The rest is in library/core/load.pl.
#pragma once

#include <memory>
#include <vector>

#include "engine/database/clause.hpp"

namespace sidetrack {

class Engine;
class Module;

class Sources {
 public:
  struct Load {
    Atom source;
    SourcePosition position;  ///< Of the term that was read last.
    Module* module;
    Predicate* last_predicate = nullptr;
  };

  explicit Sources(Engine& engine);
  ~Sources();
  Sources(const Sources&) = delete;
  Sources& operator=(const Sources&) = delete;

  void begin(Atom source, Module& module);
  void end();
  /// The innermost load, or null.
  Load* current() { return loads_.empty() ? nullptr : &loads_.back(); }
  /// The current load reads from this file from now on.
  void enter_file(Atom file);

  /// Adds a clause for the current load. Returns a message term to warn with, or [].
  Cell add_clause(Cell clause, Cell variable_names);
  /// The current load, if there is one, has declared this predicate.
  void note_declaration(Predicate& predicate);
  /// Removes the source's clauses, and those of its predicates of which nothing is left.
  void unload(Atom source);

 private:
  struct Tables;

  Cell turn_to(Predicate& predicate);
  void erase_clauses(Predicate& predicate, Atom source);

  Engine& engine_;
  std::vector<Load> loads_;
  std::unique_ptr<Tables> tables_;
};

}  // namespace sidetrack
