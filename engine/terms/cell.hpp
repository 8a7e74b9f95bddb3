// The 64-bit word that every term is made of.
//
// The low three bits are a tag. Three tags are links, which deref() follows; the rest are values.
// Every variable lives on the heap, so no cell ever points into the stack, and a variable's
// address tells its age.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace sidetrack {

/// An index into the engine's AtomTable.
enum class Atom : std::uint32_t {};

struct Functor {
  Atom name;
  std::uint32_t arity;

  static constexpr std::uint32_t max_arity = (1U << 24) - 1;
  friend constexpr bool operator==(Functor, Functor) = default;
};

/// The name of the list constructor, '.'/2.
inline constexpr Atom list_name{0};

enum class Tag : std::uint8_t {
  Reference,   ///< A cell that refers to itself is an unbound variable.
  Attributed,  ///< A variable whose binding someone waits for; see attributed.hpp.
  Dependent,   ///< A value followed by one word that says which choices it depends on.
  Structure,   ///< A functor cell followed by the arguments.
  List,        ///< A head and a tail.
  Box,         ///< A box header followed by raw words.
  Symbol,      ///< An atom, a functor cell or a box header.
  Integer,     ///< 61 bits, signed.
};

/// Boxes are canonical: equal values have equal words, and an integer that fits is never boxed.
enum class BoxKind : std::uint8_t { Float, PositiveInteger, NegativeInteger, String };

class Cell {
 public:
  static constexpr std::int64_t max_small = (std::int64_t{1} << 60) - 1;
  static constexpr std::int64_t min_small = -max_small - 1;

  Cell() = default;

  static constexpr Cell from_bits(std::uint64_t bits) { return Cell(bits); }
  static constexpr Cell atom(Atom atom) { return symbol(SymbolKind::Atom, 0, index(atom)); }
  static constexpr bool fits_small(std::int64_t n) { return n >= min_small && n <= max_small; }
  static constexpr Cell small(std::int64_t n) {
    return Cell(static_cast<std::uint64_t>(n) << 3 | static_cast<std::uint64_t>(Tag::Integer));
  }
  static constexpr Cell functor_cell(Functor functor) {
    return symbol(SymbolKind::Functor, functor.arity, index(functor.name));
  }
  static constexpr Cell box_header(BoxKind kind, std::size_t words) {
    return symbol(SymbolKind::BoxHeader, static_cast<std::uint32_t>(kind),
                  static_cast<std::uint32_t>(words));
  }
  static Cell pointer(Tag tag, const Cell* to) {
    return Cell(std::bit_cast<std::uint64_t>(to) + static_cast<std::uint64_t>(tag));
  }
  static Cell reference(const Cell* to) { return pointer(Tag::Reference, to); }

  constexpr std::uint64_t bits() const { return bits_; }
  constexpr Tag tag() const { return static_cast<Tag>(bits_ & 7); }
  constexpr bool is_link() const { return tag() <= Tag::Dependent; }
  constexpr bool is_pointer() const { return tag() <= Tag::Box; }
  Cell* address() const { return std::bit_cast<Cell*>(bits_ & ~std::uint64_t{7}); }
  /// The address when the tag is known, which the processor folds into the access.
  Cell* address(Tag known) const {
    return std::bit_cast<Cell*>(bits_ - static_cast<std::uint64_t>(known));
  }

  /// Follows links to a value or an unbound variable. All that follows expects its result.
  Cell deref() const {
    Cell cell = *this;
    while (cell.is_link()) {
      const Cell next = *cell.address();
      if (next == cell) break;
      cell = next;
    }
    return cell;
  }

