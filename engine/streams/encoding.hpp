// Character encodings: telling them apart, and converting one character at a time.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace sidetrack {

enum class Encoding : std::uint8_t { Utf8, Utf16Le, Utf16Be, Latin1, Windows1252, Ascii, Octet };

std::string_view encoding_name(Encoding encoding);
std::optional<Encoding> encoding_named(std::string_view name);

constexpr bool is_utf16(Encoding encoding) {
  return encoding == Encoding::Utf16Le || encoding == Encoding::Utf16Be;
}

struct Decoded {
  enum class Status : std::uint8_t { Valid, Invalid, Incomplete };
  Status status;
  char32_t code;
  std::size_t bytes;  ///< How many it takes, or how many to skip if it is not valid.
};

/// The first character of `bytes`. It is Incomplete only if more bytes could make it valid.
Decoded decode(Encoding encoding, std::string_view bytes);
/// Appends a character; returns false if the encoding has no such character.
bool encode(Encoding encoding, char32_t code, std::string& bytes);

/// Empty if the encoding has none.
std::string_view byte_order_mark(Encoding encoding);
/// The encoding whose byte order mark opens a file.
std::optional<Encoding> marked_encoding(std::string_view opening);
/// Recognises UTF-16 without a mark, by the zero byte of each ASCII character.
std::optional<Encoding> unmarked_utf16(std::string_view opening);

}  // namespace sidetrack
