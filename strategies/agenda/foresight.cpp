#include "strategies/agenda/foresight.hpp"

#include <algorithm>
#include <array>

#include "engine/database/procedure.hpp"

namespace sidetrack {
namespace {

constexpr int most_frames = 256;
/// Goal arguments are looked for among so many.
constexpr std::size_t known_registers = 16;

/// What is about to be called. An argument that is not known is unbound, or all are null.
struct Call {
  Predicate& predicate;
  Module& caller;
  const Cell* arguments;

  bool is_control(std::string_view name) const {
    return predicate.control != nullptr && predicate.builtin->name == name;
  }
};

/// Shows `visit` what lies ahead, in order, until it returns true: each call, and the opcode of
/// each cut and each failure. Returns false if it gave up first.
template <class Visit>
class Walk {
 public:
  Walk(Machine& machine, Visit& visit) : machine_(machine), visit_(visit) {}

  bool run(const Instruction* pc) {
    Frame* frame = machine_.frame;
    const Instruction* continuation = machine_.continuation;
    if (pc != nullptr ? clause(pc, nullptr) : call(*machine_.callee, machine_.x.data()))
      return true;
    // A clause that has a frame has spent the continuation register.
    if (pc != nullptr && ends_with_deallocation_) leave(frame, continuation);
    for (int count = 0; count < most_frames; ++count) {
      // Being watched must not shorten the view.
      while (continuation == code::leave_watched) leave(frame, continuation);
      if (continuation != code::resume) {
        if (clause(continuation, frame)) return true;
      } else if (interruption(frame->slots())) {
        return true;
      } else if (frame->slots()[ResumeOwnSlots].as_small() >= 0) {
        leave(frame, continuation);
      }
      leave(frame, continuation);
    }
    return false;
  }

 private:
  static void leave(Frame*& frame, const Instruction*& continuation) {
    continuation = frame->continuation;
    frame = frame->previous;
  }

  void forget_registers() {
    for (Cell& cell : registers_) cell = Cell::reference(&cell);
  }
  void load(std::size_t number, Frame* frame, std::size_t slot) {
    if (number >= known_registers) return;
    registers_[number] =
        slot < readable_slots_ ? frame->slots()[slot] : Cell::reference(&registers_[number]);
  }

  bool call(Predicate& link, const Cell* arguments) {
    Predicate* target = link.is_defined() ? &link : link.module.resolve(link.functor);
    return visit_(Call{target != nullptr ? *target : link, link.module, arguments});
  }

  bool interruption(const Cell* slots) {
    auto* callee = address_in<Predicate>(slots[ResumeCallee]);
    if (callee == nullptr)
      return clause(address_in<const Instruction>(slots[ResumeAddress]), nullptr);
    forget_registers();
    for (std::size_t i = 0; i < std::min<std::size_t>(callee->functor.arity, known_registers);
         ++i) {
      registers_[i] = slots[ResumeRegisters + 2 * i + 1];
    }
    return call(*callee, callee->functor.arity <= known_registers ? registers_.data() : nullptr);
  }

  /// `frame` is given if `pc` is a return address, so that the slots set by then can be read.
  bool clause(const Instruction* pc, Frame* frame) {
    readable_slots_ = frame != nullptr ? pc[-2].op.a : 0;
    bool allocates = false;
    for (forget_registers();; pc += info(pc->op.opcode).size()) {
      const auto [opcode, flags, a, b, c] = pc->op;
      if (opcode == Opcode::answer) return true;
      if ((opcode >= Opcode::neck_cut && opcode <= Opcode::fail) && visit_(opcode)) return true;
      forget_written(pc->op);
      if (opcode == Opcode::load || opcode == Opcode::load_two) load(a, frame, b);
      if (opcode == Opcode::load_two) load(a + 1, frame, c);
      allocates |= opcode == Opcode::allocate;
      if (!ends_chunk(opcode)) continue;
      if (info(opcode).operands.ends_with('p')) {
        Predicate& callee = *pc[1].predicate;
        if (call(callee, callee.functor.arity <= known_registers ? registers_.data() : nullptr))
          return true;
      }
      if (opcode == Opcode::call) {
        forget_registers();
        continue;
      }
      ends_with_deallocation_ = !allocates && (opcode == Opcode::deallocate_execute ||
                                               opcode == Opcode::deallocate_proceed);
      return false;
    }
  }

  void forget_written(Operation operation) {
    const std::array fields{operation.a, operation.b, operation.c};
    for (std::size_t i = 0; i < fields.size(); ++i) {
      if (info(operation.opcode).operands[i] != 'w' || fields[i] >= known_registers) continue;
      registers_[fields[i]] = Cell::reference(&registers_[fields[i]]);
    }
  }

  Machine& machine_;
  Visit& visit_;
  std::array<Cell, known_registers> registers_{};
  std::size_t readable_slots_ = 0;
  bool ends_with_deallocation_ = false;
};

bool is_cut(Opcode opcode) { return opcode == Opcode::cut || opcode == Opcode::neck_cut; }

struct CutFinder {
  bool operator()(Opcode opcode) {
    has_found = is_cut(opcode) || opcode == Opcode::soft_cut;
    return has_found || opcode == Opcode::fail;
  }
  bool operator()(Call call) {
    has_found = call.is_control("throw") ||
                (call.predicate.is_auxiliary && behaviour_of(database, call.predicate).cuts_parent);
    return has_found || call.is_control("$add_to_bag") || call.is_control("$switch_strategy");
  }

  Database& database;
  bool has_found = false;
};

struct ChangeFinder {
  /// A clause with a cut is entered only once no goal is pending, so its cut takes every choice
  /// that is in question. But which terms are shared outlasts it, and setarg/3 would show that.
  bool operator()(Opcode opcode) {
    has_cut |= is_cut(opcode);
    return opcode == Opcode::fail || (has_cut && !database.may_change_terms());
  }
  bool operator()(Call call) {
    if (call.is_control("$add_to_bag") || call.is_control("$end_of_query")) return true;
    const Changes more = changes_of_call(database, call.predicate, call.caller, call.arguments);
    changes |= {more.program && !has_cut, more.terms};
    return false;
  }

  Database& database;
  Changes changes{};
  bool has_cut = false;
};

}  // namespace

bool is_cut_ahead(Machine& machine, const Instruction* pc) {
  CutFinder finder{*machine.database};
  return !Walk(machine, finder).run(pc) || finder.has_found;
}

Changes changes_ahead(Machine& machine, const Instruction* pc) {
  ChangeFinder finder{*machine.database};
  return Walk(machine, finder).run(pc) ? finder.changes
                                       : Changes{finder.changes.program || !finder.has_cut, true};
}

}  // namespace sidetrack
