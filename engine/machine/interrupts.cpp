// Running another goal in the middle of a clause. The code ahead says which registers and slots
// are in use, so the compiler records nothing for this and an uninterrupted clause pays nothing.
#include <algorithm>
#include <set>

#include "engine/machine/machine.hpp"

namespace sidetrack {
namespace {

/// Nearly every clause makes do with the first 64 registers.
class RegisterSet {
 public:
  bool contains(std::uint16_t number) const {
    return number < 64 ? (low_ >> number & 1) != 0 : high_.contains(number);
  }
  void insert(std::uint16_t number) {
    if (contains(number)) return;
    ++size_;
    if (number < 64) {
      low_ |= std::uint64_t{1} << number;
    } else {
      high_.insert(number);
    }
  }
  std::size_t size() const { return size_; }

  template <class Visit>
  void for_each(Visit visit) const {
    for (std::uint64_t bits = low_; bits != 0; bits &= bits - 1) visit(std::countr_zero(bits));
    for (const std::uint16_t number : high_) visit(number);
  }

 private:
  std::uint64_t low_ = 0;
  std::size_t size_ = 0;
  std::set<std::uint16_t> high_;
};

struct Liveness {
  RegisterSet registers;
  /// How many slots the clause has set; -1 if the current frame is not its own.
  std::int64_t own_slots = -1;
};

Liveness liveness_at(const Instruction* pc) {
  Liveness live;
  RegisterSet written;
  bool knows_frame = false;
  const auto read = [&](std::uint16_t number) {
    if (!written.contains(number)) live.registers.insert(number);
  };
  const auto set_own_slots = [&](std::int64_t count) {
    if (!std::exchange(knows_frame, true)) live.own_slots = count;
  };
  for (;; pc += info(pc->op.opcode).size()) {
    const Operation operation = pc->op;
    const std::string_view roles = info(operation.opcode).operands;
    const std::array fields{operation.a, operation.b, operation.c};
    if (ends_chunk(operation.opcode)) {
      if (roles[0] == 'n') set_own_slots(operation.a);
      const std::uint32_t arity = roles.ends_with('p') ? pc[1].predicate->functor.arity : 0;
      for (std::uint32_t number = 0; number < arity; ++number) read(number);
      return live;
    }
    if (operation.opcode == Opcode::allocate) set_own_slots(-1);
    for (std::size_t i = 0; i < fields.size(); ++i) {
      if (roles[i] == 'r') read(fields[i]);
      // Slots are set in order.
      if (roles[i] == 's') set_own_slots(fields[i]);
    }
    for (std::size_t i = 0; i < fields.size(); ++i) {
      if (roles[i] == 'w') written.insert(fields[i]);
    }
    if (operation.opcode == Opcode::load_two) written.insert(operation.a + 1);
  }
}

}  // namespace

void Machine::interrupt(const Instruction* at, bool tell_selection) {
  if (choice->kind == ChoiceKind::Shallow) complete_choice();
  Liveness live;
  if (at != nullptr) {
    live = liveness_at(at);
  } else {
    for (std::uint32_t i = 0; i < callee->functor.arity; ++i) live.registers.insert(i);
  }

  const std::size_t size = ResumeRegisters + 2 * live.registers.size();
  push_frame(size);
  frame->context = context;
  continuation = code::resume;
  Cell* slots = frame->slots();
  slots[ResumeSize] = Cell::small(static_cast<std::int64_t>(size));
  slots[ResumeOwnSlots] = Cell::small(live.own_slots);
  slots[ResumeAddress] = address_cell(at != nullptr ? at : code::enter_callee);
  slots[ResumeCallee] = address_cell(at != nullptr ? nullptr : callee);
  slots[ResumeBarrier] = address_cell(barrier);
  slots[ResumeRanGoal] = Cell::small(tell_selection ? 1 : 0);
  slots += ResumeRegisters;
  live.registers.for_each([&](std::uint16_t number) {
    *slots++ = Cell::small(number);
    *slots++ = x[number];
  });
}

const Instruction* Machine::resume() {
  const Cell* slots = frame->slots();
  for (std::int64_t i = ResumeRegisters; i < slots[ResumeSize].as_small(); i += 2) {
    x[slots[i].as_small()] = slots[i + 1];
  }
  callee = address_in<Predicate>(slots[ResumeCallee]);
  barrier = address_in<ChoicePoint>(slots[ResumeBarrier]);
  pop_frame();
  return address_in<const Instruction>(slots[ResumeAddress]);
}

const Instruction* Machine::run_pending_goals(const Instruction* at) {
  const Cell goals = heap.make_list(pending_goals);
  pending_goals.clear();
  interrupt(at, false);
  return call_with(*known.call_each, goals);
}

}  // namespace sidetrack
