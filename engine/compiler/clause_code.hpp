// What the compiler makes of a clause.
#pragma once

#include <array>
#include <memory>
#include <string>
#include <vector>

#include "engine/database/predicate.hpp"
#include "engine/machine/instruction.hpp"

namespace sidetrack {

/// A leading comparison, in a form that can be evaluated on a call's arguments.
struct Guard {
  struct Operand {
    std::int32_t argument = -1;  ///< Negative if the operand is `constant`.
    std::int32_t inner = -1;     ///< If not negative, a position within that argument,
    Cell constant = nil;         ///< whose functor this then is.
    friend bool operator==(const Operand&, const Operand&) = default;
  };
  std::array<Operand, 2> operands;
  std::uint8_t orders = 0;  ///< The flag::orders that pass.
};

struct ClauseCode {
  std::vector<Instruction> words;
  Guard guard;
  bool cuts_at_neck = false;
  /// It cannot succeed without cutting.
  bool always_cuts = false;
  /// One for each control construct in the body.
  std::vector<std::unique_ptr<Predicate>> auxiliaries;
  /// For put_stored.
  std::vector<std::unique_ptr<StoredTerm>> terms;
  /// What runs in its place while listeners are attached. It is made when first needed.
  std::unique_ptr<ClauseCode> watched;
};

enum class CodeForm : std::uint8_t { Ordinary, Watched };

/// Gives the clause its code and its entry, or else adds the watched form to its code.
void compile_clause(Engine& engine, Clause& clause, CodeForm form = CodeForm::Ordinary);

/// One line for each instruction, with the code of the auxiliary predicates after it.
std::string disassemble(Engine& engine, Clause& clause);

}  // namespace sidetrack
