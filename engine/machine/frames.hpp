// What lies on the stack. It grows downwards, so the younger of two things has the lower address,
// and the top is simply the lower of the current frame and the latest choice point.
#pragma once

#include <cstdint>
#include <span>

#include "engine/machine/instruction.hpp"

namespace sidetrack {

/// A word that the backtracking policy keeps for each running clause. It fits a small integer.
enum class Context : std::int64_t {};

/// An index into the machine's table of strategies. The last two are none: they send backtracking
/// to its slow path.
enum class StrategyId : std::uint8_t { Plain, OfMarker = 254, Watched };

/// The environment of a clause that has made a call and has goals left. Its slots follow it.
struct Frame {
  Frame* previous;
  const Instruction* continuation;
  Context context;

  Cell* slots() { return reinterpret_cast<Cell*>(this + 1); }
};

/// The slots of the frame that Machine::interrupt() pushes. Pairs of a register's number and its
/// value follow.
enum ResumeSlot : std::uint8_t {
  ResumeSize,
  ResumeOwnSlots,  ///< How many slots the interrupted clause has set; -1 if it has no frame.
  ResumeAddress,
  ResumeCallee,
  ResumeBarrier,
  ResumeRanGoal,  ///< 1 if the selection policy is to hear of the return.
  ResumeRegisters,
};

/// The slots of the frame of a watched call.
enum WatchedSlot : std::uint8_t { WatchedBefore, WatchedInvocation, WatchedSlots };

enum class ChoiceKind : std::uint8_t {
  Clauses,
  Shallow,      ///< The same, but the arguments are still in their registers and not yet saved.
  ClauseTerms,  ///< The clauses are to be unified with the arguments, and not run.
  Spent,        ///< A soft cut took its alternatives.
  Catch,        ///< Holds the catcher and the recovery goal.
  Marker,       ///< Where a watched call began; see watcher.hpp.
  Cleanup,      ///< Holds the cleanup goal and the previous choice point of this kind.
  Query,        ///< Holds the goal. Neither failure nor an exception passes it.
};

/// Its arguments follow it.
struct ChoicePoint {
  ChoicePoint* previous;
  Frame* frame;
  const Instruction* continuation;
  Cell* heap_top;
  Cell* trail_top;
  /// The clauses not yet tried, and the generation in which they were visible.
  Clause* const* next;
  Clause* const* end;
  Generation generation;
  std::uint32_t depth;  ///< How many choice points lie below it, markers apart.
  std::uint16_t arity;
  ChoiceKind kind;
  StrategyId strategy;  ///< The one in force when it was made, which alone may resume it.

  Cell* arguments() { return reinterpret_cast<Cell*>(this + 1); }
  bool has_clauses() const { return kind <= ChoiceKind::ClauseTerms; }
};

/// A C++ address as a term. The collector keeps erased code that '$goal'(Address, ...) points to.
inline Cell address_cell(const void* address) {
  return Cell::small(std::bit_cast<std::int64_t>(address));
}
template <class Object>
Object* address_in(Cell cell) {
  return std::bit_cast<Object*>(cell.as_small());
}

}  // namespace sidetrack
