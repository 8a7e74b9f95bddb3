// Atoms that every engine interns first, so that C++ can name them as constants: "true"_atom.
// Any other atom is a look-up away, with Engine::atom().
#pragma once

#include <array>
#include <string_view>

#include "engine/terms/cell.hpp"

namespace sidetrack {

// clang-format off
inline constexpr auto known_atoms = std::to_array<std::string_view>({
    ".", "[]", "{}", "", ",", ";", "|", "->", "*->", ":-", "-->", "?-", ":", "!", "\\+",
    "=", "\\=", "==", "\\==", "@<", "@>", "@=<", "@>=", "is", "<", ">", "=<", ">=", "=:=", "=\\=",
    "+", "-", "*", "/", "//", "**", "^", ">>", "<<", "/\\", "\\/", "\\", "?", "mod", "rem", "div",
    "min", "max", "abs", "random", "random_float", "cputime", "realtime",
    "true", "false", "fail", "call", "error", "end_of_file", "user", "system", "guard",
    "var", "nonvar", "atom", "number", "integer", "float", "atomic", "compound", "callable",
    "functor", "arg", "att",
    "$VAR", "$stream", "$clause", "$cut", "$soft_cut", "$choice", "$frame", "$term", "$goal",
    "$wake", "$cleanup", "$undefined",
});
// clang-format on

/// Does not compile unless the text is in known_atoms.
consteval Atom operator""_atom(const char* text, std::size_t size) {
  std::uint32_t index = 0;
  while (known_atoms.at(index) != std::string_view(text, size)) ++index;
  return Atom{index};
}

static_assert("."_atom == list_name);

inline constexpr Cell nil = Cell::atom("[]"_atom);

}  // namespace sidetrack
