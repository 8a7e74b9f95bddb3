// The primitives of core/limits.pl. Each limit lies in a root cell, so backtracking restores it.
#include <algorithm>

#include "builtins/topics.hpp"
#include "engine/arithmetic/evaluate.hpp"
#include "engine/machine/machine.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

/// Its root holds '$term'(Limit, BaseDepth, deepest(Level)).
class DepthLimit final : public Monitor {
 public:
  explicit DepthLimit(Engine& engine) : root(engine.machine().claim_roots(1)) {}

  bool admits(Predicate& predicate, std::int64_t& depth) override {
    // The library's own calls never fail for depth: it could not load a file or print a message.
    if (predicate.counted == 0 || *root == nil) return true;
    const std::int64_t level = depth - root->argument(1).as_small();
    Cell& deepest = root->argument(2).arguments()[0];
    deepest = Cell::small(std::max(deepest.deref().as_small(), level));
    return level <= root->argument(0).as_small();
  }

  Cell* const root;
};

bool limit_depth(Engine& engine, Arguments arguments) {
  Machine& machine = engine.machine();
  auto& monitor = engine.part<DepthLimit>();
  const Cell saved = *monitor.root;
  const Cell limit = Cell::small(expect_integer(arguments[0]));
  machine.trail.assign(
      monitor.root,
      engine.heap().make_compound("$term"_atom, {limit, machine.roots().depth, arguments[1]}));
  const StrategyId strategy = machine.intern_strategy({&machine.search(), {&monitor}});
  return engine.unify(arguments[2], saved) &&
         engine.unify(arguments[3], Cell::small(static_cast<std::int64_t>(strategy)));
}

bool restore_depth_limit(Engine& engine, Arguments arguments) {
  engine.trail().assign(engine.part<DepthLimit>().root, arguments[0]);
  return true;
}

bool poll(Engine& engine, Arguments /*arguments*/) {
  engine.machine().request_poll();
  return true;
}

bool get_inference_limit(Engine& engine, Arguments arguments) {
  return engine.unify(arguments[0], engine.machine().roots().inference_limit);
}

bool set_inference_limit(Engine& engine, Arguments arguments) {
  engine.trail().assign(&engine.machine().roots().inference_limit, arguments[0]);
  return poll(engine, arguments);
}

/// '$renew_inferences'(!Record, +Limit, +OuterRecord), which backtracking does not undo.
bool renew_inferences(Engine& engine, Arguments arguments) {
  // The calls by which core/limits.pl gets into the goal and out again.
  constexpr std::int64_t own_calls = 12;
  const auto now = static_cast<std::int64_t>(engine.machine().inferences());
  std::int64_t end = std::min(now + own_calls + expect_integer(arguments[1]), Cell::max_small);
  if (arguments[2] != nil) end = std::min(end, arguments[2].argument(0).as_small());
  arguments[0].arguments()[0] = Cell::small(end);
  return poll(engine, arguments);
}

bool start_time_limit(Engine& engine, Arguments arguments) {
  constexpr double longest = 1e9;
  const Cell number = evaluate(engine, engine.compound("float", {arguments[0]}));
  const double seconds = number.as_float() > 0 ? std::min(number.as_float(), longest) : -1;
  Cell& root = engine.machine().roots().deadline;
  const Cell outer = root;
  std::int64_t deadline = steady_microseconds() + static_cast<std::int64_t>(seconds * 1e6);
  if (outer != nil) deadline = std::min(deadline, outer.as_small());
  engine.trail().assign(&root, Cell::small(deadline));
  return poll(engine, arguments) && engine.unify(arguments[1], outer);
}

bool restore_time_limit(Engine& engine, Arguments arguments) {
  engine.trail().assign(&engine.machine().roots().deadline, arguments[0]);
  return true;
}

constexpr Builtin table[] = {
    {"$limit_depth", "++--", Purity::Effect, limit_depth},
    {"$restore_depth_limit", "+", Purity::Effect, restore_depth_limit},
    {"$get_inference_limit", "-", Purity::Effect, get_inference_limit},
    {"$set_inference_limit", "+", Purity::Effect, set_inference_limit},
    {"$renew_inferences", "+++", Purity::Effect, renew_inferences},
    {"$start_time_limit", "+-", Purity::Effect, start_time_limit},
    {"$restore_time_limit", "+", Purity::Effect, restore_time_limit},
    {"$poll", "", Purity::Effect, poll},
};

}  // namespace

BuiltinTable limit_builtins() { return table; }

}  // namespace sidetrack
