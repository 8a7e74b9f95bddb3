// What the machine does every so many calls: it collects, and looks at its limits.
#include <algorithm>
#include <chrono>

#include "engine/database/graveyard.hpp"
#include "engine/machine/collector.hpp"
#include "engine/machine/machine.hpp"

namespace sidetrack {
namespace {

constexpr std::int64_t calls_between_polls = 1024;
/// The least garbage of any kind that is worth a collection. The heap's stays within the cache.
constexpr std::size_t least_garbage = std::size_t{4} << 20;

std::size_t stacks_of(const MemoryUse& use) { return use.heap + use.stack + use.trail; }

}  // namespace

std::int64_t steady_microseconds() {
  const auto now = std::chrono::steady_clock::now().time_since_epoch();
  return std::chrono::duration_cast<std::chrono::microseconds>(now).count();
}

MemoryUse Machine::memory_use() {
  MemoryUse use{heap.used_cells() * sizeof(Cell),
                static_cast<std::size_t>(stack_bottom() - stack_top()),
                (trail.top() - trail.base()) * sizeof(Cell), engine.budget().charged()};
  use.peak = peak_bytes_ = std::max(peak_bytes_, stacks_of(use) + use.stored);
  return use;
}

const Instruction* Machine::poll() {
  std::int64_t calls = collects_always ? 0 : calls_between_polls;
  if (const Cell limit = roots().inference_limit; limit != nil) {
    calls = std::clamp<std::int64_t>(limit.argument(0).as_small() - inferences(), 0, calls);
  }
  if (watchdog != nullptr) calls = std::min(calls, watchdog->check());
  // A call through a link is given its count back, and must not slip past for that.
  set_countdown(follows_calls() ? -1 : calls);
  check_memory();
  return check_limits();
}

void Machine::check_memory() {
  const std::size_t limit = engine.budget().limit();
  // When clauses or atoms have filled the memory, the program gets one error, and enough stack to
  // mend matters. The budget stops it if it stores more instead.
  const auto is_over = [&](const MemoryUse& use, std::size_t bound) {
    return stacks_of(use) + use.stored > bound &&
           (stacks_of(use) > limit / 16 || (use.stored > bound && !has_reported_charge_));
  };
  MemoryUse use = memory_use();
  const bool is_due = heap.top() > heap_threshold || use.trail > trail_threshold_ ||
                      engine.atoms().bytes_interned() > atom_threshold_ ||
                      database->graveyard().bytes() > graveyard_threshold_;
  const bool must_collect = is_due || is_over(use, limit) || collects_always;
  if (must_collect && collection_holds == 0) {
    collect(is_over(use, limit));
    use = memory_use();
  }
  charge_threshold_ = use.stored + std::min(least_garbage, limit / 64);
  // Going on with memory all but full would mean collecting without end.
  const std::size_t nearly_full = limit - limit / 10;
  const bool is_full = is_over(use, must_collect && collection_holds == 0 ? nearly_full : limit);
  has_reported_charge_ = use.stored > nearly_full && (has_reported_charge_ || is_full);
  if (is_full) throw resource_error("memory");
}

void Machine::collect(bool is_thorough) {
  Cell* const heap_reached = heap.top();
  AtomTable& atoms = engine.atoms();
  Graveyard& graveyard = database->graveyard();
  is_thorough |= collects_always || heap_threshold == heap.base();
  const bool sweeps_atoms = is_thorough || atoms.bytes_interned() > atom_threshold_;
  const bool sweeps_code = is_thorough || graveyard.bytes() > graveyard_threshold_;
  collect_garbage(*this, sweeps_code, sweeps_atoms);
  ++counted.collections;

  // Each collection is paid for by twice as much garbage as it had to look at.
  const MemoryUse use = memory_use();
  const std::size_t limit = engine.budget().limit();
  const std::size_t free =
      std::max(limit - std::min(limit, stacks_of(use) + use.stored), limit / 32);
  const std::size_t allowance =
      std::min(std::max(least_garbage, 2 * stacks_of(use)), free - free / 4);
  heap_threshold = heap.top() + allowance / sizeof(Cell);
  trail_threshold_ = use.trail + allowance;
  if (sweeps_atoms) atom_threshold_ = atoms.bytes_interned() + allowance + 64 * atoms.size();
  if (sweeps_code) graveyard_threshold_ = 2 * graveyard.bytes() + allowance;
  if (heap_reached > heap_threshold + least_garbage) Region::release(heap_threshold, heap_reached);
}

void Machine::release_memory(Cell* heap_reached, std::byte* stack_reached) {
  constexpr std::ptrdiff_t worth_releasing = std::ptrdiff_t{64} << 20;
  if (stack_top() - stack_reached > worth_releasing) Region::release(stack_reached, stack_top());
  if (heap_reached - heap.top() > worth_releasing / 8) {
    Region::release(heap.top(), heap_reached);
    request_collection();
  }
}

const Instruction* Machine::check_limits() {
  // Nothing may come between the set-up of setup_call_cleanup/3 and its guard.
  if (callee->control != nullptr) {
    set_countdown(std::min<std::int64_t>(countdown, 0));
    return nullptr;
  }
  const Roots& limits = roots();
  if (limits.inference_limit != nil &&
      std::cmp_greater(inferences(), limits.inference_limit.argument(0).as_small())) {
    return raise(engine.atom_cell("inference_limit_exceeded"));
  }
  if (limits.deadline != nil && steady_microseconds() > limits.deadline.as_small()) {
    return raise(engine.atom_cell("time_limit_exceeded"));
  }
  if (interludes > 0 || !is_interrupted_.exchange(false, std::memory_order_relaxed)) {
    return nullptr;
  }
  interrupt(nullptr, false);
  return call_with(*known.call_each, heap.cons(engine.atom_cell("$interrupt"), nil));
}

}  // namespace sidetrack
