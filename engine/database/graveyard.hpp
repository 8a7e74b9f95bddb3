// What has left the database, but may still be running or be next in line for a choice point.
#pragma once

#include <memory>
#include <vector>

#include "engine/database/predicate.hpp"

namespace sidetrack {

class Machine;

/// What the machine was found to be using.
struct CodeInUse {
  std::vector<const void*> addresses;   ///< In code, predicates, clauses and arrays of clauses.
  std::vector<Generation> generations;  ///< Of the choice points that have clauses to try.
};

class Graveyard {
 public:
  explicit Graveyard(const Machine& machine) : machine_(machine) {}

  /// False only if it is certain that no choice point holds a part of the array.
  bool may_be_read(ClauseSpan array) const;

  void bury(std::unique_ptr<Clause*[]> array, std::size_t size);
  /// From generation `unlisted` on, no snapshot includes the clause.
  void bury(std::unique_ptr<Clause> clause, Generation unlisted);
  void bury(std::unique_ptr<Predicate> auxiliary);

  /// An estimate.
  std::size_t bytes() const { return bytes_; }
  /// Frees all that is not in use.
  void sweep(CodeInUse in_use);
  /// Frees everything: the machine will not run again.
  void close();

 private:
  struct BuriedArray {
    std::unique_ptr<Clause*[]> slots;
    std::size_t size;
  };
  struct BuriedClause {
    std::unique_ptr<Clause> clause;
    Generation unlisted;
  };

  const Machine& machine_;
  bool is_closed_ = false;
  std::size_t bytes_ = 0;
  std::vector<BuriedArray> arrays_;
  std::vector<BuriedClause> clauses_;
  std::vector<std::unique_ptr<Predicate>> auxiliaries_;
};

}  // namespace sidetrack
