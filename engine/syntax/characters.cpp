// The classes of characters beyond ASCII, by their Unicode category.
#include "engine/syntax/characters.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <cstdio>

namespace sidetrack {
namespace {

struct Suspect {
  int code;
  std::string_view name;
};

/// What word processors and PDF files put in the place of ASCII, and what cannot be seen.
constexpr Suspect suspects[] = {
    {0x0000, "NULL"},
    {0x001A, "SUBSTITUTE"},
    {0x001B, "ESCAPE"},
    {0x007F, "DELETE"},
    {0x00A0, "NO-BREAK SPACE"},
    {0x00AB, "LEFT-POINTING DOUBLE ANGLE QUOTATION MARK"},
    {0x00AD, "SOFT HYPHEN"},
    {0x00B4, "ACUTE ACCENT"},
    {0x00BB, "RIGHT-POINTING DOUBLE ANGLE QUOTATION MARK"},
    {0x2002, "EN SPACE"},
    {0x2003, "EM SPACE"},
    {0x2007, "FIGURE SPACE"},
    {0x2009, "THIN SPACE"},
    {0x200A, "HAIR SPACE"},
    {0x200B, "ZERO WIDTH SPACE"},
    {0x200E, "LEFT-TO-RIGHT MARK"},
    {0x2010, "HYPHEN"},
    {0x2011, "NON-BREAKING HYPHEN"},
    {0x2012, "FIGURE DASH"},
    {0x2013, "EN DASH"},
    {0x2014, "EM DASH"},
    {0x2015, "HORIZONTAL BAR"},
    {0x2018, "LEFT SINGLE QUOTATION MARK"},
    {0x2019, "RIGHT SINGLE QUOTATION MARK"},
    {0x201A, "SINGLE LOW-9 QUOTATION MARK"},
    {0x201C, "LEFT DOUBLE QUOTATION MARK"},
    {0x201D, "RIGHT DOUBLE QUOTATION MARK"},
    {0x201E, "DOUBLE LOW-9 QUOTATION MARK"},
    {0x2026, "HORIZONTAL ELLIPSIS"},
    {0x2028, "LINE SEPARATOR"},
    {0x2029, "PARAGRAPH SEPARATOR"},
    {0x202F, "NARROW NO-BREAK SPACE"},
    {0x2032, "PRIME"},
    {0x2033, "DOUBLE PRIME"},
    {0x2060, "WORD JOINER"},
    {0x2212, "MINUS SIGN"},
    {0x3000, "IDEOGRAPHIC SPACE"},
    {0xFEFF, "ZERO WIDTH NO-BREAK SPACE"},
    {0xFF08, "FULLWIDTH LEFT PARENTHESIS"},
    {0xFF09, "FULLWIDTH RIGHT PARENTHESIS"},
    {0xFF0C, "FULLWIDTH COMMA"},
    {0xFFFD, "REPLACEMENT CHARACTER"},
};
static_assert(std::ranges::is_sorted(suspects, {}, &Suspect::code));

std::string_view suspect_name(int code) {
  const auto* found = std::ranges::lower_bound(suspects, code, {}, &Suspect::code);
  return found != std::end(suspects) && found->code == code ? found->name : "";
}

}  // namespace

CharacterClass classify_beyond_ascii(int code) {
  if (code < 0) return CharacterClass::End;
  const auto unless_suspect = [code](CharacterClass kind) {
    return suspect_name(code).empty() ? kind : CharacterClass::Invalid;
  };
  switch (utf8proc_category(code)) {
    case UTF8PROC_CATEGORY_LU:
    case UTF8PROC_CATEGORY_LT: return CharacterClass::Capital;
    case UTF8PROC_CATEGORY_LL:
    case UTF8PROC_CATEGORY_LM:
    case UTF8PROC_CATEGORY_LO:
    case UTF8PROC_CATEGORY_NL: return CharacterClass::Small;
    case UTF8PROC_CATEGORY_MN:
    case UTF8PROC_CATEGORY_MC:
    case UTF8PROC_CATEGORY_ND:
    case UTF8PROC_CATEGORY_PC: return CharacterClass::Continuing;
    case UTF8PROC_CATEGORY_SM:
    case UTF8PROC_CATEGORY_SC:
    case UTF8PROC_CATEGORY_SK:
    case UTF8PROC_CATEGORY_SO:
    case UTF8PROC_CATEGORY_PO: return unless_suspect(CharacterClass::Graphic);
    case UTF8PROC_CATEGORY_NO:
    case UTF8PROC_CATEGORY_PS:
    case UTF8PROC_CATEGORY_PE: return unless_suspect(CharacterClass::Solo);
    default: return CharacterClass::Invalid;
  }
}

bool is_printable(int code) {
  if (code < 0x80) return code >= ' ' && code != 0x7F;
  const utf8proc_category_t category = utf8proc_category(code);
  // Letters, marks, numbers, punctuation and symbols: not separators, controls or the unassigned.
  return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_SO;
}

bool is_typographic_quote(int code) {
  return suspect_name(code).ends_with("QUOTATION MARK") || code == 0x00B4 || code == 0x2032 ||
         code == 0x2033;
}

std::string describe_character(int code) {
  std::array<char, 16> number{};
  std::snprintf(number.data(), number.size(), "U+%04X", static_cast<unsigned>(code));
  std::string description = number.data();
  if (const auto name = suspect_name(code); !name.empty()) description.append(" ").append(name);
  return description;
}

}  // namespace sidetrack
