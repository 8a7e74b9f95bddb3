#include "strategies/agenda/pending_goals.hpp"

namespace sidetrack {

PendingGoals::PendingGoals(Engine& engine)
    : machine_(engine.machine()),
      sentinel_(Cell::pointer(Tag::Structure, machine_.claim_roots(1 + PendingGoal::fields))),
      running_(machine_.claim_roots(1)),
      queue_first_(machine_.claim_roots(1)),
      queue_last_(machine_.claim_roots(1)),
      changes_(machine_.claim_roots(1)) {
  *sentinel_.address() = Cell::functor_cell({"$goal"_atom, PendingGoal::fields});
  *running_ = sentinel().previous = sentinel().next = sentinel_;
}

bool PendingGoals::has_more_than(std::size_t count) const {
  Cell goal = sentinel().next;
  for (; goal != sentinel_ && count > 0; --count) goal = PendingGoal::of(goal).next;
  return goal != sentinel_;
}

PendingGoal& PendingGoals::add(Predicate& predicate, const Cell* arguments, bool has_choice) {
  const std::uint32_t size = PendingGoal::fields + predicate.functor.arity;
  Cell* const ticket = machine_.heap.allocate(3 + size);
  Cell* const block = ticket + 2;
  const Cell term = Cell::pointer(Tag::Structure, block);
  ticket[0] = term;
  ticket[1] = nil;
  block[0] = Cell::functor_cell({"$goal"_atom, size});
  PendingGoal& after = running();
  PendingGoal& goal =
      PendingGoal::of(term) = {.predicate = address_cell(&predicate),
                               .previous = after.previous,
                               .next = after.term(),
                               .ticket = Cell::pointer(Tag::List, ticket),
                               .has_choice = has_choice ? Cell::atom("true"_atom) : nil,
                               .context = Cell::small(static_cast<std::int64_t>(machine_.context)),
                               .depth = machine_.roots().depth,
                               .invocation = machine_.roots().invocation,
                               .outer = nil};
  Machine::copy_cells(arguments, predicate.functor.arity, block + 1 + PendingGoal::fields);
  assign(PendingGoal::of(after.previous).next, term);
  assign(after.previous, term);
  return goal;
}

void PendingGoals::exchange(Cell& root, Cell& field) const {
  if (const Cell outer = root; outer != field) {
    assign(root, field);
    assign(field, outer);
  }
}

void PendingGoals::start(PendingGoal& goal, bool is_chosen) {
  assign(Ticket::of(goal.ticket).goal, nil);
  assign(goal.ticket, is_chosen ? Cell::atom("true"_atom) : nil);
  assign(goal.outer, *running_);
  assign(*running_, goal.term());
  exchange(machine_.roots().depth, goal.depth);
  exchange(machine_.roots().invocation, goal.invocation);
  machine_.context = static_cast<Context>(goal.context.as_small());
  machine_.callee = &goal.callee();
  Machine::copy_cells(goal.arguments(), goal.callee().functor.arity, machine_.x.data());
}

void PendingGoals::finish() {
  const PendingGoal& goal = running();
  unlink(goal);
  assign(*running_, goal.outer);
  if (machine_.roots().depth != goal.depth) assign(machine_.roots().depth, goal.depth);
  if (machine_.roots().invocation != goal.invocation)
    assign(machine_.roots().invocation, goal.invocation);
}

std::optional<Changes> PendingGoals::foreseen_changes() const {
  if (*changes_ == nil) return std::nullopt;
  return Changes{(changes_->as_small() & 1) != 0, (changes_->as_small() & 2) != 0};
}

void PendingGoals::remember(Changes changes) {
  assign(*changes_, Cell::small((changes.program ? 1 : 0) | (changes.terms ? 2 : 0)));
}

void PendingGoals::enqueue(const PendingGoal& goal) {
  const Cell link = machine_.heap.cons(goal.ticket, nil);
  assign(has_queued() ? queue_last_->arguments()[1] : *queue_first_, link);
  assign(*queue_last_, link);
}

PendingGoal* PendingGoals::dequeue() {
  while (has_queued()) {
    const Cell goal = Ticket::of(queue_first_->arguments()[0]).goal;
    assign(*queue_first_, queue_first_->arguments()[1]);
    if (goal != nil) return &PendingGoal::of(goal);
  }
  return nullptr;
}

}  // namespace sidetrack
