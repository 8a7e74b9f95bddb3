// What the strategies need to know about a predicate, inferred over the call graph.
#pragma once

#include <functional>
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
  /// One of its clauses has guard/1 among its leading tests.
  bool has_guards = false;
  /// It is dynamic, or may call a predicate that is.
  bool reads_program = false;
  /// One of its own clauses calls a goal that is known only when it runs.
  bool calls_unknown_goal = false;
  Changes changes;
  std::vector<GoalArgument> goal_arguments;

  friend bool operator==(const Behaviour&, const Behaviour&) = default;
};

/// Brings the behaviour of a predicate of clauses up to date, with that of all it reaches.
void infer_behaviour(Database& database, Predicate& predicate);

/// The behaviour of a goal as a body. What is unbound in the place of a goal counts as an effect.
Behaviour behaviour_of_goal(Database& database, Module& module, Cell goal);

/// The behaviour of one call of a predicate of clauses, the goals in its arguments included.
/// `on_goal` is shown each cell that stands in the place of a goal, before it is dereferenced.
Behaviour behaviour_of_call(Database& database, Predicate& predicate, const Cell* arguments,
                            const std::function<void(Cell)>& on_goal = {});

/// For a call of any predicate from module `caller`. The arguments are null if they are not known.
Changes changes_of_call(Database& database, Predicate& predicate, Module& caller,
                        const Cell* arguments);

/// Whether a dereferenced term is an arithmetic function whose value is not fixed by its arguments.
inline bool is_volatile(Cell term) {
  return term.is("random"_atom, 1) || term.is("random_float"_atom) || term.is("cputime"_atom) ||
         term.is("realtime"_atom);
}

}  // namespace sidetrack
