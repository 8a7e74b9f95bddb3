// The clause store: modules, and every change to a predicate.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "engine/database/predicate.hpp"

namespace sidetrack {

class ClauseIndex;
class ClausePool;
class Graveyard;

using MakeIndex = std::unique_ptr<ClauseIndex> (*)(const Predicate&, Graveyard&);

/// Where a clause goes among the others. ByRank is for one that returns to a place it had.
enum class Placement : std::uint8_t { First, Last, ByRank };

class Database {
 public:
  explicit Database(Engine& engine);
  ~Database();
  Database(const Database&) = delete;
  Database& operator=(const Database&) = delete;

  Module& system() { return *modules_[0]; }
  Module& user() { return *modules_[1]; }
  Module* find_module(Atom name);
  /// Made if need be.
  Module& module(Atom name);
  /// Makes a module part of the library. Call it before the module has clauses.
  void mark_as_library(Module& module);
  const std::vector<std::unique_ptr<Module>>& modules() const { return modules_; }

  struct Qualified {
    Module& module;
    Cell term;  ///< Dereferenced.
  };
  /// Takes off each leading `Module:`. An unqualified term belongs to `context`.
  Qualified strip_module(Cell term, Module& context);
  Qualified strip_module(Cell term) { return strip_module(term, user()); }

  /// After so many changes to its rules between calls, a dynamic predicate counts as an effect.
  static constexpr std::uint32_t max_revisions = 32;

  /// Defines the rows, which must outlive the engine, in module system.
  void add_builtins(std::span<const Builtin> builtins, Changes changes = {});
  /// The module's own predicate of clauses with this name, which is made, static and empty, if it
  /// has none. It hides an import or a library predicate. Throws if the name is reserved.
  Predicate& define(Module& module, Functor functor);
  /// The predicate that assert/1 and retractall/1 in `module` change: the dynamic one that is
  /// visible there, or else a new one. Throws if the module has a static one.
  Predicate& define_dynamic(Module& module, Functor functor);
  void set_dynamic(Predicate& predicate);
  void declare_meta(Predicate& predicate, std::string meta_arguments);
  /// For the library, where inference would be too cautious.
  void declare_purity(Predicate& predicate, Purity purity);
  /// Lets `into` call a predicate of another module by `name`, unless it defines that name itself.
  void import(Module& into, Predicate& predicate, Atom name);
  /// Erases the clauses and the declarations: the predicate is undefined again.
  void abolish(Predicate& predicate);

  /// A clause taken apart and checked, as ISO asks of assert/1.
  struct Source {
    Module& module;  ///< Of the head.
    Cell head;
    Cell body;  ///< Variable goals are wrapped in call/1, and another module's body is qualified.
  };
  Source check_clause(Cell clause, Module& context);
  /// `variable_names` is a list of Name = Variable, for the debugger.
  Clause& add_clause(Predicate& predicate, const Source& source, Placement placement,
                     SourcePosition position = {}, Cell variable_names = nil);
  /// Calls that began earlier still see it. Does nothing to a clause that is erased already.
  /// A removed clause is gone at once.
  void erase(Clause& clause);

  // Each of these edits ends the life of `clause`. Its place, its source position and its reference
  // pass to a new version (editing.cpp).
  /// Sets a clause aside, out of the sight of later calls.
  void remove(Clause& clause);
  /// Brings a removed clause back.
  void restore(Clause& clause);
  /// `source` must be for the same predicate. A removed clause stays removed.
  void replace(Clause& clause, const Source& source, Cell variable_names);

  /// '$clause'(Number), which names the clause for as long as some version of it exists.
  Cell reference_to(Clause& clause);
  enum class Removed : std::uint8_t { Hide, Show };
  /// Null if the clause is erased. Throws if the term is no clause reference.
  Clause* referent(Cell reference, Removed removed = Removed::Hide);

  Generation generation() const { return generation_; }
  /// Ticks when a change may have altered the purity of some predicate.
  std::uint64_t program_version() const { return program_version_; }
  /// Whether any clause outside module system has ever mentioned nb_setarg.
  bool may_change_terms() const { return may_change_terms_; }
  /// Whether the program may change these clauses as it runs. That is so for its static predicates
  /// too, once one of its clauses has mentioned remove_clause, restore_clause or replace_clause.
  bool may_change(const Predicate& predicate) const {
    return predicate.is_dynamic || (expects_edits_ && predicate.counted != 0);
  }
  /// Takes a goal of the module into account for those two, as is done with each clause's body.
  void note_mentions(Cell body, const Module& module);
  Graveyard& graveyard() { return *graveyard_; }

  /// Each predicate of the user's program is indexed anew at its next call. Null means no index.
  void use_index(MakeIndex make);
  /// The library keeps one index, whatever the program uses: its determinism rests on it.
  void use_library_index(MakeIndex make) { make_library_index_ = make; }
  /// The predicate's index, which is made on demand; null if there is to be none.
  ClauseIndex* index_of(Predicate& predicate);
  /// The clauses that may match a call with these arguments.
  ClauseSpan candidates(Predicate& predicate, const Cell* arguments);
  /// A predicate that is in no module's table, with a clause for each body.
  std::unique_ptr<Predicate> make_auxiliary(Module& module, Cell head, std::span<const Cell> bodies,
                                            SourcePosition position, Cell variable_names = nil);

 private:
  struct Tables;

  Generation tick();
  void relink(Functor functor);
  std::unique_ptr<Clause> make_clause(Predicate& predicate, const Source& source,
                                      SourcePosition position, Cell variable_names);
  Clause& enlist(std::unique_ptr<Clause> owned, Placement placement);
  void supersede(Clause& clause, std::unique_ptr<Clause> version, bool is_removed);
  void forget_reference(Clause& clause);
  void expect_edits();
  void note_change(Predicate& predicate, const Clause& clause);
  void purge(Predicate& predicate);

  Engine& engine_;
  std::unique_ptr<ClausePool> pool_;
  std::vector<std::unique_ptr<Module>> modules_;
  std::unique_ptr<Tables> tables_;
  std::unique_ptr<Graveyard> graveyard_;
  MakeIndex make_index_ = nullptr;
  MakeIndex make_library_index_ = nullptr;
  bool may_change_terms_ = false;
  bool expects_edits_ = false;
  Generation generation_{};
  std::uint64_t program_version_ = 1;
};

}  // namespace sidetrack
