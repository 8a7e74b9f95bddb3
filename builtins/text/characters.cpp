// The classes of characters, for char_type/2 and code_type/2, and conversions of case.
#include "builtins/text/characters.hpp"

#include <utf8proc.h>

#include <algorithm>

#include "builtins/text/text_argument.hpp"
#include "builtins/topics.hpp"
#include "engine/engine.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

constexpr char32_t last_code = 0x10FFFF;
constexpr char32_t end_of_file = static_cast<char32_t>(-1);

utf8proc_category_t category(char32_t code) {
  return utf8proc_category(static_cast<utf8proc_int32_t>(code));
}
bool in_categories(char32_t code, utf8proc_category_t first, utf8proc_category_t last) {
  const utf8proc_category_t found = category(code);
  return found >= first && found <= last;
}
bool is_among(char32_t code, std::u32string_view set) {
  return set.find(code) != std::u32string_view::npos;
}

bool is_ascii(char32_t code) { return code < 0x80; }
bool is_digit(char32_t code) { return code >= '0' && code <= '9'; }
bool is_lower(char32_t code) { return category(code) == UTF8PROC_CATEGORY_LL; }
bool is_upper(char32_t code) { return category(code) == UTF8PROC_CATEGORY_LU; }
/// Letters, the marks that combine with them, and the digits of other scripts.
bool is_alpha(char32_t code) {
  return in_categories(code, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_NL) && !is_digit(code);
}
bool is_alnum(char32_t code) { return is_alpha(code) || is_digit(code); }
bool is_word_start(char32_t code) { return is_alpha(code) || code == '_'; }
bool is_word_part(char32_t code) { return is_alnum(code) || code == '_'; }
bool is_variable_start(char32_t code) {
  return code == '_' || is_upper(code) || category(code) == UTF8PROC_CATEGORY_LT;
}
bool is_atom_start(char32_t code) {
  return in_categories(code, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_LO) &&
         !is_variable_start(code);
}
bool is_symbol(char32_t code) {
  return is_ascii(code) ? is_among(code, U"#$&*+-./:<=>?@\\^~")
                        : in_categories(code, UTF8PROC_CATEGORY_SM, UTF8PROC_CATEGORY_SO);
}
bool is_control(char32_t code) { return category(code) == UTF8PROC_CATEGORY_CC; }
bool is_printable(char32_t code) {
  return in_categories(code, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_ZS);
}
bool is_graphic(char32_t code) { return is_printable(code) && !is_space(code); }
bool is_punctuation(char32_t code) { return is_graphic(code) && !is_alnum(code); }

template <char32_t... Members>
bool is_one_of(char32_t code) {
  return ((code == Members) || ...);
}

struct CharacterClass {
  std::string_view name;
  bool (*contains)(char32_t);
  char32_t last = last_code;  ///< Where an enumeration can stop.
};

constexpr CharacterClass classes[] = {
    {"alnum", is_alnum},
    {"alpha", is_alpha},
    {"digit", is_digit, '9'},
    {"space", is_space, 0x3000},
    {"white", is_one_of<' ', '\t'>, ' '},
    {"upper", is_upper},
    {"lower", is_lower},
    {"punct", is_punctuation},
    {"csym", is_word_part},
    {"csymf", is_word_start},
    {"ascii", is_ascii, 0x7F},
    {"cntrl", is_control, 0x9F},
    {"graph", is_graphic},
    {"print", is_printable},
    {"end_of_line", is_one_of<'\n', '\r'>, '\r'},
    {"newline", is_one_of<'\n'>, '\n'},
    {"end_of_file", is_one_of<end_of_file>, 0},
    {"period", is_one_of<'.', '!', '?'>, '?'},
    {"quote", is_one_of<'\'', '"', '`'>, '`'},
    {"paren", is_one_of<'(', ')', '[', ']', '{', '}'>, '}'},
    {"prolog_var_start", is_variable_start},
    {"prolog_atom_start", is_atom_start},
    {"prolog_identifier_continue", is_word_part},
    {"prolog_symbol", is_symbol},
};

using Value = std::optional<char32_t>;

