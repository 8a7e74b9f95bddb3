// What the machine knows of a goal, as terms for the debugger's library.
#pragma once

#include "engine/engine.hpp"
#include "engine/machine/listener.hpp"

namespace sidetrack {

/// '$goal'(Address), which names the clause even when it is erased; `none` for null.
Cell clause_handle(Engine& engine, const Clause* clause);
/// File:Line, or `none`.
Cell place_term(Engine& engine, SourcePosition position);
/// With the module in front, for a predicate of the program that is not in user. A disjunction or
/// an if-then-else is the atom '$branches'.
Cell shown_goal(Engine& engine, const Predicate& predicate, Cell goal);

/// Name = Variable for the variables of `caller`'s clause, then for those of its nearest ancestors,
/// and then `query_names`.
Cell names_in_scope(Engine& engine, const Invocation* caller, Cell query_names);
/// The first of those names that leads through the variable, which may be bound; or else '_'.
Cell name_of(Engine& engine, Cell variable, Cell names);

}  // namespace sidetrack
