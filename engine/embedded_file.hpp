// A text file that sidetrack_embed(), in cmake/embed.cmake, has built into the program.
#pragma once

#include <span>
#include <string_view>

namespace sidetrack {

struct EmbeddedFile {
  std::string_view path;  ///< Below the embedded folder, such as "dcg/basics.pl".
  std::string_view text;
};

/// Sorted by path.
using EmbeddedFiles = std::span<const EmbeddedFile>;

}  // namespace sidetrack
