// Spelling atoms and strings so that they read back.
#pragma once

#include <string>
#include <string_view>

namespace sidetrack {

bool atom_needs_quotes(std::string_view name);
/// The text between two quotes, with escapes where they are needed.
std::string in_quotes(std::string_view text, char quote);

}  // namespace sidetrack
