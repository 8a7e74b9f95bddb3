#include "engine/terms/atoms.hpp"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <string>

#include "engine/terms/known_atoms.hpp"
#include "engine/terms/utf8.hpp"

namespace sidetrack {
namespace {

/// The table entry, the hash slot and the allocator's header.
constexpr std::size_t overhead_per_atom = 80;

}  // namespace

struct AtomTable::Names : absl::flat_hash_map<std::string_view, Atom> {
  /// The atoms of one ASCII character, by code. Lists of characters need them by the million.
  std::vector<Atom> characters;
};

AtomTable::AtomTable(MemoryBudget& budget) : budget_(budget), names_(std::make_unique<Names>()) {
  for (const std::string_view text : known_atoms) retain(intern(text));
  for (int code = 0; code < 0x80; ++code) {
    names_->characters.push_back(retain(intern(std::string(1, static_cast<char>(code)))));
  }
  // The machine trusts terms with these names, so no program may be able to write one.
  for (const Atom atom : {"$cut"_atom, "$soft_cut"_atom, "$choice"_atom, "$goal"_atom}) {
    names_->erase(text(atom));
  }
}

AtomTable::~AtomTable() = default;

Atom AtomTable::intern(std::string_view text) {
  if (text.size() == 1 && static_cast<unsigned char>(text[0]) < names_->characters.size()) {
    return names_->characters[text[0]];
  }
  if (const auto found = names_->find(text); found != names_->end()) return found->second;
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
  names_->emplace(this->text(atom), atom);
  return atom;
}

void AtomTable::sweep(const std::vector<bool>& marked) {
  for (std::size_t index = 0; index < entries_.size(); ++index) {
    const auto atom = static_cast<Atom>(index);
    if (marked[index] || holders_[index] > 0 || !exists(atom)) continue;
    names_->erase(text(atom));
    budget_.refund(entries_[index].bytes + overhead_per_atom);
    entries_[index] = {};
    free_.push_back(atom);
  }
}

}  // namespace sidetrack
