#include "engine/machine/bag.hpp"

#include <algorithm>

namespace sidetrack {
namespace {

/// In cells.
constexpr std::size_t least_chunk = 64;
constexpr std::size_t most_chunk = std::size_t{1} << 17;

std::uint64_t offset_of(std::size_t index) { return index * sizeof(Cell); }

}  // namespace

Bag::~Bag() {
  for (const std::vector<Cell>& chunk : chunks_) release_block(*atoms_, chunk);
}

void Bag::add(Heap& heap, Cell answer) {
  // Each answer's block ends with the list cell that holds it.
  const std::span<Cell> copy = copy_to_block(heap, answer, Attributes::Keep);
  heap.cons(copy.front(), nil);
  const std::span<Cell> block(copy.data(), copy.size() + 2);
  heap.set_top(block.data());

  // In the end there must be room for the bag and for the list that is made from it.
  atoms_->budget().require(offset_of(size_) + 2 * block.size_bytes());
  retain_block(*atoms_, block);
  const Cell pair =
      Cell::from_bits(offset_of(size_ + block.size() - 2) + static_cast<int>(Tag::List));
  (chunks_.empty() ? first_ : chunks_.back().back()) = pair;
  if (chunks_.empty() || chunks_.back().size() + block.size() > chunks_.back().capacity()) {
    chunks_.emplace_back().reserve(
        std::max(block.size(), std::clamp(size_, least_chunk, most_chunk)));
  }
  shift_block(block, offset_of(size_) - Cell::reference(block.data()).bits(), block.data());
  chunks_.back().insert(chunks_.back().end(), block.begin(), block.end());
  size_ += block.size();
}

Cell Bag::list(Heap& heap, Cell tail) const {
  if (chunks_.empty()) return tail;
  Cell* to = heap.allocate(size_);
  const std::uint64_t shift = Cell::reference(to).bits();
  for (const std::vector<Cell>& chunk : chunks_) {
    shift_block(chunk, shift, to);
    to += chunk.size();
  }
  to[-1] = tail;
  return Cell::from_bits(first_.bits() + shift);
}

}  // namespace sidetrack