Value digit_weight(char32_t code) { return is_digit(code) ? Value(code - '0') : std::nullopt; }
Value hexadecimal_weight(char32_t code) {
  const char32_t letter = to_lower(code);
  return letter >= 'a' && letter <= 'f' ? Value(letter - 'a' + 10) : digit_weight(code);
}
Value lower_of_upper(char32_t code) {
  return is_upper(code) ? Value(to_lower(code)) : std::nullopt;
}
Value upper_of_lower(char32_t code) {
  return is_lower(code) ? Value(to_upper(code)) : std::nullopt;
}
Value digit_of(char32_t weight) { return weight < 10 ? Value('0' + weight) : std::nullopt; }
Value hexadecimal_digit_of(char32_t weight) {
  return weight >= 10 && weight < 16 ? Value('a' + weight - 10) : digit_of(weight);
}
template <char32_t (*Map)(char32_t)>
Value always(char32_t code) {
  return Map(code);
}

/// A type with an argument, which relates the character to a weight or to another character.
struct CharacterRelation {
  std::string_view name;
  Value (*value_of)(char32_t character);
  Value (*character_of)(char32_t value);
  bool is_weight = false;
  char32_t last = last_code;
};

constexpr CharacterRelation relations[] = {
    {"digit", digit_weight, digit_of, true, '9'},
    {"xdigit", hexadecimal_weight, hexadecimal_digit_of, true, 'f'},
    {"upper", lower_of_upper, upper_of_lower},
    {"lower", upper_of_lower, lower_of_upper},
    {"to_lower", always<to_upper>, always<to_lower>},
    {"to_upper", always<to_lower>, always<to_upper>},
};

template <class Row, std::size_t Size>
const Row& find_type(Engine& engine, const Row (&rows)[Size], Cell type, std::uint32_t arity) {
  if (type.is_callable() && type.functor().arity == arity) {
    const Row* found = std::ranges::find(rows, engine.text(type.functor().name), &Row::name);
    if (found != std::end(rows)) return *found;
  }
  throw domain_error("char_type", type);
}

/// Both predicates take a character in either form, and as a text of one character.
char32_t given_character(Engine& engine, Cell term) {
  if (term == Cell::small(-1) || term.is("end_of_file"_atom)) return end_of_file;
  if (term.is_integer()) return expect_code(term);
  if (term.is_string() || term.is_list_cell()) {
    const Text text = any_text(engine, term);
    std::size_t offset = 0;
    if (text.length() == 1) return next_utf8(text.view(), offset);
  }
  return expect_character(engine, term);
}

Cell character_cell(Engine& engine, char32_t code, TextForm form) {
  if (form == TextForm::Codes) return Cell::small(static_cast<std::int32_t>(code));
  return code == end_of_file ? Cell::atom("end_of_file"_atom) : make_character(engine, code);
}

bool relate(Engine& engine, const CharacterRelation& relation, Cell character, Cell argument,
            TextForm form) {
  if (character.is_variable()) {
    if (relation.is_weight && (!argument.is_small() || !is_character_code(argument.as_small()))) {
      return false;
    }
    const Value found = relation.character_of(given_character(engine, argument));
    return found && engine.unify(character, character_cell(engine, *found, form));
  }
  const char32_t code = given_character(engine, character);
  const Value value = relation.value_of(code);
  if (!value) return false;
  if (relation.is_weight) return engine.unify(argument, Cell::small(*value));
  if (argument.is_variable()) return engine.unify(argument, character_cell(engine, *value, form));
  const char32_t other = given_character(engine, argument);
  return other == value || relation.character_of(other) == code;
}

/// '$next_of_type'(+Type, +Previous, ?Next): the next code that has the type, with some argument.
bool next_of_type(Engine& engine, Arguments arguments) {
  const auto search = [&](char32_t last, auto has_type) {
    for (std::int64_t code = expect_integer(arguments[1]) + 1; code >= 0 && code <= last; ++code) {
      if (is_character_code(code) && has_type(static_cast<char32_t>(code))) {
        return engine.unify(arguments[2], Cell::small(code));
      }
    }
    return false;
  };
  if (arguments[0].is_atom()) {
    const CharacterClass& row = find_type(engine, classes, arguments[0], 0);
    return search(row.last, row.contains);
  }
  const CharacterRelation& row = find_type(engine, relations, arguments[0], 1);
  return search(row.last, row.value_of);
}

