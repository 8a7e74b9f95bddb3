// The atom table. An atom lives while a term on the stacks mentions it or something retains it.
#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "engine/terms/cell.hpp"
#include "engine/terms/memory.hpp"

namespace sidetrack {

class AtomTable {
 public:
  explicit AtomTable(MemoryBudget& budget);
  ~AtomTable();
  AtomTable(const AtomTable&) = delete;
  AtomTable& operator=(const AtomTable&) = delete;

  /// `text` is UTF-8.
  Atom intern(std::string_view text);
  std::string_view text(Atom atom) const {
    const Entry& found = entry(atom);
    return {found.text.get(), found.bytes};
  }
  /// In characters. It equals text().size() exactly when the atom is ASCII.
  std::size_t length(Atom atom) const { return entry(atom).characters; }

  /// A C++ structure that holds an atom while Prolog runs must retain it.
  Atom retain(Atom atom) {
    ++holders_[static_cast<std::size_t>(atom)];
    return atom;
  }
  void release(Atom atom) { --holders_[static_cast<std::size_t>(atom)]; }

  /// One more than the highest index in use.
  std::size_t capacity() const { return entries_.size(); }
  std::size_t size() const { return entries_.size() - free_.size(); }
  bool exists(Atom atom) const { return entry(atom).text != nullptr; }
  /// The bytes taken by all atoms ever made; the machine collects when this has grown enough.
  std::size_t bytes_interned() const { return bytes_interned_; }
  /// Frees each atom that is neither retained nor marked.
  void sweep(const std::vector<bool>& marked);

  MemoryBudget& budget() const { return budget_; }

 private:
  struct Entry {
    std::unique_ptr<char[]> text;
    std::size_t bytes = 0;
    std::size_t characters = 0;
  };
  struct Names;

  const Entry& entry(Atom atom) const { return entries_[static_cast<std::size_t>(atom)]; }

  MemoryBudget& budget_;
  std::vector<Entry> entries_;
  std::vector<std::uint32_t> holders_;
  std::vector<Atom> free_;
  std::unique_ptr<Names> names_;
  std::size_t bytes_interned_ = 0;
};

}  // namespace sidetrack
