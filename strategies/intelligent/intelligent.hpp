// Intelligent backtracking (Pereira and Porto, "Intelligent backtracking and sidetracking in Horn
// clause programs: the theory", sections 3 to 6).
//
// Idea: each binding is tagged with the open choices that it depends on. A failure blames the tags
// on the way to the symbols that clash, resumes the latest choice blamed, and leaves the rest of
// the set with it for when it runs out. Invariant: a choice is skipped only if each of its
// alternatives would lead to the same failure, and to no effect before it. So answers and effects
// are those of plain Prolog, in order. Cost: two heap cells for each tagged binding, and a walk
// over the head symbols at each call. With no choice open that could be skipped, there is nothing
// to tag and nothing to walk.
#pragma once

#include "strategies/module.hpp"

namespace sidetrack {

std::unique_ptr<Search> make_intelligent_search(Machine& machine, SelectionRule* rule);
/// Defines the primitives of blame/2 and together/1.
void add_advice_builtins(Engine& engine);

inline constexpr StrategyModule intelligent{
    {"intelligent", "on failure, go back to the latest choice that is to blame", true},
    make_intelligent_search,
    add_advice_builtins};

}  // namespace sidetrack
