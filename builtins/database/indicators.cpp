#include "builtins/database/indicators.hpp"

#include "engine/database/database.hpp"
#include "engine/engine.hpp"
#include "engine/terms/expect.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {

Indicator expect_indicator(Engine& engine, Cell term, Module& context) {
  Database& database = engine.database();
  const Database::Qualified whole = database.strip_module(term, context);
  if (whole.term.is_variable()) throw instantiation_error();
  const bool is_nonterminal = whole.term.is("//"_atom, 2);
  if (!is_nonterminal && !whole.term.is("/"_atom, 2)) {
    throw type_error("predicate_indicator", whole.term);
  }
  const Database::Qualified name = database.strip_module(whole.term.argument(0), whole.module);
  const Cell arity_term = whole.term.argument(1);
  if (arity_term.is_variable()) throw instantiation_error();
  const Atom atom = expect_atom(name.term);
  std::int64_t arity = expect_integer(arity_term);
  if (arity < 0) throw domain_error("not_less_than_zero", arity_term);
  if (is_nonterminal) arity += 2;
  if (arity > Functor::max_arity) throw representation_error("max_arity");
  return {&name.module, {atom, static_cast<std::uint32_t>(arity)}};
}

std::vector<Indicator> expect_indicators(Engine& engine, Cell term) {
  if (!is_acyclic(engine.heap(), term)) throw type_error("predicate_indicator", term);
  Database& database = engine.database();
  std::vector<Indicator> indicators;
  std::vector<Database::Qualified> pending{database.strip_module(term)};
  while (!pending.empty()) {
    const Database::Qualified next = pending.back();
    pending.pop_back();
    if (next.term.is_list_cell() || next.term.is(","_atom, 2)) {
      pending.push_back(database.strip_module(next.term.argument(1), next.module));
      pending.push_back(database.strip_module(next.term.argument(0), next.module));
    } else if (next.term.is(engine.atom("as"), 2) && !engine.flags().iso) {
      // SWI-Prolog's options, such as `incremental`, are for features that Sidetrack lacks.
      pending.push_back(database.strip_module(next.term.argument(0), next.module));
    } else if (next.term != nil) {
      indicators.push_back(expect_indicator(engine, next.term, next.module));
    }
  }
  return indicators;
}

Cell indicator_term(Engine& engine, const Module& module, Functor functor) {
  const Cell indicator = engine.heap().make_indicator(functor);
  if (module.name == "user"_atom || module.name == "system"_atom) return indicator;
  return engine.heap().make_compound(":"_atom, {Cell::atom(module.name), indicator});
}

}  // namespace sidetrack
