// The two tables that steer the reader: operators and character conversions.
#include <optional>
#include <set>

#include "builtins/topics.hpp"
#include "engine/engine.hpp"
#include "engine/syntax/characters.hpp"
#include "engine/syntax/operators.hpp"
#include "engine/terms/expect.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

/// All modules have the same operators, so Module:Name means Name.
Cell unqualified(Engine& engine, Cell term) {
  CycleGuard guard(engine.heap());
  while (term.is(":"_atom, 2) && term.argument(0).is_atom() && !guard.revisits(term)) {
    term = term.argument(1);
  }
  return term;
}

int expect_priority(Cell term) {
  if (!term.is_small() || term.as_small() < 0 || term.as_small() > max_priority) {
    throw domain_error("operator_priority", term);
  }
  return static_cast<int>(term.as_small());
}

Specifier expect_specifier(Engine& engine, Cell term) {
  if (term.is_atom()) {
    if (const auto specifier = specifier_named(engine.text(term.as_atom()))) return *specifier;
  }
  throw domain_error("operator_specifier", term);
}

std::vector<Atom> expect_operator_names(Engine& engine, Cell term) {
  term = unqualified(engine, term);
  // The standard takes [] for a name, and refuses it.
  if (term.is_atom()) return {term.as_atom()};
  std::vector<Atom> names;
  for (const Cell name : expect_list(term)) names.push_back(expect_atom(unqualified(engine, name)));
  return names;
}

void check_definition(const OperatorTable& operators, Atom name, int priority, Fixity fixity) {
  constexpr int comma_priority = argument_priority + 1;
  const auto refuse = [name](std::string why) {
    return permission_error("create", "operator", Cell::atom(name)).because(std::move(why));
  };
  if (name == ","_atom) throw permission_error("modify", "operator", Cell::atom(name));
  if (name == "[]"_atom || name == "{}"_atom) throw refuse("brackets cannot be an operator");
  if (name == "|"_atom &&
      (fixity != Fixity::Infix || (priority > 0 && priority <= comma_priority))) {
    throw refuse("the bar can only be infix, with a priority above 1000");
  }
  if (priority == 0 || fixity == Fixity::Prefix) return;
  if (fixity == Fixity::Infix ? operators.postfix(name) : operators.infix(name)) {
    throw refuse("an atom cannot be both an infix and a postfix operator");
  }
}

bool op(Engine& engine, Arguments arguments) {
  if (arguments[0].is_variable() || arguments[1].is_variable() || arguments[2].is_variable())
    throw instantiation_error();
  expect_integer(arguments[0]);
  const int priority = expect_priority(arguments[0]);
  expect_atom(arguments[1]);
  const Specifier specifier = expect_specifier(engine, arguments[1]);
  const std::vector<Atom> names = expect_operator_names(engine, arguments[2]);
  auto& operators = engine.part<OperatorTable>();
  for (const Atom name : names) check_definition(operators, name, priority, fixity_of(specifier));
  for (const Atom name : names) operators.define(name, priority, specifier);
  return true;
}

/// '$operators'(@Priority, @Specifier, @Name, -Pattern, -Matches): terms op(P, S, N).
bool matching_operators(Engine& engine, Arguments arguments) {
  const Cell name = unqualified(engine, arguments[2]);
  if (!arguments[0].is_variable()) expect_priority(arguments[0]);
  if (!arguments[1].is_variable()) expect_specifier(engine, arguments[1]);
  const auto only = name.is_variable() ? std::nullopt : std::optional(expect_atom(name));
  const auto admits = [](Cell wanted, Cell value) {
    return wanted.is_variable() || wanted == value;
  };
  std::vector<Cell> matches;
  for (const auto& definition : engine.part<OperatorTable>().definitions(only)) {
    const Cell its_name = Cell::atom(definition.name);
    const Cell priority = Cell::small(definition.meaning.priority);
    if (!admits(arguments[0], priority)) continue;
    const Cell specifier = engine.atom_cell(specifier_name(definition.meaning.specifier));
    if (admits(arguments[1], specifier)) {
      matches.push_back(engine.compound("op", {priority, specifier, its_name}));
    }
  }
  return engine.unify(arguments[3], engine.compound("op", {arguments[0], arguments[1], name})) &&
         engine.unify(arguments[4], engine.heap().make_list(matches));
}

bool char_conversion(Engine& engine, Arguments arguments) {
  if (arguments[0].is_variable() || arguments[1].is_variable()) throw instantiation_error();
  const auto from = character_of(engine, arguments[0]);
  const auto to = character_of(engine, arguments[1]);
  if (!from || !to) throw representation_error("character");
  auto& replacements = engine.part<CharacterConversions>().replacements;
  if (*from == *to) {
    replacements.erase(static_cast<int>(*from));
  } else {
    replacements[static_cast<int>(*from)] = static_cast<int>(*to);
  }
  return true;
}

std::optional<int> character_unless_variable(Engine& engine, Cell term) {
  if (term.is_variable()) return std::nullopt;
  if (const auto code = character_of(engine, term)) return static_cast<int>(*code);
  throw type_error("character", term);
}

/// '$character_conversions'(@From, @To, -Matches): pairs From-To. Of the million characters that
/// stand for themselves, only those of Latin-1 are listed unasked.
bool matching_conversions(Engine& engine, Arguments arguments) {
  const auto from = character_unless_variable(engine, arguments[0]);
  const auto to = character_unless_variable(engine, arguments[1]);
  const auto& conversions = engine.part<CharacterConversions>();
  std::set<int> candidates;
  if (from) {
    candidates.insert(*from);
  } else {
    for (const auto& replacement : conversions.replacements) candidates.insert(replacement.first);
    for (int code = 0; code <= 0xFF; ++code) candidates.insert(code);
    if (to) candidates.insert(*to);
  }
  std::vector<Cell> matches;
  for (const int code : candidates) {
    const int converted = conversions.convert(code);
    if (to && converted != *to) continue;
    matches.push_back(
        engine.compound("-", {make_character(engine, code), make_character(engine, converted)}));
  }
  return engine.unify(arguments[2], engine.heap().make_list(matches));
}

constexpr Builtin table[] = {
    {"op", "+++", Purity::Effect, op,
     "op(+Priority, +Specifier, +Names): Makes an atom, or each atom of a list, an operator in "
     "all modules. Priority 0 removes it."},
    {"$operators", "+++--", Purity::Effect, matching_operators},
    {"char_conversion", "++", Purity::Effect, char_conversion,
     "char_conversion(+From, +To): While the flag char_conversion is on, the reader takes From "
     "for To outside quotes."},
    {"$character_conversions", "++-", Purity::Effect, matching_conversions},
};

}  // namespace

BuiltinTable syntax_table_builtins() { return table; }

}  // namespace sidetrack
