#include "builtins/debugging/proofs.hpp"

#include "builtins/debugging/goal_terms.hpp"
#include "engine/machine/machine.hpp"

namespace sidetrack {
namespace {

/// Notes each goal that exits, on the heap. Backtracking takes the note away again, so at an answer
/// the notes are its proof.
class ProofRecorder final : public Listener {
 public:
  explicit ProofRecorder(Engine& engine)
      : steps(engine.machine().claim_roots(1)), engine_(engine) {}

  void on_port(Port port, const Invocation& goal) override {
    if (port != Port::Exit || *steps == nil) return;
    const Invocation* parent = goal.parent();
    const Cell step = engine_.compound(
        "step", {Cell::small(goal.number()), Cell::small(parent != nullptr ? parent->number() : 0),
                 shown_goal(engine_, goal.predicate(), goal.goal()),
                 clause_handle(engine_, goal.clause())});
    engine_.trail().assign(steps, engine_.heap().cons(step, *steps));
  }

  /// [] if no proof is wanted, and otherwise a list of steps that ends in `true`.
  Cell* const steps;
  int users = 0;

 private:
  Engine& engine_;
};

bool attach_recorder(Engine& engine, Arguments /*arguments*/) {
  auto& recorder = engine.part<ProofRecorder>();
  ++recorder.users;
  attach_listener(engine.machine(), recorder);
  return true;
}

bool detach_recorder(Engine& engine, Arguments /*arguments*/) {
  auto& recorder = engine.part<ProofRecorder>();
  if (--recorder.users == 0) detach_listener(engine.machine(), recorder);
  return true;
}

/// '$exchange_steps'(+New, -Old)
bool exchange_steps(Engine& engine, Arguments arguments) {
  Cell* steps = engine.part<ProofRecorder>().steps;
  const Cell old = *steps;
  engine.trail().assign(steps, arguments[0]);
  return engine.unify(arguments[1], old);
}

bool is_watched(Engine& engine, Arguments /*arguments*/) { return engine.machine().is_watched(); }

/// '$program_clauses'(+Module, +Goal, -Handles). Fails unless Goal is of a predicate of the
/// program.
bool program_clauses(Engine& engine, Arguments arguments) {
  const Predicate* predicate =
      engine.database().module(arguments[0].as_atom()).resolve(arguments[1].functor());
  if (predicate == nullptr || predicate->module.is_library ||
      predicate->kind != Predicate::Kind::Clauses) {
    return false;
  }
  std::vector<Cell> handles;
  for (const Clause* clause : predicate->clauses()) {
    if (!clause->is_erased()) handles.push_back(clause_handle(engine, clause));
  }
  return engine.unify(arguments[2], engine.heap().make_list(handles));
}

/// '$clause_source'(+Handle, -source(Module, Head, Body, Names, Place))
bool clause_source(Engine& engine, Arguments arguments) {
  const Clause& clause = *address_in<Clause>(arguments[0].argument(0));
  const Clause::Parts parts = clause.instance(engine.heap());
  return engine.unify(
      arguments[1],
      engine.compound("source", {Cell::atom(clause.predicate().module.name), parts.head, parts.body,
                                 parts.variable_names, place_term(engine, clause.position())}));
}

bool clause_is_present(Engine& /*engine*/, Arguments arguments) {
  return !address_in<Clause>(arguments[0].argument(0))->is_erased();
}

constexpr Builtin table[] = {
    {"$clause_is_present", "+", Purity::Effect, clause_is_present},
    {"$attach_recorder", "", Purity::Effect, attach_recorder},
    {"$detach_recorder", "", Purity::Effect, detach_recorder},
    {"$exchange_steps", "+-", Purity::Effect, exchange_steps},
    {"$is_watched", "", Purity::Effect, is_watched},
    {"$program_clauses", "++-", Purity::Effect, program_clauses},
    {"$clause_source", "+-", Purity::Effect, clause_source},
};

}  // namespace

BuiltinTable proof_builtins() { return table; }

}  // namespace sidetrack
