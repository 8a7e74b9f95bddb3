#include "engine/database/clause.hpp"

#include "engine/compiler/clause_code.hpp"
#include "engine/database/clause_pool.hpp"
#include "engine/terms/errors.hpp"

namespace sidetrack {
namespace {

/// What a clause costs beyond its term: itself, and its slots in the lists.
constexpr std::size_t overhead_per_clause = sizeof(Clause) + 48;

}  // namespace

Clause::Clause(ClausePool& pool, Predicate& predicate, std::uint32_t size, bool is_fact,
               SourcePosition position)
    : counted(predicate.counted),
      is_fact_(is_fact),
      size_(size),
      position_(position),
      predicate_(&predicate),
      pool_(&pool) {}

Clause::~Clause() = default;

std::unique_ptr<Clause> Clause::make(ClausePool& pool, Predicate& predicate,
                                     std::span<const Cell> term, bool is_fact,
                                     SourcePosition position) {
  MemoryBudget& budget = pool.atoms().budget();
  if (term.size() > std::numeric_limits<std::uint32_t>::max()) throw resource_error("memory");
  budget.require(overhead_per_clause + term.size_bytes());
  auto* clause = new (pool.allocate(sizeof(Clause) + term.size_bytes()))
      Clause(pool, predicate, term.size(), is_fact, position);
  budget.charge(overhead_per_clause);
  retain_block(pool.atoms(), term);
  relocate(term, reinterpret_cast<Cell*>(clause + 1));
  return std::unique_ptr<Clause>(clause);
}

void Clause::operator delete(Clause* clause, std::destroying_delete_t /*tag*/) {
  ClausePool& pool = *clause->pool_;
  const std::span<const Cell> term = clause->cells();
  release_block(pool.atoms(), term);
  pool.atoms().budget().refund(overhead_per_clause);
  clause->~Clause();
  pool.free(clause, sizeof(Clause) + term.size_bytes());
}

}  // namespace sidetrack
