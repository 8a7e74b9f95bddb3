// Seeded random clause order: the worked example of docs/writing-a-strategy.md.
//
// Idea: try the clauses of each call in a random order, so that no bad order is bad every time.
// Invariant: only logical predicates are shuffled, and only where no cut could commit to the
// result, so the answers are the same in another order. It may loop where plain Prolog ends.
// Cost: a monitored call.
#pragma once

#include <algorithm>
#include <random>

#include "engine/database/procedure.hpp"
#include "strategies/agenda/foresight.hpp"
#include "strategies/module.hpp"

namespace sidetrack {

class Shuffled final : public Monitor {
 public:
  explicit Shuffled(Engine& engine) : machine_(engine.machine()) {}

  void order(Predicate& predicate, std::vector<Clause*>& clauses) override {
    if (clauses.size() < 2 || predicate.module.is_library) return;
    const Purity purity =
        behaviour_of_call(*machine_.database, predicate, machine_.x.data()).purity;
    if (purity != Purity::Logical || is_cut_ahead(machine_, nullptr)) return;
    std::shuffle(clauses.begin(), clauses.end(), random_);
  }

 private:
  static constexpr unsigned seed = 1979;

  Machine& machine_;
  std::mt19937 random_{seed};
};

inline constexpr StrategyModule shuffled{
    {"shuffled", "try clauses in a seeded random order; may reorder answers", false},
    make_monitor<Shuffled>};

}  // namespace sidetrack
