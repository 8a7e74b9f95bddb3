// The middle stage of the compiler: code that builds, matches and evaluates the terms of a clause,
// and the bookkeeping of where its variables are.
#pragma once

#include <absl/container/node_hash_map.h>

#include <optional>

#include "engine/compiler/chunk.hpp"
#include "engine/compiler/clause_code.hpp"

namespace sidetrack {

/// A larger term is not compiled, but stored and copied. That bounds the compiler's recursion.
inline constexpr std::size_t largest_compiled_term = 256;

/// A variable is a Value within a chunk. One that a later chunk needs gets a slot in the frame,
/// and slots are numbered in the order in which they are set, which the collector relies on.
class TermCode {
 public:
  TermCode(Engine& engine, ClauseCode& code, std::uint32_t arity);

  /// To be called for the head and for each goal, before any code is made.
  void note_variables(Cell term, std::uint32_t chunk_number);
  std::uint32_t frame_size() const;

  Chunk& chunk() { return chunk_; }
  void emit(Opcode opcode, std::initializer_list<Value> values = {}, std::uint8_t flags = 0,
            Instruction operand = {.cell = nil});
  /// Emits an instruction that writes a new value to its field a, and reads the others.
  Value compute(Opcode opcode, std::initializer_list<Value> inputs = {}, std::uint8_t flags = 0,
                Instruction operand = {.cell = nil});

  bool is_new_variable(Cell term) { return term.is_variable() && !state(term).is_seen; }
  Value build(Cell term);
  /// Unifies the term with a value. The flags go on each instruction that can fail.
  void match(Cell term, Value value, std::uint8_t flags = 0);
  /// A number where the machine's own arithmetic suffices, and else an equivalent expression.
  Value operand(Cell expression);
  /// A number.
  Value evaluate(Cell expression);

  /// Ends the chunk with a call of `goal`, by the instruction `opcode`.
  void finish_with_call(Opcode opcode, Cell goal, Predicate& predicate);
  void finish_with_return(bool has_frame);

 private:
  struct Variable {
    std::uint32_t occurrences = 0;
    std::uint32_t first_chunk = 0;
    std::uint32_t last_chunk = 0;
    bool is_seen = false;
    std::optional<Value> value;
    std::optional<std::uint32_t> slot;
  };

  Variable& state(Cell variable) { return variables_[variable.bits()]; }
  bool is_void(Cell term) { return term.is_variable() && state(term).occurrences == 1; }
  void define(Cell variable, Value value);
  Value value_of(Cell variable);
  std::uint32_t take_slot(Variable& variable);
  void store_new_variables();

  Value build_compound(Cell term);
  Value build_stored(Cell term);
  void match_compound(Cell term, Value value, std::uint8_t flags);
  std::optional<Value> match_argument(Cell argument, std::uint8_t flags);
  void fuse_arguments(std::size_t get);
  std::optional<Value> operation(Cell expression, std::uint8_t flags);
  Chunk::Argument call_argument(Cell goal, std::uint32_t position);

  Engine& engine_;
  ClauseCode& code_;
  Chunk chunk_;
  std::uint32_t chunk_number_ = 0;
  absl::node_hash_map<std::uint64_t, Variable> variables_;
  std::vector<Variable*> in_registers_;
  std::vector<const Variable*> in_slots_;
  std::optional<std::uint32_t> allocated_;
};

}  // namespace sidetrack
