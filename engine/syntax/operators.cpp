// The predefined operators, and changes to the table.
#include "engine/syntax/operators.hpp"

#include <absl/strings/str_split.h>

#include <algorithm>

#include "engine/engine.hpp"

namespace sidetrack {
namespace {

using Scope = Operator::Scope;

constexpr std::array<std::string_view, 7> specifier_names = {"fx",  "fy", "xfx", "xfy",
                                                             "yfx", "xf", "yf"};

struct Predefined {
  int priority;
  Specifier specifier;
  const char* names;
  Scope scope = Scope::Always;
};

constexpr Predefined predefined[] = {
    {1200, Specifier::Xfx, ":- -->"},
    {1200, Specifier::Fx, ":- ?-"},
    {1100, Specifier::Xfy, "; |"},
    {1050, Specifier::Xfy, "-> *->"},
    {1000, Specifier::Xfy, ","},
    {900, Specifier::Fy, "\\+"},
    {700, Specifier::Xfx, R"(= \= == \== @< @> @=< @>= =.. is =:= =\= < > =< >=)"},
    {600, Specifier::Xfy, ":"},
    {500, Specifier::Yfx, R"(+ - /\ \/)"},
    {400, Specifier::Yfx, "* / // rem mod div << >>"},
    {200, Specifier::Xfx, "**"},
    {200, Specifier::Xfy, "^"},
    {200, Specifier::Fy, "- + \\"},

    {1150, Specifier::Fx,
     "dynamic discontiguous initialization meta_predicate module_transparent multifile public "
     "table thread_local volatile",
     Scope::Extension},
    {1200, Specifier::Xfx, "=>", Scope::Extension},
    {800, Specifier::Xfx, ":=", Scope::Extension},
    {700, Specifier::Xfx, "=@= \\=@= as", Scope::Extension},
    {400, Specifier::Yfx, "xor", Scope::Extension},
    {1, Specifier::Fx, "$", Scope::Extension},

    // Common words, which programs that know nothing of these declarations write as plain atoms.
    {1150, Specifier::Fx, "block mode require", Scope::Directive},
};

}  // namespace

std::string_view specifier_name(Specifier specifier) {
  return specifier_names[static_cast<std::size_t>(specifier)];
}

std::optional<Specifier> specifier_named(std::string_view name) {
  const auto* found = std::ranges::find(specifier_names, name);
  if (found == specifier_names.end()) return std::nullopt;
  return static_cast<Specifier>(found - specifier_names.begin());
}

OperatorTable::OperatorTable(Engine& engine) : atoms_(engine.atoms()), flags_(engine.flags()) {
  for (const Predefined& row : predefined) {
    for (const auto name : absl::StrSplit(row.names, ' ')) {
      define(atoms_.intern({name.data(), name.size()}), row.priority, row.specifier, row.scope);
    }
  }
}

void OperatorTable::define(Atom name, int priority, Specifier specifier, Scope scope) {
  const auto index = static_cast<std::size_t>(name);
  if (index >= by_atom_.size()) by_atom_.resize(index + 1);
  if (names_.insert(name).second) atoms_.retain(name);
  auto& meanings = by_atom_[index];
  const Fixity fixity = fixity_of(specifier);
  meanings[static_cast<std::size_t>(fixity)] = {static_cast<std::uint16_t>(priority), specifier,
                                                scope};
  // No atom is both infix and postfix, not even if the flag iso hides the infix meaning for now.
  if (fixity == Fixity::Postfix && priority > 0) {
    meanings[static_cast<std::size_t>(Fixity::Infix)] = {};
  }
}

std::vector<OperatorTable::Definition> OperatorTable::definitions(std::optional<Atom> only) const {
  std::vector<Definition> found;
  const auto [first, last] =
      only ? names_.equal_range(*only) : std::pair(names_.begin(), names_.end());
  for (auto next = first; next != last; ++next) {
    const Atom name = *next;
    for (const Fixity fixity : {Fixity::Prefix, Fixity::Infix, Fixity::Postfix}) {
      if (const Operator meaning = find(name, fixity)) found.push_back({name, meaning});
    }
  }
  return found;
}

}  // namespace sidetrack
