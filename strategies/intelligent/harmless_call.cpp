#include "strategies/intelligent/harmless_call.hpp"

#include "engine/database/database.hpp"
#include "engine/machine/backtrace.hpp"

namespace sidetrack {
namespace {

/// Where a marked call returns to. The frame's slot has the version of the program that was judged.
constexpr const Instruction* leave_harmless_call =
    &code::after_call<Opcode::deallocate_proceed, 1>[2];

Cell program_version(const Machine& machine) {
  return Cell::small(static_cast<std::int64_t>(machine.database->program_version()));
}

}  // namespace

void enter_harmless_call(Machine& machine) {
  if (machine.continuation == leave_harmless_call) return;
  machine.push_frame(1);
  machine.frame->slots()[0] = program_version(machine);
  machine.continuation = leave_harmless_call;
}

bool is_within_harmless_call(Machine& machine) {
  constexpr int most_frames = 8;
  Continuation at{machine.frame, machine.continuation};
  // The clause may have made its own frame already.
  if (at.address == leave_harmless_call && at.frame->continuation == at.address) at = at.next();
  // A goal that has interrupted the call is no part of it.
  for (int count = 0; count < most_frames && !at.is_last() && at.address != code::resume; ++count) {
    if (at.address == leave_harmless_call) return at.frame->slots()[0] == program_version(machine);
    at = at.next();
  }
  return false;
}

}  // namespace sidetrack
