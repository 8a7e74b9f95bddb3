#include "engine/machine/bag.hpp"

namespace sidetrack {
namespace {

std::uint64_t offset_of(std::size_t index) { return index * sizeof(Cell); }

}  // namespace

Bag::~Bag() { release_block(*atoms_, cells_); }

void Bag::add(Heap& heap, Cell answer) {
  // Each answer's block ends with the list cell that holds it.
  const std::span<Cell> copy = copy_to_block(heap, answer, Attributes::Keep);
  heap.cons(copy.front(), nil);
  const std::span<Cell> block(copy.data(), copy.size() + 2);
  heap.set_top(block.data());

  const std::size_t start = cells_.size();
  if (start + block.size() > cells_.capacity()) {
    atoms_->budget().require(block.size_bytes());
    cells_.reserve(2 * start + block.size());
  }
  retain_block(*atoms_, block);
  cells_.resize(start + block.size());
  shift_block(block, offset_of(start) - Cell::reference(block.data()).bits(), &cells_[start]);
  const Cell pair = Cell::from_bits(offset_of(cells_.size() - 2) + static_cast<int>(Tag::List));
  if (start == 0) first_ = pair;
  if (start != 0) cells_[start - 1] = pair;
}

Cell Bag::list(Heap& heap, Cell tail) const {
  if (cells_.empty()) return tail;
  Cell* block = heap.allocate(cells_.size());
  const std::uint64_t shift = Cell::reference(block).bits();
  shift_block(cells_, shift, block);
  block[cells_.size() - 1] = tail;
  return Cell::from_bits(first_.bits() + shift);
}

}  // namespace sidetrack
