#include "engine/database/graveyard.hpp"

#include <algorithm>

#include "engine/compiler/clause_code.hpp"
#include "engine/machine/machine.hpp"

namespace sidetrack {
namespace {

std::size_t bytes_of(const Clause& clause) {
  return sizeof(Clause) + clause.size_in_cells() * sizeof(Cell);
}

constexpr std::size_t bytes_of_auxiliary = 2048;

/// Answers questions about a sorted CodeInUse.
class Usage {
 public:
  explicit Usage(const CodeInUse& in_use) : in_use_(in_use) {}

  bool touches(const void* begin, const void* end) const {
    const auto found = std::ranges::lower_bound(in_use_.addresses, begin);
    return found != in_use_.addresses.end() && *found <= end;
  }
  bool sees(Generation from, Generation before) const {
    const auto found = std::ranges::lower_bound(in_use_.generations, from);
    return found != in_use_.generations.end() && *found < before;
  }
  /// Whether any of these clauses, or of the auxiliary predicates below them, is running.
  bool runs(std::vector<const Clause*> clauses) const {
    while (!clauses.empty()) {
      const Clause* clause = clauses.back();
      clauses.pop_back();
      if (touches(clause, clause)) return true;
      for (const ClauseCode* code = clause->code.get(); code != nullptr;
           code = code->watched.get()) {
        if (touches(code->words.data(), code->words.data() + code->words.size())) return true;
        for (const auto& auxiliary : code->auxiliaries) {
          if (touches(auxiliary.get(), auxiliary.get())) return true;
          clauses.insert(clauses.end(), auxiliary->clauses().begin(), auxiliary->clauses().end());
        }
      }
    }
    return false;
  }

 private:
  const CodeInUse& in_use_;
};

}  // namespace

bool Graveyard::may_be_read(ClauseSpan array) const {
  constexpr std::uint32_t most_to_search = 32;
  if (is_closed_) return false;
  // Markers have no depth, and may be many.
  if (machine_.choice->depth > most_to_search || machine_.roots().invocation != nil) return true;
  for (const ChoicePoint* choice = machine_.choice; choice != nullptr; choice = choice->previous) {
    if (choice->has_clauses() && choice->next >= array.data() &&
        choice->next < array.data() + array.size()) {
      return true;
    }
  }
  return false;
}

void Graveyard::bury(std::unique_ptr<Clause*[]> array, std::size_t size) {
  bytes_ += sizeof(BuriedArray) + size * sizeof(void*);
  arrays_.push_back({std::move(array), size});
}

void Graveyard::bury(std::unique_ptr<Clause> clause, Generation unlisted) {
  bytes_ += bytes_of(*clause);
  clauses_.push_back({std::move(clause), unlisted});
}

void Graveyard::bury(std::unique_ptr<Predicate> auxiliary) {
  bytes_ += bytes_of_auxiliary;
  auxiliaries_.push_back(std::move(auxiliary));
}

void Graveyard::sweep(CodeInUse in_use) {
  std::ranges::sort(in_use.addresses);
  std::ranges::sort(in_use.generations);
  const Usage usage(in_use);
  bytes_ = 0;
  for (BuriedClause& buried : std::exchange(clauses_, {})) {
    const Clause* clause = buried.clause.get();
    const bool is_used = usage.sees(clause->born, buried.unlisted) ||
                         (clause->code ? usage.runs({clause}) : usage.touches(clause, clause));
    if (is_used) bury(std::move(buried.clause), buried.unlisted);
  }
  for (auto& auxiliary : std::exchange(auxiliaries_, {})) {
    const ClauseSpan clauses = auxiliary->clauses();
    if (usage.touches(auxiliary.get(), auxiliary.get()) ||
        usage.runs({clauses.begin(), clauses.end()})) {
      bury(std::move(auxiliary));
    }
  }
  for (BuriedArray& array : std::exchange(arrays_, {})) {
    if (usage.touches(array.slots.get(), array.slots.get() + array.size)) {
      bury(std::move(array.slots), array.size);
    }
  }
}

void Graveyard::close() {
  is_closed_ = true;
  sweep({});
}

}  // namespace sidetrack
