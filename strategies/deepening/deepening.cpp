#include "strategies/deepening/deepening.hpp"

#include "engine/database/procedure.hpp"
#include "engine/embedded_file.hpp"
#include "engine/machine/machine.hpp"
#include "engine/syntax/term_text.hpp"

namespace sidetrack {

EmbeddedFiles deepening_files();

namespace {

/// The arguments of rounds/5, which backtracking does not restore.
struct Rounds {
  Cell previous_bound;
  Cell bound;
  Cell has_met_bound;
  Cell start;          ///< The inference count when the round began.
  Cell previous_work;  ///< The inferences of the round before.

  static Rounds& of(Cell term) { return *reinterpret_cast<Rounds*>(term.deref().arguments()); }
};

/// An engine part: the registers of the innermost goal being deepened.
struct Deepened {
  explicit Deepened(Engine& engine)
      : rounds(engine.machine().claim_roots(1)), height(engine.machine().claim_roots(1)) {}
  Cell* rounds;
  Cell* height;  ///< Of the proof so far.
};

/// A depth from which no recursion reaches 0: the mark of a call that has no bound.
constexpr std::int64_t unbounded = -(std::int64_t{1} << 50);

class Deepening final : public Monitor {
 public:
  explicit Deepening(Engine& engine)
      : machine_(engine.machine()),
        deepened_(engine.part<Deepened>()),
        deepen_(engine.database().system().declare({engine.atom("$deepen"), 1})) {}

  Predicate* wrapper(Predicate& predicate, std::int64_t depth) override {
    if (is_bounded(depth) || predicate.module.is_library || predicate.procedure->rule_count == 0 ||
        has_cut(predicate)) {
      return nullptr;
    }
    const Purity purity =
        behaviour_of_call(*machine_.database, predicate, machine_.x.data()).purity;
    return purity != Purity::Effect ? &deepen_ : nullptr;
  }

  bool admits(Predicate& predicate, std::int64_t& depth) override {
    if (!is_bounded(depth)) return true;
    Rounds& rounds = Rounds::of(*deepened_.rounds);
    if (depth > rounds.bound.as_small()) {
      rounds.has_met_bound = Cell::atom("true"_atom);
      return false;
    }
    if (depth > deepened_.height->as_small())
      machine_.trail.assign(deepened_.height, Cell::small(depth));
    if (has_cut(predicate)) depth = unbounded;
    return true;
  }

 private:
  bool is_bounded(std::int64_t depth) const { return depth >= 0 && *deepened_.rounds != nil; }
  bool has_cut(Predicate& predicate) const {
    const Behaviour& behaviour = behaviour_of(*machine_.database, predicate);
    return behaviour.commits || behaviour.cuts_parent;
  }

  Machine& machine_;
  Deepened& deepened_;
  Predicate& deepen_;
};

Cell inference_count(Engine& engine) {
  return Cell::small(static_cast<std::int64_t>(engine.machine().inferences()));
}

/// '$enter_round'(+Rounds, -Outer)
bool enter_round(Engine& engine, Arguments arguments) {
  Machine& machine = engine.machine();
  const auto& deepened = engine.part<Deepened>();
  const Cell outer = engine.heap().make_compound(
      "$term"_atom,
      {*deepened.rounds, *deepened.height, machine.roots().depth, address_cell(machine.choice)});
  Rounds::of(arguments[0]).start = inference_count(engine);
  machine.trail.assign(deepened.rounds, arguments[0]);
  machine.trail.assign(deepened.height, Cell::small(1));
  machine.trail.assign(&machine.roots().depth, Cell::small(0));
  return engine.unify(arguments[1], outer);
}

/// '$leave_round'(+Outer, -IsLast). Fails for a proof that an earlier round has given.
bool leave_round(Engine& engine, Arguments arguments) {
  Machine& machine = engine.machine();
  const auto& deepened = engine.part<Deepened>();
  const Rounds& rounds = Rounds::of(*deepened.rounds);
  if (deepened.height->as_small() <= rounds.previous_bound.as_small()) return false;
  const Cell outer = arguments[0];
  machine.trail.assign(deepened.rounds, outer.argument(0));
  machine.trail.assign(deepened.height, outer.argument(1));
  machine.trail.assign(&machine.roots().depth, outer.argument(2));
  const bool is_last =
      outer.argument(3) == address_cell(machine.choice) && rounds.has_met_bound.is("false"_atom);
  return engine.unify(arguments[1], Cell::atom(is_last ? "true"_atom : "false"_atom));
}

/// Fails if the last round never met its bound.
bool raise_bound(Engine& engine, Arguments arguments) {
  // Steps of one give the shallowest proof first. Past this depth, a tree that hardly grows gets
  // longer steps, so that a deep recursion does not cost its square.
  constexpr std::int64_t last_single_step = 64;
  Rounds& rounds = Rounds::of(arguments[0]);
  if (rounds.has_met_bound.is("false"_atom)) return false;
  const std::int64_t bound = rounds.bound.as_small();
  const std::int64_t step = bound - rounds.previous_bound.as_small();
  const std::int64_t work = inference_count(engine).as_small() - rounds.start.as_small();
  const bool grows_slowly = work < 2 * rounds.previous_work.as_small();
  const std::int64_t next_step = bound < last_single_step ? 1 : grows_slowly ? 2 * step : step;
  rounds = {rounds.bound, Cell::small(bound + next_step), Cell::atom("false"_atom), rounds.start,
            Cell::small(work)};
  return true;
}

constexpr Builtin table[] = {
    {"$enter_round", "+-", Purity::Effect, enter_round},
    {"$leave_round", "+-", Purity::Effect, leave_round},
    {"$raise_bound", "+", Purity::Effect, raise_bound},
};

}  // namespace

std::unique_ptr<Monitor> make_deepening(Engine& engine) {
  return std::make_unique<Deepening>(engine);
}

void add_deepening_predicates(Engine& engine) {
  Database& database = engine.database();
  database.add_builtins(table);
  for (const EmbeddedFile& file : deepening_files()) {
    read_clauses(engine, file.path, file.text, [&](Cell clause, std::uint32_t /*line*/) {
      const Database::Source source = database.check_clause(clause, database.system());
      database.add_clause(database.define(source.module, source.head.functor()), source,
                          Placement::Last);
    });
  }
}

}  // namespace sidetrack
