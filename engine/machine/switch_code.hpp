// The entry code of a small static predicate: its index and the leading comparisons of its clauses,
// compiled into switches that lead straight to a clause's code wherever one clause is left.
//
// The tree of switches grows as calls reach its leaves, so it tests what the calls really bind. It
// learns where a case leads by asking the index about the most general call that would get there.
#pragma once

#include <array>
#include <forward_list>
#include <optional>
#include <vector>

#include "engine/compiler/clause_code.hpp"
#include "engine/database/clause_list.hpp"
#include "engine/database/position.hpp"
#include "engine/machine/instruction.hpp"

namespace sidetrack {

class Machine;

/// An open-addressed table, at most a quarter full, from a principal symbol to code.
struct SwitchTable {
  struct Case {
    Cell key = no_key;
    const Instruction* target = nullptr;
  };

  [[gnu::always_inline]] const Instruction* target(Cell term) const {
    if (term.is_list_cell()) return list;
    if (term.is_variable()) return unbound;
    if (term.is_box()) [[unlikely]]
      return box;
    return find(term.is_pointer() ? *term.address(Tag::Structure) : term).target;
  }
  /// The key's case, or else an empty one, whose target serves all other keys.
  [[gnu::always_inline]] const Case& find(Cell key) const {
    std::size_t at = (key.bits() * 0x9E3779B97F4A7C15) >> shift;
    while (cases[at].key != key && cases[at].key != no_key) ++at;
    return cases[at];
  }

  const Instruction* list = nullptr;
  const Instruction* unbound = nullptr;
  const Instruction* box = nullptr;
  unsigned shift = 0;
  /// Long enough that a probe meets an empty case before the end.
  std::vector<Case> cases;
  Position position;
};

/// A switch on how two small integers compare.
struct OrderSwitch {
  std::array<Guard::Operand, 2> operands;
  /// For less, equal and greater, and then for operands of any other kind.
  std::array<const Instruction*, 4> targets{};
};

/// A case of a switch, or the root: what is known of a call that gets here, and what to do next.
struct SwitchNode {
  explicit SwitchNode(Graveyard& graveyard) : list(graveyard) {}

  /// The node of an instruction. Each load on the way from a call to a clause delays all that
  /// follows, so the node is found without one.
  static SwitchNode& at(const Instruction* pc) {
    return *reinterpret_cast<SwitchNode*>(const_cast<Instruction*>(pc));
  }

  /// `refine` until a call first arrives. Then a switch, or an instruction that tries `clauses`.
  Instruction instruction{};
  const Instruction* first_entry = nullptr;  ///< Of those, for try_listed.
  ClauseSpan clauses;
  SwitchTable table;
  OrderSwitch order;

  const SwitchNode* parent = nullptr;
  /// Under a table: the key that leads here, or no_key if the position was unbound.
  Cell key = no_key;
  /// Under an order switch: the flag::orders that lead here, or 0 if it could not tell.
  std::uint8_t outcome = 0;
  bool may_narrow = false;
  ClauseList list;
};

struct SwitchCode {
  std::forward_list<SwitchNode> nodes;
  std::size_t node_count = 0;
};

/// A predicate with more clauses asks its index at each call, and its facts are not compiled.
inline constexpr std::size_t most_switched_clauses = 128;

/// The entry of the callee, whose Procedure has been given an empty SwitchCode.
const Instruction* make_switch_code(Machine& machine);
/// Gives a node of the callee's code its instruction, judging by the call in the registers.
void refine_switch(Machine& machine, SwitchNode& node);

}  // namespace sidetrack
