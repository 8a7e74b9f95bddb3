#include "strategies/dnet/sieve.hpp"

#include <boost/container/small_vector.hpp>

#include "engine/database/clause_index.hpp"

namespace sidetrack {
namespace {

bool may_match(const Clause& clause, const Cell* arguments) {
  struct Siblings {
    const Cell* in_head;
    const Cell* in_call;
    std::uint32_t count;
  };
  if (clause.is_erased()) return false;
  const Cell head = clause.head();
  boost::container::small_vector<Siblings, 16> pending;
  Siblings current{head.arguments(), arguments, head.functor().arity};
  // Only a head with shared parts has more symbols than cells, and it may have vastly more.
  for (std::size_t steps = clause.size_in_cells(); steps > 0; --steps) {
    if (current.count == 0) {
      if (pending.empty()) break;
      current = pending.back();
      pending.pop_back();
    }
    --current.count;
    const Cell own = (current.in_head++)->deref();
    const Cell given = (current.in_call++)->deref();
    if (own.is_variable() || given.is_variable()) continue;
    if (index_key(own) != index_key(given)) return false;
    if (!own.is_compound()) continue;
    if (current.count != 0) pending.push_back(current);
    current = {own.arguments(), given.arguments(), own.functor().arity};
  }
  return true;
}

}  // namespace

ClauseSpan sieve(ClauseSpan clauses, const Cell* arguments) {
  while (!clauses.empty() && !may_match(*clauses.front(), arguments)) clauses = clauses.subspan(1);
  while (clauses.size() > 1 && !may_match(*clauses.back(), arguments)) {
    clauses = clauses.first(clauses.size() - 1);
  }
  return clauses;
}

}  // namespace sidetrack
