// Iterative deepening (Korf, "Depth-first iterative-deepening: an optimal admissible tree search").
//
// Idea: run a goal again and again under a growing bound on the depth of its proofs. Each round
// gives only the proofs that were too deep for the round before, and the search ends after a round
// that never met the bound.
// Invariant: nothing with an effect is run twice, and no cut or negation sees a search that the
// bound has cut short. So it is each outermost goal without effects that is deepened, on its own,
// and a clause with a cut runs without a bound, with its goals deepened in turn.
// Cost: a monitored call, and the earlier rounds.
#pragma once

#include "strategies/module.hpp"

namespace sidetrack {

std::unique_ptr<Monitor> make_deepening(Engine& engine);
void add_deepening_predicates(Engine& engine);

inline constexpr StrategyModule deepening{
    {"deepening", "iterative deepening: shallow proofs first; may reorder answers", false},
    make_deepening,
    add_deepening_predicates};

}  // namespace sidetrack
