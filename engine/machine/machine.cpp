#include "engine/machine/machine.hpp"

#include <algorithm>
#include <stdexcept>

#include "engine/compiler/goals.hpp"
#include "engine/database/head_match.hpp"
#include "engine/machine/controls.hpp"
#include "engine/machine/watcher.hpp"
#include "engine/terms/attributed.hpp"

namespace sidetrack {
namespace {

/// Room for the frames that the calls between two polls can push.
constexpr std::size_t stack_slack = std::size_t{1} << 30;
/// Each query inside a built-in takes C++ stack.
constexpr int deepest_nesting = 256;

}  // namespace

Machine::Machine(Engine& engine, std::size_t memory_limit)
    : heap(memory_limit), trail(memory_limit), engine(engine), stack_(memory_limit + stack_slack) {
  std::ranges::fill(std::span(heap.allocate(root_cells), root_cells), nil);
  roots().depth = Cell::small(0);

  frame = reinterpret_cast<Frame*>(stack_.end()) - 1;
  *frame = {nullptr, code::answer, {}};
  barrier = cleanup = choice = reinterpret_cast<ChoicePoint*>(frame) - 1;
  *choice = {.previous = nullptr,
             .frame = frame,
             .continuation = code::answer,
             .heap_top = heap.top(),
             .trail_top = trail.top(),
             .next = nullptr,
             .end = nullptr,
             .generation = {},
             .depth = 0,
             .arity = 0,
             .kind = ChoiceKind::Query,
             .strategy = StrategyId::Plain};
  set_choice(choice);
  request_collection();
  plain_search_ = make_plain_search(*this);
  strategies_.push_back({plain_search_.get(), {}, false});
  watcher = std::make_unique<Watcher>(*this);
}

Machine::~Machine() = default;

void Machine::start() {
  database = &engine.database();
  add_controls(*this);
  const auto system = [&](std::string_view name, std::uint32_t arity) {
    return &database->system().declare({engine.atom(name), arity});
  };
  known.call = &database->user().declare({"call"_atom, 1});
  known.call_each = system("$call_each", 1);
  known.undefined = system("$undefined", 1);
  known.succeed = system("true", 0);
  known.is = system("is", 2);
  known.arg = system("arg", 3);
  known.identical = system("==", 2);
  known.not_identical = system("\\==", 2);
  for (const std::string_view name : {"<", ">", "=<", ">=", "=:=", "=\\="}) {
    known.comparisons[comparison_orders({engine.atom(name), 2}) / flag::less] = system(name, 2);
  }
  call_goal_ = {{{.op = {Opcode::execute}}, {.predicate = known.call}}};
  out_of_memory_.emplace(heap, engine.atoms(), resource_error("memory").ball(engine));
}

ChoicePoint& Machine::push_saved_choice(ChoiceKind kind, std::uint16_t arity) {
  ChoicePoint& made = push_choice(kind, arity);
  copy_cells(x.data(), arity, made.arguments());
  search().pushed();
  return made;
}

void Machine::release_cleanups(const ChoicePoint* target) {
  for (; cleanup < target; cleanup = address_in<ChoicePoint>(cleanup->arguments()[1])) {
    schedule(heap.make_compound("$cleanup"_atom, {cleanup->arguments()[0]}));
  }
}

void Machine::run_cleanups_now() {
  if (pending_goals.empty()) return;
  try {
    const Cell goals = heap.make_list(std::exchange(pending_goals, {}));
    if (!is_halting) engine.solve_once(engine.compound("$call_each_quietly", {goals}));
  } catch (const PrologError&) {
    // The exception, or the end of the query, that led here has precedence.
  }
}

void Machine::freeze_heap() {
  for (ChoicePoint* point = choice; point != nullptr; point = point->previous) {
    point->heap_top = heap.top();
  }
  set_choice(choice);
}

void Machine::bind_attributed(Cell variable, Cell value) {
  trail.assign(variable.address(), value);
  bound_variables.push_back(variable);
  has_wakeups = true;
}

bool Machine::binds_first(Cell first, Cell second) {
  const bool first_is_plain = attributes_of(first) == nil;
  if (first_is_plain != (attributes_of(second) == nil)) return first_is_plain;
  return birthplace(first) > birthplace(second);
}

bool Machine::head_may_wake(const Clause& clause) const {
  HeadMatch match;
  const std::optional<bool> matches = match.matches(clause.view().head, x.data());
  const auto wakes = [](Cell variable) { return attributes_of(variable) != nil; };
  return !matches || (*matches && std::ranges::any_of(match.bound_variables(), wakes));
}

void Machine::forget_wakeups() {
  bound_variables.clear();
  pending_goals.clear();
  has_wakeups = false;
}

void Machine::schedule(Cell goal) {
  pending_goals.push_back(goal);
  has_wakeups = true;
}

Cell* Machine::claim_roots(std::size_t count) {
  if (claimed_roots_ + count > root_cells) throw std::logic_error("no root cells are left");
  return heap.base() + std::exchange(claimed_roots_, claimed_roots_ + count);
}

void Machine::note_attributes() {
  // It may hold a count of waiting goals instead; see builtins/attributes.cpp.
  if (!roots().has_attributes.is("true"_atom))
    trail.assign(&roots().has_attributes, Cell::atom("true"_atom));
}

StrategyId Machine::intern_strategy(const Strategy& strategy) {
  const std::size_t index = std::ranges::find(strategies_, strategy) - strategies_.begin();
  if (index == static_cast<std::size_t>(StrategyId::OfMarker)) throw resource_error("strategies");
  if (index == strategies_.size()) strategies_.push_back(strategy);
  return static_cast<StrategyId>(index);
}

void Machine::set_strategy(StrategyId id) {
  strategy_id = id;
  const bool is_heard = watcher->has_listeners() && strategy().is_heard && interludes == 0;
  observer = is_heard ? watcher.get() : nullptr;
  resumed_strategy = is_heard ? StrategyId::Watched : id;
  if (follows_calls()) request_poll();
}

const Instruction* Machine::switch_strategy(StrategyId id, const Instruction* next) {
  set_strategy(id);
  search().take_over();
  pc = next;
  outcome = Outcome::StrategyChanged;
  return code::leave;
}

Outcome Machine::run(const Instruction* start) {
  if (nesting_ == deepest_nesting) throw resource_error("nested_queries");
  ++nesting_;
  const std::unique_ptr<int, void (*)(int*)> nested(&nesting_, [](int* count) { --*count; });
  for (pc = start;;) {
    try {
      search().run();
    } catch (const PrologError& error) {
      raise_error(error);
    } catch (const std::bad_alloc&) {
      raise_error(resource_error("memory"));
    } catch (const std::length_error&) {
      raise_error(resource_error("memory"));
    } catch (const Halt&) {
      is_halting = true;
      throw;
    }
    if (outcome != Outcome::StrategyChanged) return outcome;
  }
}

}  // namespace sidetrack
