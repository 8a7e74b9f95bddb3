#include "engine/terms/text.hpp"

#include "engine/engine.hpp"
#include "engine/terms/expect.hpp"
#include "engine/terms/utf8.hpp"

namespace sidetrack {

Cell make_text(Engine& engine, std::string_view utf8, TextForm form) {
  if (form == TextForm::Atom) return engine.atom_cell(utf8);
  if (form == TextForm::String) return engine.heap().make_string(utf8);
  if (utf8.empty()) return nil;
  // Room for a character in each byte, of which the rest is given back.
  Cell* const first = engine.heap().allocate(2 * utf8.size());
  Cell* pair = first;
  for (std::size_t offset = 0; offset < utf8.size(); pair += 2) {
    const char32_t code = next_utf8(utf8, offset);
    pair[0] = form == TextForm::Codes ? Cell::small(code) : make_character(engine, code);
    pair[1] = Cell::pointer(Tag::List, pair + 2);
  }
  pair[-1] = nil;
  engine.heap().set_top(pair);
  return Cell::pointer(Tag::List, first);
}

Cell make_character(Engine& engine, char32_t code) {
  if (const char byte = static_cast<char>(code); code < 0x80) return engine.atom_cell({&byte, 1});
  std::string text;
  append_utf8(text, code);
  return engine.atom_cell(text);
}

std::int32_t code_of_character(Engine& engine, Cell term) {
  if (!term.is_atom() || engine.atoms().length(term.as_atom()) != 1) return -1;
  std::size_t offset = 0;
  return static_cast<std::int32_t>(next_utf8(engine.text(term.as_atom()), offset));
}

std::optional<std::string> text_of(Engine& engine, Cell term) {
  if (term.is_string()) return std::string(term.as_string());
  if (term.is_atom() && term != nil) return std::string(engine.text(term.as_atom()));
  if (list_shape(term).tail != nil) return std::nullopt;
  std::string text;
  for (; term != nil; term = term.argument(1)) {
    const Cell element = term.argument(0);
    if (element.is_small() && is_character_code(element.as_small())) {
      append_utf8(text, static_cast<char32_t>(element.as_small()));
    } else if (const auto code = character_of(engine, element)) {
      append_utf8(text, *code);
    } else {
      return std::nullopt;
    }
  }
  return text;
}

}  // namespace sidetrack
