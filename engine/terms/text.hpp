// Text in its Prolog forms: atom, string, list of codes, list of characters.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/terms/cell.hpp"

namespace sidetrack {

class Engine;

enum class TextForm : std::uint8_t { Codes, Chars, Atom, String };

Cell make_text(Engine& engine, std::string_view utf8, TextForm form);
/// The one-character atom.
Cell make_character(Engine& engine, char32_t code);
/// The code of a one-character atom, or -1.
std::int32_t code_of_character(Engine& engine, Cell term);
/// The same. Returned from another file, an optional would pass through memory.
inline std::optional<char32_t> character_of(Engine& engine, Cell term) {
  const std::int32_t code = code_of_character(engine, term);
  return code < 0 ? std::nullopt : std::optional<char32_t>(code);
}

/// The text of an atom, a string, or a list of codes or characters; [] is the empty text.
std::optional<std::string> text_of(Engine& engine, Cell term);

}  // namespace sidetrack
