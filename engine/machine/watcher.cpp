#include "engine/machine/watcher.hpp"

#include <algorithm>

#include "engine/compiler/clause_code.hpp"
#include "engine/compiler/watch_points.hpp"
#include "engine/database/procedure.hpp"
#include "engine/machine/backtrace.hpp"
#include "engine/machine/switch_code.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

Cell to_cell(auto enumerator) { return Cell::small(static_cast<std::int64_t>(enumerator)); }

/// The arguments of a marker.
enum MarkerArgument : std::uint8_t { MarkerInvocation, MarkerStrategy, MarkerArity };

StrategyId strategy_of(ChoicePoint& marker) {
  return static_cast<StrategyId>(marker.arguments()[MarkerStrategy].as_small());
}

// A negation has its ports when its goals have run, but is shown as it was before them. So the
// variables that each of them meets unbound are noted, as Branch-Variables among the groups of
// names of the running invocation. If the negation fails they are freed again.

bool is_note(Cell group) { return group.is("-"_atom, 2); }

Cell note_unbound(Heap& heap, const Predicate& branch, Cell goal) {
  constexpr std::size_t most_subterms = 256;
  std::size_t subterms = 0;
  Cell unbound = nil;
  all_subterms(heap, goal, [&](Cell part) {
    if (part.is_variable()) unbound = heap.cons(part, unbound);
    return ++subterms < most_subterms;
  });
  return heap.make_compound("-"_atom, {address_cell(&branch), unbound});
}

void free_noted(Trail& trail, const Predicate& branch, Cell groups) {
  for (; groups != nil; groups = groups.argument(1)) {
    const Cell group = groups.argument(0);
    if (!is_note(group) || group.argument(0) != address_cell(&branch)) continue;
    for (Cell rest = group.argument(1); rest != nil; rest = rest.argument(1)) {
      const Cell variable = rest.arguments()[0];
      if (variable.is_link() && variable.tag() != Tag::Dependent)
        trail.assign(variable.address(), variable);
    }
  }
}

}  // namespace

// Invocations.

Invocation* Invocation::visible() {
  Invocation* around = this;
  while (around->kind() > Kind::Inline) {
    if (around->outer_ == nil) return nullptr;
    around = &of(around->outer_);
  }
  return around;
}

