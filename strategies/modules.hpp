// The one table that registers the modules.
#pragma once

#include "module_headers.hpp"  // Made by the build: the header that each folder is named after.

namespace sidetrack {

/// The first is the default.
inline constexpr std::array strategy_modules = {
    chronological, intelligent, sidetracking, circular, fewest_first, deepening, shuffled,
};

struct IndexRow {
  ModuleSummary summary;
  MakeIndex make;
};

/// The last is the default.
inline constexpr std::array<IndexRow, 3> index_modules = {{
    {{"none", "try every clause", true}, nullptr},
    {{"first", "the principal symbol of the first argument", true}, make_first_argument_index},
    {{"dnet", "a discrimination net over the whole head, at any depth", true},
     make_discrimination_net},
}};

}  // namespace sidetrack
