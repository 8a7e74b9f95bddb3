// Two walks: one finds the shared subterms, and one copies the term with variables in their place.
#include "engine/syntax/cycles.hpp"

#include <absl/container/flat_hash_map.h>

#include <vector>

#include "engine/engine.hpp"

namespace sidetrack {

Cell factor_shared_subterms(Engine& engine, Cell term) {
  Heap& heap = engine.heap();
  // Each compound subterm, with its variable if it is shared and [] if it is not.
  absl::flat_hash_map<std::uint64_t, Cell> stand_ins;
  std::vector<Cell> shared;
  for (std::vector<Cell> unvisited{term}; !unvisited.empty();) {
    const Cell subterm = unvisited.back().deref();
    unvisited.pop_back();
    if (!subterm.is_compound()) continue;
    const auto [entry, is_new] = stand_ins.try_emplace(subterm.bits(), nil);
    if (is_new) {
      const std::span arguments(subterm.arguments(), subterm.functor().arity);
      unvisited.insert(unvisited.end(), arguments.rbegin(), arguments.rend());
    } else if (entry->second == nil) {
      entry->second = heap.new_variable();
      shared.push_back(subterm);
    }
  }

  // Copies whose arguments are still those of the original.
  std::vector<Cell> unfinished;
  const auto copy = [&](Cell compound) {
    const Functor functor = compound.functor();
    return unfinished.emplace_back(
        heap.make_compound(functor.name, std::span(compound.arguments(), functor.arity)));
  };
  const auto replace = [&](Cell subterm) {
    if (!subterm.is_compound()) return subterm;
    const Cell stand_in = stand_ins.at(subterm.bits());
    return stand_in == nil ? copy(subterm) : stand_in;
  };
  const Cell skeleton = replace(term.deref());
  for (Cell& subterm : shared) {
    subterm = heap.make_compound("="_atom, {replace(subterm), copy(subterm)});
  }
  while (!unfinished.empty()) {
    const Cell made = unfinished.back();
    unfinished.pop_back();
    for (Cell& argument : std::span(made.arguments(), made.functor().arity)) {
      argument = replace(argument.deref());
    }
  }
  return engine.compound("@", {skeleton, heap.make_list(shared)});
}

}  // namespace sidetrack
