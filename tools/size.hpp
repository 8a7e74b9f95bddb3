// Amounts of memory, as people write them.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace sidetrack {

/// Reads 100000, 512M, 2g or 1.5GiB as bytes. The units K, M, G and T are powers of 1024.
std::optional<std::size_t> parse_size(std::string_view text);

/// Such as "640 B" or "1.5 GB".
std::string size_text(std::size_t bytes);

}  // namespace sidetrack
