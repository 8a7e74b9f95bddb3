// The discrimination net (Read and Dyer, "TLOG: Yet Another Logic System in Lisp?", section 2c).
//
// Idea: a node holds the clauses that agree with the call so far, and the positions, at any depth
// of the head, at which they could be told apart. A call follows the most telling position that it
// binds, so a key that lies late and deep costs no more than a first argument. A node's table for
// a position is built when a call first needs it.
// Invariant: the nodes that a call reaches list, in source order, each clause that can match it. It
// reaches more than one only where many clauses have a variable at a position that it binds.
// Cost: a table look-up for each position tested; a pass over a node's clauses for each table
// built; and for a new clause, an entry in each table on its way.
#pragma once

#include "engine/database/clause_index.hpp"

namespace sidetrack {

std::unique_ptr<ClauseIndex> make_discrimination_net(const Predicate& predicate,
                                                     Graveyard& graveyard);

}  // namespace sidetrack
