// The answers that a findall/3 has so far.
#pragma once

#include <vector>

#include "engine/machine/frames.hpp"

namespace sidetrack {

/// Holds copies of the answers off the heap, laid out as the list that they will become.
class Bag {
 public:
  Bag(AtomTable& atoms, ChoicePoint* base) : base(base), atoms_(&atoms) {}
  ~Bag();
  Bag(Bag&& other) noexcept = default;
  Bag& operator=(Bag&&) = delete;

  void add(Heap& heap, Cell answer);
  /// The answers as a list on the heap.
  Cell list(Heap& heap, Cell tail) const;
  /// In cells.
  std::size_t size() const { return size_; }

  ChoicePoint* base;  ///< findall/3's own choice point.
  bool has_attributes = false;

 private:
  AtomTable* atoms_;
  /// Laid end to end, with pointers relative to the start. Growing never moves what is there.
  std::vector<std::vector<Cell>> chunks_;
  std::size_t size_ = 0;
  Cell first_ = nil;
};

}  // namespace sidetrack
