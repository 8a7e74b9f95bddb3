#include "strategies/dnet/dnet.hpp"

#include <map>

#include "engine/engine.hpp"
#include "strategies/dnet/positions.hpp"

namespace sidetrack {
namespace {

/// A call makes at most so many tests, which bounds the recursion over the net.
constexpr std::size_t most_tests = 64;

class Node {
 public:
  struct Test {
    Position position;
    /// Set while all the clauses seem to have this key there, so that the test tells nothing.
    std::optional<Cell> common_key;
    /// Whether that has been checked against all of them, and not only a sample.
    bool is_checked;
    std::unique_ptr<SymbolTable<Node>> table;

    bool is_idle() const { return common_key && is_checked; }
  };

  explicit Node(Graveyard& graveyard) : clauses(graveyard), graveyard_(graveyard) {}

  void add(Clause& clause, Placement placement) {
    clauses.add(clause, placement);
    if (surveyed_size_ == 0) return;
    // The best order of tests may have changed. Growth pays for starting afresh.
    if (clauses.contents().size() > 4 * surveyed_size_ && surveyed_size_ < sample_size) {
      return forget_tests();
    }
    for (Test& test : tests_) {
      if (!test.table && !test.common_key) continue;
      const Cell key = test.position.key_in(clause);
      if (test.common_key != key) test.common_key.reset();
      if (test.table) test.table->add(key, clause, placement);
    }
  }

  void assign(ClauseSpan all) {
    clauses.assign(all);
    forget_tests();
  }

  /// `made` are the tests on the way here, whose outcome every call that arrives agrees with.
  std::span<Test> tests(std::span<const Position* const> made) {
    if (surveyed_size_ == 0) [[unlikely]]
      survey(made);
    return tests_;
  }
  std::span<Test> surveyed_tests() { return tests_; }

  /// Null if the test turns out to tell nothing.
  SymbolTable<Node>* table_of(Test& test) {
    if (!test.table) [[unlikely]]
      build_table(test);
    return test.table.get();
  }

  ClauseList clauses;

 private:
  void forget_tests() {
    tests_.clear();
    surveyed_size_ = 0;
  }

  void survey(std::span<const Position* const> made) {
    surveyed_size_ = clauses.contents().size();
    for (Survey& found : survey_positions(clauses.contents())) {
      const auto is_same = [&](const Position* other) { return *other == found.position; };
      if (std::ranges::any_of(made, is_same)) continue;
      tests_.push_back(
          {std::move(found.position), found.common_key, surveyed_size_ <= sample_size, nullptr});
    }
  }

  void build_table(Test& test) {
    const ClauseSpan all = clauses.contents();
    const auto is_common = [&](const Clause* clause) {
      return test.position.key_in(*clause) == test.common_key;
    };
    test.is_checked = true;
    if (test.common_key && std::ranges::all_of(all, is_common)) return;
    test.common_key.reset();
    auto table = std::make_unique<SymbolTable<Node>>(graveyard_);
    for (Clause* clause : all) {
      if (!clause->is_erased()) table->add(test.position.key_in(*clause), *clause, Placement::Last);
    }
    test.table = std::move(table);
  }

  Graveyard& graveyard_;
  std::vector<Test> tests_;
  /// How many clauses there were when the tests were chosen; 0 before that.
  std::size_t surveyed_size_ = 0;
};

class DiscriminationNet final : public ClauseIndex {
 public:
  DiscriminationNet(const Predicate& predicate, Graveyard& graveyard) : root_(graveyard) {
    root_.assign(predicate.clauses());
  }

  Candidates candidates(const Cell* arguments) override {
    std::array<const Position*, most_tests> made;
    Node* node = &root_;
    for (std::size_t depth = 0;; ++depth) {
      const ClauseSpan clauses = node->clauses.snapshot();
      if (clauses.size() < 2 || depth == most_tests) return {clauses, false};
      bool may_narrow = false;
      SymbolTable<Node>* table = nullptr;
      Cell key = no_key;
      for (Node::Test& test : node->tests({made.data(), depth})) {
        if (test.is_idle()) continue;
        key = test.position.key_in(arguments);
        may_narrow |= key == no_key;
        if (key == no_key || (table = node->table_of(test)) == nullptr) continue;
        made[depth] = &test.position;
        break;
      }
      if (table == nullptr) return {clauses, may_narrow};
      const auto [child, only] = table->find(key);
      if (child == nullptr) return {only, false};
      node = child;
    }
  }

  void add(Clause& clause, Placement placement) override { root_.add(clause, placement); }

  bool looks_at(const Position& /*position*/) const override { return true; }

  /// test(Path, Tables, Keys) for each position that is tested anywhere in the net.
  Cell properties(Engine& engine) override {
    struct Totals {
      std::int64_t tables = 0;
      std::int64_t keys = 0;
    };
    std::map<std::vector<std::uint32_t>, Totals> by_path;
    for (std::vector<Node*> pending{&root_}; !pending.empty();) {
      Node& node = *pending.back();
      pending.pop_back();
      for (const Node::Test& test : node.surveyed_tests()) {
        if (!test.table) continue;
        std::vector<std::uint32_t> path{test.position.argument};
        for (const Position::Step step : test.position.steps) path.push_back(step.argument);
        ++by_path[path].tables;
        by_path[path].keys += static_cast<std::int64_t>(test.table->key_count());
        test.table->for_each_child([&](Node& child) { pending.push_back(&child); });
      }
    }
    std::vector<Cell> tests;
    for (const auto& [path, totals] : by_path) {
      std::vector<Cell> steps;
      for (const std::uint32_t step : path) steps.push_back(Cell::small(step + 1));
      tests.push_back(engine.compound(
          "test",
          {engine.heap().make_list(steps), Cell::small(totals.tables), Cell::small(totals.keys)}));
    }
    return engine.heap().make_list(tests);
  }

 private:
  Node root_;
};

}  // namespace

std::unique_ptr<ClauseIndex> make_discrimination_net(const Predicate& predicate,
                                                     Graveyard& graveyard) {
  return std::make_unique<DiscriminationNet>(predicate, graveyard);
}

}  // namespace sidetrack
