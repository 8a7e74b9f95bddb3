#include "tools/observe/tree_recorder.hpp"

#include "engine/machine/machine.hpp"
#include "tools/observe/names.hpp"

namespace sidetrack::compare {
namespace {

using Kind = Step::Kind;

Notebook::Event event(Kind kind, std::int32_t node, std::int32_t from = Step::no_node) {
  return {kind, node, from, {}, {}, {}, {}};
}

}  // namespace

TreeRecorder::TreeRecorder(Engine& engine, const Handle& bindings, std::size_t most_steps,
                           Notebook& notebook)
    : engine_(engine),
      bindings_(bindings),
      most_steps_(std::min(most_steps, most_tree_steps)),
      notebook_(notebook),
      tip_(*engine.machine().claim_roots(1)) {}

void TreeRecorder::set_tip(Node node) { engine_.machine().trail.assign(&tip_, Cell::small(node)); }

TreeRecorder::Node TreeRecorder::node_of(const Invocation* invocation) const {
  const auto found = invocation != nullptr ? nodes_.find(invocation->number()) : nodes_.end();
  return found != nodes_.end() ? found->second : Step::no_node;
}

TreeRecorder::Node TreeRecorder::new_node() {
  parents_.push_back(tip());
  return static_cast<Node>(parents_.size() - 1);
}

void TreeRecorder::record(Notebook::Event event, Cell goal, const Invocation* running,
                          SourcePosition position) {
  // What is left is for the names in the profile.
  constexpr std::size_t reserved_characters = std::size_t{8} << 20;
  if (notebook_.events.size() == most_steps_ ||
      !notebook_.characters.has_room(reserved_characters)) {
    notebook_.has_more_events = true;
    return;
  }
  TermNamer namer(engine_, bindings_.get(), running);
  event.bindings = notebook_.keep(namer.bindings_text());
  if (goal != nil) event.goal = notebook_.keep(namer.goal_text(goal));
  event.place = notebook_.keep(place_text(engine_, position));
  notebook_.events.push_back(event);
  latest_ = event.node;
}

void TreeRecorder::on_port(Port port, const Invocation& invocation) {
  if (is_full()) return;
  just_called_ = port == Port::Call ? &invocation.predicate() : nullptr;
  const bool was_failing = std::exchange(is_failing_, port == Port::Fail);
  const Cell goal = invocation.goal();
  const Node node = port == Port::Call ? new_node() : node_of(&invocation);
  if (node == Step::no_node) return;
  switch (port) {
    case Port::Call:
      nodes_[invocation.number()] = node;
      set_tip(node);
      return record(event(Kind::Call, node, parents_[node]), goal, &invocation);
    case Port::Enter:
      return record(event(Kind::Resolve, node), goal, &invocation, invocation.clause()->position());
    case Port::Redo: return record(event(Kind::Retry, tip()), goal, &invocation);
    case Port::Fail:
      // The test of an if-then-else fails without backtracking.
      set_tip(parents_[node]);
      if (!was_failing) record(event(Kind::Fail, node), goal, &invocation);
      return;
    case Port::Exit: return;
  }
}

void TreeRecorder::on_jump(const Jump& jump) {
  if (is_full()) return;
  Notebook::Event step = event(Kind::Jump, node_of(jump.to), latest_);
  step.skipped.start = notebook_.nodes.size();
  for (const Invocation* skipped : jump.skipped) {
    if (node_of(skipped) == Step::no_node || !notebook_.nodes.has_room()) continue;
    notebook_.nodes.push_back(node_of(skipped));
    ++step.skipped.size;
  }
  record(step, jump.to != nullptr ? jump.to->goal() : nil, jump.to);
}

void TreeRecorder::record_waiting(Kind kind, const Waiting& goal) {
  // A disjunction has no term of its own, so the place of its clause is shown.
  const bool is_shown = !goal.predicate.is_auxiliary;
  const Invocation* parent = goal.parent;
  if (is_shown || parent == nullptr || parent->clause() == nullptr) {
    return record(event(kind, tip()), is_shown ? goal.goal : nil, parent);
  }
  record(event(kind, tip()), nil, parent, parent->clause()->position());
}

void TreeRecorder::on_delay(const Waiting& goal, std::span<const Cell> /*variables*/) {
  if (is_full()) return;
  on_defer(goal);
  record_waiting(Kind::Delay, goal);
}

/// A built-in that is put aside after its Call port has not run after all.
void TreeRecorder::on_defer(const Waiting& goal) {
  if (std::exchange(just_called_, nullptr) != &goal.predicate ||
      goal.predicate.builtin == nullptr || is_full()) {
    return;
  }
  notebook_.events.pop_back();
  set_tip(parents_.back());
  latest_ = tip();
}

void TreeRecorder::on_wake(const Waiting& goal, Cell /*variable*/) {
  just_called_ = nullptr;
  if (!is_full()) record_waiting(Kind::Wake, goal);
}

void TreeRecorder::on_answer() {
  if (is_full()) return;
  const Node node = new_node();
  record(event(Kind::Answer, node, parents_[node]), nil, nullptr);
  // The goals that fail from here on have done their work.
  is_failing_ = true;
}

}  // namespace sidetrack::compare
