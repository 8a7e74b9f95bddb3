// Joining texts, and splitting them again.
#include <absl/container/flat_hash_map.h>

#include <boost/container/small_vector.hpp>
#include <vector>

#include "builtins/text/characters.hpp"
#include "builtins/text/text_argument.hpp"
#include "builtins/topics.hpp"
#include "engine/engine.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

/// A text under construction, which may not outgrow the memory limit.
class Joined {
 public:
  explicit Joined(Engine& engine) : budget_(engine.budget()) {}

  void append(std::string_view more) {
    const std::size_t size = text_.size() + more.size();
    // Room for this buffer while it grows, and for the atom or string that is made from it.
    if (size > text_.capacity()) budget_.require(4 * size);
    text_.insert(text_.end(), more.begin(), more.end());
  }
  std::string_view view() const { return {text_.data(), text_.size()}; }

 private:
  MemoryBudget& budget_;
  boost::container::small_vector<char, 256> text_;
};

bool concatenate(Engine& engine, Arguments arguments, TextReader read, TextForm form) {
  const auto given = [&](std::size_t position) {
    const Cell term = arguments[position];
    return term.is_variable() ? std::nullopt : std::optional(read(engine, term));
  };
  const auto unify_with = [&](std::size_t position, std::string_view text) {
    return engine.unify(arguments[position], make_text(engine, text, form));
  };
  if (arguments[2].is_variable() && (arguments[0].is_variable() || arguments[1].is_variable())) {
    throw instantiation_error();
  }
  const std::optional<Text> front = given(0);
  const std::optional<Text> back = given(1);
  if (front && back) {
    Joined joined(engine);
    joined.append(front->view());
    joined.append(back->view());
    const std::optional<Text> whole = given(2);
    return whole ? whole->view() == joined.view() : unify_with(2, joined.view());
  }
  const Text whole = read(engine, arguments[2]);
  const std::string_view view = whole.view();
  if (front) {
    return view.starts_with(front->view()) && unify_with(1, view.substr(front->view().size()));
  }
  if (back) {
    return view.ends_with(back->view()) &&
           unify_with(0, view.substr(0, view.size() - back->view().size()));
  }
  engine.continue_with(engine.compound(
      "$each_split", {count_cell(whole.length()), Cell::small(static_cast<int>(form)),
                      engine.atom_cell(view), arguments[0], arguments[1]}));
  return true;
}

template <TextReader Read, TextForm Form>
bool concat(Engine& engine, Arguments arguments) {
  return concatenate(engine, arguments, Read, Form);
}

/// Results take the form of the given texts: a string before a list, and a list before an atom.
bool text_concat(Engine& engine, Arguments arguments) {
  TextForm form = TextForm::Atom;
  for (const Cell text : {arguments[0], arguments[1], arguments[2]}) {
    if (text.is_string()) return concatenate(engine, arguments, any_text, TextForm::String);
    if (text.is_list_cell()) form = text.argument(0).is_atom() ? TextForm::Chars : TextForm::Codes;
    if (text == nil && form == TextForm::Atom) form = TextForm::Codes;
  }
  return concatenate(engine, arguments, any_text, form);
}

bool split_atom(Engine& engine, Cell list, std::string_view separator, std::string_view text) {
  std::vector<Cell> parts;
  for (std::size_t start = 0, end = 0; end != std::string_view::npos;
       start = end + separator.size()) {
    end = text.find(separator, start);
    engine.budget().require(parts.size() * 3 * sizeof(Cell));
    parts.push_back(engine.atom_cell(text.substr(start, end - start)));
  }
  return engine.unify(list, engine.heap().make_list(parts));
}

/// Returns false if the list is partial or holds a variable.
bool join(Engine& engine, Cell list, std::string_view separator, Joined& joined) {
  expect_partial_list(list);
  for (; list.is_list_cell(); list = list.argument(1)) {
    if (list.argument(0).is_variable()) return false;
    joined.append(atomic_text(engine, list.argument(0)).view());
    if (list.argument(1) != nil) joined.append(separator);
  }
  return list == nil;
}

bool join_atoms(Engine& engine, Arguments arguments) {
  Joined joined(engine);
  if (!join(engine, arguments[0], "", joined)) throw instantiation_error();
  return unify_text(engine, arguments[1], joined.view(), TextForm::Atom);
}

bool join_or_split_atoms(Engine& engine, Arguments arguments) {
  const Text separator = any_text(engine, arguments[1]);
  Joined joined(engine);
  if (join(engine, arguments[0], separator.view(), joined)) {
    return unify_text(engine, arguments[2], joined.view(), TextForm::Atom);
  }
  const Text whole = any_text(engine, arguments[2]);
  if (separator.length() == 0) throw domain_error("non_empty_atom", arguments[1]);
  return split_atom(engine, arguments[0], separator.view(), whole.view());
}

std::string_view first_character(std::string_view text) {
  std::size_t size = 0;
  next_utf8(text, size);
  return text.substr(0, size);
}

