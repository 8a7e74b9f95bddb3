// The symbols in a predicate's heads, arranged so that one walk over a call finds every clash with
// every clause. The paper's AND and OR rules are applied to that, whichever index picks the
// clauses.
#pragma once

#include <vector>

#include "engine/database/procedure.hpp"

namespace sidetrack {

class HeadProfile final : public Annotation {
 public:
  /// A bit for each clause.
  using Clauses = std::uint64_t;

  struct Position;
  struct Symbol {
    Cell key;
    Clauses clauses;
    std::vector<Position> inner;
    /// It lies too deep for its arguments to be listed.
    bool hides_more = false;
  };
  struct Position {
    std::uint32_t argument;
    Clauses with_symbol;
    std::vector<Symbol> symbols;
  };

  /// How much of an argument some head looks at.
  enum class Reach : std::uint8_t { Nothing, Symbol, Whole };

  /// The profile of a predicate of clauses, made or renewed on demand.
  static const HeadProfile& of(Predicate& predicate) {
    auto* profile = static_cast<HeadProfile*>(predicate.procedure->annotation.get());
    return profile != nullptr && !profile->is_stale_ ? *profile : renew(predicate);
  }
  void absorb(const Clause& clause) override;

  /// False for a table of facts, or a predicate that keeps changing: then there is only `reach`,
  /// and every argument within it takes the blame. This is the paper's database interpreter.
  bool is_detailed = false;
  /// The heads have symbols in one argument at most, and none within those.
  bool is_flat = false;
  Clauses all = 0;
  std::vector<Position> positions;
  std::vector<Reach> reach;

 private:
  static const HeadProfile& renew(Predicate& predicate);
  bool add_symbols(std::vector<Position>& siblings, Cell term, Clauses clause, int depth);
  void extend_reach(const Clause& clause);

  bool is_stale_ = false;
  int renewals_ = 0;
  std::size_t symbol_count_ = 0;
};

}  // namespace sidetrack
