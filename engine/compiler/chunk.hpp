// The last stage of the compiler: register allocation for one chunk, the stretch of a clause that
// ends with a call or with the clause. No register outlives a chunk.
#pragma once

#include <span>
#include <vector>

#include "engine/machine/instruction.hpp"

namespace sidetrack {

/// A value that is defined once, and has yet to be given a register.
enum class Value : std::uint32_t {};

class Chunk {
 public:
  /// An instruction whose register fields hold values.
  struct Draft {
    Opcode opcode;
    std::uint8_t flags = 0;
    std::array<std::uint32_t, 3> fields{};
    Instruction operand{.cell = nil};
  };

  /// An argument of the closing call: a value, or a draft that writes its field a from nothing.
  struct Argument {
    Draft source;
    static Argument of(Value value) { return {{Opcode::move, 0, {0, field(value)}}}; }
  };

  /// The values numbered below `arity` are the arguments of the head, in their registers.
  explicit Chunk(std::uint32_t arity) : arity_(arity), value_count_(arity) {}

  static std::uint32_t field(Value value) { return static_cast<std::uint32_t>(value); }
  Value new_value() { return static_cast<Value>(value_count_++); }
  void add(const Draft& draft) { drafts_.push_back(draft); }
  std::vector<Draft>& drafts() { return drafts_; }
  /// The argument registers must be intact after all that has been added so far.
  void preserve_arguments() { preserved_until_ = drafts_.size(); }

  /// Appends the chunk's code, with the arguments put in place before `last`.
  void finish(std::span<const Argument> arguments, const Draft& last,
              std::vector<Instruction>& words);

 private:
  std::uint32_t arity_;
  std::uint32_t value_count_;
  std::size_t preserved_until_ = 0;
  std::vector<Draft> drafts_;
};

}  // namespace sidetrack
