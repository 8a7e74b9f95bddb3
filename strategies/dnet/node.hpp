// A node of the net: some clauses, and the tests that can tell them apart.
#pragma once

#include "strategies/dnet/positions.hpp"

namespace sidetrack {

struct Node;

struct Test {
  Position position;
  /// Set while all the clauses seem to have this key there, so that a table would tell nothing.
  std::optional<Cell> common_key;
  /// Whether that has been checked against all of them, and not only a sample.
  bool is_checked;
  std::unique_ptr<SymbolTable<Node>> table;

  bool is_idle() const { return common_key && is_checked; }
  /// Makes the table, unless the test turns out to be idle.
  void build(ClauseSpan clauses, Graveyard& graveyard);
};

/// A node's tests, the most telling first. They are chosen when a call first needs them.
class Tests {
 public:
  /// `made` are the tests on the way here, whose outcome every call that arrives agrees with.
  std::span<Test> of(ClauseSpan clauses, std::span<const Position* const> made) {
    if (!is_surveyed()) [[unlikely]]
      survey(clauses, made);
    return tests_;
  }
  std::span<const Test> so_far() const { return tests_; }
  bool is_surveyed() const { return surveyed_size_ != 0; }
  /// Whether the clauses may differ at positions for which there is no test.
  bool is_partial() const { return is_partial_; }

  /// The node has `size` clauses with this one.
  void add(Clause& clause, Placement placement, std::size_t size);
  void forget();

 private:
  void survey(ClauseSpan clauses, std::span<const Position* const> made);

  std::vector<Test> tests_;
  /// How many clauses there were when the tests were chosen.
  std::uint32_t surveyed_size_ = 0;
  bool is_partial_ = false;
};

struct Node {
  explicit Node(Graveyard& graveyard) : clauses(graveyard) {}

  void add(Clause& clause, Placement placement) {
    clauses.add(clause, placement);
    tests.add(clause, placement, clauses.contents().size());
  }
  void assign(ClauseSpan all) {
    clauses.assign(all);
    tests.forget();
  }

  ClauseList clauses;
  Tests tests;
  /// Those that were served without tests.
  std::uint32_t calls = 0;
};

}  // namespace sidetrack
