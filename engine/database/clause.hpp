// A clause, and a snapshot of some clauses of a predicate.
#pragma once

#include <cstdint>
#include <limits>
#include <memory>
#include <new>
#include <span>

#include "engine/terms/copy.hpp"

namespace sidetrack {

class ClausePool;
class Predicate;
struct ClauseCode;
union Instruction;

/// The database's clock, which ticks at each change. A call sees the clauses of the generation in
/// which it began: the logical update view.
enum class Generation : std::uint64_t { Never = std::numeric_limits<std::uint64_t>::max() };

/// Where a clause was read. An asserted clause has line 0.
struct SourcePosition {
  Atom file = "[]"_atom;
  std::uint32_t line = 0;
};

/// The cells of its term follow it, in the same block of memory.
class Clause {
 public:
  /// `term` is a block as copy_to_block() makes it: of a bare head if `is_fact`, and otherwise of
  /// '$clause'(Head, Body, VariableNames).
  static std::unique_ptr<Clause> make(ClausePool& pool, Predicate& predicate,
                                      std::span<const Cell> term, bool is_fact,
                                      SourcePosition position);
  /// The same text and source position, in no list yet.
  std::unique_ptr<Clause> copy() const {
    return make(*pool_, *predicate_, cells(), is_fact_, position_);
  }
  static void operator delete(Clause* clause, std::destroying_delete_t tag);
  ~Clause();
  Clause(const Clause&) = delete;
  Clause& operator=(const Clause&) = delete;

  struct Parts {
    Cell head;
    Cell body;
    Cell variable_names;  ///< A list of Name = Variable.
  };
  /// A fresh instance on the heap.
  Parts instance(Heap& heap) const {
    Cell* block = heap.allocate(size_);
    relocate(cells(), block);
    return parts_of(block[0]);
  }
  /// The clause where it is stored; see StoredTerm::view().
  Parts view() const { return parts_of(cells()[0]); }
  Cell head() const { return view().head; }
  std::size_t size_in_cells() const { return size_; }

  Predicate& predicate() const { return *predicate_; }
  SourcePosition position() const { return position_; }
  bool is_fact() const { return is_fact_; }
  bool is_erased() const { return died != Generation::Never; }

  /// Where the machine enters the clause. Null until it is first needed.
  const Instruction* entry = nullptr;
  Generation died = Generation::Never;
  Generation born{};
  /// Clauses of one predicate are in source order exactly when their ranks rise.
  std::int64_t rank = 0;
  std::unique_ptr<ClauseCode> code;
  /// The argument registers survive its head and leading tests, so a choice point need not save
  /// them before then.
  bool is_shallow = false;
  /// Its leading test is worth evaluating before a choice point is left for it.
  bool has_guard = false;
  /// As Predicate::counted.
  std::uint8_t counted;
  /// It waits in Procedure::removed, where no call sees it.
  bool is_removed : 1 = false;
  bool has_reference : 1 = false;

 private:
  Clause(ClausePool& pool, Predicate& predicate, std::uint32_t size, bool is_fact,
         SourcePosition position);

  std::span<const Cell> cells() const { return {reinterpret_cast<const Cell*>(this + 1), size_}; }
  Parts parts_of(Cell term) const {
    if (is_fact_) return {term, Cell::atom("true"_atom), nil};
    return {term.argument(0), term.argument(1), term.argument(2)};
  }

  bool is_fact_ : 1;
  std::uint32_t size_;
  SourcePosition position_;
  Predicate* predicate_;
  ClausePool* pool_;
};

/// Clauses in source order, some of which may be erased. Later changes to the predicate do not
/// show in it. It stays valid until Prolog runs again, or for as long as a choice point holds it.
using ClauseSpan = std::span<Clause* const>;

}  // namespace sidetrack
