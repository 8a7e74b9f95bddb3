// The type tests. An attributed variable is a variable.
#include "builtins/topics.hpp"
#include "engine/engine.hpp"
#include "engine/terms/expect.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

template <bool (Cell::*Test)() const>
bool has_type(Engine&, Arguments arguments) {
  return (arguments[0].*Test)();
}

bool nonvar(Engine&, Arguments arguments) { return !arguments[0].is_variable(); }
bool is_list(Engine&, Arguments arguments) { return list_shape(arguments[0]).tail == nil; }
bool ground(Engine& engine, Arguments arguments) { return is_ground(engine.heap(), arguments[0]); }
bool acyclic(Engine& engine, Arguments arguments) {
  return is_acyclic(engine.heap(), arguments[0]);
}
bool cyclic(Engine& engine, Arguments arguments) { return !acyclic(engine, arguments); }

constexpr Purity test = Purity::OrderSensitive;

constexpr Builtin table[] = {
    {"var", "n", test, has_type<&Cell::is_variable>, "var(@Term): Term is an unbound variable."},
    {"nonvar", "n", test, nonvar, "nonvar(@Term): Term is not an unbound variable."},
    {"atom", "n", test, has_type<&Cell::is_atom>, "atom(@Term): Term is an atom."},
    {"number", "n", test, has_type<&Cell::is_number>,
     "number(@Term): Term is an integer or a float."},
    {"integer", "n", test, has_type<&Cell::is_integer>, "integer(@Term): Term is an integer."},
    {"rational", "n", test, has_type<&Cell::is_integer>,
     "rational(@Term): Term is an integer, the only kind of rational number here."},
    {"float", "n", test, has_type<&Cell::is_float>, "float(@Term): Term is a float."},
    {"string", "n", test, has_type<&Cell::is_string>, "string(@Term): Term is a string."},
    {"atomic", "n", test, has_type<&Cell::is_atomic>,
     "atomic(@Term): Term is an atom, a number or a string."},
    {"compound", "n", test, has_type<&Cell::is_compound>, "compound(@Term): Term has arguments."},
    {"callable", "n", test, has_type<&Cell::is_callable>,
     "callable(@Term): Term is an atom or a compound term."},
    {"is_list", "+", test, is_list, "is_list(@Term): Term is a list that ends in []."},
    {"ground", "+", test, ground, "ground(@Term): Term holds no unbound variable."},
    {"acyclic_term", "+", test, acyclic, "acyclic_term(@Term): Term is a finite tree."},
    {"cyclic_term", "+", test, cyclic, "cyclic_term(@Term): Some part of Term contains itself."},
};

}  // namespace

BuiltinTable type_builtins() { return table; }

}  // namespace sidetrack
