#include "engine/machine/switch_code.hpp"

#include <algorithm>
#include <deque>

#include "engine/database/procedure.hpp"
#include "engine/machine/machine.hpp"

namespace sidetrack {
namespace {

/// A key that no head has.
constexpr Cell other_key = Cell::box_header(BoxKind::Float, 0);

std::uint8_t mirrored(std::uint8_t orders) {
  return (orders & flag::equal) | ((orders & flag::less) != 0 ? flag::greater : 0) |
         ((orders & flag::greater) != 0 ? flag::less : 0);
}

/// The orders of these operands under which the clause's guard may pass.
std::uint8_t passing_orders(const Clause& clause, const std::array<Guard::Operand, 2>& operands) {
  if (!clause.has_guard) return flag::orders;
  const Guard& guard = clause.code->guard;
  if (guard.operands == operands) return guard.orders;
  const bool is_mirror = guard.operands == std::array{operands[1], operands[0]};
  return is_mirror ? mirrored(guard.orders) : flag::orders;
}

bool is_order_switch(const SwitchNode& node) { return node.order.targets[0] != nullptr; }

template <class Holds>
bool any_ancestor(const SwitchNode& node, Holds holds) {
  for (const SwitchNode* above = node.parent; above != nullptr; above = above->parent) {
    if (holds(*above)) return true;
  }
  return false;
}

class SwitchBuilder {
 public:
  explicit SwitchBuilder(Machine& machine)
      : machine_(machine),
        predicate_(*machine.callee),
        code_(*predicate_.procedure->switch_code),
        index_(predicate_.clause_count() > 1 ? machine.database->index_of(predicate_) : nullptr) {}

  /// The code for calls that come from `parent` with this key or outcome.
  const Instruction* add_case(const SwitchNode* parent, Cell key, std::uint8_t outcome) {
    SwitchNode& node = code_.nodes.emplace_front(machine_.database->graveyard());
    node.parent = parent;
    node.key = key;
    node.outcome = outcome;
    const std::vector<Clause*> clauses = candidates(node);
    if (clauses.size() == 1 && machine_.entry_of(*clauses.front()) != code::match_fact) {
      code_.nodes.pop_front();
      return clauses.front()->entry;
    }
    ++code_.node_count;
    node.list.assign(clauses);
    node.clauses = node.list.snapshot();
    give(node, {clauses.size() < 2 ? Opcode::try_span : Opcode::refine});
    return &node.instruction;
  }

  void refine(SwitchNode& node) {
    for (Clause* clause : node.clauses) machine_.entry_of(*clause);
    const std::size_t most_nodes = 16 * predicate_.clause_count() + 64;
    if (code_.node_count > most_nodes)
      return give(node, {node.may_narrow ? Opcode::select : Opcode::try_span});
    const std::optional<Position> position = telling_position(node);
    const bool is_bound = position && position->key_in(machine_.x.data()) != no_key;
    if (is_bound || (position && !untested_guard(node))) return switch_on(node, *position);
    if (const Guard* guard = untested_guard(node)) return switch_on(node, *guard);
    if (has_positions_left_) return give(node, {Opcode::select});
    node.first_entry = node.clauses.front()->entry;
    give(node, {node.clauses.front()->code ? Opcode::try_listed : Opcode::try_span});
  }

 private:
  static void give(SwitchNode& node, Operation operation) { node.instruction.op = operation; }

  /// Asks the index about a call that has just the symbols on the way to the node.
  std::vector<Clause*> candidates(SwitchNode& node) {
    Cell* const heap_mark = machine_.heap.top();
    Cell* const probe = machine_.heap.new_compound(predicate_.functor).arguments();
    for (const SwitchNode* at = &node; at->parent != nullptr; at = at->parent) {
      if (at->key != no_key) place(probe, at->parent->table.position, at->key);
    }
    const ClauseIndex::Candidates found =
        index_ != nullptr ? index_->candidates(probe)
                          : ClauseIndex::Candidates{predicate_.clauses(), false};
    machine_.heap.set_top(heap_mark);
    node.may_narrow = found.may_narrow;

    std::vector<Clause*> clauses;
    std::ranges::copy_if(found.clauses, std::back_inserter(clauses), [&](const Clause* clause) {
      for (const SwitchNode* at = &node; at->parent != nullptr; at = at->parent) {
        if (at->outcome != 0 &&
            (passing_orders(*clause, at->parent->order.operands) & at->outcome) == 0)
          return false;
      }
      return !clause->is_erased();
    });
    return clauses;
  }

  void place(Cell* probe, const Position& position, Cell key) {
    const auto fill = [&](Cell& cell, Cell symbol) {
      if (!cell.is_variable()) return;
      cell = symbol.is_functor_cell() ? machine_.heap.new_compound(symbol.as_functor()) : symbol;
    };
    Cell* cell = probe + position.argument;
    for (const Position::Step step : position.steps) {
      fill(*cell, step.functor);
      // Not every case of a switch can be reached.
      if (index_key(*cell) != step.functor) return;
      cell = cell->arguments() + step.argument;
    }
    fill(*cell, key);
  }

