// A finite notation for cyclic terms.
#pragma once

#include "engine/terms/cell.hpp"

namespace sidetrack {

class Engine;

/// Makes @(Skeleton, [Variable = Subterm, ...]), which is acyclic and whose unifications give
/// `term` again. Every compound subterm that is reached twice gets a variable, so the result is
/// written in time proportional to the memory that `term` takes.
Cell factor_shared_subterms(Engine& engine, Cell term);

}  // namespace sidetrack
