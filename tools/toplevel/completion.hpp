// What the Tab key knows: the names of predicates.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace sidetrack {

class Engine;

/// The name that `text` ends in, as far as it has been typed.
std::string_view last_word(std::string_view text);
/// The names that begin with `prefix`, in order: those a query can call now, and `library_names`.
std::vector<std::string> completions(Engine& engine, std::span<const std::string> library_names,
                                     std::string_view prefix);
/// What all of the names begin with. They are in order, and there is one at least.
std::string common_prefix(std::span<const std::string> names);
/// A table of the names for a terminal of this width. Each row ends in a newline.
std::string in_columns(std::span<const std::string> names, std::size_t width);

}  // namespace sidetrack
