// Where a ball was thrown. A throw copies a few return addresses, and they are looked up only if
// somebody asks. A clause that had reached its last call is gone from the stack, unless it is
// watched.
#pragma once

#include <array>
#include <vector>

#include "engine/machine/frames.hpp"

namespace sidetrack {

class Database;
class Machine;

/// A return address and its frame, as a place in the chain of callers.
struct Continuation {
  Frame* frame;
  const Instruction* address;

  bool is_last() const { return address == code::answer; }
  Continuation next() const {
    // An interrupted clause that has a frame has spent the continuation register.
    const bool skips = address == code::resume && frame->slots()[ResumeOwnSlots].as_small() >= 0;
    const Frame* left = skips ? frame->previous : frame;
    return {left->previous, left->continuation};
  }
};

class Backtrace {
 public:
  Backtrace() = default;
  Backtrace(Machine& machine, Continuation thrower, const Instruction* failed);

  /// The clauses of the program that were running and still exist, the innermost first.
  std::vector<const Clause*> clauses(const Database& database) const;

 private:
  void add(const void* place);

  /// The instruction of the built-in that raised the error, if it needed no call.
  const Instruction* failed_ = nullptr;
  /// Addresses of code or of clauses, which may have been freed.
  std::array<const void*, 24> places_{};
  std::size_t size_ = 0;
};

}  // namespace sidetrack
