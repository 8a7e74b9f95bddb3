// Destructive assignment: global variables, and the arguments of compound terms.
#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include "builtins/topics.hpp"
#include "engine/machine/machine.hpp"
#include "engine/query.hpp"
#include "engine/terms/attributed.hpp"
#include "engine/terms/expect.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

/// Backtracking keeps the new value, and so must keep the heap on which its copy lies.
void assign_for_good(Engine& engine, Cell* place, Cell value) {
  const bool needs_heap = value.is_pointer();
  *place = needs_heap ? copy_term(engine.heap(), value) : value;
  if (needs_heap) engine.machine().freeze_heap();
}

bool holds_attributes(Engine& engine, Cell term) {
  return engine.machine().has_attributes() && !all_subterms(engine.heap(), term, [](Cell part) {
           return !part.is_variable() || attributes_of(part) == nil;
         });
}

/// Backtracking will no longer tell the strategies that the attributed variables are gone.
void note_attributes_for_good(Machine& machine) {
  const Cell entry = Cell::pointer(Trail::assignment, &machine.roots().has_attributes);
  for (Cell* at = machine.trail.top(); at != machine.trail.base();) {
    const Cell change = *--at;
    if (change.tag() == Trail::assignment) --at;
    if (change == entry) *at = Cell::atom("true"_atom);
  }
  machine.note_attributes();
}

/// Each variable is the argument of a '$term'/1 that no backtracking discards.
class GlobalVariables {
 public:
  explicit GlobalVariables(Engine& engine) : engine_(engine) {}

  static constexpr Cell unset = Cell::atom("$undefined"_atom);

  Cell* find(Atom name) const {
    const auto found = cells_.find(name);
    return found != cells_.end() ? found->second->get().arguments() : nullptr;
  }
  Cell* find_or_add(Atom name) {
    if (Cell* found = find(name)) return found;
    const Cell holder = engine_.heap().make_compound("$term"_atom, {unset});
    engine_.machine().freeze_heap();
    cells_.emplace(engine_.atoms().retain(name), std::make_unique<Handle>(engine_, holder));
    return holder.arguments();
  }
  /// A list of Name-Value.
  Cell pairs() const {
    std::vector<Cell> all;
    for (const auto& [name, holder] : cells_) {
      const Cell value = holder->get().argument(0);
      if (value == unset) continue;
      all.push_back(engine_.heap().make_compound("-"_atom, {Cell::atom(name), value}));
    }
    return engine_.heap().make_list(all);
  }

  /// The names whose values may hold attributed variables that outlive the branch that made them.
  absl::flat_hash_set<Atom> with_attributes;

 private:
  Engine& engine_;
  absl::flat_hash_map<Atom, std::unique_ptr<Handle>> cells_;
};

bool nb_setval(Engine& engine, Arguments arguments) {
  auto& globals = engine.part<GlobalVariables>();
  assign_for_good(engine, globals.find_or_add(expect_atom(arguments[0])), arguments[1]);
  if (holds_attributes(engine, arguments[1]))
    globals.with_attributes.insert(arguments[0].as_atom());
  return true;
}

bool b_setval(Engine& engine, Arguments arguments) {
  Cell* place = engine.part<GlobalVariables>().find_or_add(expect_atom(arguments[0]));
  engine.trail().assign(place, arguments[1]);
  return true;
}

bool getval(Engine& engine, Arguments arguments) {
  const auto& globals = engine.part<GlobalVariables>();
  const Cell* place = globals.find(expect_atom(arguments[0]));
  if (place == nullptr || *place == GlobalVariables::unset) {
    throw existence_error("variable", arguments[0]);
  }
  if (place->is_pointer() && globals.with_attributes.contains(arguments[0].as_atom())) {
    engine.machine().note_attributes();
  }
  return engine.unify(arguments[1], *place);
}

bool nb_delete(Engine& engine, Arguments arguments) {
  Cell* place = engine.part<GlobalVariables>().find(expect_atom(arguments[0]));
  if (place != nullptr) *place = GlobalVariables::unset;
  return true;
}

bool global_variables(Engine& engine, Arguments arguments) {
  return engine.unify(arguments[0], engine.part<GlobalVariables>().pairs());
}

/// Null if the term has no such argument.
Cell* argument_place(Arguments arguments) {
  const std::int64_t position = expect_integer(arguments[0]);
  const Cell term = arguments[1];
  if (term.is_variable()) throw instantiation_error();
  if (!term.is_compound()) throw type_error("compound", term);
  if (position < 0) throw domain_error("not_less_than_zero", arguments[0]);
  return position >= 1 && position <= term.functor().arity ? &term.arguments()[position - 1]
                                                           : nullptr;
}

bool setarg(Engine& engine, Arguments arguments) {
  Cell* place = argument_place(arguments);
  if (place == nullptr) return false;
  // An unbound variable that lives in the argument itself can only be bound.
  if (*place == Cell::reference(place)) return engine.unify(*place, arguments[2]);
  engine.trail().assign(place, arguments[2]);
  return true;
}

bool nb_setarg(Engine& engine, Arguments arguments) {
  Cell* place = argument_place(arguments);
  if (place == nullptr) return false;
  if (holds_attributes(engine, arguments[2])) note_attributes_for_good(engine.machine());
  assign_for_good(engine, place, arguments[2]);
  return true;
}

constexpr Builtin table[] = {
    {"nb_setval", "++", Purity::Effect, nb_setval,
     "nb_setval(+Name, +Value): Sets a global variable to a copy of Value, which backtracking "
     "keeps."},
    {"b_setval", "++", Purity::Effect, b_setval,
     "b_setval(+Name, +Value): Sets a global variable to Value itself, until backtracking."},
    {"nb_getval", "+-", Purity::Effect, getval,
     "nb_getval(+Name, -Value): Value is the value of a global variable, which must be set."},
    {"b_getval", "+-", Purity::Effect, getval, "b_getval(+Name, -Value): The same as nb_getval/2."},
    {"nb_delete", "+", Purity::Effect, nb_delete, "nb_delete(+Name): Unsets a global variable."},
    {"$global_variables", "-", Purity::Effect, global_variables},
};

// Even setarg/3 shows whether two equal terms are one, which depends on the order of goals.
constexpr Builtin lasting_table[] = {
    {"setarg", "+++", Purity::Effect, setarg,
     "setarg(+Position, +Term, ?Value): Replaces an argument of Term, until backtracking."},
    {"nb_setarg", "+++", Purity::Effect, nb_setarg,
     "nb_setarg(+Position, +Term, +Value): Replaces an argument of Term with a copy of Value, "
     "which backtracking keeps."},
};

}  // namespace

BuiltinTable assignment_builtins() { return table; }
BuiltinTable lasting_assignment_builtins() { return lasting_table; }

}  // namespace sidetrack