  constexpr bool is_variable() const { return is_link(); }
  constexpr bool is_atom() const { return is_symbol(SymbolKind::Atom); }
  constexpr bool is_small() const { return tag() == Tag::Integer; }
  constexpr bool is_list_cell() const { return tag() == Tag::List; }
  constexpr bool is_compound() const { return tag() == Tag::Structure || is_list_cell(); }
  constexpr bool is_callable() const { return is_atom() || is_compound(); }
  constexpr bool is_atomic() const { return tag() >= Tag::Box; }
  constexpr bool is_box() const { return tag() == Tag::Box; }
  bool is_float() const { return is_box() && box_kind() == BoxKind::Float; }
  bool is_string() const { return is_box() && box_kind() == BoxKind::String; }
  bool is_big() const { return is_box() && !is_float() && !is_string(); }
  bool is_integer() const { return is_small() || is_big(); }
  bool is_number() const { return is_small() || (is_box() && !is_string()); }
  constexpr bool is(Atom name) const { return *this == atom(name); }
  bool is(Atom name, std::uint32_t arity) const {
    return is_compound() && functor() == Functor{name, arity};
  }

  constexpr Atom as_atom() const { return static_cast<Atom>(bits_ >> 32); }
  constexpr std::int64_t as_small() const { return static_cast<std::int64_t>(bits_) >> 3; }
  double as_float() const { return std::bit_cast<double>(address()[1].bits_); }
  /// UTF-8. The view is into the heap, so it lasts until the next collection.
  std::string_view as_string() const {
    return {reinterpret_cast<const char*>(address() + 2), address()[1].bits_};
  }
  /// In characters.
  std::size_t string_length() const { return address()[box_words()].bits_; }

  /// The functor of a compound term, or Name/0 of an atom.
  Functor functor() const {
    if (is_list_cell()) return {list_name, 2};
    return (tag() == Tag::Structure ? *address() : *this).as_functor();
  }
  /// The argument cells of a compound term, as they stand: not dereferenced.
  Cell* arguments() const { return is_list_cell() ? address() : address() + 1; }
  /// An argument of a compound term, counted from 0, dereferenced.
  Cell argument(std::size_t position) const { return arguments()[position].deref(); }

  // The first cell of a structure or of a box, met when scanning memory.
  constexpr bool is_functor_cell() const { return is_symbol(SymbolKind::Functor); }
  constexpr bool is_box_header() const { return is_symbol(SymbolKind::BoxHeader); }
  constexpr Functor as_functor() const { return {as_atom(), middle_field()}; }
  constexpr std::size_t header_words() const { return bits_ >> 32; }
  BoxKind box_kind() const { return static_cast<BoxKind>(address()->middle_field()); }
  std::size_t box_words() const { return address()->header_words(); }

  friend constexpr bool operator==(Cell, Cell) = default;

 private:
  // A symbol has two bits of kind, a middle field of 27 bits and a high field of 32.
  enum class SymbolKind : std::uint8_t { Atom, Functor, BoxHeader };

  constexpr explicit Cell(std::uint64_t bits) : bits_(bits) {}
  static constexpr std::uint32_t index(Atom atom) { return static_cast<std::uint32_t>(atom); }
  static constexpr Cell symbol(SymbolKind kind, std::uint32_t middle, std::uint32_t high) {
    return Cell(std::uint64_t{high} << 32 | std::uint64_t{middle} << 5 |
                static_cast<std::uint64_t>(kind) << 3 | static_cast<std::uint64_t>(Tag::Symbol));
  }
  constexpr bool is_symbol(SymbolKind kind) const {
    return (bits_ & 31) == symbol(kind, 0, 0).bits_;
  }
  constexpr std::uint32_t middle_field() const { return static_cast<std::uint32_t>(bits_) >> 5; }

  std::uint64_t bits_;
};

/// Whether two boxes hold the same value.
inline bool same_box(Cell left, Cell right) {
  const Cell* a = left.address();
  const Cell* b = right.address();
  for (std::size_t i = 0; i <= a->header_words(); ++i) {
    if (a[i] != b[i]) return false;
  }
  return true;
}

}  // namespace sidetrack
