#include "engine/terms/heap.hpp"

#include <algorithm>
#include <cstring>

#include "engine/terms/errors.hpp"
#include "engine/terms/utf8.hpp"

namespace sidetrack {
namespace {

/// Compiled code builds without checking, but no more than one clause holds. The room above the
/// ceiling is therefore this and the limit once more.
constexpr std::size_t slack_bytes = std::size_t{64} << 20;
/// Room between the limit and the ceiling, in which the error about the limit is built.
constexpr std::size_t margin_bytes = std::size_t{4} << 20;

}  // namespace

Heap::Heap(std::size_t limit_bytes)
    : region_(2 * limit_bytes + margin_bytes + slack_bytes),
      base_(reinterpret_cast<Cell*>(region_.begin())),
      top_(base_),
      ceiling_(base_ + (limit_bytes + margin_bytes) / sizeof(Cell)) {}

void Heap::overflow() { throw resource_error("memory"); }

Cell Heap::new_compound(Functor functor) {
  if (functor.arity == 0) return Cell::atom(functor.name);
  const bool is_list = functor == Functor{list_name, 2};
  Cell* block = allocate(is_list ? 2 : functor.arity + 1);
  block[0] = Cell::functor_cell(functor);
  const Cell term = Cell::pointer(is_list ? Tag::List : Tag::Structure, block);
  for (Cell& argument : std::span(term.arguments(), functor.arity)) {
    argument = Cell::reference(&argument);
  }
  return term;
}

Cell Heap::box_integer(std::int64_t value) {
  Cell* box = allocate(2);
  const auto bits = static_cast<std::uint64_t>(value);
  box[0] = Cell::box_header(value < 0 ? BoxKind::NegativeInteger : BoxKind::PositiveInteger, 1);
  box[1] = Cell::from_bits(value < 0 ? 0 - bits : bits);
  return Cell::pointer(Tag::Box, box);
}

Cell Heap::make_float(double value) {
  Cell* box = allocate(2);
  box[0] = Cell::box_header(BoxKind::Float, 1);
  box[1] = Cell::from_bits(std::bit_cast<std::uint64_t>(value));
  return Cell::pointer(Tag::Box, box);
}

Cell Heap::make_string(std::string_view utf8) {
  // The size in bytes, the text padded with zeros, and the length in characters.
  const std::size_t words = 2 + (utf8.size() + sizeof(Cell) - 1) / sizeof(Cell);
  Cell* box = allocate(1 + words);
  box[0] = Cell::box_header(BoxKind::String, words);
  box[words - 1] = Cell::from_bits(0);
  box[words] = Cell::from_bits(utf8_length(utf8));
  box[1] = Cell::from_bits(utf8.size());
  std::ranges::copy(utf8, reinterpret_cast<char*>(box + 2));
  return Cell::pointer(Tag::Box, box);
}

Cell Heap::make_compound(Atom name, std::span<const Cell> arguments) {
  if (arguments.empty()) return Cell::atom(name);
  if (name == list_name && arguments.size() == 2) return cons(arguments[0], arguments[1]);
  if (arguments.size() > Functor::max_arity) throw representation_error("max_arity");
  Cell* block = allocate(arguments.size() + 1);
  block[0] = Cell::functor_cell({name, static_cast<std::uint32_t>(arguments.size())});
  std::ranges::copy(arguments, block + 1);
  return Cell::pointer(Tag::Structure, block);
}

Cell Heap::make_list(std::span<const Cell> elements, Cell tail) {
  if (elements.empty()) return tail;
  Cell* const first = allocate(2 * elements.size());
  Cell* pair = first;
  for (const Cell element : elements) {
    pair[0] = element;
    pair[1] = Cell::pointer(Tag::List, pair + 2);
    pair += 2;
  }
  pair[-1] = tail;
  return Cell::pointer(Tag::List, first);
}

Cell Heap::make_indicator(Functor functor) {
  return make_compound("/"_atom, {Cell::atom(functor.name), Cell::small(functor.arity)});
}

}  // namespace sidetrack
