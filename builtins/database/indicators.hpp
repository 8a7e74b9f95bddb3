// Predicate indicators as arguments: Name/Arity or Name//Arity, perhaps with a module.
#pragma once

#include <vector>

#include "engine/terms/cell.hpp"

namespace sidetrack {

class Engine;
class Module;

struct Indicator {
  Module* module;
  Functor functor;
};

/// With the errors that ISO gives for abolish/1.
Indicator expect_indicator(Engine& engine, Cell term, Module& context);
/// The argument of a declaration: an indicator, or a list or a comma list of them.
std::vector<Indicator> expect_indicators(Engine& engine, Cell term);

/// Name/Arity, with Module: in front unless that is user or system.
Cell indicator_term(Engine& engine, const Module& module, Functor functor);

}  // namespace sidetrack
