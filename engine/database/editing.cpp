// Clause references, and the edits that keep a clause's place (Read and Dyer, "TLOG: Yet Another
// Logic System in Lisp?", section 5c).
//
// A call that began earlier must go on seeing what it saw, so no edit changes a Clause. It erases
// the clause, and hands its rank and its reference to a new version: one that is listed in its
// stead, or one that waits in Procedure::removed.
#include <algorithm>

#include "engine/database/procedure.hpp"
#include "engine/database/tables.hpp"
#include "engine/engine.hpp"

namespace sidetrack {
namespace {

/// The version of an erased clause that is listed or removed now, if there is one.
Clause* successor_of(const Clause& clause) {
  const Procedure& procedure = *clause.predicate().procedure;
  if (const auto found = procedure.removed.find(clause.rank); found != procedure.removed.end()) {
    return found->second.get();
  }
  const ClauseSpan all = procedure.clauses.contents();
  const auto first = std::ranges::lower_bound(all, clause.rank, {}, &Clause::rank);
  const auto last = std::ranges::upper_bound(all, clause.rank, {}, &Clause::rank);
  const auto live = std::ranges::find_if_not(first, last, &Clause::is_erased);
  return live != last ? *live : nullptr;
}

}  // namespace

void Database::remove(Clause& clause) {
  if (!clause.is_erased() && !clause.is_removed) supersede(clause, clause.copy(), true);
}

void Database::restore(Clause& clause) {
  if (clause.is_removed) supersede(clause, clause.copy(), false);
}

void Database::replace(Clause& clause, const Source& source, Cell variable_names) {
  if (clause.is_erased()) return;
  supersede(clause, make_clause(clause.predicate(), source, clause.position(), variable_names),
            clause.is_removed);
}

void Database::supersede(Clause& clause, std::unique_ptr<Clause> version, bool is_removed) {
  expect_edits();
  version->rank = clause.rank;
  version->is_removed = is_removed;
  if (clause.has_reference) {
    clause.has_reference = false;
    const std::int64_t number = tables_->references.extract(&clause).mapped();
    tables_->references[version.get()] = number;
    tables_->referents[number] = version.get();
    version->has_reference = true;
  }
  erase(clause);
  if (is_removed) {
    version->predicate().procedure->removed[version->rank] = std::move(version);
  } else {
    enlist(std::move(version), Placement::ByRank);
  }
}

Cell Database::reference_to(Clause& clause) {
  std::int64_t number = 0;
  if (Clause* current = clause.is_erased() ? successor_of(clause) : &clause) {
    const auto [entry, is_new] = tables_->references.try_emplace(current);
    if (is_new) tables_->referents.emplace(entry->second = ++tables_->last_reference, current);
    current->has_reference = true;
    number = entry->second;
  }
  return engine_.heap().make_compound("$clause"_atom, {Cell::small(number)});
}

Clause* Database::referent(Cell reference, Removed removed) {
  if (reference.is_variable()) throw instantiation_error();
  if (!reference.is("$clause"_atom, 1) || !reference.argument(0).is_small()) {
    throw type_error("db_reference", reference);
  }
  const auto found = tables_->referents.find(reference.argument(0).as_small());
  if (found == tables_->referents.end()) return nullptr;
  return found->second->is_removed && removed == Removed::Hide ? nullptr : found->second;
}

void Database::forget_reference(Clause& clause) {
  tables_->referents.erase(tables_->references.extract(&clause).mapped());
  clause.has_reference = false;
}

}  // namespace sidetrack
