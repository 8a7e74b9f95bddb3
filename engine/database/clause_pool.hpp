// The memory of an engine's clauses.
#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <vector>

#include "engine/terms/atoms.hpp"

namespace sidetrack {

/// Cuts pages into blocks of one size each, so that clauses asserted together lie together, with no
/// header between them. A page that falls empty serves any size again. Beyond its first chunk the
/// pool asks for huge pages: page faults would otherwise be the largest cost of a large predicate.
class ClausePool {
 public:
  explicit ClausePool(AtomTable& atoms);
  ~ClausePool();
  ClausePool(const ClausePool&) = delete;
  ClausePool& operator=(const ClausePool&) = delete;

  /// `bytes` is a multiple of the size of a cell.
  void* allocate(std::size_t bytes);
  void free(void* block, std::size_t bytes);

  AtomTable& atoms() const { return atoms_; }

 private:
  struct Page;
  struct Chunk;

  static constexpr std::size_t size_count = 64;

  Page& new_page(std::size_t block_bytes);

  AtomTable& atoms_;
  /// For each size in cells, a list of the pages that have room.
  std::array<Page*, size_count> open_pages_{};
  std::vector<std::unique_ptr<Chunk>> chunks_;
  /// Those that have a page to spare.
  std::vector<Chunk*> open_chunks_;
};

}  // namespace sidetrack
