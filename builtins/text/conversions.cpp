// Conversions between atoms, numbers, strings and lists of codes or characters.
#include <absl/strings/ascii.h>

#include "builtins/text/text_argument.hpp"
#include "builtins/topics.hpp"
#include "engine/engine.hpp"
#include "engine/syntax/number_syntax.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

template <TextReader Read>
bool length(Engine& engine, Arguments arguments) {
  const std::size_t characters = Read(engine, arguments[0]).length();
  optional_count(arguments[1]);
  return engine.unify(arguments[1], count_cell(characters));
}

std::string complete_text(Engine& engine, Cell list, TextForm form) {
  std::optional<std::string> text = list_text(engine, list, form);
  if (!text) throw instantiation_error();
  return std::move(*text);
}

/// Also checks those elements of the list that are given.
bool unify_list(Engine& engine, Cell list, std::string_view text, TextForm form) {
  if (!list.is_variable()) {
    if (const auto given = list_text(engine, list, form)) return *given == text;
  }
  return engine.unify(list, make_text(engine, text, form));
}

template <TextForm Form>
bool atom_list(Engine& engine, Arguments arguments) {
  if (arguments[0].is_variable()) {
    return engine.unify(arguments[0], engine.atom_cell(complete_text(engine, arguments[1], Form)));
  }
  return unify_list(engine, arguments[1], atom_text(engine, arguments[0]).view(), Form);
}

bool char_code(Engine& engine, Arguments arguments) {
  const Cell character = arguments[0];
  const Cell code = arguments[1];
  if (character.is_variable()) {
    return engine.unify(character, make_character(engine, expect_code(code)));
  }
  const char32_t known = expect_character(engine, character);
  return code.is_variable() ? engine.unify(code, Cell::small(known)) : expect_code(code) == known;
}

template <TextForm Form>
bool number_list(Engine& engine, Arguments arguments) {
  const Cell number = arguments[0];
  if (!number.is_variable() && !number.is_number()) throw type_error("number", number);
  if (const auto text = list_text(engine, arguments[1], Form)) {
    const std::optional<Cell> parsed = parse_number(engine, *text);
    if (!parsed) throw syntax_error("illegal_number");
    return engine.unify(number, *parsed);
  }
  if (number.is_variable()) throw instantiation_error();
  return engine.unify(arguments[1], make_text(engine, number_text(number), Form));
}

/// A number with no layout before it or after its sign.
std::optional<Cell> bare_number(Engine& engine, std::string_view text) {
  const std::size_t start = text.starts_with('-') || text.starts_with('+') ? 1 : 0;
  if (start == text.size() || !absl::ascii_isdigit(text[start])) return std::nullopt;
  return parse_number(engine, text);
}

bool unify_number_text(Engine& engine, Cell number, Cell result, TextForm form) {
  if (number.is_variable()) throw instantiation_error();
  if (!number.is_number()) throw type_error("number", number);
  return engine.unify(result, make_text(engine, number_text(number), form));
}

bool atom_number(Engine& engine, Arguments arguments) {
  const Cell atom = arguments[0];
  if (atom.is_variable()) return unify_number_text(engine, arguments[1], atom, TextForm::Atom);
  if (!atom.is_string() && !atom.is_list_cell()) expect_atom(atom);
  const std::optional<Cell> number = bare_number(engine, any_text(engine, atom).view());
  return number && engine.unify(arguments[1], *number);
}

bool number_string(Engine& engine, Arguments arguments) {
  const Cell string = arguments[1];
  if (string.is_variable())
    return unify_number_text(engine, arguments[0], string, TextForm::String);
  const Text text = any_text(engine, string);
  const absl::string_view trimmed =
      absl::StripAsciiWhitespace({text.view().data(), text.view().size()});
  const std::optional<Cell> number = bare_number(engine, {trimmed.data(), trimmed.size()});
  return number && engine.unify(arguments[0], *number);
}

