#include "strategies/intelligent/head_profile.hpp"

#include <algorithm>

namespace sidetrack {
namespace {

constexpr std::size_t most_clauses = 64;
constexpr std::size_t most_symbols = 4096;
constexpr int deepest_symbol = 24;
constexpr int most_renewals = 16;

}  // namespace

const HeadProfile& HeadProfile::renew(Predicate& predicate) {
  std::unique_ptr<Annotation>& slot = predicate.procedure->annotation;
  auto made = std::make_unique<HeadProfile>();
  made->renewals_ = slot ? static_cast<HeadProfile&>(*slot).renewals_ + 1 : 0;
  made->is_detailed = predicate.clause_count() <= most_clauses && made->renewals_ < most_renewals;
  made->reach.resize(predicate.functor.arity);
  for (const Clause* clause : predicate.clauses()) {
    if (clause->is_erased()) continue;
    made->extend_reach(*clause);
    if (!made->is_detailed) continue;
    const Clauses bit = made->all + 1;
    made->all |= bit;
    made->is_detailed = made->add_symbols(made->positions, clause->head(), bit, 0);
  }
  made->is_flat = made->is_detailed && made->positions.size() <= 1 &&
                  std::ranges::all_of(made->positions, [](const Position& position) {
                    return std::ranges::all_of(position.symbols, [](const Symbol& symbol) {
                      return symbol.inner.empty();
                    });
                  });
  slot = std::move(made);
  return static_cast<HeadProfile&>(*slot);
}

void HeadProfile::absorb(const Clause& clause) {
  extend_reach(clause);
  is_stale_ = is_detailed;
}

/// Adds the symbols in the arguments of `term`. Returns false if there are too many.
bool HeadProfile::add_symbols(std::vector<Position>& siblings, Cell term, Clauses clause,
                              int depth) {
  for (std::uint32_t i = 0; i < term.functor().arity; ++i) {
    const Cell argument = term.argument(i);
    if (argument.is_variable()) continue;
    if (++symbol_count_ > most_symbols) return false;
    auto position = std::ranges::find(siblings, i, &Position::argument);
    if (position == siblings.end()) position = siblings.insert(position, {i, 0, {}});
    position->with_symbol |= clause;
    auto& symbols = position->symbols;
    auto symbol = std::ranges::find(symbols, index_key(argument), &Symbol::key);
    if (symbol == symbols.end()) symbol = symbols.insert(symbol, {index_key(argument), 0, {}});
    symbol->clauses |= clause;
    if (!argument.is_compound()) continue;
    if (depth == deepest_symbol) {
      symbol->hides_more = true;
    } else if (!add_symbols(symbol->inner, argument, clause, depth + 1)) {
      return false;
    }
  }
  return true;
}

void HeadProfile::extend_reach(const Clause& clause) {
  for (std::size_t i = 0; i < reach.size(); ++i) {
    const Cell argument = clause.head().argument(i);
    if (argument.is_variable()) continue;
    reach[i] = std::max(reach[i], argument.is_compound() ? Reach::Whole : Reach::Symbol);
  }
}

}  // namespace sidetrack
