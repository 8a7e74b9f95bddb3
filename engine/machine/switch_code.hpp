// The entry code of a small static predicate: the first level of its index, compiled into a switch
// that leads straight to a clause's code wherever one clause is left.
#pragma once

#include <array>
#include <forward_list>
#include <vector>

#include "engine/database/clause_index.hpp"
#include "engine/machine/instruction.hpp"

namespace sidetrack {

class Machine;

/// An open-addressed table, at most a quarter full, from a principal symbol to code.
struct SwitchTable {
  struct Case {
    Cell key = Cell::from_bits(0);
    const Instruction* target = nullptr;
  };

  [[gnu::always_inline]] const Instruction* target(Cell term) const {
    if (term.is_list_cell()) return list;
    if (term.is_variable()) return unbound;
    if (term.is_box()) [[unlikely]]
      return code::select;
    return find(term.is_pointer() ? *term.address(Tag::Structure) : term).target;
  }
  /// The key's case, or else an empty one, whose target serves all other keys.
  [[gnu::always_inline]] const Case& find(Cell key) const {
    std::size_t at = (key.bits() * 0x9E3779B97F4A7C15) >> shift;
    while (cases[at].key != key && cases[at].key.bits() != 0) ++at;
    return cases[at];
  }

  const Instruction* list = nullptr;
  const Instruction* unbound = nullptr;
  unsigned shift = 0;
  /// Long enough that a probe meets an empty case before the end.
  std::vector<Case> cases;
};

struct SwitchCode {
  /// A try_span instruction with its operand.
  struct Attempt {
    std::array<Instruction, 2> words{};
    ClauseSpan clauses;
    Clause* only;
  };

  std::array<Instruction, 2> words{};
  SwitchTable table;
  std::forward_list<Attempt> attempts;
};

/// A predicate with more clauses asks its index at each call, and its facts are not compiled.
inline constexpr std::size_t most_switched_clauses = 128;

/// Makes the entry code for a predicate whose first call's arguments are in the registers.
const Instruction* make_switch_code(Machine& machine, Predicate& predicate, SwitchCode& code);

}  // namespace sidetrack
