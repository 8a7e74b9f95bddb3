// Clauses filed by the symbol that they have at one position of the head: the step from which both
// indexes are built.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <memory>
#include <vector>

#include "engine/database/clause_list.hpp"
#include "engine/database/position.hpp"

namespace sidetrack {

/// A `Child` holds the clauses of one key, in a ClauseList `clauses`. The clauses without a key are
/// merged into it only once it is asked for, so the table is not the product of the two.
template <class Child>
class SymbolTable {
 public:
  explicit SymbolTable(Graveyard& graveyard) : graveyard_(graveyard), keyless_(graveyard) {}

  /// A child, or else `only`: at most one clause, for which a child would be a waste.
  struct Found {
    Child* child;
    ClauseSpan only;
  };
  Found find(Cell key) {
    Branch* branch = branch_of(key);
    const bool has_keyless = !keyless_.clauses.contents().empty();
    if (branch == nullptr) return {has_keyless ? &keyless_ : nullptr, {}};
    if (has_keyless && !branch->is_merged()) merge(*branch);
    return {branch->child(), {&branch->only, branch->child() != nullptr ? 0U : 1U}};
  }

  void add(Cell key, Clause& clause, Placement placement) {
    if (key == no_key) {
      keyless_.add(clause, placement);
      for (Child* child : merged_) child->add(clause, placement);
      return;
    }
    Branch& branch = make_branch(key);
    if (!branch.many && (branch.only == nullptr || branch.only->is_erased())) {
      branch.only = &clause;
    } else {
      child_of(branch).add(clause, placement);
    }
  }

  void reserve(std::size_t keys) { hashed_.reserve(keys); }
  /// A hint that the key will be added soon.
  void prefetch(Cell key) const { hashed_.prefetch(key.bits()); }
  std::size_t key_count() const { return few_.size() + hashed_.size(); }

  template <class Visit>
  void for_each_child(Visit visit) {
    visit(keyless_);
    const auto visit_branch = [&](Branch& branch) {
      if (branch.many) visit(branch.many->child);
    };
    for (auto& entry : few_) visit_branch(entry.second);
    for (auto& entry : hashed_) visit_branch(entry.second);
  }

 private:
  /// Up to so many keys are searched in turn, and more are hashed.
  static constexpr std::size_t cut_off = 8;

  struct Many {
    explicit Many(Graveyard& graveyard) : child(graveyard) {}
    Child child;
    bool is_merged = false;
  };
  struct Branch {
    Clause* only = nullptr;
    std::unique_ptr<Many> many;

    Child* child() const { return many ? &many->child : nullptr; }
    bool is_merged() const { return many && many->is_merged; }
  };

  Branch* branch_of(Cell key) {
    for (auto& entry : few_) {
      if (entry.first == key.bits()) return &entry.second;
    }
    if (hashed_.empty()) return nullptr;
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

  Child& child_of(Branch& branch) {
    if (!branch.many) {
      branch.many = std::make_unique<Many>(graveyard_);
      branch.many->child.add(*branch.only, Placement::Last);
    }
    return branch.many->child;
  }

  void merge(Branch& branch) {
    Child& child = child_of(branch);
    std::vector<Clause*> all;
    std::ranges::merge(child.clauses.contents(), keyless_.clauses.contents(),
                       std::back_inserter(all), {}, &Clause::rank, &Clause::rank);
    child.assign(all);
    branch.many->is_merged = true;
    merged_.push_back(&child);
  }

  Graveyard& graveyard_;
  std::vector<std::pair<std::uint64_t, Branch>> few_;
  absl::flat_hash_map<std::uint64_t, Branch> hashed_;
  Child keyless_;
  std::vector<Child*> merged_;
};

}  // namespace sidetrack
