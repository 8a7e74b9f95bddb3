#include "strategies/first_argument/first_argument.hpp"

#include "engine/engine.hpp"
#include "strategies/symbol_table.hpp"

namespace sidetrack {
namespace {

struct Leaf {
  explicit Leaf(Graveyard& graveyard) : clauses(graveyard) {}
  void add(Clause& clause, Placement placement) { clauses.add(clause, placement); }
  void assign(ClauseSpan all) { clauses.assign(all); }

  ClauseList clauses;
};

Cell key_of(const Clause& clause) {
  const Cell first = clause.head().argument(0);
  return first.is_variable() ? no_key : index_key(first);
}

class FirstArgumentIndex final : public ClauseIndex {
 public:
  FirstArgumentIndex(const Predicate& predicate, Graveyard& graveyard)
      : predicate_(predicate),
        graveyard_(graveyard),
        table_(graveyard, predicate.clauses(), key_of) {}

  Candidates candidates(const Cell* arguments) override {
    const Cell first = arguments[0].deref();
    if (first.is_variable()) return {predicate_.clauses(), true};
    const auto [leaf, only, keyless] = table_.find(index_key(first));
    const ClauseSpan own = leaf != nullptr ? leaf->clauses.snapshot() : only;
    if (keyless == nullptr) return {own, false};
    return {unite(own, keyless->clauses.snapshot(), predicate_.clauses(), graveyard_), true};
  }

  void add(Clause& clause, Placement placement) override {
    table_.add(key_of(clause), clause, placement);
  }

  bool looks_at(const Position& position) const override { return position == Position{0, {}}; }

  Cell properties(Engine& engine) override {
    const Cell keys = Cell::small(static_cast<std::int64_t>(table_.key_count()));
    const Cell path = engine.heap().cons(Cell::small(1), nil);
    return engine.heap().cons(engine.compound("test", {path, Cell::small(1), keys}), nil);
  }

 private:
  const Predicate& predicate_;
  Graveyard& graveyard_;
  SymbolTable<Leaf> table_;
};

}  // namespace

std::unique_ptr<ClauseIndex> make_first_argument_index(const Predicate& predicate,
                                                       Graveyard& graveyard) {
  return std::make_unique<FirstArgumentIndex>(predicate, graveyard);
}

}  // namespace sidetrack
