// Copies of terms: on the heap, and off it, where they outlive backtracking and collection.
#pragma once

#include <memory>
#include <span>

#include "engine/terms/atoms.hpp"
#include "engine/terms/heap.hpp"

namespace sidetrack {

enum class Attributes : std::uint8_t { Drop, Keep };

/// A copy with new variables, in one block at the top of the heap. The first cell of the block is
/// the copy, and no cell of it points outside.
std::span<Cell> copy_to_block(Heap& heap, Cell term, Attributes attributes);

inline Cell copy_term(Heap& heap, Cell term, Attributes attributes = Attributes::Keep) {
  return copy_to_block(heap, term, attributes).front();
}

/// Writes `block` to `to`, with `shift` bytes added to each pointer.
void shift_block(std::span<const Cell> block, std::uint64_t shift, Cell* to);
/// Writes `block` to `to`, with its pointers moved along.
inline void relocate(std::span<const Cell> block, Cell* to) {
  shift_block(block, Cell::reference(to).bits() - Cell::reference(block.data()).bits(), to);
}

/// For a block that is kept off the heap: charges its size to the budget, and retains its atoms.
void retain_block(AtomTable& atoms, std::span<const Cell> block);
void release_block(AtomTable& atoms, std::span<const Cell> block);

/// A term off the heap. It keeps its atoms alive and counts against the memory limit.
class StoredTerm {
 public:
  StoredTerm(Heap& heap, AtomTable& atoms, Cell term, Attributes attributes = Attributes::Drop);
  ~StoredTerm();
  StoredTerm(StoredTerm&& other) noexcept = default;
  StoredTerm& operator=(StoredTerm&& other) noexcept;

  /// A fresh instance on the heap.
  Cell restore(Heap& heap) const {
    Cell* block = heap.allocate(size_);
    relocate({cells_.get(), size_}, block);
    return block[0];
  }
  /// The term where it lies, to be inspected only: never bind it, nor point to it from the heap.
  Cell view() const { return cells_[0]; }
  std::span<const Cell> cells() const { return {cells_.get(), size_}; }
  /// In cells.
  std::size_t size() const { return size_; }

 private:
  AtomTable* atoms_;
  std::unique_ptr<Cell[]> cells_;
  std::size_t size_;
};

}  // namespace sidetrack
