#include "engine/terms/expect.hpp"

#include "engine/terms/errors.hpp"
#include "engine/terms/known_atoms.hpp"

namespace sidetrack {
namespace {

[[noreturn]] void reject(std::string_view type, Cell term) {
  throw term.is_variable() ? instantiation_error() : type_error(type, term);
}

}  // namespace

Atom expect_atom(Cell term) {
  if (!term.is_atom()) reject("atom", term);
  return term.as_atom();
}

std::int64_t expect_integer(Cell term) {
  if (term.is_small()) return term.as_small();
  if (!term.is_big()) reject("integer", term);
  return term.box_kind() == BoxKind::NegativeInteger ? Cell::min_small : Cell::max_small;
}

Cell expect_callable(Cell term) {
  if (!term.is_callable()) reject("callable", term);
  return term;
}

ListShape list_shape(Cell term) {
  // Brent's cycle detection: the landmark moves up at each power of two.
  std::size_t length = 0;
  for (Cell landmark = term; term.is_list_cell();) {
    term = term.argument(1);
    if (term == landmark) break;
    ++length;
    if ((length & (length - 1)) == 0) landmark = term;
  }
  return {length, term};
}

std::vector<Cell> expect_list(Cell term) {
  const ListShape shape = list_shape(term);
  if (shape.tail.is_variable()) throw instantiation_error();
  if (shape.tail != nil) throw type_error("list", term);
  std::vector<Cell> elements;
  elements.reserve(shape.length);
  for (; term != nil; term = term.argument(1)) elements.push_back(term.argument(0));
  return elements;
}

void expect_partial_list(Cell term) {
  const Cell tail = list_shape(term).tail;
  if (tail != nil && !tail.is_variable()) throw type_error("list", term);
}

}  // namespace sidetrack