std::string_view last_character(std::string_view text) {
  std::size_t start = text.size() - 1;
  while ((text[start] & 0xC0) == 0x80) --start;
  return text.substr(start);
}

/// In UTF-8 one character never occurs inside another, so bytes can be searched.
bool is_among(std::string_view character, std::string_view set) {
  return set.find(character) != std::string_view::npos;
}

void strip_front(std::string_view& text, std::string_view padding) {
  while (!text.empty() && is_among(first_character(text), padding)) {
    text.remove_prefix(first_character(text).size());
  }
}

void strip_back(std::string_view& text, std::string_view padding) {
  while (!text.empty() && is_among(last_character(text), padding)) {
    text.remove_suffix(last_character(text).size());
  }
}

bool split_string(Engine& engine, Arguments arguments) {
  const Text whole = any_text(engine, arguments[0]);
  const Text separators = any_text(engine, arguments[1]);
  const Text padding = any_text(engine, arguments[2]);
  std::vector<Cell> parts;
  std::string_view rest = whole.view();
  strip_front(rest, padding.view());
  strip_back(rest, padding.view());
  while (true) {
    std::string_view part = rest;
    while (!rest.empty() && !is_among(first_character(rest), separators.view())) {
      rest.remove_prefix(first_character(rest).size());
    }
    part.remove_suffix(rest.size());
    strip_front(part, padding.view());
    strip_back(part, padding.view());
    parts.push_back(engine.heap().make_string(part));
    if (rest.empty()) return engine.unify(arguments[3], engine.heap().make_list(parts));
    // A separator that is padding too takes the padding after it along, so a run splits once.
    if (is_among(first_character(rest), padding.view())) {
      strip_front(rest, padding.view());
    } else {
      rest.remove_prefix(first_character(rest).size());
    }
  }
}

/// '$normalized_space'(+Text, ?String)
bool normalized_space(Engine& engine, Arguments arguments) {
  const Text text = any_text(engine, arguments[0]);
  std::string words;
  bool after_space = false;
  for (std::size_t offset = 0; offset < text.view().size();) {
    const char32_t code = next_utf8(text.view(), offset);
    if (!is_space(code)) {
      if (after_space && !words.empty()) words += ' ';
      append_utf8(words, code);
    }
    after_space = is_space(code);
  }
  return engine.unify(arguments[1], engine.heap().make_string(words));
}

struct SymbolCounts : absl::flat_hash_map<std::string, std::uint64_t> {};

bool gensym(Engine& engine, Arguments arguments) {
  const std::string base(atomic_text(engine, arguments[0]).view());
  const std::uint64_t number = ++engine.part<SymbolCounts>()[base];
  return engine.unify(arguments[1], engine.atom_cell(base + std::to_string(number)));
}

bool reset_one_gensym(Engine& engine, Arguments arguments) {
  engine.part<SymbolCounts>().erase(std::string(atomic_text(engine, arguments[0]).view()));
  return true;
}

bool reset_every_gensym(Engine& engine, Arguments) {
  engine.part<SymbolCounts>().clear();
  return true;
}

constexpr Purity sensitive = Purity::OrderSensitive;

constexpr Builtin table[] = {
    {"atom_concat", "nnn", sensitive, concat<atom_text, TextForm::Atom>,
     "atom_concat(?Front, ?Back, ?Whole): Joins two atoms, or splits Whole in every way that "
     "fits."},
    {"string_concat", "+++", sensitive, concat<any_text, TextForm::String>,
     "string_concat(?Front, ?Back, ?Whole): As atom_concat/3, and the results are strings."},
    {"text_concat", "+++", sensitive, text_concat,
     "text_concat(?Front, ?Back, ?Whole): As atom_concat/3, and the results are of the kind of "
     "text that is given."},
    {"atomic_list_concat", "++", sensitive, join_atoms,
     "atomic_list_concat(+Parts, ?Atom): Joins atoms, numbers and strings."},
    {"atomic_list_concat", "+++", sensitive, join_or_split_atoms,
     "atomic_list_concat(?Parts, +Separator, ?Atom): Joins the parts with Separator between them, "
     "or splits Atom at each Separator if they are not all given."},
    {"split_string", "+++-", Purity::Logical, split_string,
     "split_string(+Text, +Separators, +Padding, ?Strings): Splits Text at each character of "
     "Separators, and strips the characters of Padding from both ends of each part."},
    {"$normalized_space", "+-", Purity::Logical, normalized_space},
    {"gensym", "n-", Purity::Effect, gensym,
     "gensym(+Base, ?Atom): Base followed by 1 at the first call, by 2 at the next, and so on."},
    {"reset_gensym", "n", Purity::Effect, reset_one_gensym,
     "reset_gensym(+Base): Makes gensym/2 count from 1 again for Base."},
    {"reset_gensym", "", Purity::Effect, reset_every_gensym,
     "reset_gensym: Makes gensym/2 count from 1 again for every base."},
};

}  // namespace

BuiltinTable joining_builtins() { return table; }

}  // namespace sidetrack