bool name(Engine& engine, Arguments arguments) {
  if (!arguments[0].is_variable()) {
    return unify_list(engine, arguments[1], atomic_text(engine, arguments[0]).view(),
                      TextForm::Codes);
  }
  const std::string text = complete_text(engine, arguments[1], TextForm::Codes);
  const std::optional<Cell> number = bare_number(engine, text);
  return engine.unify(arguments[0], number ? *number : engine.atom_cell(text));
}

/// Converts whichever way the arguments allow.
bool same_text(Engine& engine, Cell left, TextForm left_form, Cell right, TextForm right_form) {
  if (left.is_variable()) {
    std::swap(left, right);
    std::swap(left_form, right_form);
  }
  const bool is_atom = left_form == TextForm::Atom && left.is_atom();
  const Text text = is_atom ? atomic_text(engine, left) : any_text(engine, left);
  return unify_text(engine, right, text.view(), right_form);
}

template <TextForm Left, TextForm Right>
bool convert(Engine& engine, Arguments arguments) {
  return same_text(engine, arguments[0], Left, arguments[1], Right);
}

bool text_to_string(Engine& engine, Arguments arguments) {
  return unify_text(engine, arguments[1], any_text(engine, arguments[0]).view(), TextForm::String);
}

// None is logical: each checks the type of an argument that it would otherwise bind.
constexpr Purity sensitive = Purity::OrderSensitive;

constexpr Builtin table[] = {
    {"atom_length", "n-", sensitive, length<atom_text>,
     "atom_length(+Atom, ?Length): The number of characters in Atom."},
    {"string_length", "+-", sensitive, length<any_text>,
     "string_length(+Text, ?Length): The number of characters in any kind of text."},
    {"text_length", "+-", sensitive, length<any_text>,
     "text_length(+Text, ?Length): The number of characters in any kind of text."},
    {"atom_chars", "n+", sensitive, atom_list<TextForm::Chars>,
     "atom_chars(?Atom, ?Characters): An atom and the list of its characters."},
    {"atom_codes", "n+", sensitive, atom_list<TextForm::Codes>,
     "atom_codes(?Atom, ?Codes): An atom and the list of its character codes."},
    {"char_code", "nn", sensitive, char_code,
     "char_code(?Character, ?Code): A one-character atom and its Unicode code point."},
    {"number_chars", "n+", sensitive, number_list<TextForm::Chars>,
     "number_chars(?Number, ?Characters): Reads a complete list as a number, or else writes "
     "Number."},
    {"number_codes", "n+", sensitive, number_list<TextForm::Codes>,
     "number_codes(?Number, ?Codes): Reads a complete list as a number, or else writes Number."},
    {"atom_number", "+n", sensitive, atom_number,
     "atom_number(?Atom, ?Number): Reads Atom as a number, and fails if it is none; or writes "
     "Number."},
    {"number_string", "n+", sensitive, number_string,
     "number_string(?Number, ?String): Reads String as a number between white space, and fails if "
     "it is none; or writes Number."},
    {"name", "n+", sensitive, name,
     "name(?Atomic, ?Codes): The codes of an atom or number. Codes that spell a number give one."},
    {"string_chars", "++", sensitive, convert<TextForm::String, TextForm::Chars>,
     "string_chars(?String, ?Characters): A string and the list of its characters."},
    {"string_codes", "++", sensitive, convert<TextForm::String, TextForm::Codes>,
     "string_codes(?String, ?Codes): A string and the list of its character codes."},
    {"atom_string", "++", sensitive, convert<TextForm::Atom, TextForm::String>,
     "atom_string(?Atom, ?String): An atom and the string with the same characters."},
    {"string_to_atom", "++", sensitive, convert<TextForm::String, TextForm::Atom>,
     "string_to_atom(?String, ?Atom): A string and the atom with the same characters."},
    {"text_to_string", "++", sensitive, text_to_string,
     "text_to_string(+Text, ?String): The string with the characters of any kind of text."},
};

}  // namespace

BuiltinTable text_conversion_builtins() { return table; }

}  // namespace sidetrack
