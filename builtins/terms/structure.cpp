// Taking compound terms and lists apart, and making them. An argument is handed on as it stands,
// not dereferenced, so that it keeps its record of the choices it depends on.
#include <span>

#include "builtins/topics.hpp"
#include "engine/engine.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

Cell count(std::size_t n) { return Cell::small(static_cast<std::int64_t>(n)); }

Cell expect_compound(Cell term) {
  if (term.is_variable()) throw instantiation_error();
  if (!term.is_compound()) throw type_error("compound", term);
  return term;
}

std::size_t expect_natural(Cell term) {
  const std::int64_t value = expect_integer(term);
  if (value < 0) throw domain_error("not_less_than_zero", term);
  return value;
}

Cell new_compound(Engine& engine, Cell name, std::size_t arity) {
  const Atom atom = expect_atom(name);
  if (arity > Functor::max_arity) throw representation_error("max_arity");
  return engine.heap().new_compound({atom, static_cast<std::uint32_t>(arity)});
}

/// An atom if the list is empty.
Cell compound_from_list(Engine& engine, Cell name, Cell list) {
  const ListShape shape = list_shape(list);
  if (shape.tail.is_variable()) throw instantiation_error();
  if (shape.tail != nil) throw type_error("list", list);
  const Cell term = new_compound(engine, name, shape.length);
  for (std::size_t i = 0; i < shape.length; ++i, list = list.argument(1)) {
    term.arguments()[i] = list.arguments()[0];
  }
  return term;
}

Cell name_of(Cell term) { return term.is_compound() ? Cell::atom(term.functor().name) : term; }
std::size_t arity_of(Cell term) { return term.is_compound() ? term.functor().arity : 0; }

Cell argument_list(Engine& engine, Cell term) {
  if (!term.is_compound()) return nil;
  return engine.heap().make_list({term.arguments(), arity_of(term)});
}

bool functor(Engine& engine, Arguments arguments) {
  const Cell term = arguments[0];
  const Cell name = arguments[1];
  if (!term.is_variable()) {
    return engine.unify(name, name_of(term)) && engine.unify(arguments[2], count(arity_of(term)));
  }
  if (name.is_variable() || arguments[2].is_variable()) throw instantiation_error();
  if (!name.is_atomic()) throw type_error("atomic", name);
  const std::size_t arity = expect_natural(arguments[2]);
  return engine.unify(term, arity == 0 ? name : new_compound(engine, name, arity));
}

bool arg(Engine& engine, Arguments arguments) {
  const Cell position = arguments[0];
  if (position.is_variable() && !engine.flags().iso) {
    const Cell term = expect_compound(arguments[1]);
    if (arity_of(term) == 1) {
      return engine.unify(position, count(1)) && engine.unify(arguments[2], term.arguments()[0]);
    }
    engine.continue_with(engine.compound(
        "$each_argument", {count(1), count(arity_of(term)), term, position, arguments[2]}));
    return true;
  }
  const std::size_t index = expect_natural(position);
  const Cell term = expect_compound(arguments[1]);
  return index >= 1 && index <= arity_of(term) &&
         engine.unify(arguments[2], term.arguments()[index - 1]);
}

bool univ(Engine& engine, Arguments arguments) {
  const Cell term = arguments[0];
  const Cell list = arguments[1];
  expect_partial_list(list);
  if (!term.is_variable()) {
    return engine.unify(list, engine.heap().cons(name_of(term), argument_list(engine, term)));
  }
  if (list == nil) throw domain_error("non_empty_list", list);
  if (list.is_variable() || list.argument(0).is_variable()) throw instantiation_error();
  const Cell name = list.argument(0);
  const Cell rest = list.argument(1);
  if (rest == nil && !name.is_atomic()) throw type_error("atomic", name);
  return engine.unify(term, rest == nil ? name : compound_from_list(engine, name, rest));
}

