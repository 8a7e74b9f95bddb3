// The heap, and the making of terms on it.
//
// The collector runs only between goals. C++ code may therefore hold bare cells for as long as it
// does not run Prolog; across a query it holds them in a Handle.
#pragma once

#include <initializer_list>
#include <span>
#include <string_view>

#include "engine/terms/cell.hpp"
#include "engine/terms/known_atoms.hpp"
#include "engine/terms/memory.hpp"

namespace sidetrack {

class Heap {
 public:
  explicit Heap(std::size_t limit_bytes);

  /// Uninitialised cells. Throws resource_error(memory) at the limit.
  Cell* allocate(std::size_t cells) {
    if (cells > max_request || top_ + cells > ceiling_) [[unlikely]]
      overflow();
    Cell* block = top_;
    top_ += cells;
    return block;
  }

  Cell new_variable() {
    Cell* cell = allocate(1);
    return *cell = Cell::reference(cell);
  }
  /// A compound term whose arguments are new variables; an atom if the arity is 0.
  Cell new_compound(Functor functor);

  Cell make_integer(std::int64_t value) {
    return Cell::fits_small(value) ? Cell::small(value) : box_integer(value);
  }
  Cell make_float(double value);
  Cell make_string(std::string_view utf8);
  /// An atom if there are no arguments, and a list cell for '.'/2.
  Cell make_compound(Atom name, std::span<const Cell> arguments);
  Cell make_compound(Atom name, std::initializer_list<Cell> arguments) {
    return make_compound(name, std::span(arguments.begin(), arguments.size()));
  }
  Cell make_list(std::span<const Cell> elements, Cell tail = nil);
  Cell cons(Cell head, Cell tail) {
    Cell* pair = allocate(2);
    pair[0] = head;
    pair[1] = tail;
    return Cell::pointer(Tag::List, pair);
  }
  /// Name/Arity.
  Cell make_indicator(Functor functor);

  Cell* base() const { return base_; }
  Cell* top() const { return top_; }
  /// Moves the top, as backtracking does.
  void set_top(Cell* top) { top_ = top; }
  std::size_t used_cells() const { return top_ - base_; }
  /// How far allocate() may go. Compiled code may pass it by a bounded amount between two checks.
  Cell* ceiling() const { return ceiling_; }

 private:
  static constexpr std::size_t max_request = std::size_t{1} << 40;

  [[noreturn]] static void overflow();
  Cell box_integer(std::int64_t value);

  Region region_;
  Cell* base_;
  Cell* top_;
  Cell* ceiling_;
};

}  // namespace sidetrack
