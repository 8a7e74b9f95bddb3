#include "engine/terms/atoms.hpp"

#include <absl/container/flat_hash_set.h>
#include <absl/hash/hash.h>
#include <absl/strings/string_view.h>

#include <algorithm>
#include <string>

#include "engine/terms/known_atoms.hpp"
#include "engine/terms/utf8.hpp"

namespace sidetrack {
namespace {

/// The table entry, the hash slot and the allocator's header.
constexpr std::size_t overhead_per_atom = 80;

/// A slot keeps its hash, so that a growing table does not have to visit every text again.
struct Slot {
  Atom atom;
  std::uint32_t hash;
};
struct Wanted {
  explicit Wanted(std::string_view text)
      : text(text), hash(absl::Hash<absl::string_view>()({text.data(), text.size()})) {}
  std::string_view text;
  std::uint32_t hash;
};

struct SlotHash {
  using is_transparent = void;
  template <class Key>
  std::size_t operator()(const Key& key) const {
    return absl::Hash<std::uint32_t>()(key.hash);
  }
};
struct SlotEquality {
  using is_transparent = void;
  bool operator()(Slot left, Slot right) const { return left.atom == right.atom; }
  bool operator()(Slot slot, const Wanted& wanted) const {
    return slot.hash == wanted.hash && atoms->text(slot.atom) == wanted.text;
  }
  const AtomTable* atoms;
};

}  // namespace

struct AtomTable::Names : absl::flat_hash_set<Slot, SlotHash, SlotEquality> {
  explicit Names(const AtomTable& atoms) : flat_hash_set(2048, SlotHash{}, SlotEquality{&atoms}) {}

  /// The atoms of one ASCII character, by code. Lists of characters need them by the million.
  std::vector<Atom> characters;
};

AtomTable::AtomTable(MemoryBudget& budget)
    : budget_(budget), names_(std::make_unique<Names>(*this)) {
  for (const std::string_view text : known_atoms) retain(intern(text));
  for (int code = 0; code < 0x80; ++code) {
    names_->characters.push_back(retain(intern(std::string(1, static_cast<char>(code)))));
  }
  // The machine trusts terms with these names, so no program may be able to write one.
  for (const Atom atom : {"$cut"_atom, "$soft_cut"_atom, "$choice"_atom, "$goal"_atom}) {
    names_->erase(Slot{atom, Wanted(text(atom)).hash});
  }
}

AtomTable::~AtomTable() = default;

Atom AtomTable::intern(std::string_view text) {
  if (text.size() == 1 && static_cast<unsigned char>(text[0]) < names_->characters.size()) {
    return names_->characters[text[0]];
  }
  const Wanted wanted(text);
  if (const auto found = names_->find(wanted); found != names_->end()) return found->atom;
  budget_.charge(text.size() + overhead_per_atom);
  bytes_interned_ += text.size() + overhead_per_atom;
  if (free_.empty()) {
    free_.push_back(static_cast<Atom>(entries_.size()));
    entries_.emplace_back();
    holders_.push_back(0);
  }
  const Atom atom = free_.back();
  free_.pop_back();
  Entry& made = entries_[static_cast<std::size_t>(atom)];
  made = {std::make_unique<char[]>(text.size() + 1), text.size(), utf8_length(text)};
  std::ranges::copy(text, made.text.get());
  names_->insert(Slot{atom, wanted.hash});
  return atom;
}

void AtomTable::sweep(const std::vector<bool>& marked) {
  const std::size_t earlier_free = free_.size();
  for (std::size_t index = 0; index < entries_.size(); ++index) {
    const auto atom = static_cast<Atom>(index);
    if (marked[index] || holders_[index] > 0 || !exists(atom)) continue;
    budget_.refund(entries_[index].bytes + overhead_per_atom);
    entries_[index] = {};
    free_.push_back(atom);
  }
  if (free_.size() == earlier_free) return;
  // To erase the dead one by one would leave the table full of tombstones.
  std::vector<Slot> kept;
  std::ranges::copy_if(*names_, std::back_inserter(kept),
                       [&](Slot slot) { return exists(slot.atom); });
  const std::size_t earlier_size = names_->size();
  names_->clear();
  names_->reserve(earlier_size);
  names_->insert(kept.begin(), kept.end());
}

}  // namespace sidetrack
