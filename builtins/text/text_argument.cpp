#include "builtins/text/text_argument.hpp"

#include "engine/engine.hpp"
#include "engine/syntax/number_syntax.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

bool is_ascii(std::int64_t code) { return code > 0 && code < 0x80; }

/// A list that begins with any other integer is a list of numbers, and no text in double quotes.
bool begins_with_text_code(Cell list) {
  if (!list.is_list_cell() || !list.argument(0).is_small()) return false;
  const std::int64_t code = list.argument(0).as_small();
  return code >= ' ' || code == '\t' || code == '\n' || code == '\r' || code == '\33';
}

/// The text of a list of codes. A program that was written for strings has "ab" where this is.
std::optional<std::string> string_literal_text(Engine& engine, Cell term) {
  if (engine.flags().iso || !begins_with_text_code(term)) return std::nullopt;
  return text_of(engine, term);
}

}  // namespace

Text atomic_text(Engine& engine, Cell term) {
  if (term.is_atom()) return {engine.text(term.as_atom()), engine.atoms().length(term.as_atom())};
  if (term.is_string()) return {term.as_string(), term.string_length()};
  if (term.is_number()) return Text(number_text(term));
  if (auto text = string_literal_text(engine, term)) return Text(std::move(*text));
  throw term.is_variable() ? instantiation_error() : type_error("atomic", term);
}

Text atom_text(Engine& engine, Cell term) {
  if (auto text = string_literal_text(engine, term)) return Text(std::move(*text));
  if (engine.flags().iso || !term.is_atomic()) expect_atom(term);
  return atomic_text(engine, term);
}

Text any_text(Engine& engine, Cell term) {
  if (term == nil) return {"", 0};
  if (!term.is_compound()) return atomic_text(engine, term);
  if (!term.is_list_cell()) throw type_error("text", term);
  const TextForm form = term.argument(0).is_atom() ? TextForm::Chars : TextForm::Codes;
  std::optional<std::string> text = list_text(engine, term, form);
  if (!text) throw instantiation_error();
  return Text(std::move(*text));
}

char32_t expect_character(Engine& engine, Cell term) {
  if (const auto code = character_of(engine, term)) return *code;
  throw term.is_variable() ? instantiation_error() : type_error("character", term);
}

char32_t expect_code(Cell term) {
  const std::int64_t code = expect_integer(term);
  if (!is_character_code(code)) throw representation_error("character_code");
  return static_cast<char32_t>(code);
}

std::optional<std::string> list_text(Engine& engine, Cell list, TextForm form) {
  const bool is_lenient = !engine.flags().iso;
  if (is_lenient && list.is_string()) return std::string(list.as_string());
  const ListShape shape = list_shape(list);
  if (shape.tail != nil && !shape.tail.is_variable()) throw type_error("list", list);
  if (is_lenient && list.is_list_cell()) {
    if (begins_with_text_code(list)) form = TextForm::Codes;
    if (character_of(engine, list.argument(0))) form = TextForm::Chars;
  }
  std::string text;
  text.reserve(shape.length);
  bool is_complete = shape.tail == nil;
  for (; list.is_list_cell(); list = list.argument(1)) {
    const Cell element = list.argument(0);
    if (form == TextForm::Codes && element.is_small() && is_ascii(element.as_small())) {
      text.push_back(static_cast<char>(element.as_small()));
    } else if (element.is_variable()) {
      is_complete = false;
    } else {
      append_utf8(
          text, form == TextForm::Codes ? expect_code(element) : expect_character(engine, element));
    }
  }
  return is_complete ? std::optional(std::move(text)) : std::nullopt;
}

std::size_t expect_count(Cell term) {
  const std::int64_t count = expect_integer(term);
  if (count < 0) throw domain_error("not_less_than_zero", term);
  return count;
}

bool unify_text(Engine& engine, Cell result, std::string_view text, TextForm form) {
  if (result == nil) return text == (form == TextForm::Atom ? "[]" : "");
  if (result.is_atomic()) return atomic_text(engine, result).view() == text;
  if (result.is_list_cell()) {
    if (const auto given = text_of(engine, result)) return *given == text;
  }
  return engine.unify(result, make_text(engine, text, form));
}

}  // namespace sidetrack
