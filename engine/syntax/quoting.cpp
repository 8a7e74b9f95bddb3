// When an atom needs quotes, and which characters need escapes inside them.
#include "engine/syntax/quoting.hpp"

#include <array>
#include <charconv>

#include "engine/syntax/characters.hpp"
#include "engine/terms/utf8.hpp"

namespace sidetrack {
namespace {

void append_escape(std::string& text, int code) {
  text += '\\';
  if (code >= '\a' && code <= '\r') {
    text += control_escapes[code - '\a'];
    return;
  }
  const int base = code < 0x80 ? 8 : 16;
  if (base == 16) text += 'x';
  std::array<char, 8> digits{};
  text.append(digits.data(), std::to_chars(digits.begin(), digits.end(), code, base).ptr);
  text += '\\';
}

}  // namespace

bool atom_needs_quotes(std::string_view name) {
  if (name.empty()) return true;
  std::size_t offset = 0;
  const auto next_class = [&] { return classify(static_cast<int>(next_utf8(name, offset))); };
  switch (next_class()) {
    case CharacterClass::Small:
      while (offset < name.size()) {
        if (!is_alphanumeric(next_class())) return true;
      }
      return false;
    case CharacterClass::Graphic:
      while (offset < name.size()) {
        if (next_class() != CharacterClass::Graphic) return true;
      }
      return name == "." || name.starts_with("/*");
    case CharacterClass::Solo: return offset < name.size();
    default: return name != "[]" && name != "{}";
  }
}

std::string in_quotes(std::string_view text, char quote) {
  std::string quoted(1, quote);
  for (std::size_t offset = 0; offset < text.size();) {
    const auto code = static_cast<int>(next_utf8(text, offset));
    if (code == quote || code == '\\') {
      quoted.append(2, static_cast<char>(code));
    } else if (is_printable(code)) {
      append_utf8(quoted, code);
    } else {
      append_escape(quoted, code);
    }
  }
  quoted += quote;
  return quoted;
}

}  // namespace sidetrack
