#include "engine/terms/copy.hpp"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <cstring>
#include <utility>

#include "engine/terms/attributed.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

/// Cheney's breadth-first copy: the copy itself is the queue. While it runs, each original
/// variable is bound to its copy.
class Copier {
 public:
  Copier(Heap& heap, Attributes attributes) : heap_(heap), attributes_(attributes) {}
  Copier(const Copier&) = delete;
  Copier& operator=(const Copier&) = delete;
  ~Copier() {
    for (const Cell variable : bound_) *variable.address() = variable;
  }

  /// Without `KeepSharing` it gives up on a term so large that it may be cyclic.
  template <bool KeepSharing>
  bool copy(Cell term) {
    const std::size_t patience = CycleGuard::patience(heap_);
    first_ = heap_.allocate(1);
    *first_ = term;
    for (Cell* scan = first_; scan != heap_.top(); ++scan) {
      if (scan->is_box_header()) {
        scan += scan->header_words();
      } else if (scan->is_pointer()) {
        if (!KeepSharing && std::cmp_greater(scan - first_, patience)) return false;
        *scan = copy_cell<KeepSharing>(scan);
      }
    }
    return true;
  }

 private:
  template <bool KeepSharing>
  Cell copy_cell(Cell* place) {
    const Cell term = place->deref();
    if (!term.is_pointer() || is_copy(term)) return term;
    if (term.is_variable()) return copy_variable(term, place);
    if constexpr (KeepSharing) {
      const auto [entry, is_new] = copies_.try_emplace(term.bits());
      if (is_new) entry->second = copy_block(term);
      return entry->second;
    }
    return copy_block(term);
  }

  bool is_copy(Cell term) const { return term.address() >= first_ && term.address() < heap_.top(); }

  Cell copy_variable(Cell variable, Cell* place) {
    Cell made = Cell::reference(place);
    if (attributes_ == Attributes::Keep && attributes_of(variable) != nil) {
      made = Cell::pointer(Tag::Attributed, heap_.allocate(AttributedVariable::cells));
      AttributedVariable::of(made) = {made, attributes_of(variable), nil, made};
    }
    bound_.push_back(variable);
    return *variable.address() = made;
  }

  Cell copy_block(Cell term) {
    const std::size_t size = term.is_list_cell() ? 2
                             : term.is_box()     ? term.box_words() + 1
                                                 : term.functor().arity + 1;
    Cell* block = heap_.allocate(size);
    const Cell* original = term.address();
    for (std::size_t i = 0; i < size; ++i) block[i] = original[i];
    return Cell::pointer(term.tag(), block);
  }

  Heap& heap_;
  Attributes attributes_;
  Cell* first_ = nullptr;
  boost::container::small_vector<Cell, 32> bound_;
  absl::flat_hash_map<std::uint64_t, Cell> copies_;
};

template <class Visit>
void for_each_atom(std::span<const Cell> block, Visit visit) {
  for (std::size_t i = 0; i < block.size(); ++i) {
    if (block[i].is_box_header()) {
      i += block[i].header_words();
    } else if (block[i].tag() == Tag::Symbol) {
      visit(block[i].as_atom());
    }
  }
}

}  // namespace

std::span<Cell> copy_to_block(Heap& heap, Cell term, Attributes attributes) {
  Cell* const first = heap.top();
  if (!Copier(heap, attributes).copy<false>(term)) {
    heap.set_top(first);
    Copier(heap, attributes).copy<true>(term);
  }
  return {first, heap.top()};
}

void retain_block(AtomTable& atoms, std::span<const Cell> block) {
  atoms.budget().charge(block.size_bytes());
  for_each_atom(block, [&](Atom atom) { atoms.retain(atom); });
}

void release_block(AtomTable& atoms, std::span<const Cell> block) {
  for_each_atom(block, [&](Atom atom) { atoms.release(atom); });
  atoms.budget().refund(block.size_bytes());
}

void shift_block(std::span<const Cell> block, std::uint64_t shift, Cell* to) {
  for (std::size_t i = 0; i < block.size(); ++i) {
    const Cell cell = block[i];
    to[i] = cell.is_pointer() ? Cell::from_bits(cell.bits() + shift) : cell;
    if (cell.is_box_header()) [[unlikely]] {
      std::memmove(static_cast<void*>(&to[i] + 1), &block[i] + 1,
                   cell.header_words() * sizeof(Cell));
      i += cell.header_words();
    }
  }
}

StoredTerm::StoredTerm(Heap& heap, AtomTable& atoms, Cell term, Attributes attributes)
    : atoms_(&atoms) {
  const std::span<Cell> block = copy_to_block(heap, term, attributes);
  heap.set_top(block.data());
  size_ = block.size();
  retain_block(atoms, block);
  cells_ = std::make_unique_for_overwrite<Cell[]>(size_);
  relocate(block, cells_.get());
}

StoredTerm::~StoredTerm() {
  if (cells_) release_block(*atoms_, cells());
}

StoredTerm& StoredTerm::operator=(StoredTerm&& other) noexcept {
  std::swap(atoms_, other.atoms_);
  std::swap(cells_, other.cells_);
  std::swap(size_, other.size_);
  return *this;
}

}  // namespace sidetrack
