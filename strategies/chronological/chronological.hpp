// Chronological backtracking: plain Prolog.
//
// Idea: on failure, resume the latest choice point.
// Invariant: none to keep; the policy is the engine's own, in engine/machine/policies.hpp.
// Cost: nothing.
#pragma once

#include "strategies/module.hpp"

namespace sidetrack {

std::unique_ptr<Search> make_chronological_search(Machine& machine, SelectionRule* rule);

inline constexpr StrategyModule chronological{
    {"chronological", "on failure, go back to the latest choice: plain Prolog", true},
    make_chronological_search};

}  // namespace sidetrack
