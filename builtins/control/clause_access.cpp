// The checks that clause/2,3 and retract/1 make before the machine goes through the clauses.
#include "builtins/database/indicators.hpp"
#include "builtins/topics.hpp"
#include "engine/machine/machine.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

Cell handle_of(Engine& engine, const Predicate& predicate) {
  return engine.heap().make_compound("$goal"_atom, {address_cell(&predicate)});
}

Predicate* predicate_of(const Database::Qualified& head) {
  if (head.term.is(":"_atom, 2)) expect_atom(head.term.argument(0));
  return head.module.resolve(expect_callable(head.term).functor());
}

enum class Reader : std::uint8_t { Program, Tool };

/// '$readable_predicate'(+Head, +Body, -Predicate-PlainHead)
template <Reader reader>
bool readable_predicate(Engine& engine, Arguments arguments) {
  const Database::Qualified head = engine.database().strip_module(arguments[0]);
  const Predicate* predicate = predicate_of(head);
  if (predicate != nullptr && !predicate->is_dynamic &&
      ((reader == Reader::Program && engine.flags().iso) || predicate->is_reserved ||
       predicate->kind != Predicate::Kind::Clauses)) {
    throw permission_error("access", "private_procedure",
                           indicator_term(engine, predicate->module, predicate->functor));
  }
  if (!arguments[1].is_variable()) expect_callable(arguments[1]);
  return predicate != nullptr &&
         engine.unify(arguments[2], engine.heap().make_compound(
                                        "-"_atom, {handle_of(engine, *predicate), head.term}));
}

/// '$changeable_predicate'(+Clause, -Predicate, -Head, -Body)
bool changeable_predicate(Engine& engine, Arguments arguments) {
  Database& database = engine.database();
  const Database::Qualified whole = database.strip_module(arguments[0]);
  const bool is_rule = whole.term.is(":-"_atom, 2);
  const Database::Qualified head =
      is_rule ? database.strip_module(whole.term.argument(0), whole.module) : whole;
  const Predicate* predicate = predicate_of(head);
  if (predicate == nullptr) return false;
  if (!predicate->is_dynamic) {
    // A name that the program may still take from the library has no clauses of its own yet.
    if (&predicate->module != &head.module && predicate->module.is_library &&
        !predicate->is_reserved) {
      return false;
    }
    throw permission_error("modify", "static_procedure",
                           indicator_term(engine, predicate->module, predicate->functor));
  }
  return engine.unify(arguments[1], handle_of(engine, *predicate)) &&
         engine.unify(arguments[2], head.term) &&
         engine.unify(arguments[3], is_rule ? whole.term.argument(1) : Cell::atom("true"_atom));
}

/// '$referenced_clause'(+Reference, ?Head, ?Body)
bool referenced_clause(Engine& engine, Arguments arguments) {
  const Clause* clause = engine.database().referent(arguments[0]);
  if (clause == nullptr) return false;
  Module& home = clause->predicate().module;
  const Clause::Parts parts = clause->instance(engine.heap());
  const Cell qualified = engine.heap().make_compound(":"_atom, {Cell::atom(home.name), parts.head});
  const auto [module, head] = engine.database().strip_module(arguments[1]);
  const bool is_visible = module.resolve(clause->predicate().functor) == &clause->predicate();
  const bool wants_module = !is_visible || head.is(":"_atom, 2);
  return engine.unify(head, wants_module ? qualified : parts.head) &&
         engine.unify(arguments[2], parts.body);
}

constexpr Builtin table[] = {
    {"$readable_predicate", "++-", Purity::OrderSensitive, readable_predicate<Reader::Program>},
    {"$shown_predicate", "++-", Purity::OrderSensitive, readable_predicate<Reader::Tool>},
    {"$changeable_predicate", "+---", Purity::Effect, changeable_predicate},
    {"$referenced_clause", "+--", Purity::Effect, referenced_clause},
};

}  // namespace

BuiltinTable clause_access_builtins() { return table; }

}  // namespace sidetrack
