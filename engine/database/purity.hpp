// What the strategies need to know about a predicate, inferred over the call graph.
#pragma once

#include <vector>

#include "engine/database/database.hpp"

namespace sidetrack {

struct Behaviour {
  /// An argument that the predicate calls, with so many more arguments.
  struct GoalArgument {
    std::uint32_t position;
    std::uint32_t extra;
    friend bool operator==(GoalArgument, GoalArgument) = default;
  };

  /// Leaving aside the goals that it is given as arguments.
  Purity purity = Purity::Logical;
  /// One of its own clauses has a cut, so no earlier goal may still have a choice to make.
  bool commits = false;
  /// It is a branch of some clause, whose cut it may run.
  bool cuts_parent = false;
  std::vector<GoalArgument> goal_arguments;

  bool is_logical() const { return purity == Purity::Logical && goal_arguments.empty(); }
  friend bool operator==(const Behaviour&, const Behaviour&) = default;
};

/// Brings the behaviour of a predicate of clauses up to date, with that of all it reaches.
void infer_behaviour(Database& database, Predicate& predicate);

/// The purity of calling `goal` in `module` with `extra` more arguments. What is unbound in the
/// place of a goal counts as an effect.
Purity purity_of_goal(Database& database, Module& module, Cell goal, std::uint32_t extra);

/// Whether a dereferenced term is an arithmetic function whose value is not fixed by its arguments.
inline bool is_volatile(Cell term) {
  return term.is("random"_atom, 1) || term.is("random_float"_atom) || term.is("cputime"_atom) ||
         term.is("realtime"_atom);
}

}  // namespace sidetrack
