#include "engine/machine/switch_code.hpp"

#include <algorithm>

#include "engine/machine/machine.hpp"

namespace sidetrack {
namespace {

/// Learns where each key leads by asking the index about the most general call with that key.
class SwitchBuilder {
 public:
  SwitchBuilder(Machine& machine, Predicate& predicate, SwitchCode& code)
      : machine_(machine), predicate_(predicate), code_(code) {
    // A guard can rule a clause out only once it is compiled.
    for (Clause* clause : predicate.clauses()) {
      if (!clause->is_erased()) machine.entry_of(*clause);
    }
  }

  const Instruction* build() {
    index_ = predicate_.clause_count() > 1 ? machine_.database->index_of(predicate_) : nullptr;
    if (index_ == nullptr) return code_for({predicate_.clauses(), false});
    probe_ = machine_.heap.new_compound(predicate_.functor).arguments();
    const auto argument = index_->switch_argument(machine_.x.data());
    if (!argument) return code_for(index_->candidates(probe_));
    fill_table(*argument);
    code_.words = {{{.op = {Opcode::switch_on_argument, 0, static_cast<std::uint16_t>(*argument)}},
                    {.table = &code_.table}}};
    return code_.words.data();
  }

 private:
  void fill_table(std::uint32_t argument) {
    const auto code_when = [&](Cell term) {
      probe_[argument] = term;
      return code_for(index_->candidates(probe_));
    };
    SwitchTable& table = code_.table;
    const std::size_t count = predicate_.clause_count();
    const std::size_t size = std::bit_ceil(4 * count);
    table.shift = 64 - std::countr_zero(size);
    table.unbound = code_when(machine_.heap.new_variable());
    table.list = code_when(machine_.heap.new_compound({list_name, 2}));
    const Cell in_no_head = Cell::box_header(BoxKind::Float, 0);
    table.cases.assign(size + count, {.target = code_when(in_no_head)});

    const ClauseSpan listed = predicate_.clauses();
    for (const Clause* clause : std::vector(listed.begin(), listed.end())) {
      const Cell term = clause->head().argument(argument);
      if (term.is_variable() || term.is_list_cell() || term.is_box() || clause->is_erased())
        continue;
      SwitchTable::Case& entry = table.cases[&table.find(index_key(term)) - table.cases.data()];
      if (entry.key == index_key(term)) continue;
      entry = {index_key(term),
               code_when(term.is_compound() ? machine_.heap.new_compound(term.functor()) : term)};
    }
  }

  const Instruction* code_for(ClauseIndex::Candidates candidates) {
    const auto is_live = [](const Clause* clause) { return !clause->is_erased(); };
    const auto count = std::ranges::count_if(candidates.clauses, is_live);
    if (count > 1 && candidates.may_narrow) return code::select;
    Clause* only = count == 1 ? *std::ranges::find_if(candidates.clauses, is_live) : nullptr;
    if (only != nullptr && only->code) return only->entry;

    SwitchCode::Attempt& attempt = code_.attempts.emplace_front();
    attempt.only = only;
    attempt.clauses = count > 1 ? candidates.clauses : ClauseSpan(&attempt.only, count);
    attempt.words = {{{.op = {Opcode::try_span}}, {.span = &attempt.clauses}}};
    return attempt.words.data();
  }

  Machine& machine_;
  Predicate& predicate_;
  SwitchCode& code_;
  ClauseIndex* index_ = nullptr;
  Cell* probe_ = nullptr;
};

}  // namespace

const Instruction* make_switch_code(Machine& machine, Predicate& predicate, SwitchCode& code) {
  Cell* const heap_mark = machine.heap.top();
  const Instruction* entry = SwitchBuilder(machine, predicate, code).build();
  machine.heap.set_top(heap_mark);
  return entry;
}

}  // namespace sidetrack
