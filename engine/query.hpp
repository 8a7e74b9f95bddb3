// Running Prolog from C++.
#pragma once

#include <cstddef>

#include "engine/terms/cell.hpp"

namespace sidetrack {

class Engine;
class Machine;
struct ChoicePoint;

/// A term that stays valid across collections. Like any heap term, it does not outlive
/// backtracking to a time before it was made: use a StoredTerm for that.
class Handle {
 public:
  Handle(Engine& engine, Cell term);
  ~Handle();
  Handle(const Handle&) = delete;
  Handle& operator=(const Handle&) = delete;

  /// Dereferenced.
  Cell get() const;
  void set(Cell term);

 private:
  Machine& machine_;
  std::size_t slot_;
};

/// The answers to a goal, one at a time. Queries nest: only the innermost open one may advance.
/// A query runs under the strategy in force, which outside any query is the plain one; the goal
/// '$query'(Goal) runs Goal under the `strategy` flag.
class Query {
 public:
  /// The goal runs in module user unless it is qualified.
  Query(Engine& engine, Cell goal);
  /// Undoes the bindings, unless commit() was called.
  ~Query();
  Query(const Query&) = delete;
  Query& operator=(const Query&) = delete;

  /// Finds the next answer. Throws PrologError for an uncaught ball, and Halt.
  bool next();
  /// Whether next() has anything left to try.
  bool has_alternatives() const;
  /// Ends the query and keeps the bindings of the current answer.
  void commit();

 private:
  enum class State : std::uint8_t { Fresh, Answered, Closed };

  void close(bool keep_bindings);

  Machine& machine_;
  ChoicePoint* base_;
  State state_ = State::Fresh;
};

}  // namespace sidetrack
