// What watched code has besides a clause's own instructions: `watch` instructions, which tell the
// Watcher of its variables and of the goals that need no call.
//
// A variable is named just before its first goal, and not made sooner: to intelligent backtracking
// it matters which choices are younger than a variable.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <optional>

#include "engine/compiler/goals.hpp"

namespace sidetrack {

class TermCode;

/// Field b of `watch`. The register holds what the comment says.
enum class WatchPoint : std::uint8_t {
  Enter,  ///< The names of the head's variables.
  /// The names of those that the next goal is the first to have. Within a negation also \+ Goal
  /// before a goal that may bind, and `fail` before the negation fails.
  Variables,
  Call,  ///< An inline goal, which is about to run.
  Exit,
  Otherwise,  ///< A test has failed, and the next branch begins.
};

/// A branch of a clause has the clause's list of Name = Variable. If it stands for \+ or \=, that
/// goal is in the list too, under this name.
inline constexpr Cell negation_name = nil;

/// For one head and a straight run of goals. Without names it does nothing.
class WatchPoints {
 public:
  WatchPoints(Engine& engine, Predicate& predicate, std::optional<Cell> names);

  /// Counts a second use of the variables of the head or of a goal.
  void note(TermCode& terms, Cell term, std::uint32_t chunk_number, bool is_last) const;
  void after_head(TermCode& terms, Cell head);
  void before(TermCode& terms, const Goal& goal, bool is_last);
  void after(TermCode& terms);

 private:
  Cell new_names(Cell term);
  std::optional<Cell> shown(const Goal& goal, bool is_last) const;
  static void emit(TermCode& terms, WatchPoint point, Cell term, Predicate& predicate);

  Engine& engine_;
  Predicate& predicate_;
  bool is_on_;
  bool is_in_goal_ = false;
  /// Name = Variable for each variable that has not been met.
  absl::flat_hash_map<std::uint64_t, Cell> unmet_;
  std::optional<Cell> negation_;
};

/// Whether the body starts the tracer, which should show the rest of it.
bool starts_tracing(Engine& engine, Cell body);

}  // namespace sidetrack
