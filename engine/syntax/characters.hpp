// What each character is to the reader and the writer.
#pragma once

#include <array>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>

namespace sidetrack {

enum class CharacterClass : std::uint8_t {
  Small,        ///< Begins an atom. So does a letter that has no case.
  Capital,      ///< Begins a variable. So does the underscore.
  Digit,        ///< 0 to 9.
  Continuing,   ///< Only continues a name: an accent, or a digit of another script.
  Graphic,      ///< Joins its like in an atom such as =.. or -->.
  Solo,         ///< An atom by itself.
  Punctuation,  ///< Brackets, the comma, the bar and the percent sign.
  Quote,
  Layout,
  Invalid,  ///< Allowed only in quotes and comments.
  End,      ///< Of the input.
};

inline constexpr auto ascii_classes = [] {
  std::array<CharacterClass, 128> classes{};
  classes.fill(CharacterClass::Invalid);
  const auto assign = [&](std::string_view members, CharacterClass kind) {
    for (const unsigned char member : members) classes[member] = kind;
  };
  assign("abcdefghijklmnopqrstuvwxyz", CharacterClass::Small);
  assign("ABCDEFGHIJKLMNOPQRSTUVWXYZ_", CharacterClass::Capital);
  assign("0123456789", CharacterClass::Digit);
  assign("#$&*+-./:<=>?@^~\\", CharacterClass::Graphic);
  assign("!;", CharacterClass::Solo);
  assign("()[]{},|%", CharacterClass::Punctuation);
  assign("'\"`", CharacterClass::Quote);
  assign(" \t\n\v\f\r", CharacterClass::Layout);
  return classes;
}();

CharacterClass classify_beyond_ascii(int code);

/// `code` is a character, or negative for the end of the input.
inline CharacterClass classify(int code) {
  return code >= 0 && code < 0x80 ? ascii_classes[code] : classify_beyond_ascii(code);
}

constexpr bool is_alphanumeric(CharacterClass kind) { return kind <= CharacterClass::Continuing; }

/// The value of a digit or an ASCII letter in a base up to 36, and 36 for anything else.
constexpr int digit_value(int code) {
  if (code >= '0' && code <= '9') return code - '0';
  if (code >= 'a' && code <= 'z') return code - 'a' + 10;
  return code >= 'A' && code <= 'Z' ? code - 'A' + 10 : 36;
}

/// The letters that follow a backslash for the codes from 7 to 13.
inline constexpr std::string_view control_escapes = "abtnvfr";

/// Whether the character can be seen for what it is, and so needs no escape in quotes.
bool is_printable(int code);
bool is_typographic_quote(int code);
/// "U+201C LEFT DOUBLE QUOTATION MARK". Only the usual suspects have a name after the number.
std::string describe_character(int code);

/// What char_conversion/2 has set: engine.part<CharacterConversions>().
struct CharacterConversions {
  std::map<int, int> replacements;

  int convert(int code) const {
    const auto found = replacements.find(code);
    return found == replacements.end() ? code : found->second;
  }
};

}  // namespace sidetrack
