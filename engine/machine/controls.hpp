// Predicates that work on the machine itself: on its choice points, its bags or its strategy.
// They are the primitives from which the library makes catch/3, findall/3, clause/2 and the like.
#pragma once

#include "engine/builtin.hpp"
#include "engine/machine/frames.hpp"

namespace sidetrack {

class Machine;

/// A control predicate always runs as the leftmost goal. One whose name begins with $ trusts its
/// arguments, and can be called from the library alone.
struct Control {
  Builtin description;  ///< Without a function.
  /// Finds the arguments in the registers, and returns the next instruction.
  const Instruction* (*function)(Machine&);
};

/// Defines call/N and the control predicates in module system.
void add_controls(Machine& machine);

/// Takes the next clause of a choice point, and moves on to the visible one after it.
Clause* take_clause(ChoicePoint& choice);
/// Unifies the registers of '$clause'/4 with an instance of the clause.
const Instruction* match_clause_term(Machine& machine, Clause& clause);

}  // namespace sidetrack
