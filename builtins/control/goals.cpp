// Goals, their modules, and what the machine is told about them.
#include <algorithm>

#include "builtins/database/indicators.hpp"
#include "builtins/topics.hpp"
#include "engine/compiler/clause_code.hpp"
#include "engine/database/procedure.hpp"
#include "engine/machine/machine.hpp"
#include "engine/terms/expect.hpp"
#include "engine/terms/text.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

bool strip_module(Engine& engine, Arguments arguments) {
  const auto [module, term] = engine.database().strip_module(arguments[0]);
  return engine.unify(arguments[1], Cell::atom(module.name)) && engine.unify(arguments[2], term);
}

bool context_module(Engine& engine, Arguments arguments) {
  const auto [module, term] = engine.database().strip_module(arguments[0]);
  return engine.unify(term, Cell::atom(module.name));
}

bool expect_goal(Engine& engine, Arguments arguments) {
  expect_callable(engine.database().strip_module(arguments[0]).term);
  return true;
}

bool expect_partial(Engine& /*engine*/, Arguments arguments) {
  expect_partial_list(arguments[0]);
  return true;
}

char meta_letter(Engine& engine, Cell specifier) {
  if (specifier.is_variable()) throw instantiation_error();
  if (specifier.is_small() && specifier.as_small() >= 0 && specifier.as_small() <= 9) {
    return static_cast<char>('0' + specifier.as_small());
  }
  if (specifier.is_atom()) {
    const std::string_view text = engine.text(specifier.as_atom());
    if (text == "//" || text == "++" || text == "--") return text[0];
    if (text.size() == 1 && std::string_view(":^?+-*@!").find(text) != std::string_view::npos) {
      return text[0];
    }
  }
  throw domain_error("meta_argument_specifier", specifier);
}

bool meta_predicate(Engine& engine, Arguments arguments) {
  Database& database = engine.database();
  if (!is_acyclic(engine.heap(), arguments[0])) throw type_error("acyclic_term", arguments[0]);
  for (std::vector pending{database.strip_module(arguments[0])}; !pending.empty();) {
    const auto [module, term] = pending.back();
    pending.pop_back();
    // Only system has a predicate ','/2 to declare.
    const bool is_pair =
        term.is_list_cell() || (term.is(","_atom, 2) && !term.argument(0).is_small());
    if (is_pair) {
      pending.push_back(database.strip_module(term.argument(1), module));
      pending.push_back(database.strip_module(term.argument(0), module));
    } else if (term != nil) {
      const Functor functor = expect_callable(term).functor();
      std::string letters;
      for (std::uint32_t i = 0; i < functor.arity; ++i)
        letters += meta_letter(engine, term.argument(i));
      database.declare_meta(database.define(module, functor), std::move(letters));
    }
  }
  return true;
}

bool declare_purity(Engine& engine, Arguments arguments) {
  const std::string_view name = engine.text(expect_atom(arguments[0]));
  if (name != "logical" && name != "order_sensitive") throw domain_error("purity", arguments[0]);
  for (const auto [module, functor] : expect_indicators(engine, arguments[1])) {
    engine.database().declare_purity(engine.database().define(*module, functor),
                                     name == "logical" ? Purity::Logical : Purity::OrderSensitive);
  }
  return true;
}

/// '$declare_hook'(:Hook, :Callers)
bool declare_hook(Engine& engine, Arguments arguments) {
  for (const auto [hook_module, hook] : expect_indicators(engine, arguments[0])) {
    for (const auto [module, caller] : expect_indicators(engine, arguments[1])) {
      module->declare(caller).hook = &hook_module->declare(hook);
    }
  }
  return true;
}

bool goal_purity(Engine& engine, Arguments arguments) {
  constexpr std::array<std::string_view, 3> names = {"logical", "order_sensitive", "effect"};
  Database& database = engine.database();
  const Purity purity = behaviour_of_goal(database, database.user(), arguments[0]).purity;
  return engine.unify(arguments[1], engine.atom_cell(names[static_cast<std::size_t>(purity)]));
}

bool compiled_code(Engine& engine, Arguments arguments) {
  Clause* clause = engine.database().referent(arguments[0]);
  return clause != nullptr &&
         engine.unify(arguments[1],
                      make_text(engine, disassemble(engine, *clause), TextForm::Atom));
}

bool halt(Engine& /*engine*/, Arguments arguments) {
  throw Halt(static_cast<int>(expect_integer(arguments[0])));
}

bool garbage_collect(Engine& engine, Arguments /*arguments*/) {
  engine.machine().request_collection();
  engine.continue_with(Cell::atom("true"_atom));
  return true;
}

bool collect_always(Engine& engine, Arguments arguments) {
  engine.machine().collects_always = arguments[0].is("true"_atom);
  engine.machine().request_poll();
  return true;
}

constexpr Builtin table[] = {
    {"strip_module", ":--", Purity::OrderSensitive, strip_module,
     "strip_module(:Term, -Module, -Plain): Term is Plain in Module, however it is qualified."},
    {"context_module", ":", Purity::OrderSensitive, context_module,
     "context_module(-Module): Module is the module of the calling clause."},
    {"meta_predicate", ":", Purity::Effect, meta_predicate,
     "meta_predicate(:Heads): Declares which arguments of the predicates need the caller's module: "
     "those marked 0 to 9 (a goal that lacks so many arguments), :, ^ or //."},
    {"goal_purity", ":-", Purity::Effect, goal_purity,
     "goal_purity(:Goal, -Class): Class is logical, order_sensitive or effect: how far the "
     "strategies may move Goal, or skip it."},
    {"compiled_code", "+-", Purity::Effect, compiled_code,
     "compiled_code(+Reference, -Text): Text lists the instructions of the clause."},
    {"garbage_collect", "", Purity::Effect, garbage_collect,
     "garbage_collect: Frees unused terms, atoms and erased clauses now."},
    {"garbage_collect_atoms", "", Purity::Effect, garbage_collect,
     "garbage_collect_atoms: The same as garbage_collect/0."},
    {"garbage_collect_clauses", "", Purity::Effect, garbage_collect,
     "garbage_collect_clauses: The same as garbage_collect/0."},
    {"$collect_always", "+", Purity::Effect, collect_always},
    {"$declare_purity", "+:", Purity::Effect, declare_purity},
    {"$declare_hook", "::", Purity::Effect, declare_hook},
    {"$expect_goal", "+", Purity::OrderSensitive, expect_goal},
    {"$expect_partial_list", "+", Purity::OrderSensitive, expect_partial},
    {"$halt", "+", Purity::Effect, halt},
};

}  // namespace

BuiltinTable goal_builtins() { return table; }

}  // namespace sidetrack
