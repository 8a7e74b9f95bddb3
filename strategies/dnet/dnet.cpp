#include "strategies/dnet/dnet.hpp"

#include <map>

#include "engine/engine.hpp"
#include "engine/machine/switch_code.hpp"
#include "strategies/dnet/node.hpp"
#include "strategies/dnet/sieve.hpp"

namespace sidetrack {
namespace {

/// A call makes at most so many tests, which bounds the recursion over the net.
constexpr std::size_t most_tests = 64;
/// A node of so few clauses is sieved, until it has had enough calls to deserve tables.
constexpr std::size_t few_clauses = 8;
constexpr std::uint32_t few_calls = 16;

class DiscriminationNet final : public ClauseIndex {
 public:
  DiscriminationNet(const Predicate& predicate, Graveyard& graveyard)
      : predicate_(predicate), graveyard_(graveyard) {}

  Candidates candidates(const Cell* arguments) override {
    const ClauseSpan clauses = predicate_.clauses();
    const auto is_unbound = [](Cell argument) { return argument.deref().is_variable(); };
    if (!root_.is_surveyed() &&
        std::all_of(arguments, arguments + predicate_.functor.arity, is_unbound)) {
      return {clauses, true};
    }
    return search(root_, clauses, arguments, 0);
  }

  void add(Clause& clause, Placement placement) override {
    root_.add(clause, placement, predicate_.clause_count());
  }

  bool looks_at(const Position& /*position*/) const override { return true; }

  Cell properties(Engine& engine) override;

 private:
  /// `tests` and `clauses` are those of a node that the call has reached by `depth` tests.
  Candidates search(Tests& tests, ClauseSpan clauses, const Cell* arguments, std::size_t depth) {
    if (clauses.size() < 2) return {clauses, false};
    if (depth == most_tests) return {sieve(clauses, arguments), true};
    bool may_narrow = false;
    for (Test& test : tests.of(clauses, {made_.data(), depth})) {
      // It can only show that nothing matches, which a few clauses would soon show by themselves.
      if (test.is_idle() && clauses.size() <= few_clauses) continue;
      const Cell key = key_at(test.position, arguments);
      may_narrow |= key == no_key && !test.is_idle();
      if (key == no_key || key == off_path) continue;
      if (!test.table && !test.is_idle()) [[unlikely]]
        test.build(clauses, graveyard_);
      if (!test.table) {
        if (test.common_key != no_key && test.common_key != key) return {{}, false};
        continue;
      }
      made_[depth] = &test.position;
      const auto [child, only, keyless] = test.table->find(key);
      if (keyless == nullptr) {
        return child != nullptr ? enter(*child, arguments, depth + 1) : Candidates{only, false};
      }
      const ClauseSpan own = child != nullptr ? enter(*child, arguments, depth + 1).clauses : only;
      const ClauseSpan others = enter(*keyless, arguments, depth + 1).clauses;
      // The search stops at a single clause, which need not match.
      const auto confirmed = [&](ClauseSpan part) {
        return part.size() <= few_clauses ? sieve(part, arguments) : part;
      };
      return {unite(confirmed(own), confirmed(others), clauses, graveyard_), true};
    }
    if (tests.is_partial()) return {sieve(clauses, arguments), true};
    return {clauses, may_narrow};
  }

  Candidates enter(Node& node, const Cell* arguments, std::size_t depth) {
    const ClauseSpan clauses = node.clauses.snapshot();
    // Switch code is made from the answers to a few calls, and needs them exact.
    if (node.calls < few_calls && clauses.size() <= few_clauses &&
        (predicate_.is_dynamic || predicate_.clause_count() > most_switched_clauses)) {
      ++node.calls;
      return {sieve(clauses, arguments), true};
    }
    return search(node.tests, clauses, arguments, depth);
  }

  std::array<const Position*, most_tests> made_{};  ///< By the call that is being served.
  const Predicate& predicate_;
  Graveyard& graveyard_;
  /// The root's clauses are the predicate's own list.
  Tests root_;
};

Cell DiscriminationNet::properties(Engine& engine) {
  struct Totals {
    std::int64_t tables = 0;
    std::int64_t keys = 0;
  };
  std::map<std::vector<std::uint32_t>, Totals> by_path;
  std::int64_t nodes = 0;
  std::int64_t greatest_depth = 0;
  for (std::vector pending{std::pair(&root_, std::int64_t{1})}; !pending.empty(); ++nodes) {
    const Tests& tests = *pending.back().first;
    const std::int64_t depth = pending.back().second;
    pending.pop_back();
    for (const Test& test : tests.so_far()) {
      if (!test.table) continue;
      std::vector<std::uint32_t> path{test.position.argument};
      for (const Position::Step step : test.position.steps) path.push_back(step.argument);
      ++by_path[path].tables;
      by_path[path].keys += static_cast<std::int64_t>(test.table->key_count());
      greatest_depth = std::max(greatest_depth, depth);
      test.table->for_each_child(
          [&](Node& child) { pending.emplace_back(&child.tests, depth + 1); });
    }
  }
  std::vector<Cell> properties{engine.compound("nodes", {Cell::small(nodes)}),
                               engine.compound("depth", {Cell::small(greatest_depth)})};
  for (const auto& [path, totals] : by_path) {
    std::vector<Cell> steps;
    for (const std::uint32_t step : path) steps.push_back(Cell::small(step + 1));
    properties.push_back(engine.compound(
        "test",
        {engine.heap().make_list(steps), Cell::small(totals.tables), Cell::small(totals.keys)}));
  }
  return engine.heap().make_list(properties);
}

}  // namespace

std::unique_ptr<ClauseIndex> make_discrimination_net(const Predicate& predicate,
                                                     Graveyard& graveyard) {
  return std::make_unique<DiscriminationNet>(predicate, graveyard);
}

}  // namespace sidetrack
