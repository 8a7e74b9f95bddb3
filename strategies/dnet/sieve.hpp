// Comparing a call with heads one by one, where tables would not pay or do not reach.
#pragma once

#include "engine/database/clause.hpp"

namespace sidetrack {

/// The part of `clauses` from the first to the last whose symbols agree with the call's.
ClauseSpan sieve(ClauseSpan clauses, const Cell* arguments);

}  // namespace sidetrack
