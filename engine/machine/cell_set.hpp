// The collector's marks: a bit for each cell of a stretch of memory.
#pragma once

#include <bit>
#include <utility>
#include <vector>

#include "engine/terms/cell.hpp"

namespace sidetrack {

class CellSet {
 public:
  CellSet(const void* begin, const void* end)
      : base_(static_cast<Cell*>(const_cast<void*>(begin))),
        words_((static_cast<const Cell*>(end) - base_) / 64 + 1) {}

  bool contains(const Cell* cell) const { return (word(cell) & bit(cell)) != 0; }
  /// Returns whether the cell is new to the set.
  bool insert(const Cell* cell) {
    std::uint64_t& bits = words_[(cell - base_) / 64];
    return (std::exchange(bits, bits | bit(cell)) & bit(cell)) == 0;
  }

  template <class Visit>
  void for_each(Visit visit) const {
    for (std::size_t i = 0; i < words_.size(); ++i) {
      for (std::uint64_t bits = words_[i]; bits != 0; bits &= bits - 1) {
        visit(base_ + 64 * i + std::countr_zero(bits));
      }
    }
  }

  /// Prepares for packed().
  void count() {
    counts_.reserve(words_.size());
    std::size_t total = 0;
    for (const std::uint64_t bits : words_) {
      counts_.push_back(std::exchange(total, total + std::popcount(bits)));
    }
  }
  /// Where a cell goes when the members are slid together.
  Cell* packed(const Cell* cell) const {
    return base_ + counts_[(cell - base_) / 64] + std::popcount(word(cell) & (bit(cell) - 1));
  }

 private:
  std::uint64_t word(const Cell* cell) const { return words_[(cell - base_) / 64]; }
  std::uint64_t bit(const Cell* cell) const { return std::uint64_t{1} << ((cell - base_) & 63); }

  Cell* base_;
  std::vector<std::uint64_t> words_;
  std::vector<std::size_t> counts_;
};

}  // namespace sidetrack
