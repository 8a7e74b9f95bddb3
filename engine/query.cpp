#include "engine/query.hpp"

#include "engine/machine/machine.hpp"

namespace sidetrack {

Handle::Handle(Engine& engine, Cell term) : machine_(engine.machine()) {
  if (machine_.free_handles.empty()) {
    machine_.free_handles.push_back(machine_.handles.size());
    machine_.handles.push_back(nil);
  }
  slot_ = machine_.free_handles.back();
  machine_.free_handles.pop_back();
  set(term);
}

Handle::~Handle() {
  set(nil);
  machine_.free_handles.push_back(slot_);
}

Cell Handle::get() const { return machine_.handles[slot_].deref(); }
void Handle::set(Cell term) { machine_.handles[slot_] = term; }

Query::Query(Engine& engine, Cell goal) : machine_(engine.machine()) {
  // The second argument keeps what the machine must have back when the query ends.
  machine_.x[0] = goal;
  machine_.x[1] = address_cell(std::exchange(machine_.running_builtin, nullptr));
  base_ = &machine_.push_saved_choice(ChoiceKind::Query, 2);
  machine_.search().take_over();
}

Query::~Query() { close(false); }

bool Query::next() {
  if (state_ == State::Closed) return false;
  const Instruction* start = code::backtrack;
  if (std::exchange(state_, State::Answered) == State::Fresh) {
    machine_.continuation = code::answer;
    start = machine_.call_with(*machine_.known.call, base_->arguments()[0]);
  }
  machine_.is_halting = false;
  const Outcome outcome = machine_.run(start);
  if (outcome == Outcome::Answer) return true;
  // The machine is back at the base. An uncaught ball lies above it, and has to stay.
  const Cell ball = machine_.x[0];
  close(true);
  if (outcome == Outcome::Exception) throw PrologError(ball);
  return false;
}

bool Query::has_alternatives() const {
  return state_ == State::Fresh || (state_ == State::Answered && machine_.choice != base_);
}

void Query::commit() { close(true); }

void Query::close(bool keep_bindings) {
  if (std::exchange(state_, State::Closed) == State::Closed) return;
  machine_.set_strategy(base_->strategy);
  machine_.forget_wakeups();
  machine_.release_cleanups(base_);
  machine_.set_choice(base_);
  machine_.frame = base_->frame;
  machine_.continuation = base_->continuation;
  while (!machine_.bags.empty() && machine_.bags.back().base < base_) machine_.bags.pop_back();
  try {
    machine_.run_cleanups_now();
  } catch (const std::exception&) {
    // A destructor may have brought us here.
  }
  if (!keep_bindings) machine_.restore_choice();
  machine_.running_builtin = address_in<Predicate>(base_->arguments()[1]);
  machine_.set_choice(base_->previous);
  if (machine_.follows_calls()) machine_.request_poll();
}

}  // namespace sidetrack
