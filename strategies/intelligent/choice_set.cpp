#include "strategies/intelligent/choice_set.hpp"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <array>
#include <tuple>
#include <vector>

namespace sidetrack {
namespace {

constexpr ChoiceDepth block_size = ChoiceSet::inline_depths;
/// Bounds the cost of an operation, and the recursion of join_lists().
constexpr std::uint32_t longest_list = 32;
constexpr std::size_t most_blocks = std::size_t{1} << 17;

constexpr std::uint64_t bits_below(ChoiceDepth count) { return (std::uint64_t{1} << count) - 1; }

/// The general hash of a tuple would cost more than the look-up. The high bits are the best mixed.
constexpr std::uint64_t hash_of(std::uint32_t number, std::uint64_t bits, std::int64_t rest) {
  constexpr std::uint64_t mixer = 0x9E3779B97F4A7C15;
  return (bits + mixer * (static_cast<std::uint64_t>(rest) + number)) * mixer;
}

}  // namespace

/// An inline set is block 0, and ends each list.
struct ChoiceSets::Block {
  std::uint32_t number;
  std::uint32_t length;
  std::uint64_t bits;
  ChoiceSet rest;
};

struct ChoiceSets::Store {
  struct Join {
    ChoiceSet left;
    ChoiceSet right;
    ChoiceSet result;
  };

  using Key = std::tuple<std::uint32_t, std::uint64_t, std::int64_t>;
  struct KeyHash {
    std::size_t operator()(const Key& key) const { return absl::HashOf(std::apply(hash_of, key)); }
  };

  std::vector<Block> blocks;
  std::array<Join, 4096> recent_joins{};
  std::array<ChoiceSet, 4096> recent_sets{};
  absl::flat_hash_map<Key, ChoiceSet, KeyHash> known;
  /// The word of the first block. Words are never reused, so a stale one is seen to be stale.
  std::int64_t first_word = -1;
};

ChoiceSets::ChoiceSets() : store_(std::make_unique<Store>()) {}
ChoiceSets::~ChoiceSets() = default;

void ChoiceSets::clear() {
  store_->first_word -= static_cast<std::int64_t>(store_->blocks.size());
  store_->blocks.clear();
  store_->known.clear();
  store_->recent_joins.fill({});
  has_overflowed_ = false;
}

[[gnu::always_inline]] inline ChoiceSets::Block ChoiceSets::first_block(ChoiceSet set) const {
  if (set.is_inline()) return {0, 0, static_cast<std::uint64_t>(set.word), {}};
  const auto index = static_cast<std::size_t>(store_->first_word - set.word);
  return index < store_->blocks.size() ? store_->blocks[index] : Block{};
}

ChoiceSet ChoiceSets::make(std::uint32_t number, std::uint64_t bits, ChoiceSet rest) {
  if (number == 0) return {static_cast<std::int64_t>(bits & bits_below(block_size))};
  if (bits == 0) return rest;
  // Most sets have been made a moment ago.
  const std::uint64_t hash = hash_of(number, bits, rest.word);
  ChoiceSet& recent = store_->recent_sets[(hash >> 52) % store_->recent_sets.size()];
  const Block block = first_block(recent);
  if (block.bits != bits || block.number != number || block.rest != rest) {
    recent = find_or_add(number, bits, rest);
  }
  return recent;
}

[[gnu::noinline]] ChoiceSet ChoiceSets::find_or_add(std::uint32_t number, std::uint64_t bits,
                                                    ChoiceSet rest) {
  const std::uint32_t length = first_block(rest).length + 1;
  if (length > longest_list || store_->blocks.size() == most_blocks) {
    has_overflowed_ = true;
    return {};
  }
  const ChoiceSet next{store_->first_word - static_cast<std::int64_t>(store_->blocks.size())};
  const auto [entry, is_new] = store_->known.try_emplace({number, bits, rest.word}, next);
  if (is_new) store_->blocks.push_back({number, length, bits, rest});
  return entry->second;
}

ChoiceSet ChoiceSets::join_lists(ChoiceSet left, ChoiceSet right) {
  if (left == right || right.is_empty()) return left;
  if (left.is_empty()) return right;
  // The same few joins come again and again.
  const std::uint64_t hash =
      static_cast<std::uint64_t>(left.word) * 1597 + static_cast<std::uint64_t>(right.word);
  Store::Join& recent = store_->recent_joins[hash % store_->recent_joins.size()];
  if (recent.left != left || recent.right != right) recent = {left, right, merge(left, right)};
  return recent.result;
}

ChoiceSet ChoiceSets::merge(ChoiceSet left, ChoiceSet right) {
  Block high = first_block(left);
  Block low = first_block(right);
  if (high.number < low.number) {
    std::swap(high, low);
    std::swap(left, right);
  }
  const bool is_same_block = high.number == low.number;
  const std::uint64_t bits = is_same_block ? high.bits | low.bits : high.bits;
  if (high.number == 0) return make(0, bits, {});
  const ChoiceSet rest = join(high.rest, is_same_block ? low.rest : right);
  if (bits == high.bits && rest == high.rest) return left;
  if (is_same_block && bits == low.bits && rest == low.rest) return right;
  return make(high.number, bits, rest);
}

ChoiceSet ChoiceSets::range(ChoiceDepth first, ChoiceDepth last) {
  ChoiceSet set;
  for (std::uint32_t number = first / block_size; first <= last && !has_overflowed_; ++number) {
    const ChoiceDepth end = std::min(last + 1, (number + 1) * block_size);
    set = make(number, bits_below(end - first) << (first % block_size), set);
    first = end;
  }
  return set;
}

ChoiceSet ChoiceSets::list_with(ChoiceSet set, ChoiceDepth member) {
  const std::uint32_t number = member / block_size;
  const std::uint64_t bit = std::uint64_t{1} << (member % block_size);
  const Block block = first_block(set);
  if (block.number > number) return join_lists(set, make(number, bit, {}));
  return block.number == number ? make(number, block.bits | bit, block.rest)
                                : make(number, bit, set);
}

ChoiceSet ChoiceSets::list_below(ChoiceSet set, ChoiceDepth bound) {
  Block block = first_block(set);
  for (; block.number > bound / block_size; block = first_block(set)) set = block.rest;
  const std::uint64_t bits =
      block.number < bound / block_size ? block.bits : block.bits & bits_below(bound % block_size);
  return bits == block.bits && block.number != 0 ? set : make(block.number, bits, block.rest);
}

ChoiceDepth ChoiceSets::list_latest(ChoiceSet set) const {
  const Block block = first_block(set);
  return block.number * block_size + std::bit_width(block.bits >> 1);
}

bool ChoiceSets::list_is_less(ChoiceSet left, ChoiceSet right) const {
  while (left != right) {
    const Block a = first_block(left);
    const Block b = first_block(right);
    if (a.number != b.number || a.bits != b.bits) {
      return std::tie(a.number, a.bits) < std::tie(b.number, b.bits);
    }
    left = a.rest;
    right = b.rest;
  }
  return false;
}

}  // namespace sidetrack
