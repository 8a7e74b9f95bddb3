// Parts of a text, by position or by search. A call with one answer is answered here; any other
// continues in library/core/text.pl, with the text as an atom.
#include <cstring>

#include "builtins/text/characters.hpp"
#include "builtins/text/text_argument.hpp"
#include "builtins/topics.hpp"
#include "engine/engine.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

/// A place between two characters.
struct Place {
  std::size_t characters = 0;
  std::size_t bytes = 0;
};

bool continues_character(char byte) { return (byte & 0xC0) == 0x80; }

Place moved(std::string_view text, Place place, std::size_t position) {
  for (; place.characters < position; ++place.characters) {
    do ++place.bytes;
    while (place.bytes < text.size() && continues_character(text[place.bytes]));
  }
  for (; place.characters > position; --place.characters) {
    do --place.bytes;
    while (continues_character(text[place.bytes]));
  }
  return place;
}

/// The place last visited in a long atom that is not ASCII. It makes a loop over the positions of
/// such an atom linear.
struct Bookmark {
  Atom atom = ""_atom;
  Place place;

  explicit Bookmark(Engine& engine) { engine.atoms().retain(atom); }
};

/// A text, indexed by character.
class Whole {
 public:
  Whole(Engine& engine, Cell term, TextReader read)
      : engine_(engine), term_(term), text_(read(engine, term)) {}

  std::size_t length() const { return text_.length(); }

  std::string_view slice(std::size_t before, std::size_t length) const {
    const std::string_view view = text_.view();
    if (text_.is_ascii()) return view.substr(before, length);
    const Place start = place(before);
    const std::size_t end =
        before + length == text_.length() ? view.size() : moved(view, start, before + length).bytes;
    return view.substr(start.bytes, end - start.bytes);
  }

  /// The first position, `from` or later, at which `part` occurs.
  std::optional<std::size_t> find(std::string_view part, std::size_t from) const {
    if (from > length()) return std::nullopt;
    const std::string_view rest = slice(from, length() - from);
    const auto* found =
        static_cast<const char*>(memmem(rest.data(), rest.size(), part.data(), part.size()));
    if (found == nullptr) return std::nullopt;
    const std::string_view skipped(rest.data(), found);
    return from + (text_.is_ascii() ? skipped.size() : utf8_length(skipped));
  }

  Cell as_atom() const {
    return term_.is_atom() && term_ != nil ? term_ : engine_.atom_cell(text_.view());
  }

 private:
  Place place(std::size_t position) const {
    constexpr std::size_t near = 32;
    const std::string_view view = text_.view();
    if (position < near) return moved(view, {}, position);
    const Place end{length(), view.size()};
    const Place nearer_end = position < length() / 2 ? Place{} : end;
    if (!term_.is_atom() || length() - position < near) return moved(view, nearer_end, position);
    auto& bookmark = engine_.part<Bookmark>();
    if (bookmark.atom != term_.as_atom()) {
      engine_.atoms().release(
          std::exchange(bookmark.atom, engine_.atoms().retain(term_.as_atom())));
      bookmark.place = nearer_end;
    }
    return bookmark.place = moved(view, bookmark.place, position);
  }

  Engine& engine_;
  Cell term_;
  Text text_;
};

/// Before, Length and After. Any two fix the third.
struct Extent {
  std::optional<std::size_t> before;
  std::optional<std::size_t> length;
  std::optional<std::size_t> after;

  std::size_t sum() const { return before.value_or(0) + length.value_or(0) + after.value_or(0); }
  bool is_fixed() const { return before ? length || after : length && after; }
};

