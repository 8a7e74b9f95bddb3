// One Prolog system: what built-ins, strategies and hosts see of it. Engines share nothing.
#pragma once

#include <initializer_list>
#include <memory>
#include <string_view>
#include <vector>

#include "engine/builtin.hpp"
#include "engine/flags.hpp"
#include "engine/terms/atoms.hpp"
#include "engine/terms/errors.hpp"
#include "engine/terms/heap.hpp"

namespace sidetrack {

class Database;
class Machine;
class Trail;

class Engine {
 public:
  static constexpr std::size_t default_memory_limit = std::size_t{2} << 30;

  /// An engine that knows the control constructs and nothing more.
  explicit Engine(std::size_t memory_limit = default_memory_limit);
  ~Engine();
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;

  Heap& heap() { return *heap_; }
  Trail& trail();
  AtomTable& atoms() { return atoms_; }
  MemoryBudget& budget() { return budget_; }
  Flags& flags() { return flags_; }
  Database& database() { return *database_; }
  Machine& machine() { return *machine_; }

  /// The engine's one object of a type, such as its operator table or its streams. It is made on
  /// first use, from the engine if it has such a constructor, and lives as long as the engine.
  template <class Part>
  Part& part() {
    for (const PartSlot& slot : parts_) {
      if (slot.type == &type_key<Part>) return *static_cast<Part*>(slot.object.get());
    }
    std::shared_ptr<Part> made;
    if constexpr (std::is_constructible_v<Part, Engine&> && !std::is_aggregate_v<Part>) {
      made = std::make_shared<Part>(*this);
    } else {
      made = std::make_shared<Part>();
    }
    parts_.push_back({&type_key<Part>, made});
    return *made;
  }

  Atom atom(std::string_view text) { return atoms_.intern(text); }
  Cell atom_cell(std::string_view text) { return Cell::atom(atom(text)); }
  std::string_view text(Atom atom) const { return atoms_.text(atom); }
  Cell compound(std::string_view name, std::initializer_list<Cell> arguments) {
    return heap_->make_compound(atom(name), arguments);
  }

  /// On failure some bindings may remain, for backtracking to undo.
  bool unify(Cell left, Cell right);
  /// Whether the terms would unify. Binds nothing and wakes nothing.
  bool unifiable(Cell left, Cell right);
  /// Gives an unbound variable these attributes, until backtracking; see attributed.hpp. When it
  /// is bound, the machine calls '$wake'(Attributes, Value) before the next goal.
  void set_attributes(Cell variable, Cell attributes);

  /// Runs a goal to its first answer, in module user unless it is qualified, and keeps the
  /// bindings. The collector may run, so hold what is needed afterwards in a Handle.
  bool solve_once(Cell goal);
  /// For a built-in: once it has succeeded, `goal` runs as if it came next in the caller's clause.
  void continue_with(Cell goal);

 private:
  struct PartSlot {
    const char* type;
    std::shared_ptr<void> object;
  };
  template <class Part>
  static constexpr char type_key = 0;

  MemoryBudget budget_;
  AtomTable atoms_;
  Flags flags_;
  std::unique_ptr<Machine> machine_;
  Heap* heap_;
  std::unique_ptr<Database> database_;
  std::vector<PartSlot> parts_;
};

}  // namespace sidetrack