Cell every_type(Engine& engine) {
  Heap& heap = engine.heap();
  std::vector<Cell> types;
  for (const CharacterClass& row : classes) types.push_back(engine.atom_cell(row.name));
  for (const CharacterRelation& row : relations) {
    types.push_back(heap.new_compound({engine.atom(row.name), 1}));
  }
  return heap.make_list(types);
}

template <TextForm Form>
bool character_type(Engine& engine, Arguments arguments) {
  const Cell character = arguments[0];
  const Cell type = arguments[1];
  const auto form = [&] { return engine.atom_cell(Form == TextForm::Codes ? "code" : "char"); };
  if (type.is_variable()) {
    if (character.is_variable()) throw instantiation_error();
    engine.continue_with(
        engine.compound("$each_type", {form(), character, type, every_type(engine)}));
    return true;
  }
  if (type.is_atom()) {
    const CharacterClass& row = find_type(engine, classes, type, 0);
    if (!character.is_variable()) return row.contains(given_character(engine, character));
    if (row.contains(end_of_file)) {
      return engine.unify(character, character_cell(engine, end_of_file, Form));
    }
  } else {
    const CharacterRelation& row = find_type(engine, relations, type, 1);
    if (!character.is_variable() || !type.argument(0).is_variable()) {
      return relate(engine, row, character, type.argument(0), Form);
    }
  }
  engine.continue_with(engine.compound("$each_of_type", {form(), character, type}));
  return true;
}

template <TextReader Read, char32_t (*Map)(char32_t), TextForm Form>
bool change_case(Engine& engine, Arguments arguments) {
  const std::string text = map_characters(Read(engine, arguments[0]).view(), Map);
  return unify_text(engine, arguments[1], text, Form);
}

constexpr Purity sensitive = Purity::OrderSensitive;

constexpr Builtin table[] = {
    {"char_type", "++", sensitive, character_type<TextForm::Chars>,
     "char_type(?Character, ?Type): Tests or enumerates a type such as alpha, alnum, digit, "
     "digit(Weight), space, punct, upper(Lower), lower(Upper), csym or end_of_line."},
    {"code_type", "++", sensitive, character_type<TextForm::Codes>,
     "code_type(?Code, ?Type): As char_type/2, and the results are codes."},
    {"$next_of_type", "nn-", Purity::Logical, next_of_type},
    {"upcase_atom", "n+", sensitive, change_case<atomic_text, to_upper, TextForm::Atom>,
     "upcase_atom(+Atomic, ?Upper): The atom with each letter in upper case."},
    {"downcase_atom", "n+", sensitive, change_case<atomic_text, to_lower, TextForm::Atom>,
     "downcase_atom(+Atomic, ?Lower): The atom with each letter in lower case."},
    {"string_upper", "++", sensitive, change_case<any_text, to_upper, TextForm::String>,
     "string_upper(+Text, ?Upper): The string with each letter in upper case."},
    {"string_lower", "++", sensitive, change_case<any_text, to_lower, TextForm::String>,
     "string_lower(+Text, ?Lower): The string with each letter in lower case."},
};

}  // namespace

char32_t to_lower(char32_t code) {
  if (is_ascii(code)) return code >= 'A' && code <= 'Z' ? code - 'A' + 'a' : code;
  return static_cast<char32_t>(utf8proc_tolower(static_cast<utf8proc_int32_t>(code)));
}

char32_t to_upper(char32_t code) {
  if (is_ascii(code)) return code >= 'a' && code <= 'z' ? code - 'a' + 'A' : code;
  // Unicode gives the sharp s no single capital, although utf8proc does.
  if (code == U'ß') return code;
  return static_cast<char32_t>(utf8proc_toupper(static_cast<utf8proc_int32_t>(code)));
}

bool is_space(char32_t code) {
  if (is_ascii(code)) return code == ' ' || (code >= '\t' && code <= '\r');
  const bool is_no_break = is_one_of<0xA0, 0x2007, 0x202F>(code);
  return in_categories(code, UTF8PROC_CATEGORY_ZS, UTF8PROC_CATEGORY_ZP) && !is_no_break;
}

std::string map_characters(std::string_view text, char32_t (*map)(char32_t)) {
  std::string mapped;
  mapped.reserve(text.size());
  for (std::size_t offset = 0; offset < text.size();)
    append_utf8(mapped, map(next_utf8(text, offset)));
  return mapped;
}

BuiltinTable character_builtins() { return table; }

}  // namespace sidetrack
