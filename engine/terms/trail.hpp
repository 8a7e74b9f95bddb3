// The trail: what to undo on backtracking.
#pragma once

#include "engine/terms/cell.hpp"
#include "engine/terms/memory.hpp"

namespace sidetrack {

/// An entry is a Reference to a variable to be unbound again, or two cells: an old value and then
/// a pointer, tagged `assignment`, to the cell that held it.
class Trail {
 public:
  static constexpr Tag assignment = Tag::Attributed;

  explicit Trail(std::size_t limit_bytes)
      : region_(2 * limit_bytes + (std::size_t{256} << 20)),
        top_(reinterpret_cast<Cell*>(region_.begin())) {}

  /// Binds a plain variable.
  void bind(Cell* variable, Cell value) {
    *variable = value;
    if (variable < boundary_) *top_++ = Cell::reference(variable);
  }
  /// Overwrites any heap cell, until backtracking.
  void assign(Cell* cell, Cell value) {
    if (cell < boundary_) {
      *top_++ = *cell;
      *top_++ = Cell::pointer(assignment, cell);
    }
    *cell = value;
  }
  void undo_to(const Cell* mark) {
    Cell* top = top_;
    while (top != mark) {
      const Cell entry = *--top;
      if (entry.tag() == Tag::Reference) [[likely]] {
        *entry.address(Tag::Reference) = entry;
      } else {
        *entry.address(assignment) = *--top;
      }
    }
    top_ = top;
  }

  /// Calls `visit` with each cell changed since `mark`, the latest first.
  template <class Visit>
  void for_each_change(const Cell* mark, Visit visit) const {
    for (const Cell* at = top_; at != mark;) {
      const Cell entry = *--at;
      if (entry.tag() == assignment) --at;
      visit(entry.address());
    }
  }
  /// Drops the entries since `mark` for cells that backtracking would discard anyway.
  void tidy(Cell* mark);

  Cell* base() const { return reinterpret_cast<Cell*>(region_.begin()); }
  Cell* top() const { return top_; }
  void set_top(Cell* top) { top_ = top; }
  /// Cells from here up are younger than the latest choice point, and need no entry.
  Cell* boundary() const { return boundary_; }
  void set_boundary(Cell* boundary) { boundary_ = boundary; }

 private:
  Region region_;
  Cell* top_;
  Cell* boundary_ = nullptr;
};

}  // namespace sidetrack
