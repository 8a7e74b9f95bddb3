// Text inside the engine is always valid UTF-8; streams check it on the way in.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace sidetrack {

constexpr bool is_character_code(std::int64_t code) {
  return code >= 0 && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
}

/// In characters.
std::size_t utf8_length(std::string_view text);

void append_multibyte(std::string& text, char32_t code);
char32_t next_multibyte(std::string_view text, std::size_t& offset);

inline void append_utf8(std::string& text, char32_t code) {
  if (code >= 0x80) return append_multibyte(text, code);
  text.push_back(static_cast<char>(code));
}
/// Decodes the character at `offset`, and moves `offset` past it.
inline char32_t next_utf8(std::string_view text, std::size_t& offset) {
  return (text[offset] & 0x80) == 0 ? text[offset++] : next_multibyte(text, offset);
}

}  // namespace sidetrack
