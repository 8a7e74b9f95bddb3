// Telling goals apart by their form.
#include <algorithm>
#include <boost/container/small_vector.hpp>

#include "engine/compiler/goals.hpp"
#include "engine/database/purity.hpp"

namespace sidetrack {
namespace {

/// The most subterms that a condition or an expression may have to be looked through.
constexpr std::size_t surveyable = 4096;

/// Whether `holds` is true of a term and of its parts, which are the arguments of what `opens`,
/// and there are at most `budget` of them.
template <class Opens, class Holds>
bool all_parts(Cell term, std::size_t budget, Opens opens, Holds holds) {
  boost::container::small_vector<Cell, 32> pending{term};
  while (!pending.empty()) {
    const Cell part = pending.back().deref();
    pending.pop_back();
    if (!holds(part)) return false;
    if (!part.is_compound() || !opens(part)) continue;
    if (part.functor().arity > budget) return false;
    budget -= part.functor().arity;
    pending.insert(pending.end(), part.arguments(), part.arguments() + part.functor().arity);
  }
  return true;
}

bool always(Cell /*term*/) { return true; }
bool is_conjunction(Cell term) { return term.is(","_atom, 2); }

bool is_fixed_comparison(Cell term) {
  return term.is_compound() && comparison_orders(term.functor()) != 0 &&
         !has_volatile_function(term);
}

bool is_test(Cell term) {
  return is_fixed_comparison(term) || term.is("=="_atom, 2) || term.is("\\=="_atom, 2) ||
         (term.is_compound() && tested_types(term.functor()) != 0);
}

}  // namespace

bool is_connective(Functor functor) {
  if (functor.arity != 2) return false;
  const Atom name = functor.name;
  return name == ","_atom || name == ";"_atom || name == "->"_atom || name == "*->"_atom ||
         name == "|"_atom;
}

bool is_arithmetic(Functor functor) {
  return functor == Functor{"is"_atom, 2} || comparison_orders(functor) != 0;
}

std::uint16_t tested_types(Functor functor) {
  constexpr std::uint16_t variable = type::of(Tag::Reference) | type::of(Tag::Attributed);
  constexpr std::uint16_t compound = type::of(Tag::Structure) | type::of(Tag::List);
  constexpr std::uint16_t integer = type::of(Tag::Integer) | type::of(BoxKind::PositiveInteger) |
                                    type::of(BoxKind::NegativeInteger);
  if (functor.arity != 1) return 0;
  switch (functor.name) {
    case "var"_atom: return variable;
    case "nonvar"_atom: return static_cast<std::uint16_t>(~variable);
    case "atom"_atom: return type::of(Tag::Symbol);
    case "integer"_atom: return integer;
    case "float"_atom: return type::of(BoxKind::Float);
    case "number"_atom: return integer | type::of(BoxKind::Float);
    case "atomic"_atom: return static_cast<std::uint16_t>(~(variable | compound));
    case "compound"_atom: return compound;
    case "callable"_atom: return compound | type::of(Tag::Symbol);
    default: return 0;
  }
}

bool has_volatile_function(Cell term) {
  return !all_parts(term, surveyable, always, [](Cell part) { return !is_volatile(part); });
}

bool is_simple_condition(Cell term) {
  return all_parts(term, surveyable, is_conjunction,
                   [](Cell part) { return is_conjunction(part) || is_fixed_comparison(part); });
}

bool is_guard(const Module& module, Cell term) {
  if (!term.is("guard"_atom, 1)) return false;
  const Predicate* guard = module.resolve(term.functor());
  return guard != nullptr && guard->module.name == "system"_atom;
}

bool is_plain_goal(Cell term) {
  constexpr std::size_t most_goals = 256;
  return all_parts(
      term, most_goals, [](Cell part) { return is_connective(part) || part.is(":"_atom, 2); },
      [](Cell part) { return part.is_callable(); });
}

bool is_larger_than(Cell term, std::size_t size) { return !all_parts(term, size, always, always); }

std::optional<Branching> as_branching(Cell body) {
  const bool has_else = body.is(";"_atom, 2) || body.is("|"_atom, 2);
  const Cell first = has_else ? body.argument(0) : body;
  if (!first.is("->"_atom, 2)) return std::nullopt;
  const bool only_tests = all_parts(first.argument(0), surveyable, is_conjunction, [](Cell part) {
    return is_conjunction(part) || is_test(part);
  });
  if (!only_tests) return std::nullopt;
  return Branching{first.argument(0), first.argument(1),
                   has_else ? body.argument(1) : Cell::atom("fail"_atom)};
}

}  // namespace sidetrack
