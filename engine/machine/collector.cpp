#include "engine/machine/collector.hpp"

#include <absl/container/flat_hash_map.h>

#include <algorithm>

#include "engine/database/graveyard.hpp"
#include "engine/machine/cell_set.hpp"
#include "engine/machine/machine.hpp"
#include "engine/terms/attributed.hpp"

namespace sidetrack {
namespace {

class Collector {
 public:
  Collector(Machine& machine, bool notes_code)
      : machine_(machine),
        notes_code_(notes_code),
        live_(machine.heap.base(), machine.heap.top()),
        frames_(machine.stack_top(), machine.stack_bottom()),
        live_slots_(frames_),
        dead_slots_(frames_) {}

  void collect() {
    read_trail();
    mark_present();
    mark_past();
    // An interrupted clause counts all the slots that it has set, so none may be left dangling.
    dead_slots_.for_each([&](Cell* slot) {
      if (!live_slots_.contains(slot)) *slot = nil;
    });
    live_.count();
    for_each_root([&](Cell& root) { root = moved(root); });
    write_trail();
    slide();
  }

  /// After collect(): calls `visit` with each live cell, off the heap or on it.
  template <class Visit>
  void for_each_live_cell(Visit visit) {
    for_each_root([&](const Cell& root) { visit(&root); });
    for (const Cell* cell = machine_.heap.base(); cell != machine_.heap.top(); ++cell) {
      if (cell->is_box_header()) {
        cell += cell->header_words();
      } else {
        visit(cell);
      }
    }
  }

  CodeInUse code;

 private:
  /// An entry of the trail. `old` is null for a binding.
  struct Change {
    Cell* cell;
    Cell old;
  };
  static constexpr Cell unbound = Cell::from_bits(0);

  void note_code(const void* address) {
    if (notes_code_ && (code.addresses.empty() || code.addresses.back() != address)) {
      code.addresses.push_back(address);
    }
  }

  /// All that can be reached without backtracking. A cleanup goal can, and so can an outer query.
  void mark_present() {
    for (std::size_t i = 0; i < Machine::root_cells; ++i)
      mark(Cell::reference(machine_.heap.base() + i));
    for_each_register([&](Cell root) { mark(root); });
    note_code(machine_.callee);
    mark_frames(machine_.frame, machine_.continuation);
    for (const Segment& segment : segments_) {
      // A listener may ask for the goal of any choice point.
      if (!segment.choice->has_clauses() || machine_.is_watched()) mark_choice(*segment.choice);
    }
  }

  /// The choice points, the latest first. A cell that only a choice point can reach, and that was
  /// changed after it, will be restored before it is next read. So its value is garbage.
  void mark_past() {
    std::size_t first = 0;
    for (const auto [choice, end] : segments_) {
      const std::span changes = std::span(changes_).subspan(first, end - first);
      first = end;
      for (const Change& change : changes) {
        if (change.cell != nullptr && !live_.contains(change.cell)) *change.cell = collected_value;
      }
      for (const Change& change : changes) {
        if (change.old != unbound) mark(change.old);
      }
      mark_choice(*choice);
    }
  }

  void mark_choice(ChoicePoint& choice) {
    mark_frames(choice.frame, choice.continuation);
    for (Cell& argument : std::span(choice.arguments(), choice.arity)) mark_slot(&argument);
    if (!choice.has_clauses() || !notes_code_) return;
    note_code(choice.next);
    note_code(*choice.next);
    code.generations.push_back(choice.generation);
  }

  /// Returns whether the slot is new.
  bool mark_slot(Cell* slot) {
    if (!live_slots_.insert(slot)) return false;
    mark(*slot);
    return true;
  }

  /// The call before a continuation says which slots of its frame are set, and which are dead.
  void mark_frames(Frame* frame, const Instruction* continuation) {
    std::int64_t own_slots = -1;
    for (; frame != nullptr; continuation = frame->continuation, frame = frame->previous) {
      note_code(continuation);
      // A query's continuation stands on a frame that the query's choice point describes.
      if (continuation == code::answer && own_slots < 0) return;
      const Operation call = own_slots < 0 ? continuation[-2].op : Operation{};
      Cell* slots = frame->slots();
      const bool is_interruption = call.a == code::self_sized;
      const std::int64_t count = is_interruption ? slots[ResumeSize].as_small()
                                 : own_slots < 0 ? call.a
                                                 : own_slots;
      const bool is_new = frames_.insert(reinterpret_cast<Cell*>(frame));
      mark_slots(slots, count, std::uint32_t{call.c} << 16 | call.b);
      own_slots = is_interruption ? slots[ResumeOwnSlots].as_small() : -1;
      if (is_interruption) {
        note_code(address_in<void>(slots[ResumeAddress]));
        note_code(address_in<void>(slots[ResumeCallee]));
      }
      if (!is_new) return;
    }
  }

  void mark_slots(Cell* slots, std::int64_t count, std::uint32_t dead) {
    // Many choice points may share a large frame. Above the slots that a call can mark as dead, the
    // live ones have no gaps, so only the new ones need a visit.
    constexpr std::int64_t markable = 32;
    while (count > markable && mark_slot(slots + count - 1)) --count;
    for (std::int64_t i = 0; i < std::min(count, markable); ++i, dead >>= 1) {
      if ((dead & 1) != 0) {
        dead_slots_.insert(slots + i);
      } else {
        mark_slot(slots + i);
      }
    }
  }

