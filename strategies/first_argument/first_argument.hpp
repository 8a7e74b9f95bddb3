// First-argument indexing, as in the WAM (Warren, "An Abstract Prolog Instruction Set").
//
// Idea: clauses are filed under the principal symbol of their first argument.
// Invariant: a call gets, in source order, the clauses with its symbol or a variable there.
// Cost: one hash look-up for a call, and one entry for a clause.
#pragma once

#include "engine/database/clause_index.hpp"

namespace sidetrack {

std::unique_ptr<ClauseIndex> make_first_argument_index(const Predicate& predicate,
                                                       Graveyard& graveyard);

}  // namespace sidetrack
