// One table of built-ins for each source file below builtins/.
#pragma once

#include <span>

#include "engine/builtin.hpp"

namespace sidetrack {

using BuiltinTable = std::span<const Builtin>;

BuiltinTable arithmetic_builtins();
BuiltinTable reading_builtins();
BuiltinTable writing_builtins();
BuiltinTable syntax_table_builtins();
BuiltinTable type_builtins();
BuiltinTable order_builtins();
BuiltinTable matching_builtins();
BuiltinTable structure_builtins();
BuiltinTable whole_term_builtins();
BuiltinTable statistics_builtins();
BuiltinTable database_update_builtins();
BuiltinTable database_property_builtins();
BuiltinTable flag_builtins();
BuiltinTable loader_builtins();

}  // namespace sidetrack