std::vector<Cell> Invocation::variables() const {
  std::vector<Cell> pairs;
  for (Cell groups = variables_; groups != nil; groups = groups.argument(1)) {
    if (is_note(groups.argument(0))) continue;
    const std::ptrdiff_t start = std::ssize(pairs);
    for (Cell rest = groups.argument(0); rest != nil; rest = rest.argument(1)) {
      pairs.push_back(rest.argument(0));
    }
    std::reverse(pairs.begin() + start, pairs.end());
  }
  std::ranges::reverse(pairs);
  return pairs;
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

// Inside a clause.

const Instruction* Watcher::watch(Next pc) {
  if (!machine_.is_watched()) return nullptr;
  const Cell term = machine_.x[pc->op.a].deref();
  Predicate& predicate = *pc[1].predicate;
  Invocation* invocation = running();
  const bool is_own = invocation != nullptr && invocation->kind() == Kind::Program &&
                      (predicate.is_auxiliary || &invocation->predicate() == &predicate);
  switch (static_cast<WatchPoint>(pc->op.b)) {
    case WatchPoint::Enter:
      if (!is_own) return nullptr;
      name_variables(term);
      return port(Port::Enter, *invocation);
    case WatchPoint::Variables:
      if (term.is_list_cell()) return is_own ? name_variables(term) : nullptr;
      if (invocation == nullptr) return nullptr;
      // A goal inside a negation comes next, or else the negation's failure.
      if (term.is_compound()) return name_variables(note_unbound(machine_.heap, predicate, term));
      free_noted(machine_.trail, predicate, invocation->variables_);
      return nullptr;
    case WatchPoint::Call: {
      if (const Next diverted = port(Port::Call, open(Kind::Inline, predicate, term)))
        return diverted;
      // So that its Fail port can show it as it was called.
      machine_.trail.set_boundary(machine_.heap.top());
      inline_mark_ = machine_.trail.top();
      return nullptr;
    }
    case WatchPoint::Exit: return end_inline(Port::Exit);
    case WatchPoint::Otherwise: return end_inline(Port::Fail);
  }
  return nullptr;
}

const Instruction* Watcher::name_variables(Cell names) {
  Cell& groups = running()->variables_;
  if (names != nil) machine_.trail.assign(&groups, machine_.heap.cons(names, groups));
  return nullptr;
}

const Instruction* Watcher::end_inline(Port port_reached) {
  Invocation* goal = inline_goal();
  const Cell* mark = std::exchange(inline_mark_, nullptr);
  machine_.set_choice(machine_.choice);
  if (goal == nullptr) return nullptr;
  if (port_reached == Port::Fail && mark != nullptr) machine_.trail.undo_to(mark);
  if (const Next diverted = port(port_reached, *goal)) return diverted;
  machine_.trail.assign(&root(), goal->outer_);
  return nullptr;
}

// Backtracking.

const Instruction* Watcher::fall_back(ChoicePoint* latest) {
  const ChoicePoint* const target = machine_.choice;
  machine_.set_choice(latest);
  if (machine_.is_watched()) {
    if (const Next diverted = end_inline(Port::Fail)) return diverted;
  }
  for (const Frame* active = machine_.frame;; machine_.set_choice(machine_.choice->previous)) {
    ChoicePoint& choice = *machine_.choice;
    if (choice.kind != ChoiceKind::Marker) {
      if (choice.has_clauses() || &choice >= target) report_jump();
      if (has_orders() || &choice >= target) return obey();
      continue;
    }
    // A goal keeps its frame for as long as it runs, but its marker for longer.
    while (active < choice.frame) active = active->previous;
    if (active != choice.frame) continue;
    machine_.restore_choice();
    Invocation& invocation = Invocation::of(choice.arguments()[MarkerInvocation]);
    if (invocation.kind() == Kind::Withdrawn) continue;
    const StrategyId failing = machine_.strategy_id;
    machine_.set_strategy(strategy_of(choice));
    if (const Next diverted = port(Port::Fail, invocation)) return diverted;
    machine_.set_strategy(failing);
  }
}

const Instruction* Watcher::redo() {
  machine_.clause = nullptr;
  const ChoicePoint& choice = *machine_.choice;
  if (!choice.has_clauses()) return nullptr;
  machine_.restore_choice();
  Invocation* invocation = running() != nullptr ? running()->visible() : nullptr;
  if (invocation == nullptr || invocation->has_progressed_ == nil) return nullptr;
  // An else branch is no second attempt.
  Predicate& resumed = (*choice.next)->predicate();
  if (resumed.is_auxiliary && invocation->has_progressed_ != to_cell(Port::Exit) &&
      behaviour_of(*machine_.database, resumed).commits) {
    return nullptr;
  }
  const bool stays_in_clause = resumed.is_auxiliary && invocation->kind() == Kind::Program;
  invocation->has_progressed_ = stays_in_clause ? to_cell(Port::Enter) : nil;
  return port(Port::Redo, *invocation);
}

// Exceptions.

const Instruction* Watcher::exception(const Invocation& invocation, const StoredTerm& ball) {
  tell([&](Listener& listener) { listener.on_exception(invocation, machine_.restore_ball(ball)); });
  return obey();
}

const Instruction* Watcher::leave_inline(const StoredTerm& ball) {
  inline_mark_ = nullptr;
  Invocation* goal = inline_goal();
  if (goal == nullptr) return nullptr;
  machine_.trail.assign(&root(), goal->outer_);
  return exception(*goal, ball);
}

const Instruction* Watcher::leave_marked(const StoredTerm& ball) {
  machine_.set_strategy(strategy_of(*machine_.choice));
  return exception(Invocation::of(machine_.choice->arguments()[MarkerInvocation]), ball);
}

// A listener's orders.

ChoicePoint* Watcher::marker_of(std::int64_t number) const {
  for (ChoicePoint* choice = machine_.choice; choice != nullptr; choice = choice->previous) {
    if (choice->kind == ChoiceKind::Marker &&
        Invocation::of(choice->arguments()[MarkerInvocation]).number() == number) {
      return choice;
    }
  }
  return nullptr;
}

bool Watcher::retry(const Invocation& invocation) {
  if (marker_of(invocation.number()) == nullptr) return false;
  orders_ = Return{invocation.number(), Port::Call};
  return true;
}

bool Watcher::fail(const Invocation& invocation) {
  if (&invocation != inline_goal() && marker_of(invocation.number()) == nullptr) return false;
  orders_ = Return{invocation.number(), Port::Fail};
  return true;
}

void Watcher::raise(Cell ball) {
  orders_.emplace<StoredTerm>(machine_.heap, machine_.engine.atoms(), ball);
}

/// No policy can tell what led here, so each is told to start afresh, by a switch of strategy.
const Instruction* Watcher::obey() {
  if (!has_orders()) return nullptr;
  const auto orders = std::exchange(orders_, {});
  jump_.reset();
  blocked_jump_.reset();
  if (const auto* ball = std::get_if<StoredTerm>(&orders)) {
    return machine_.raise(machine_.restore_ball(*ball));
  }
  const Return order = std::get<Return>(orders);
  ChoicePoint* marker = marker_of(order.number);
  if (marker == nullptr && order.port == Port::Call) return nullptr;
  if (marker == nullptr) return machine_.switch_strategy(machine_.strategy_id, code::backtrack);

  const StrategyId strategy = strategy_of(*marker);
  machine_.forget_wakeups();
  machine_.release_cleanups(marker);
  machine_.set_choice(marker);
  machine_.frame = marker->frame;
  machine_.continuation = marker->continuation;
  while (!machine_.bags.empty() && machine_.bags.back().base < marker) machine_.bags.pop_back();
  machine_.set_strategy(StrategyId::Plain);
  machine_.run_cleanups_now();
  machine_.restore_choice();
  inline_mark_ = nullptr;
  if (order.port == Port::Fail) return machine_.switch_strategy(strategy, code::backtrack);

  const Invocation& invocation = Invocation::of(marker->arguments()[MarkerInvocation]);
  machine_.set_choice(marker->previous);
  machine_.trail.assign(&root(), machine_.frame->slots()[WatchedBefore]);
  machine_.pop_frame();
  machine_.callee = &invocation.predicate();
  Machine::copy_cells(invocation.goal().arguments(), machine_.callee->functor.arity,
                      machine_.x.data());
  return machine_.switch_strategy(strategy, code::enter_callee);
}

}  // namespace sidetrack
