// File names between Prolog and the operating system, and the errors that the system raises.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <system_error>

#include "engine/engine.hpp"

namespace sidetrack {

/// The path that a text stands for, with a leading ~ replaced by the home directory.
std::optional<std::string> file_name_of(Engine& engine, Cell term);
std::string expect_file_name(Engine& engine, Cell term);

/// Without `.`, `..` and a final slash. Symbolic links are not followed.
std::string absolute_path(const std::string& path);

/// The system's text as UTF-8. A byte that is not is taken for Latin-1.
std::string from_system(std::string_view bytes);

/// An existence, permission or resource error, with the system's own words as its message.
PrologError file_error(std::error_code cause, std::string_view action, std::string_view kind,
                       Cell culprit);

}  // namespace sidetrack
