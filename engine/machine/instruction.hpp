// The form of compiled code. instructions.inc says what each instruction does.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <utility>

#include "engine/database/clause.hpp"

namespace sidetrack {

enum class Opcode : std::uint8_t {
#define INSTRUCTION(name, kind, operands) name,
#include "engine/machine/instructions.inc"
#undef INSTRUCTION
  leave,  ///< Returns from the instruction loop.
};

enum class InstructionKind : std::uint8_t { Data, Step, Entry };

struct InstructionInfo {
  std::string_view name;
  InstructionKind kind;
  std::string_view operands;

  /// In words.
  constexpr std::size_t size() const { return operands.size() - 2; }
};

inline constexpr std::array instruction_table = {
#define INSTRUCTION(name, kind, operands) InstructionInfo{#name, InstructionKind::kind, operands},
#include "engine/machine/instructions.inc"
#undef INSTRUCTION
    InstructionInfo{"leave", InstructionKind::Entry, "---"},
};

constexpr const InstructionInfo& info(Opcode opcode) {
  return instruction_table[static_cast<std::size_t>(opcode)];
}

/// Whether control passes from the instruction to other code.
constexpr bool ends_chunk(Opcode opcode) {
  return (opcode >= Opcode::call && opcode <= Opcode::deallocate_proceed) ||
         info(opcode).kind == InstructionKind::Entry;
}

/// The bits of Operation::flags.
namespace flag {
/// Its failure means that a counted head did not match. It is 1 so that it can be added.
inline constexpr std::uint8_t counted = 1;
inline constexpr std::uint8_t in_head = 2;
/// Arithmetic: the last operation of an is/2, which must leave a number and not an expression.
inline constexpr std::uint8_t final = 4;
/// A cut that stands in a branch, and reaches out of it.
inline constexpr std::uint8_t transparent = 4;
/// Unification: another repeated variable of this head follows.
inline constexpr std::uint8_t more_repeats = 4;
/// Comparisons: the outcomes that pass.
inline constexpr std::uint8_t less = 16;
inline constexpr std::uint8_t equal = 32;
inline constexpr std::uint8_t greater = 64;
inline constexpr std::uint8_t orders = less | equal | greater;
}  // namespace flag

/// The members of test_type's set.
namespace type {
constexpr std::uint16_t of(Tag tag) { return 1U << static_cast<unsigned>(tag); }
constexpr std::uint16_t of(BoxKind kind) { return 256U << static_cast<unsigned>(kind); }
inline std::uint16_t of(Cell term) { return term.is_box() ? of(term.box_kind()) : of(term.tag()); }
}  // namespace type

struct Operation {
  Opcode opcode;
  std::uint8_t flags = 0;
  std::uint16_t a = 0;
  std::uint16_t b = 0;
  std::uint16_t c = 0;
};

/// One word of code: an operation, or the operand that follows one.
union Instruction {
  Operation op;
  Cell cell;
  Predicate* predicate;
  const StoredTerm* stored;
};

/// The most arguments that a predicate may have.
inline constexpr std::uint32_t max_procedure_arity = 1024;
inline constexpr std::size_t register_count = 1U << 16;

/// Code that belongs to no clause.
namespace code {

template <Opcode opcode>
inline constexpr Instruction single = {.op = {opcode}};

/// The slot count of a frame that keeps its own size in its first slot.
inline constexpr std::uint16_t self_sized = 0xFFFF;

/// A return address follows a call, which describes the frame for the collector.
template <Opcode opcode, std::uint16_t slots>
inline constexpr std::array<Instruction, 3> after_call = {
    {{.op = {Opcode::call, 0, slots}}, {.predicate = nullptr}, {.op = {opcode}}}};

inline constexpr const Instruction* backtrack = &single<Opcode::backtrack>;
inline constexpr const Instruction* proceed = &single<Opcode::proceed>;
inline constexpr const Instruction* select = &single<Opcode::select>;
inline constexpr const Instruction* match_fact = &single<Opcode::match_fact>;
inline constexpr const Instruction* prepare = &single<Opcode::prepare>;
inline constexpr const Instruction* forward = &single<Opcode::forward>;
inline constexpr const Instruction* run_builtin = &single<Opcode::run_builtin>;
inline constexpr const Instruction* run_control = &single<Opcode::run_control>;
inline constexpr const Instruction* meta_call = &single<Opcode::meta_call>;
inline constexpr const Instruction* enter_callee = &single<Opcode::enter_callee>;
inline constexpr const Instruction* poll = &single<Opcode::poll>;
inline constexpr const Instruction* try_followed = &single<Opcode::try_followed>;
inline constexpr const Instruction* retry_watched = &single<Opcode::retry_watched>;
inline constexpr const Instruction* leave = &single<Opcode::leave>;
inline constexpr const Instruction* resume = &after_call<Opcode::resume, self_sized>[2];
inline constexpr const Instruction* leave_monitored = &after_call<Opcode::leave_monitored, 1>[2];
inline constexpr const Instruction* leave_watched = &after_call<Opcode::leave_watched, 2>[2];
inline constexpr const Instruction* answer = &after_call<Opcode::answer, 0>[2];

}  // namespace code
}  // namespace sidetrack
