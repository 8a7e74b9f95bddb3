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
/// The code of a one-character atom.
std::optional<char32_t> character_of(Engine& engine, Cell term);

/// The text of an atom, a string, or a list of codes or characters; [] is the empty text.
std::optional<std::string> text_of(Engine& engine, Cell term);

}  // namespace sidetrack