PrologError no_arguments(Cell culprit) {
  return domain_error("compound_non_zero_arity", culprit)
      .because("a compound term has at least one argument");
}

bool compound_name_arity(Engine& engine, Arguments arguments) {
  if (!arguments[0].is_variable()) {
    expect_compound(arguments[0]);
    return functor(engine, arguments);
  }
  const Cell term = new_compound(engine, arguments[1], expect_natural(arguments[2]));
  if (!term.is_compound()) throw no_arguments(term);
  return engine.unify(arguments[0], term);
}

bool compound_name_arguments(Engine& engine, Arguments arguments) {
  if (!arguments[0].is_variable()) {
    const Cell term = expect_compound(arguments[0]);
    return engine.unify(arguments[1], name_of(term)) &&
           engine.unify(arguments[2], argument_list(engine, term));
  }
  const Cell term = compound_from_list(engine, arguments[1], arguments[2]);
  if (!term.is_compound()) throw no_arguments(term);
  return engine.unify(arguments[0], term);
}

Cell new_list(Heap& heap, std::size_t length) {
  if (length == 0) return nil;
  Cell* const first = heap.allocate(2 * length);
  Cell* pair = first;
  for (; length > 0; --length, pair += 2) {
    pair[0] = Cell::reference(pair);
    pair[1] = Cell::pointer(Tag::List, pair + 2);
  }
  pair[-1] = nil;
  return Cell::pointer(Tag::List, first);
}

bool length(Engine& engine, Arguments arguments) {
  const Cell given = arguments[1];
  const std::size_t wanted = given.is_variable() ? 0 : expect_natural(given);
  const auto [known, tail] = list_shape(arguments[0]);
  if (tail == nil) return engine.unify(given, count(known));
  if (!tail.is_variable()) {
    if (!engine.flags().iso) throw type_error("list", arguments[0]);
    if (tail.is_list_cell() && given.is_variable()) throw resource_error("finite_memory");
    return false;
  }
  if (!given.is_variable()) {
    return wanted >= known && engine.unify(tail, new_list(engine.heap(), wanted - known));
  }
  // length(L, L) would try longer and longer lists for ever.
  if (tail == given) throw resource_error("finite_memory");
  engine.continue_with(engine.compound("$each_length", {tail, count(known), given}));
  return true;
}

bool skip_list(Engine& engine, Arguments arguments) {
  const ListShape shape = list_shape(arguments[1]);
  return engine.unify(arguments[0], count(shape.length)) && engine.unify(arguments[2], shape.tail);
}

// A predicate that checks the type of its result is not logical: binding that argument first can
// turn success into an error.
constexpr Builtin table[] = {
    {"functor", "nnn", Purity::Logical, functor,
     "functor(?Term, ?Name, ?Arity): Finds the name and arity of a term, or makes the most general "
     "term that has them."},
    {"arg", "nn-", Purity::Logical, arg,
     "arg(?Position, +Term, ?Argument): The argument at a position, counted from 1. Without the "
     "flag iso it enumerates an unbound position."},
    {"=..", "n+", Purity::OrderSensitive, univ,
     "?Term =.. ?List: List holds the name of Term and then its arguments."},
    {"compound_name_arity", "nnn", Purity::OrderSensitive, compound_name_arity,
     "compound_name_arity(?Term, ?Name, ?Arity): As functor/3, for compound terms only."},
    {"compound_name_arguments", "nn+", Purity::OrderSensitive, compound_name_arguments,
     "compound_name_arguments(?Term, ?Name, ?Arguments): The name and the list of arguments of a "
     "compound term."},
    {"length", "+n", Purity::OrderSensitive, length,
     "length(?List, ?Length): Counts the elements, or completes a partial list to the length; with "
     "neither given it enumerates lists, shortest first."},
    {"$skip_list", "-+-", Purity::OrderSensitive, skip_list},
};

}  // namespace

BuiltinTable structure_builtins() { return table; }

}  // namespace sidetrack
