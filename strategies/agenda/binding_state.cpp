#include "strategies/agenda/binding_state.hpp"

#include "strategies/agenda/pending_goals.hpp"

namespace sidetrack {
namespace {

/// An engine part.
struct States {
  explicit States(Engine& engine)
      : goals(engine.part<PendingGoals>()),
        free(name(engine, "free")),
        open(name(engine, "open")),
        other(name(engine, "other")) {}
  static Cell name(Engine& engine, std::string_view text) {
    return Cell::atom(engine.atoms().retain(engine.atom(text)));
  }

  const PendingGoals& goals;
  Cell free;
  Cell open;
  Cell other;
};

bool binding_state(Engine& engine, Arguments arguments) {
  const Cell term = arguments[0];
  if (term.is_integer()) return engine.unify(arguments[1], Cell::atom("integer"_atom));
  const States& states = engine.part<States>();
  if (!term.is_variable()) return engine.unify(arguments[1], states.other);
  return engine.unify(arguments[1],
                      states.goals.has_goal_before_running() ? states.open : states.free);
}

// The answers are the same whatever the state, so it is logical and no choice is to blame for it.
constexpr Builtin table[] = {{"$binding_state", "??", Purity::Logical, binding_state}};

}  // namespace

void add_binding_state(Engine& engine) { engine.database().add_builtins(table); }

}  // namespace sidetrack
