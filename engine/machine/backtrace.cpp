#include "engine/machine/backtrace.hpp"

#include <algorithm>

#include "engine/compiler/clause_code.hpp"
#include "engine/machine/watcher.hpp"

namespace sidetrack {
namespace {

bool holds(const ClauseCode& code, const void* place) {
  return place >= code.words.data() && place < code.words.data() + code.words.size();
}

/// Whether the place is the clause, or in its code, or in that of its branches.
bool is_within(const Clause& whole, const void* place) {
  if (place == &whole || !whole.code) return place == &whole;
  std::vector<const ClauseCode*> pending{whole.code.get()};
  while (!pending.empty()) {
    const ClauseCode* code = pending.back();
    pending.pop_back();
    if (code == nullptr) continue;
    if (holds(*code, place)) return true;
    pending.push_back(code->watched.get());
    for (const auto& auxiliary : code->auxiliaries) {
      for (const Clause* branch : auxiliary->clauses()) pending.push_back(branch->code.get());
    }
  }
  return false;
}

const Clause* clause_at(const Database& database, const void* place) {
  for (const auto& module : database.modules()) {
    if (module->is_library) continue;
    for (const auto& predicate : module->predicates()) {
      if (predicate->kind != Predicate::Kind::Clauses) continue;
      for (const Clause* clause : predicate->clauses()) {
        if (!clause->is_erased() && is_within(*clause, place)) return clause;
      }
    }
  }
  return nullptr;
}

}  // namespace

void Backtrace::add(const void* place) { places_[size_++] = place; }

Backtrace::Backtrace(Machine& machine, Continuation thrower, const Instruction* failed)
    : failed_(failed) {
  const Invocation* goal = Watcher::goal_in(machine.roots().invocation);
  if (goal != nullptr && machine.is_watched()) {
    failed_ = nullptr;
    for (; goal != nullptr && size_ < places_.size(); goal = goal->parent()) add(goal->clause());
    return;
  }
  for (Continuation at = thrower; !at.is_last() && size_ < places_.size(); at = at.next()) {
    const bool is_interruption = at.address == code::resume;
    add(is_interruption ? address_in<void>(at.frame->slots()[ResumeAddress]) : at.address);
  }
}

std::vector<const Clause*> Backtrace::clauses(const Database& database) const {
  std::vector<const Clause*> found;
  std::span<const void* const> places(places_.data(), size_);
  if (const Clause* innermost = failed_ != nullptr ? clause_at(database, failed_) : nullptr) {
    found.push_back(innermost);
    // After a call has returned, the continuation is still the place where it did.
    if (!places.empty() && is_within(*innermost, places[0]) && places[0] <= failed_) {
      places = places.subspan(1);
    }
  }
  for (const void* place : places) {
    if (const Clause* clause = clause_at(database, place)) found.push_back(clause);
  }
  return found;
}

}  // namespace sidetrack