  /// Keeps the entries that matter, the latest first: those for cells older than their choice
  /// point, and of several assignments to a cell only the first.
  void read_trail() {
    absl::flat_hash_map<const Cell*, std::size_t> assigned;
    const Cell* at = machine_.trail.top();
    for (ChoicePoint* choice = machine_.choice; choice != nullptr; choice = choice->previous) {
      while (at != choice->trail_top) {
        const Cell entry = *--at;
        const Change change{entry.address(), entry.tag() == Trail::assignment ? *--at : unbound};
        if (change.cell >= choice->heap_top) continue;
        if (change.old != unbound) {
          const auto [later, is_new] = assigned.try_emplace(change.cell, changes_.size());
          if (!is_new) changes_[std::exchange(later->second, changes_.size())] = {nullptr, unbound};
        }
        changes_.push_back(change);
      }
      segments_.push_back({choice, changes_.size()});
      if (!assigned.empty()) assigned.clear();
    }
  }

  void write_trail() {
    Cell* top = machine_.trail.base();
    for (std::size_t segment = segments_.size(); segment-- > 0;) {
      ChoicePoint& choice = *segments_[segment].choice;
      choice.trail_top = top;
      choice.heap_top = live_.packed(choice.heap_top);
      const std::size_t newest = segment == 0 ? 0 : segments_[segment - 1].end;
      for (std::size_t i = segments_[segment].end; i-- > newest;) {
        const auto [cell, old] = changes_[i];
        if (cell == nullptr || !live_.contains(cell)) continue;
        if (old != unbound) *top++ = old;
        *top++ =
            Cell::pointer(old != unbound ? Trail::assignment : Tag::Reference, live_.packed(cell));
      }
    }
    machine_.trail.set_top(top);
    machine_.set_choice(machine_.choice);
  }

  template <class Visit>
  void for_each_register(Visit visit) {
    for (std::uint32_t i = 0; i < machine_.callee->functor.arity; ++i) visit(machine_.x[i]);
    for (auto* cells : {&machine_.handles, &machine_.bound_variables, &machine_.pending_goals}) {
      for (Cell& cell : *cells) visit(cell);
    }
  }

  template <class Visit>
  void for_each_root(Visit visit) {
    for_each_register(visit);
    live_slots_.for_each([&](Cell* slot) { visit(*slot); });
    for (Change& change : changes_) {
      if (change.old != unbound) visit(change.old);
    }
  }

  void mark(Cell term) {
    for (;; term = pending_.back(), pending_.pop_back()) {
      mark_one(term);
      if (pending_.empty()) return;
    }
  }

  /// The last cell goes in first, so that a list's tail waits alone while its head is marked.
  void mark_cells(const Cell* cells, std::size_t count) {
    for (const Cell* cell = cells + count; cell-- != cells;) {
      if (live_.insert(cell) && cell->is_pointer()) pending_.push_back(*cell);
    }
  }

  void mark_one(Cell term) {
    const Cell* target = term.address();
    switch (term.tag()) {
      case Tag::Reference: return mark_cells(target, 1);
      case Tag::Attributed: return mark_cells(target, AttributedVariable::cells);
      case Tag::Dependent:
      case Tag::List: return mark_cells(target, 2);
      case Tag::Structure:
        if (live_.insert(target)) mark_cells(target + 1, target->as_functor().arity);
        return;
      case Tag::Box:
        if (!live_.insert(target)) return;
        for (std::size_t i = 1; i <= target->header_words(); ++i) live_.insert(target + i);
        return;
      default: return;
    }
  }

  Cell moved(Cell cell) const {
    return cell.is_pointer() ? Cell::pointer(cell.tag(), live_.packed(cell.address())) : cell;
  }

  void slide() {
    Cell* to = machine_.heap.base();
    std::size_t raw_words = 0;
    live_.for_each([&](const Cell* from) {
      const Cell cell = *from;
      if (raw_words > 0) {
        --raw_words;
        *to++ = cell;
        return;
      }
      if (cell.is_box_header()) raw_words = cell.header_words();
      *to++ = moved(cell);
    });
    machine_.heap.set_top(to);
  }

  struct Segment {
    ChoicePoint* choice;
    std::size_t end;  ///< In `changes_`.
  };

  Machine& machine_;
  bool notes_code_;
  CellSet live_;
  CellSet frames_;
  CellSet live_slots_;
  CellSet dead_slots_;
  std::vector<Cell> pending_;
  std::vector<Change> changes_;
  std::vector<Segment> segments_;
};

}  // namespace

void collect_garbage(Machine& machine, bool sweeps_code, bool sweeps_atoms) {
  Collector collector(machine, sweeps_code);
  collector.collect();
  if (!sweeps_code && !sweeps_atoms) return;

  std::vector<bool> atoms(machine.engine.atoms().capacity());
  collector.for_each_live_cell([&](const Cell* cell) {
    if (cell->tag() != Tag::Symbol) return;
    atoms[static_cast<std::size_t>(cell->as_atom())] = true;
    if (cell->is_functor_cell() && cell->as_atom() == "$goal"_atom && cell[1].is_small()) {
      collector.code.addresses.push_back(address_in<void>(cell[1]));
    }
  });
  if (sweeps_code) machine.database->graveyard().sweep(std::move(collector.code));
  if (sweeps_atoms) machine.engine.atoms().sweep(atoms);
}

}  // namespace sidetrack
