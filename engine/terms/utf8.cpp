#include "engine/terms/utf8.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstring>

namespace sidetrack {

std::size_t utf8_length(std::string_view text) {
  // ASCII is passed over a word at a time.
  constexpr std::uint64_t high_bits = 0x8080808080808080;
  std::size_t ascii = 0;
  for (std::uint64_t word = 0; ascii + sizeof word <= text.size(); ascii += sizeof word) {
    std::memcpy(&word, text.data() + ascii, sizeof word);
    if ((word & high_bits) != 0) break;
  }
  const auto begins_character = [](char byte) { return (byte & 0xC0) != 0x80; };
  return ascii + std::ranges::count_if(text.substr(ascii), begins_character);
}

void append_multibyte(std::string& text, char32_t code) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
  text.append(bytes.begin(), bytes.begin() + size);
}

char32_t next_multibyte(std::string_view text, std::size_t& offset) {
  const auto* bytes = reinterpret_cast<const utf8proc_uint8_t*>(text.data()) + offset;
  utf8proc_int32_t code = 0;
  const auto rest = static_cast<utf8proc_ssize_t>(text.size() - offset);
  const auto size = utf8proc_iterate(bytes, rest, &code);
  offset += size > 0 ? size : 1;
  return size > 0 ? code : bytes[0];
}

}  // namespace sidetrack
