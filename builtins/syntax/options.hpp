// The option lists of read_term/3 and write_term/3.
#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "engine/engine.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {

/// An element Name(Value). One of any other shape has an empty name.
struct SyntaxOption {
  Cell term;
  std::string_view name;
  Cell value;
};

/// Throws the ISO error unless this is a list without variables for elements.
inline std::vector<SyntaxOption> expect_syntax_options(Engine& engine, Cell list) {
  std::vector<SyntaxOption> options;
  for (const Cell term : expect_list(list)) {
    if (term.is_variable()) throw instantiation_error();
    if (term.is_compound() && term.functor().arity == 1) {
      options.push_back({term, engine.text(term.functor().name), term.argument(0)});
    } else {
      options.push_back({term, "", nil});
    }
  }
  return options;
}

/// The position of the option's value among the atoms it may be.
inline std::size_t expect_choice(Engine& engine, const SyntaxOption& option,
                                 std::string_view domain,
                                 std::initializer_list<std::string_view> choices) {
  if (option.value.is_variable()) throw instantiation_error();
  if (option.value.is_atom()) {
    const auto* found = std::ranges::find(choices, engine.text(option.value.as_atom()));
    if (found != choices.end()) return found - choices.begin();
  }
  throw domain_error(domain, option.term);
}

}  // namespace sidetrack
