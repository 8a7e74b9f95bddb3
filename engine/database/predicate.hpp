// Predicates, and the modules that name them.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "engine/builtin.hpp"
#include "engine/database/clause.hpp"

namespace sidetrack {

class Module;
struct Control;
struct Procedure;

/// The changes of a goal that backtracking does not undo, and that a logical goal could notice.
struct Changes {
  bool program = false;  ///< To clauses.
  bool terms = false;    ///< By nb_setarg/3.

  void operator|=(Changes other) { *this = {program || other.program, terms || other.terms}; }
  friend bool operator==(Changes, Changes) = default;
};

/// A name in a module. Compiled calls point at it, so it lives as long as the engine does, whether
/// or not it has a definition.
class Predicate {
 public:
  enum class Kind : std::uint8_t {
    Undefined,  ///< Stands for an import, or for what the module inherits, or for nothing.
    Clauses,
    Builtin,
    Control,  ///< Done by the machine itself.
  };

  Predicate(Module& module, Functor functor);
  ~Predicate();
  Predicate(const Predicate&) = delete;
  Predicate& operator=(const Predicate&) = delete;

  bool is_defined() const { return kind != Kind::Undefined; }
  /// Skip those that are erased.
  ClauseSpan clauses() const;
  /// Not counting erased ones.
  std::size_t clause_count() const;

  /// Where a call goes.
  const Instruction* entry;
  /// 1 if its heads count as resolutions, else 0.
  std::uint32_t counted = 0;
  Kind kind = Kind::Undefined;
  Functor functor;
  Module& module;

  bool is_dynamic = false;
  bool is_multifile = false;
  bool is_discontiguous = false;
  /// No module may define its own: it is an ISO built-in.
  bool is_reserved = false;
  /// Made by the compiler for a control construct, and in no module's table.
  bool is_auxiliary = false;

  /// Empty, or a letter for each argument: '0' to '9' for a closure that lacks so many arguments,
  /// ':' for another term that needs the caller's module, '^' for a goal with ^/2, '/' for a
  /// grammar body, and any other for an ordinary argument. Set by Database::declare_meta().
  std::string meta_arguments;
  /// Set by Database::import().
  Predicate* imported = nullptr;
  /// Where an undefined predicate's calls were last sent.
  Predicate* target = nullptr;
  /// The row of a built-in, or the description of a control predicate.
  const Builtin* builtin = nullptr;
  const Control* control = nullptr;
  Changes builtin_changes;
  /// A predicate for users to define, which this one calls out of the sight of inference.
  Predicate* hook = nullptr;
  /// The clauses, the index and what is derived from them.
  std::unique_ptr<Procedure> procedure;
};

class Module {
 public:
  Module(Atom name, Module* parent, AtomTable& atoms);
  ~Module();
  Module(const Module&) = delete;
  Module& operator=(const Module&) = delete;

  /// The module's own entry for a name, defined or not.
  Predicate* find(Functor functor) const;
  /// The same, made if need be.
  Predicate& declare(Functor functor);
  /// The definition that a call in this module reaches: its own, an import, or its parent's.
  Predicate* resolve(Functor functor) const;
  /// All its entries, the oldest first.
  const std::vector<std::unique_ptr<Predicate>>& predicates() const { return predicates_; }

  const Atom name;
  /// user inherits from system, library modules do too, and all others inherit from user.
  Module* parent;
  /// Its clauses are not the user's program: they are neither counted nor traced.
  bool is_library = false;

 private:
  struct Table;

  AtomTable& atoms_;
  std::vector<std::unique_ptr<Predicate>> predicates_;
  std::unique_ptr<Table> table_;
};

}  // namespace sidetrack
