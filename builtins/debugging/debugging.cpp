// The primitives of the debugger.
#include "builtins/topics.hpp"
#include "engine/machine/machine.hpp"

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

constexpr Builtin table[] = {
    {"$last_backtrace", "-", Purity::Effect, last_backtrace},
};

}  // namespace

BuiltinTable debugging_builtins() { return table; }

}  // namespace sidetrack
