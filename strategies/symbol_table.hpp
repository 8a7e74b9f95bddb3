// Clauses filed by the symbol that they have at one position of the head: the step from which both
// indexes are built.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <array>
#include <bit>
#include <forward_list>
#include <memory>
#include <vector>

#include "engine/database/clause_list.hpp"
#include "engine/database/graveyard.hpp"
#include "engine/database/position.hpp"
#include "strategies/table_allocator.hpp"

namespace sidetrack {

/// The key of a clause with another functor on the way to the position, which belongs under none.
inline constexpr Cell off_path = Cell::from_bits(8);

/// The clauses of two disjoint parts of `whole`, as a snapshot for one call.
inline ClauseSpan unite(ClauseSpan left, ClauseSpan right, ClauseSpan whole, Graveyard& graveyard) {
  if (left.empty() || right.empty()) return left.empty() ? right : left;
  const std::size_t size = left.size() + right.size();
  if (size > whole.size() / 2) return whole;
  auto array = std::make_unique_for_overwrite<Clause*[]>(size);
  std::ranges::merge(left, right, array.get(), {}, &Clause::rank, &Clause::rank);
  const ClauseSpan united(array.get(), size);
  graveyard.bury(std::move(array), size);
  return united;
}

/// A `Child` holds the clauses of one key, in a ClauseList `clauses`. A few clauses without a key
/// are merged into it when it is first asked for. Many are left for the caller to search as well,
/// so the table is never the product of the two kinds.
template <class Child>
class SymbolTable {
 public:
  /// Files those of `clauses` that are not erased.
  template <class KeyOf>
  SymbolTable(Graveyard& graveyard, ClauseSpan clauses, KeyOf key_of);

  struct Found {
    Child* child = nullptr;
    /// Without a child: at most one clause, for which a child would be a waste.
    ClauseSpan only;
    /// Further clauses, which have no key.
    Child* keyless = nullptr;
  };
  Found find(Cell key) {
    Branch* branch = branch_of(key);
    const bool has_keyless = !keyless_.clauses.contents().empty();
    if (branch == nullptr) return {has_keyless ? &keyless_ : nullptr, {}};
    if (has_keyless && merges_) merge(many_of(*branch));
    Child* const keyless = merges_ ? nullptr : &keyless_;
    if (branch->has_many()) return {&branch->many().child, {}, keyless};
    prefetch(branch->only);
    return {nullptr, {&branch->only, 1}, keyless};
  }

  void add(Cell key, Clause& clause, Placement placement) {
    if (key == no_key) return add_keyless(clause, placement);
    if (Child* child = file(key, clause)) child->add(clause, placement);
  }

  std::size_t key_count() const { return few_.size() + hashed_.size(); }

  template <class Visit>
  void for_each_child(Visit visit) {
    if (!keyless_.clauses.contents().empty()) visit(keyless_);
    for (Many& many : children_) visit(many.child);
  }

 private:
  /// Up to so many keys are searched in turn, and more are hashed.
  static constexpr std::size_t cut_off = 8;
  /// Up to so many clauses without a key are merged.
  static constexpr std::size_t most_merged = 32;

  struct Many {
    explicit Many(Graveyard& graveyard) : child(graveyard) {}
    Child child;
    bool is_merged = false;
  };
  /// One word, because a large table's cost is its size: a clause, or else a marked Many.
  struct Branch {
    bool has_many() const { return (std::bit_cast<std::uintptr_t>(only) & 1) != 0; }
    Many& many() const { return *std::bit_cast<Many*>(std::bit_cast<std::uintptr_t>(only) - 1); }
    void set(Many& many) {
      only = std::bit_cast<Clause*>(std::bit_cast<std::uintptr_t>(&many) + 1);
    }

    Clause* only = nullptr;
  };
  using Key = std::uint64_t;

  /// Asks for a clause and the start of its term at once, which would arrive line by line.
  static void prefetch(const Clause* clause) {
    constexpr std::size_t cache_line = 64;
    for (std::size_t line = 0; line < 4; ++line) {
      __builtin_prefetch(reinterpret_cast<const char*>(clause) + line * cache_line);
    }
  }

  Branch* branch_of(Cell key) {
    for (auto& entry : few_) {
      if (entry.first == key.bits()) return &entry.second;
    }
    if (hashed_.empty()) return nullptr;
    hashed_.prefetch(key.bits());
    const auto found = hashed_.find(key.bits());
    return found != hashed_.end() ? &found->second : nullptr;
  }

