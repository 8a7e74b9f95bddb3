#include "engine/terms/utf8.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>

namespace sidetrack {

std::size_t utf8_length(std::string_view text) {
  return std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; });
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
