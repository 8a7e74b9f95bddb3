#include "engine/database/predicate.hpp"

#include <absl/container/flat_hash_map.h>

#include "engine/compiler/clause_code.hpp"
#include "engine/database/procedure.hpp"
#include "engine/machine/controls.hpp"
#include "engine/machine/switch_code.hpp"

namespace sidetrack {

Procedure::Procedure(Graveyard& graveyard) : clauses(graveyard) {}

Procedure::~Procedure() {
  for (Clause* clause : clauses.contents()) {
    if (!clause->is_erased()) delete clause;
  }
}

Predicate::Predicate(Module& module, Functor functor)
    : entry(code::forward), functor(functor), module(module) {}

Predicate::~Predicate() = default;

ClauseSpan Predicate::clauses() const {
  return procedure ? procedure->clauses.snapshot() : ClauseSpan();
}

std::size_t Predicate::clause_count() const { return procedure ? procedure->live_count : 0; }

struct Module::Table : absl::flat_hash_map<std::uint64_t, Predicate*> {};

Module::Module(Atom name, Module* parent, AtomTable& atoms)
    : name(atoms.retain(name)), parent(parent), atoms_(atoms), table_(std::make_unique<Table>()) {}

Module::~Module() = default;

Predicate* Module::find(Functor functor) const {
  const auto found = table_->find(Cell::functor_cell(functor).bits());
  return found != table_->end() ? found->second : nullptr;
}

Predicate& Module::declare(Functor functor) {
  if (Predicate* found = find(functor)) return *found;
  atoms_.budget().charge(sizeof(Predicate));
  atoms_.retain(functor.name);
  Predicate& made = *predicates_.emplace_back(std::make_unique<Predicate>(*this, functor));
  table_->emplace(Cell::functor_cell(functor).bits(), &made);
  return made;
}

Predicate* Module::resolve(Functor functor) const {
  for (const Module* module = this; module != nullptr; module = module->parent) {
    Predicate* found = module->find(functor);
    // A chain of imports is short, unless modules import an undefined name from each other.
    for (int hops = 0; found != nullptr && !found->is_defined() && hops < 64; ++hops) {
      found = found->imported;
    }
    if (found == nullptr || !found->is_defined()) continue;
    const bool is_private = found->control != nullptr && found->builtin->name.starts_with('$');
    return is_private && !is_library ? nullptr : found;
  }
  return nullptr;
}

}  // namespace sidetrack