template <TextReader Read, TextForm Form>
bool sub_text(Engine& engine, Arguments arguments) {
  const Whole whole(engine, arguments[0], Read);
  std::optional<Text> part;
  // Parts are atoms, so a number there is a mistake even where the whole may be one.
  if (Form == TextForm::Atom && arguments[4].is_number()) throw type_error("atom", arguments[4]);
  if (!arguments[4].is_variable()) part = Read(engine, arguments[4]);
  Extent extent{optional_count(arguments[1]), optional_count(arguments[2]),
                optional_count(arguments[3])};
  if (part) {
    if (!engine.unify(arguments[2], count_cell(part->length()))) return false;
    extent.length = part->length();
  }
  if (extent.sum() > whole.length()) return false;
  const std::size_t rest = whole.length() - extent.sum();

  const auto answer = [&](std::size_t before, std::size_t length) {
    return engine.unify(arguments[1], count_cell(before)) &&
           engine.unify(arguments[2], count_cell(length)) &&
           engine.unify(arguments[3], count_cell(whole.length() - before - length));
  };
  if (extent.is_fixed()) {
    const std::size_t before = extent.before.value_or(rest);
    const std::size_t length = extent.length.value_or(rest);
    const std::string_view slice = whole.slice(before, length);
    return answer(before, length) &&
           (part ? slice == part->view()
                 : engine.unify(arguments[4], make_text(engine, slice, Form)));
  }
  if (!part) {
    engine.continue_with(engine.compound(
        "$each_sub_text", {count_cell(whole.length()), arguments[1], arguments[2], arguments[3],
                           Cell::small(static_cast<int>(Form)), whole.as_atom(), arguments[4]}));
    return true;
  }
  const std::optional<std::size_t> first = whole.find(part->view(), 0);
  if (!first) return false;
  const std::optional<std::size_t> second = whole.find(part->view(), *first + 1);
  if (!second) return answer(*first, part->length());
  engine.continue_with(engine.compound(
      "$each_occurrence",
      {count_cell(*first), count_cell(*second), whole.as_atom(), engine.atom_cell(part->view()),
       count_cell(rest), arguments[1], arguments[3]}));
  return true;
}

/// '$text_slice'(+Form, +Atom, +Before, +Length, ?Part)
bool text_slice(Engine& engine, Arguments arguments) {
  const auto form = static_cast<TextForm>(expect_integer(arguments[0]));
  const Whole whole(engine, arguments[1], atomic_text);
  const Extent extent{optional_count(arguments[2]), optional_count(arguments[3]), {}};
  if (!extent.before || !extent.length) throw instantiation_error();
  return extent.sum() <= whole.length() &&
         engine.unify(arguments[4],
                      make_text(engine, whole.slice(*extent.before, *extent.length), form));
}

/// '$next_occurrence'(+Atom, +Part, +Previous, ?Next)
bool next_occurrence(Engine& engine, Arguments arguments) {
  const Whole whole(engine, arguments[0], atomic_text);
  const auto next =
      whole.find(atomic_text(engine, arguments[1]).view(), expect_integer(arguments[2]) + 1);
  return next && engine.unify(arguments[3], count_cell(*next));
}

bool string_code(Engine& engine, Arguments arguments) {
  const std::optional<std::size_t> index = optional_count(arguments[0]);
  if (!index) throw instantiation_error();
  const Whole whole(engine, arguments[1], any_text);
  if (*index < 1 || *index > whole.length()) return false;
  std::size_t offset = 0;
  return engine.unify(arguments[2], Cell::small(next_utf8(whole.slice(*index - 1, 1), offset)));
}

bool sub_atom_ignoring_case(Engine& engine, Arguments arguments) {
  const auto folded = [&](Cell term) {
    return engine.heap().make_string(map_characters(any_text(engine, term).view(), to_lower));
  };
  const Whole whole(engine, folded(arguments[0]), atomic_text);
  const std::size_t from = optional_count(arguments[1]).value_or(0);
  const auto found = whole.find(folded(arguments[2]).as_string(), from);
  return found && engine.unify(arguments[1], count_cell(*found));
}

constexpr Purity sensitive = Purity::OrderSensitive;

constexpr Builtin table[] = {
    {"sub_atom", "nnnnn", sensitive, sub_text<atom_text, TextForm::Atom>,
     "sub_atom(+Atom, ?Before, ?Length, ?After, ?Part): Part has Length characters of Atom, with "
     "Before characters before it and After after it."},
    {"sub_string", "+nnn+", sensitive, sub_text<any_text, TextForm::String>,
     "sub_string(+Text, ?Before, ?Length, ?After, ?Part): As sub_atom/5, and Part is a string."},
    {"string_code", "n+-", Purity::Logical, string_code,
     "string_code(+Index, +Text, ?Code): The code of the character at Index, counted from 1."},
    {"sub_atom_icasechk", "+n+", sensitive, sub_atom_ignoring_case,
     "sub_atom_icasechk(+Atom, ?Before, +Part): Part first occurs in Atom after Before characters, "
     "if case is ignored."},
    {"$text_slice", "nnnn-", Purity::Logical, text_slice},
    {"$next_occurrence", "nnn-", Purity::Logical, next_occurrence},
};

}  // namespace

BuiltinTable subtext_builtins() { return table; }

}  // namespace sidetrack