  Branch& make_branch(Cell key) {
    if (hashed_.empty()) {
      if (Branch* found = branch_of(key)) return *found;
      if (few_.size() < cut_off) return few_.emplace_back(key.bits(), Branch{}).second;
      for (auto& entry : std::exchange(few_, {})) hashed_.insert(std::move(entry));
    }
    return hashed_[key.bits()];
  }

  /// Returns the child that has yet to take the clause, if there is one.
  Child* file(Cell key, Clause& clause) {
    if (key == off_path) return nullptr;
    Branch& branch = make_branch(key);
    if (branch.has_many() || (branch.only != nullptr && !branch.only->is_erased())) {
      return &many_of(branch).child;
    }
    branch.only = &clause;
    return nullptr;
  }

  Many& many_of(Branch& branch) {
    if (branch.has_many()) return branch.many();
    Many& made = children_.emplace_front(graveyard_);
    made.child.clauses.append(*branch.only);
    branch.set(made);
    return made;
  }

  void add_keyless(Clause& clause, Placement placement) {
    // Each addition costs a step for each merged child, so erased clauses count too.
    if (merges_ && ++keyless_count_ > most_merged) unmerge();
    keyless_.add(clause, placement);
    for (Many* many : merged_) many->child.add(clause, placement);
  }

  void merge(Many& many) {
    if (many.is_merged) return;
    Child& child = many.child;
    std::vector<Clause*> all;
    std::ranges::merge(child.clauses.contents(), keyless_.clauses.contents(),
                       std::back_inserter(all), {}, &Clause::rank, &Clause::rank);
    child.assign(all);
    many.is_merged = true;
    merged_.push_back(&many);
  }

  void unmerge() {
    merges_ = false;
    const ClauseSpan keyless = keyless_.clauses.contents();
    for (Many* many : std::exchange(merged_, {})) {
      std::vector<Clause*> own;
      std::ranges::copy_if(
          many->child.clauses.contents(), std::back_inserter(own),
          [&](Clause* clause) { return std::ranges::count(keyless, clause) == 0; });
      many->child.assign(own);
      many->is_merged = false;
    }
  }

  Graveyard& graveyard_;
  std::vector<std::pair<Key, Branch>> few_;
  absl::flat_hash_map<Key, Branch, absl::Hash<Key>, std::equal_to<>,
                      TableAllocator<std::pair<const Key, Branch>>>
      hashed_;
  std::forward_list<Many> children_;
  Child keyless_;
  std::vector<Many*> merged_;
  std::uint32_t keyless_count_ = 0;
  bool merges_ = true;
};

/// Waiting for memory is most of the cost, so it works in batches: it asks for the clauses of one,
/// then for their slots in the table, and only then files them.
template <class Child>
template <class KeyOf>
SymbolTable<Child>::SymbolTable(Graveyard& graveyard, ClauseSpan clauses, KeyOf key_of)
    : graveyard_(graveyard), keyless_(graveyard) {
  constexpr std::size_t batch_size = 16;
  // If the first sixteenth of the keys hardly repeat, the rest will need room too.
  const std::size_t trial_size = (clauses.size() / 16 / batch_size + 2) * batch_size;
  std::array<Cell, batch_size> keys;
  for (std::size_t done = 0; done < clauses.size(); done += batch_size) {
    if (done == trial_size && key_count() > done - done / 8) hashed_.reserve(clauses.size());
    const ClauseSpan batch = clauses.subspan(done, std::min(batch_size, clauses.size() - done));
    for (const Clause* clause : batch) prefetch(clause);
    for (std::size_t i = 0; i < batch.size(); ++i) {
      keys[i] = batch[i]->is_erased() ? off_path : key_of(*batch[i]);
      hashed_.prefetch(keys[i].bits());
    }
    for (std::size_t i = 0; i < batch.size(); ++i) {
      Child* child = keys[i] == no_key ? &keyless_ : file(keys[i], *batch[i]);
      if (child != nullptr) child->clauses.append(*batch[i]);
    }
  }
  keyless_count_ = keyless_.clauses.contents().size();
  merges_ = keyless_count_ <= most_merged;
}

}  // namespace sidetrack
