// The primitives of library/explain.pl: recording a proof, and reading the program's clauses.
#pragma once

#include "builtins/topics.hpp"

namespace sidetrack {

BuiltinTable proof_builtins();

}  // namespace sidetrack
