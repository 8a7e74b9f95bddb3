// The clauses of a predicate, and what is derived from them.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "engine/database/clause_index.hpp"
#include "engine/database/clause_list.hpp"
#include "engine/database/purity.hpp"

namespace sidetrack {

struct SwitchCode;

/// What the backtracking policy has worked out about a predicate's clauses.
class Annotation {
 public:
  virtual ~Annotation() = default;
  /// The predicate now has this clause too.
  virtual void absorb(const Clause& clause) = 0;
};

struct Procedure {
  explicit Procedure(Graveyard& graveyard);
  ~Procedure();
  Procedure(const Procedure&) = delete;
  Procedure& operator=(const Procedure&) = delete;

  /// The procedure owns those that are not erased.
  ClauseList clauses;
  std::size_t live_count = 0;
  std::size_t rule_count = 0;
  std::int64_t lowest_rank = 0;
  std::int64_t highest_rank = 0;
  /// Erased clauses that `clauses` or the index may still list.
  std::vector<std::unique_ptr<Clause>> erased;
  std::size_t erased_cells = 0;
  /// The clauses that Database::remove() has set aside, by rank.
  std::map<std::int64_t, std::unique_ptr<Clause>> removed;

  std::unique_ptr<ClauseIndex> index;
  std::unique_ptr<SwitchCode> switch_code;
  std::unique_ptr<Annotation> annotation;

  Behaviour behaviour;
  /// The program version for which `behaviour` holds.
  std::uint64_t behaviour_version = 0;
  /// How often a new rule has outdated it.
  std::uint32_t revisions = 0;
  /// The library's word for it, in place of inference.
  std::optional<Purity> declared_purity;
};

/// For a predicate of clauses. The reference holds until the program changes.
inline const Behaviour& behaviour_of(Database& database, Predicate& predicate) {
  const Procedure& procedure = *predicate.procedure;
  if (procedure.behaviour_version != database.program_version()) [[unlikely]] {
    infer_behaviour(database, predicate);
  }
  return procedure.behaviour;
}

}  // namespace sidetrack
