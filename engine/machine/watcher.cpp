// The way forward: invocations, listeners, and the calls and exits of predicates.
#include "engine/machine/watcher.hpp"

#include <algorithm>

#include "engine/compiler/clause_code.hpp"
#include "engine/database/procedure.hpp"
#include "engine/machine/backtrace.hpp"
#include "engine/machine/switch_code.hpp"
#include "engine/machine/watcher_cells.hpp"

namespace sidetrack {

// Invocations.

Invocation* Invocation::visible() {
  Invocation* around = this;
  while (around->kind() > Kind::Inline) {
    if (around->outer_ == nil) return nullptr;
    around = &of(around->outer_);
  }
  return around;
}

SourcePosition Invocation::site() const {
  for (const Invocation* caller = parent(); caller != nullptr; caller = caller->parent()) {
    if (caller->clause() != nullptr) return caller->clause()->position();
  }
  return {};
}

Invocation* Watcher::running_in(Cell invocation) {
  for (; invocation != nil; invocation = Invocation::of(invocation).outer_) {
    Invocation& found = Invocation::of(invocation);
    if (found.kind() != Kind::Inline && found.kind() != Kind::Withdrawn) return &found;
  }
  return nullptr;
}

const Invocation* Watcher::goal_in(Cell invocation) {
  Invocation* found = running_in(invocation);
  return found != nullptr ? found->visible() : nullptr;
}

const Invocation* Watcher::owner_of(const ChoicePoint& choice) {
  for (Continuation at{choice.frame, choice.continuation}; !at.is_last(); at = at.next()) {
    if (at.address == code::leave_watched) return goal_in(at.frame->slots()[WatchedInvocation]);
  }
  return nullptr;
}

Invocation* Watcher::inline_goal() const {
  const bool is_inline = root() != nil && Invocation::of(root()).kind() == Kind::Inline;
  return is_inline ? &Invocation::of(root()) : nullptr;
}

bool Watcher::is_program(const Invocation* running) {
  return running != nullptr &&
         (running->kind() == Kind::Program || running->kind() == Kind::ProgramScope);
}

Invocation& Watcher::open(Kind kind, Predicate& predicate, Cell goal) {
  const Invocation* outer = running();
  const bool is_goal = kind <= Kind::Inline;
  Cell* block = machine_.heap.allocate(1 + Invocation::fields);
  block[0] = Cell::functor_cell({"$goal"_atom, Invocation::fields});
  Invocation& made = Invocation::of(Cell::pointer(Tag::Structure, block));
  made.predicate_ = address_cell(&predicate);
  made.kind_ = to_cell(kind);
  made.number_ = Cell::small(is_goal ? ++calls_ : 0);
  made.depth_ = Cell::small((outer != nullptr ? outer->depth() : 0) + (is_goal ? 1 : 0));
  made.outer_ = outer != nullptr ? outer->term() : nil;
  made.goal_ = goal;
  made.clause_ = made.variables_ = made.has_progressed_ = nil;
  machine_.trail.assign(&root(), made.term());
  return made;
}

// Listeners.

void attach_listener(Machine& machine, Listener& listener) { machine.watcher->attach(listener); }
void detach_listener(Machine& machine, Listener& listener) { machine.watcher->detach(listener); }

void Watcher::attach(Listener& listener) {
  if (std::ranges::find(listeners_, &listener) == listeners_.end()) listeners_.push_back(&listener);
  machine_.set_strategy(machine_.strategy_id);
}

void Watcher::detach(Listener& listener) {
  std::erase(listeners_, &listener);
  machine_.set_strategy(machine_.strategy_id);
}

const Instruction* Watcher::port(Port port, Invocation& invocation) {
  if (port == Port::Enter || port == Port::Exit) invocation.has_progressed_ = to_cell(port);
  tell([&](Listener& listener) { listener.on_port(port, invocation); });
  return obey();
}

// Calls.

std::optional<Invocation::Kind> Watcher::kind_of_call() const {
  const Predicate& callee = *machine_.callee;
  const bool is_from_program = is_program(running());
  if (!callee.module.is_library) {
    // An unknown predicate has ports, since its call may well be the fault.
    const bool is_unknown = !callee.is_defined() && callee.entry == code::forward &&
                            callee.module.resolve(callee.functor) == nullptr;
    if (is_unknown && (running() == nullptr || &running()->predicate() != &callee))
      return Kind::Library;
    if (is_unknown) return std::nullopt;
    if (callee.is_defined() && !callee.is_auxiliary) return Kind::Program;
    return is_from_program ? std::nullopt : std::optional(Kind::ProgramScope);
  }
  if (!is_from_program || !callee.is_defined() || callee.entry == code::meta_call ||
      &callee == machine_.known.succeed) {
    return std::nullopt;
  }
  const bool is_internal = machine_.engine.text(callee.functor.name).starts_with('$');
  if (!is_internal && !callee.is_auxiliary) return Kind::Library;
  return callee.kind == Predicate::Kind::Clauses ? std::optional(Kind::LibraryScope) : std::nullopt;
}

const Instruction* Watcher::call() {
  inline_mark_ = nullptr;
  Predicate& callee = *machine_.callee;
  std::optional<Kind> kind = kind_of_call();
  // A predicate that has just been autoloaded had its Call port while it was unknown.
  if (Invocation* around =
          kind == Kind::Library && callee.is_defined() ? running()->visible() : nullptr;
      around != nullptr && !around->predicate().is_defined() &&
      around->predicate().functor == callee.functor) {
    machine_.trail.assign(&around->predicate_, address_cell(&callee));
    kind = Kind::LibraryScope;
  }
  if (!kind) {
    // A branch whose test had to wait is entered afresh.
    if (const Invocation* test = inline_goal()) machine_.trail.assign(&root(), test->outer_);
    note_effect();
    return nullptr;
  }
  const bool is_goal = *kind < Kind::Inline;
  const Cell before = root();
  Invocation& invocation = open(*kind, callee, is_goal ? machine_.goal_term(callee) : nil);
  machine_.push_frame(WatchedSlots);
  machine_.frame->slots()[WatchedBefore] = before;
  machine_.frame->slots()[WatchedInvocation] = invocation.term();
  machine_.continuation = code::leave_watched;
  note_effect();
  if (!is_goal) return nullptr;

  ChoicePoint& marker = machine_.push_choice(ChoiceKind::Marker, MarkerArity);
  marker.arguments()[MarkerInvocation] = invocation.term();
  marker.arguments()[MarkerStrategy] = to_cell(machine_.strategy_id);
  marker.strategy = StrategyId::OfMarker;
  marker.depth = marker.previous->depth;
  machine_.barrier = &marker;
  return port(Port::Call, invocation);
}

const Instruction* Watcher::call(ClauseSpan& chosen) {
  const Generation generation = machine_.database->generation();
  if (chosen.size() == 1) chosen = {&(only_clause_ = chosen.front()), 1};
  if (const Next diverted = call()) return diverted;
  if (chosen.size() < 2 && generation == machine_.database->generation()) return nullptr;
  if (machine_.callee->kind != Predicate::Kind::Clauses) return machine_.callee->entry;

  const ClauseSpan present = candidates();
  const bool is_edited =
      generation != machine_.database->generation() &&
      std::ranges::any_of(present, [&](const Clause* clause) { return clause->born > generation; });
  if (is_edited) machine_.search().take_over();
  if (is_edited || chosen.size() > 1) chosen = present;
  return nullptr;
}

ClauseSpan Watcher::candidates() {
  Predicate& callee = *machine_.callee;
  const ClauseSpan found = machine_.database->candidates(callee, machine_.x.data());
  if (!callee.is_dynamic && callee.clause_count() <= most_switched_clauses) {
    for (Clause* clause : found) machine_.entry_of(*clause);
  }
  return found;
}

const Instruction* Watcher::entry_for(Next entry) {
  Clause* clause = machine_.clause;
  if (!machine_.is_watched() || clause == nullptr || entry != clause->entry ||
      clause->predicate().module.is_library) {
    return entry;
  }
  Invocation* invocation = running();
  if (invocation != nullptr && &invocation->predicate() == &clause->predicate()) {
    machine_.trail.assign(&invocation->clause_,
                          machine_.heap.make_compound("$goal"_atom, {address_cell(clause)}));
  }
  if (entry == code::match_fact) return entry;
  if (!clause->code->watched) compile_clause(machine_.engine, *clause, CodeForm::Watched);
  return clause->code->watched->words.data();
}

const Instruction* Watcher::exit() {
  Frame& frame = *machine_.frame;
  Invocation& invocation = Invocation::of(frame.slots()[WatchedInvocation]);
  if (invocation.kind() < Kind::Inline) {
    // A fact without code has had no chance to say so.
    if (invocation.clause() != nullptr && invocation.clause()->entry == code::match_fact) {
      if (const Next diverted = port(Port::Enter, invocation)) return diverted;
    }
    if (const Next diverted = port(Port::Exit, invocation)) return diverted;
  }
  if (machine_.choice->kind == ChoiceKind::Marker && machine_.choice->frame == &frame) {
    machine_.set_choice(machine_.choice->previous);
  }
  machine_.trail.assign(&root(), frame.slots()[WatchedBefore]);
  machine_.pop_frame();
  return nullptr;
}

}  // namespace sidetrack
