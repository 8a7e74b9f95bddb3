// The primitives of library/tracer.pl, and the backtrace of an error.
#include "builtins/debugging/tracer.hpp"
#include "builtins/topics.hpp"
#include "engine/machine/machine.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

/// '$last_backtrace'(-Frames): frame(Name/Arity, File, Line) for each clause of the program that
/// was running, innermost first, when the last ball that a variable caught was thrown. An asserted
/// clause has the file [] and line 0. Ask before anything else that may throw.
bool last_backtrace(Engine& engine, Arguments arguments) {
  std::vector<Cell> frames;
  for (const Clause* clause : engine.machine().last_backtrace.clauses(engine.database())) {
    frames.push_back(engine.compound(
        "frame", {engine.heap().make_indicator(clause->predicate().functor),
                  Cell::atom(clause->position().file), Cell::small(clause->position().line)}));
  }
  return engine.unify(arguments[0], engine.heap().make_list(frames));
}

/// '$debugger_mode'(-Mode): off, debug or trace.
bool debugger_mode(Engine& engine, Arguments arguments) {
  const Tracer::Mode mode = engine.part<Tracer>().mode();
  const char* name = mode == Tracer::Mode::Leap ? "debug" : "trace";
  return engine.unify(arguments[0], engine.atom_cell(mode == Tracer::Mode::Off ? "off" : name));
}

bool set_debugger_mode(Engine& engine, Arguments arguments) {
  const std::string_view name = engine.text(expect_atom(arguments[0]));
  const Tracer::Mode mode = name == "trace" ? Tracer::Mode::Creep : Tracer::Mode::Leap;
  engine.part<Tracer>().set_mode(name == "off" ? Tracer::Mode::Off : mode);
  return true;
}

/// '$set_spy_points'(+Indicators), in which an arity may be unbound.
bool set_spy_points(Engine& engine, Arguments arguments) {
  std::vector<Functor> points;
  for (const Cell point : expect_list(arguments[0])) {
    const Cell arity = point.argument(1);
    points.push_back(
        {point.argument(0).as_atom(),
         arity.is_small() ? static_cast<std::uint32_t>(arity.as_small()) : Tracer::any_arity});
  }
  engine.part<Tracer>().spy_points = std::move(points);
  return true;
}

/// '$name_query'(+Names): a toplevel's query begins, whose variables have these names.
bool name_query(Engine& engine, Arguments arguments) {
  engine.part<Tracer>().begin_query(arguments[0]);
  return true;
}

bool query_names(Engine& engine, Arguments arguments) {
  return engine.unify(arguments[0], engine.part<Tracer>().query_names());
}

/// These fail unless the tracer has stopped at a port.
template <Cell (Tracer::*ask)() const>
bool ask_port(Engine& engine, Arguments arguments) {
  const auto& tracer = engine.part<Tracer>();
  return tracer.has_stopped() && engine.unify(arguments[0], (tracer.*ask)());
}

bool leave_port(Engine& engine, Arguments arguments) {
  auto& tracer = engine.part<Tracer>();
  if (tracer.has_stopped()) tracer.answer(expect_atom(arguments[0]));
  return tracer.has_stopped();
}

constexpr Builtin table[] = {
    {"$debugger_mode", "-", Purity::Effect, debugger_mode},
    {"$set_debugger_mode", "+", Purity::Effect, set_debugger_mode},
    {"$set_spy_points", "+", Purity::Effect, set_spy_points},
    {"$name_query", "+", Purity::Effect, name_query},
    {"$query_names", "-", Purity::Effect, query_names},
    {"$port_ancestors", "-", Purity::Effect, ask_port<&Tracer::ancestors>},
    {"$port_pending_goals", "-", Purity::Effect, ask_port<&Tracer::pending_goals>},
    {"$port_conflict_set", "-", Purity::Effect, ask_port<&Tracer::conflict_set>},
    {"$port_clause", "-", Purity::Effect, ask_port<&Tracer::current_clause>},
    {"$port_goal", "-", Purity::Effect, ask_port<&Tracer::current_goal>},
    {"$leave_port", "+", Purity::Effect, leave_port},
    {"$last_backtrace", "-", Purity::Effect, last_backtrace},
};

}  // namespace

BuiltinTable debugging_builtins() { return table; }

}  // namespace sidetrack
