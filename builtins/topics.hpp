// One table of built-ins for each source file below builtins/.
#pragma once

#include <span>

#include "engine/builtin.hpp"

namespace sidetrack {

using BuiltinTable = std::span<const Builtin>;

BuiltinTable attribute_builtins();
BuiltinTable attribute_setting_builtins();
BuiltinTable text_conversion_builtins();
BuiltinTable subtext_builtins();
BuiltinTable joining_builtins();
BuiltinTable character_builtins();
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
BuiltinTable database_editing_builtins();
BuiltinTable flag_builtins();
BuiltinTable loader_builtins();
BuiltinTable documentation_builtins();

// io/
BuiltinTable open_close_builtins();
BuiltinTable stream_property_builtins();
BuiltinTable character_io_builtins();
BuiltinTable line_input_builtins();
BuiltinTable format_builtins();
BuiltinTable file_name_builtins();
BuiltinTable file_builtins();
BuiltinTable process_builtins();
BuiltinTable terminal_builtins();
BuiltinTable goal_builtins();
BuiltinTable clause_access_builtins();
BuiltinTable assignment_builtins();
BuiltinTable lasting_assignment_builtins();
BuiltinTable limit_builtins();
BuiltinTable debugging_builtins();

}  // namespace sidetrack
