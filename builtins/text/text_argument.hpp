// Reading an argument of a built-in as text, and giving text back. Each function takes a
// dereferenced cell and throws the ISO errors.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "engine/terms/cell.hpp"
#include "engine/terms/text.hpp"
#include "engine/terms/utf8.hpp"

namespace sidetrack {

/// UTF-8. That of an atom or a string is borrowed, and lasts until Prolog runs again.
class Text {
 public:
  Text(std::string_view borrowed, std::size_t length) : borrowed_(borrowed), length_(length) {}
  explicit Text(std::string owned) : owned_(std::move(owned)), length_(utf8_length(owned_)) {}

  std::string_view view() const { return owned_.empty() ? borrowed_ : owned_; }
  /// In characters.
  std::size_t length() const { return length_; }
  bool is_ascii() const { return length_ == view().size(); }

 private:
  std::string owned_;
  std::string_view borrowed_;
  std::size_t length_;
};

using TextReader = Text (*)(Engine&, Cell);

/// Where ISO wants an atom. Unless the flag iso is set, whatever atomic_text() takes will do.
Text atom_text(Engine& engine, Cell term);
/// An atom, a number or a string. Unless the flag iso is set, also the codes that "ab" reads as.
Text atomic_text(Engine& engine, Cell term);
/// Those, or a list of codes or characters. [] is the empty text, since "" reads as [].
Text any_text(Engine& engine, Cell term);

/// The text of a list of `form`, Codes or Chars; nothing if it is partial or holds a variable.
/// Unless the flag iso is set, the other kind of list or a string will do.
std::optional<std::string> list_text(Engine& engine, Cell list, TextForm form);

char32_t expect_character(Engine& engine, Cell term);
char32_t expect_code(Cell term);

/// A position or a length.
std::size_t expect_count(Cell term);
/// The same, or nothing for a variable.
inline std::optional<std::size_t> optional_count(Cell term) {
  return term.is_variable() ? std::nullopt : std::optional(expect_count(term));
}
inline Cell count_cell(std::size_t count) { return Cell::small(static_cast<std::int64_t>(count)); }

/// Unifies `result` with the text in `form`. A result that is given as any complete text is
/// compared by its characters.
bool unify_text(Engine& engine, Cell result, std::string_view text, TextForm form);

}  // namespace sidetrack
