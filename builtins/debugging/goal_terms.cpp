#include "builtins/debugging/goal_terms.hpp"

namespace sidetrack {

Cell clause_handle(Engine& engine, const Clause* clause) {
  return clause != nullptr ? engine.heap().make_compound("$goal"_atom, {address_cell(clause)})
                           : engine.atom_cell("none");
}

Cell place_term(Engine& engine, SourcePosition position) {
  if (position.line == 0) return engine.atom_cell("none");
  return engine.heap().make_compound(":"_atom,
                                     {Cell::atom(position.file), Cell::small(position.line)});
}

Cell shown_goal(Engine& engine, const Predicate& predicate, Cell goal) {
  if (predicate.is_auxiliary) return engine.atom_cell("$branches");
  const Module& module = predicate.module;
  if (module.is_library || module.name == "user"_atom) return goal;
  return engine.heap().make_compound(":"_atom, {Cell::atom(module.name), goal});
}

Cell names_in_scope(Engine& engine, const Invocation* caller, Cell query_names) {
  constexpr int most_ancestors = 32;
  std::vector<Cell> pairs;
  for (int count = 0; caller != nullptr && count < most_ancestors; ++count) {
    const std::vector<Cell> own = caller->variables();
    pairs.insert(pairs.end(), own.begin(), own.end());
    caller = caller->parent();
  }
  return engine.heap().make_list(pairs, query_names);
}

Cell name_of(Engine& engine, Cell variable, Cell names) {
  for (names = names.deref(); names.is_list_cell(); names = names.argument(1)) {
    const Cell* at = &names.argument(0).arguments()[1];
    while (at != variable.address() && at->is_link() && at->address() != at) at = at->address();
    if (at == variable.address()) return names.argument(0).argument(0);
  }
  return engine.atom_cell("_");
}

}  // namespace sidetrack
