// The strategies and indexes that exist, and the predicates by which a program picks among them.
#pragma once

#include <span>

#include "strategies/module.hpp"

namespace sidetrack {

/// Call it before the built-ins are installed, whose library uses the default index.
void install_strategies(Engine& engine);

std::span<const ModuleSummary> strategy_summaries();
std::span<const ModuleSummary> index_summaries();

}  // namespace sidetrack
