// The instruction loop: a register WAM, compiled once for each pair of policies.
//
// Each instruction is a method that returns the next one, and all are inlined into run(), which
// threads them. The loop never tests for woken goals: binding an attributed variable swaps the
// dispatch table for one that sends every `Step` to SlowSteps::wake() first.
#pragma once

#include "engine/compiler/goals.hpp"
#include "engine/machine/slow_steps.hpp"
#include "engine/machine/switch_code.hpp"

#define STEP [[gnu::always_inline]] Next

namespace sidetrack {

template <class Selection, class Backtracking>
class Loop {
  using Next = const Instruction*;
  using Reason = typename Backtracking::Reason;
  using Slow = SlowSteps<Selection, Backtracking>;
  using Cursor = Clause* const*;

 public:
  static void run(Machine& machine, Selection& selection, Backtracking& backtracking, Slow& slow) {
    // NOLINTBEGIN(bugprone-macro-parentheses): a label cannot stand in parentheses.
    static const void* const labels[] = {
#define INSTRUCTION(name, kind, operands) &&name,
#include "engine/machine/instructions.inc"
#undef INSTRUCTION
        &&leave,
#define INSTRUCTION(name, kind, operands) \
  InstructionKind::kind == InstructionKind::Step ? &&wake : &&name,
#include "engine/machine/instructions.inc"
#undef INSTRUCTION
        &&leave,
    };
    Loop loop(machine, selection, backtracking, slow, labels);
    Next pc = loop.watching(machine.pc);
    goto* loop.label(pc);

#define GUESS(first, second)                                 \
  if (loop.leads_to<Opcode::first>(pc, &&first)) goto first; \
  if (loop.leads_to<Opcode::second>(pc, &&second)) goto second;
#define AFTER(name, ...)         \
  name:                          \
  pc = loop.name(pc);            \
  __VA_OPT__(GUESS(__VA_ARGS__)) \
  goto* loop.label(pc);
#include "engine/machine/successors.inc"
#undef AFTER
#undef GUESS
    // NOLINTEND(bugprone-macro-parentheses)

  wake:
    loop.dispatch_ = labels;
    pc = slow.wake(pc);
    goto* loop.label(pc);
  leave:
    return;
  }

 private:
  [[gnu::always_inline]] Loop(Machine& machine, Selection& selection, Backtracking& backtracking,
                              Slow& slow, const void* const* labels)
      : m(machine),
        selection_(selection),
        backtracking_(backtracking),
        slow_(slow),
        dispatch_(labels),
        trapping_(labels + instruction_table.size()) {}

  [[gnu::always_inline]] const void* label(Next pc) const {
    return dispatch_[static_cast<std::size_t>(pc->op.opcode)];
  }
  /// Whether label(pc) is `own`, the label of `opcode`. Only a Step can have been diverted.
  template <Opcode opcode>
  [[gnu::always_inline]] bool leads_to(Next pc, const void* own) const {
    return info(opcode).kind == InstructionKind::Step ? label(pc) == own : pc->op.opcode == opcode;
  }
  /// To be called after anything that may have bound an attributed variable.
  STEP watching(Next next) {
    if (m.has_wakeups) [[unlikely]]
      dispatch_ = trapping_;
    return next;
  }
  [[gnu::always_inline]] Cell& a(Next pc) { return m.x[pc->op.a]; }
  [[gnu::always_inline]] Cell& b(Next pc) { return m.x[pc->op.b]; }
  [[gnu::always_inline]] Cell& c(Next pc) { return m.x[pc->op.c]; }
  [[gnu::always_inline]] Cell& slot(std::size_t number) { return m.frame->slots()[number]; }

#include "engine/machine/loop_control.inc"
#include "engine/machine/loop_terms.inc"
#include "engine/machine/loop_tests.inc"

  Machine& m;
  Selection& selection_;
  Backtracking& backtracking_;
  Slow& slow_;
  const void* const* dispatch_;
  const void* const* trapping_;
  /// The next argument of the term being read, or null while one is being written.
  const Cell* structure_ = nullptr;
  [[no_unique_address]] Reason path_{};  ///< To that term.
};

/// The Search for a pair of policies. The arguments after the machine are the selection policy's.
template <class Selection, class Backtracking>
class SearchWith final : public Search {
 public:
  template <class... Options>
  explicit SearchWith(Machine& machine, Options&&... options)
      : machine_(machine),
        selection_(machine, std::forward<Options>(options)...),
        backtracking_(machine),
        slow_(machine, selection_, backtracking_) {}

  void run() override {
    Loop<Selection, Backtracking>::run(machine_, selection_, backtracking_, slow_);
  }
  void take_over() override { backtracking_.keep_choices(Observer::Obstacle::Boundary); }
  void pushed() override { backtracking_.on_push(nullptr); }
  void popping() override { backtracking_.on_pop(); }
  void collected(const ChoicePoint& base, Cell answer) override {
    backtracking_.on_collected(base, answer);
  }
  void inspected(Cell term) override { backtracking_.on_inspected(term); }
  void put_aside(Predicate& predicate) override { backtracking_.on_put_aside(predicate); }
  bool learns_from_failure() const override { return Backtracking::learns_from_failure; }
  bool reorders() const override { return Selection::reorders; }
  std::vector<Observer::Goal> pending_goals() const override { return selection_.pending_goals(); }
  bool blames(const ChoicePoint& choice, bool has_failed) override {
    return backtracking_.blames(choice, has_failed);
  }

 private:
  Machine& machine_;
  Selection selection_;
  Backtracking backtracking_;
  SlowSteps<Selection, Backtracking> slow_;
};

}  // namespace sidetrack

#undef STEP
