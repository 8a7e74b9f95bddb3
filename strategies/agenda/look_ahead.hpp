// Is a call determinate? Look-ahead tries heads and leading tests until two clauses pass.
#pragma once

#include <array>
#include <span>
#include <vector>

#include "engine/machine/machine.hpp"

namespace sidetrack {

class LookAhead {
 public:
  explicit LookAhead(Machine& machine) : machine_(machine) {}

  /// The first two clauses that may yet activate the call in the registers. It binds nothing.
  ClauseSpan matches(Predicate& predicate, ClauseSpan clauses);
  /// Until one of these is bound, both of those two stay possible.
  std::span<const Cell> deciding_variables() const { return variables_; }

 private:
  bool may_activate(const Clause& clause);
  bool passes_trial(const Clause& clause);
  bool passes_leading_tests(Module& module, Cell body);
  std::optional<bool> passes(Module& module, Cell goal);
  std::optional<bool> passes_arithmetic(Module& module, Cell goal);
  bool passes_guard(Module& module, Cell condition);
  void note_variable(Cell term);

  Machine& machine_;
  /// Variables from here up belong to the clause being tried.
  const Cell* heap_mark_ = nullptr;
  std::array<Clause*, 2> matches_{};
  std::vector<Cell> variables_;
};

}  // namespace sidetrack
