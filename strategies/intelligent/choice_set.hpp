// Sets of open choice points, each named by its depth. A set is one word, so that it can sit in a
// tag, a frame or a register, and it is never changed in place.
#pragma once

#include <bit>
#include <cstdint>
#include <memory>

namespace sidetrack {

using ChoiceDepth = std::uint32_t;

/// Not negative: a bit for each of the first 60 depths. Negative: an entry of ChoiceSets.
struct ChoiceSet {
  std::int64_t word = 0;

  static constexpr ChoiceDepth inline_depths = 60;
  bool is_empty() const { return word == 0; }
  bool is_inline() const { return word >= 0; }
  friend bool operator==(ChoiceSet, ChoiceSet) = default;
};

/// The operations on sets, and the store for those with deep members: lists of 60-bit blocks, the
/// deepest first, in which equal tails are shared.
///
/// The store and its lists are bounded. When either would outgrow its bound, members are lost and
/// has_overflowed() says so: the owner must then blame every open choice, and clear().
class ChoiceSets {
 public:
  ChoiceSets();
  ~ChoiceSets();

  ChoiceSet join(ChoiceSet left, ChoiceSet right) {
    const ChoiceSet both{left.word | right.word};
    return both.is_inline() ? both : join_lists(left, right);
  }
  ChoiceSet with(ChoiceSet set, ChoiceDepth member) {
    if (member < ChoiceSet::inline_depths) return join(set, {std::int64_t{1} << member});
    return list_with(set, member);
  }
  /// All of `first` to `last`.
  ChoiceSet range(ChoiceDepth first, ChoiceDepth last);
  /// The members that are less than `bound`.
  ChoiceSet below(ChoiceSet set, ChoiceDepth bound) {
    if (!set.is_inline()) return list_below(set, bound);
    return bound < ChoiceSet::inline_depths ? ChoiceSet{set.word & ((std::int64_t{1} << bound) - 1)}
                                            : set;
  }
  /// 0, which is no goal's choice point, if the set is empty.
  ChoiceDepth latest(ChoiceSet set) const {
    return set.is_inline() ? std::bit_width(static_cast<std::uint64_t>(set.word) >> 1)
                           : list_latest(set);
  }
  /// The paper's order of stacks: whether `left` allows the longer jump.
  bool is_less(ChoiceSet left, ChoiceSet right) const {
    return (left.word | right.word) >= 0 ? left.word < right.word : list_is_less(left, right);
  }

  bool has_overflowed() const { return has_overflowed_; }
  /// Every set with deep members becomes empty.
  void clear();

 private:
  struct Block;
  struct Store;

  Block first_block(ChoiceSet set) const;
  ChoiceSet make(std::uint32_t number, std::uint64_t bits, ChoiceSet rest);
  ChoiceSet find_or_add(std::uint32_t number, std::uint64_t bits, ChoiceSet rest);
  ChoiceSet join_lists(ChoiceSet left, ChoiceSet right);
  ChoiceSet merge(ChoiceSet left, ChoiceSet right);
  ChoiceSet list_with(ChoiceSet set, ChoiceDepth member);
  ChoiceSet list_below(ChoiceSet set, ChoiceDepth bound);
  ChoiceDepth list_latest(ChoiceSet set) const;
  bool list_is_less(ChoiceSet left, ChoiceSet right) const;

  std::unique_ptr<Store> store_;
  bool has_overflowed_ = false;
};

}  // namespace sidetrack