  /// A position not yet tested at which the node's clauses differ; one that this call binds if any.
  std::optional<Position> telling_position(const SwitchNode& node) {
    if (!node.may_narrow) return std::nullopt;
    // Trying a few clauses that each cut at once leaves nothing open, and costs no more than a
    // switch.
    constexpr std::size_t few = 4;
    if (node.parent != nullptr && node.clauses.size() <= few &&
        std::all_of(node.clauses.begin(), node.clauses.end() - 1, [](const Clause* clause) {
          return clause->code && clause->code->cuts_at_neck;
        })) {
      return std::nullopt;
    }
    constexpr std::size_t most_positions = 256;
    std::optional<Position> best;
    std::size_t best_score = 0;
    std::deque<Position> frontier;
    for (std::uint32_t i = 0; i < predicate_.functor.arity; ++i) frontier.push_back({i, {}});
    for (std::size_t count = 0; !frontier.empty() && count < most_positions;
         ++count, frontier.pop_front()) {
      const Position position = frontier.front();
      std::vector<Cell> keys = keys_at(node, position);
      const bool has_keyless = std::erase(keys, no_key) > 0;
      const Cell tested = tested_key(node, position);
      const bool is_bound = position.key_in(machine_.x.data()) != no_key;
      if (tested == other_key && index_->looks_at(position) &&
          keys.size() + (has_keyless ? 1 : 0) > 1) {
        const std::size_t score = is_bound ? 1 + keys.size() : 1;
        if (score > best_score) best = position;
        best_score = std::max(score, best_score);
      }
      if (keys.size() != 1 || !keys.front().is_functor_cell() || tested == no_key) continue;
      for (std::uint32_t i = 0; i < keys.front().as_functor().arity; ++i) {
        frontier.emplace_back(position).steps.push_back({keys.front(), i});
      }
    }
    has_positions_left_ = !frontier.empty();
    return best;
  }

  /// What a switch above has found at the position; other_key if none has looked.
  static Cell tested_key(const SwitchNode& node, const Position& position) {
    for (const SwitchNode* at = &node; at->parent != nullptr; at = at->parent) {
      if (is_order_switch(*at->parent) || at->parent->table.position != position) continue;
      return at->key == other_key ? no_key : at->key;
    }
    return other_key;
  }

  static std::vector<Cell> keys_at(const SwitchNode& node, const Position& position) {
    std::vector<Cell> keys;
    for (const Clause* clause : node.clauses) {
      const Cell key = position.key_in(*clause);
      if (std::ranges::find(keys, key) == keys.end()) keys.push_back(key);
    }
    return keys;
  }

  static const Guard* untested_guard(const SwitchNode& node) {
    for (const Clause* clause : node.clauses) {
      const auto tests_it = [&](const SwitchNode& above) {
        return is_order_switch(above) &&
               passing_orders(*clause, above.order.operands) != flag::orders;
      };
      if (clause->has_guard && !any_ancestor(node, tests_it)) return &clause->code->guard;
    }
    return nullptr;
  }

  void switch_on(SwitchNode& node, const Position& position) {
    SwitchTable& table = node.table;
    table.position = position;
    const std::vector<Cell> keys = keys_at(node, position);
    const Cell list_key = Cell::functor_cell({list_name, 2});
    const auto is_box = [](Cell key) { return key.is_box(); };
    const Instruction* other = add_case(&node, other_key, 0);
    table.unbound = add_case(&node, no_key, 0);
    table.list =
        std::ranges::find(keys, list_key) != keys.end() ? add_case(&node, list_key, 0) : other;
    table.box = std::ranges::any_of(keys, is_box) ? code::select : other;

    const std::size_t size = std::bit_ceil(4 * keys.size());
    table.shift = 64 - std::countr_zero(size);
    table.cases.assign(size + keys.size(), {.target = other});
    for (const Cell key : keys) {
      if (key == no_key || key == list_key || is_box(key)) continue;
      table.cases[&table.find(key) - table.cases.data()] = {key, add_case(&node, key, 0)};
    }
    give(node, {position.steps.empty() ? Opcode::switch_on_argument : Opcode::switch_on_subterm, 0,
                static_cast<std::uint16_t>(position.argument)});
  }

  void switch_on(SwitchNode& node, const Guard& guard) {
    node.order.operands = guard.operands;
    constexpr std::array<std::uint8_t, 4> outcomes = {flag::less, flag::equal, flag::greater, 0};
    for (std::size_t i = 0; i < outcomes.size(); ++i)
      node.order.targets[i] = add_case(&node, no_key, outcomes[i]);
    give(node, {Opcode::switch_on_order});
  }

  Machine& machine_;
  Predicate& predicate_;
  SwitchCode& code_;
  ClauseIndex* index_;
  /// The heads agree further than telling_position() has looked.
  bool has_positions_left_ = false;
};

}  // namespace

const Instruction* make_switch_code(Machine& machine) {
  return SwitchBuilder(machine).add_case(nullptr, no_key, 0);
}

void refine_switch(Machine& machine, SwitchNode& node) { SwitchBuilder(machine).refine(node); }

}  // namespace sidetrack
