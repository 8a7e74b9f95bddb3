#include "builtins/debugging/tracer.hpp"

#include <algorithm>
#include <array>

#include "builtins/debugging/goal_terms.hpp"
#include "engine/machine/interlude.hpp"
#include "engine/machine/watcher.hpp"
#include "engine/query.hpp"

namespace sidetrack {
namespace {

/// The most goals in a list that a key asks for.
constexpr std::size_t most_listed = 1000;

/// An interlude in which goals may be watched afresh, as at a break, and whose work is not counted.
class Pause {
 public:
  explicit Pause(Machine& machine)
      : machine_(machine),
        interlude_(machine),
        watcher_(std::exchange(machine.watcher, std::make_unique<Watcher>(machine))),
        interludes_(std::exchange(machine.interludes, 0)),
        invocation_(std::exchange(machine.roots().invocation, nil)),
        counted_(machine.counted),
        head_failures_(machine.head_failures),
        countdown_(machine.countdown) {}
  ~Pause() {
    machine_.watcher = std::move(watcher_);
    machine_.interludes = interludes_;
    machine_.roots().invocation = invocation_;
    machine_.counted = counted_;
    machine_.head_failures = head_failures_;
    machine_.countdown = countdown_;
  }
  Pause(const Pause&) = delete;
  Pause& operator=(const Pause&) = delete;

 private:
  Machine& machine_;
  Interlude interlude_;
  std::unique_ptr<Watcher> watcher_;
  int interludes_;
  Cell invocation_;
  Counters counted_;
  std::uint64_t head_failures_;
  std::int64_t countdown_;
};

bool is_own_command(Engine& engine, const Predicate& predicate) {
  constexpr auto commands = std::to_array<std::string_view>({"trace", "notrace", "nodebug"});
  return predicate.functor.arity == 0 && (predicate.module.is_library || !predicate.is_defined()) &&
         std::ranges::find(commands, engine.text(predicate.functor.name)) != commands.end();
}

}  // namespace

Tracer::Tracer(Engine& engine)
    : engine_(engine), machine_(engine.machine()), query_names_(machine_.claim_roots(1)) {}

void Tracer::set_mode(Mode mode) {
  mode_ = mode;
  if (mode == Mode::Off) {
    detach_listener(machine_, *this);
  } else {
    attach_listener(machine_, *this);
  }
}

void Tracer::begin_query(Cell names) {
  machine_.trail.assign(query_names_, names);
  if (mode_ > Mode::Creep) mode_ = Mode::Creep;
}

// Where to stop.

bool Tracer::is_spied(const Predicate& predicate) const {
  return !predicate.is_auxiliary && std::ranges::any_of(spy_points, [&](Functor spied) {
    return spied.name == predicate.functor.name &&
           (spied.arity == any_arity || spied.arity == predicate.functor.arity);
  });
}

bool Tracer::stops_at(const Predicate* predicate) const {
  if (mode_ == Mode::Creep) return predicate == nullptr || !is_own_command(engine_, *predicate);
  return mode_ != Mode::Skip && predicate != nullptr && is_spied(*predicate);
}

bool Tracer::stops_at(const Invocation& invocation, bool is_ending) const {
  const bool ends_skip = mode_ > Mode::Creep && is_ending && invocation.number() <= skipped_;
  return ends_skip || stops_at(&invocation.predicate());
}

void Tracer::on_port(Port port, const Invocation& invocation) {
  if (port == Port::Enter) return;
  if (port == Port::Fail) {
    note_failure(invocation.goal());
  } else {
    suspects_.clear();
  }
  if (!stops_at(invocation, port == Port::Exit || port == Port::Fail)) return;
  constexpr auto names = std::to_array<std::string_view>({"call", "", "exit", "redo", "fail"});
  stop_at(engine_.atom_cell(names.at(static_cast<std::size_t>(port))), invocation,
          port == Port::Fail || port == Port::Redo);
}

void Tracer::on_exception(const Invocation& invocation, Cell ball) {
  if (ball.deref() == engine_.atom_cell("$aborted")) {
    set_mode(spy_points.empty() ? Mode::Off : Mode::Leap);
  } else if (stops_at(invocation, true)) {
    stop_at(engine_.compound("exception", {ball}), invocation, false);
  }
}

/// Only the first goal to fail has met the clash. The others fail because it did.
void Tracer::note_failure(Cell goal) {
  constexpr std::size_t most_subterms = 1024;
  if (!suspects_.empty() || !machine_.search().learns_from_failure()) return;
  suspects_.push_back(nil);
  std::vector<Cell> pending{goal};
  for (std::size_t next = 0; next < std::min(pending.size(), most_subterms); ++next) {
    Cell part = pending[next];
    for (; part.is_link() && *part.address() != part; part = *part.address()) {
      if (part.tag() == Tag::Dependent) suspects_.push_back(part);
    }
    if (!part.is_compound()) continue;
    const std::size_t arity = std::min<std::size_t>(part.functor().arity, most_subterms);
    pending.insert(pending.end(), part.arguments(), part.arguments() + arity);
  }
}

void Tracer::on_jump(const Jump& jump) {
  if (!stops_at(jump.to != nullptr ? &jump.to->predicate() : nullptr)) return;
  // Of all that the goal bound, show what the failed goal had, if that is known.
  std::vector<Cell> bindings = jump.bindings;
  std::erase_if(bindings, [&](Cell variable) {
    return std::ranges::find(suspects_, *variable.address()) == suspects_.end();
  });
  if (bindings.empty()) bindings = jump.bindings;
  const Cell names =
      names_in_scope(engine_, jump.to != nullptr ? jump.to->parent() : nullptr, *query_names_);
  for (Cell& binding : bindings) {
    binding = engine_.compound("=", {name_of(engine_, binding, names), binding});
  }
  const Cell port = engine_.compound(
      "jump", {engine_.heap().make_list(bindings), Cell::small(std::ssize(jump.skipped))});
  if (jump.to != nullptr) return stop_at(port, *jump.to, true);
  stop({port, nullptr, nil, nullptr, nullptr, true});
}

void Tracer::on_blocked_jump(const Invocation& kept, const Cause& cause) {
  using Obstacle = Observer::Obstacle;
  // Without suspects no goal was seen to fail: the failure is the library's own affair.
  if (mode_ != Mode::Creep || suspects_.empty()) return;
  const bool is_named = cause.predicate != nullptr;
  if (is_named ? engine_.text(cause.predicate->functor.name).starts_with('$')
               : cause.position.line == 0) {
    return;
  }
  std::string_view kind;
  switch (cause.obstacle) {
    case Obstacle::Effect: kind = "effect"; break;
    case Obstacle::PossibleEffect: kind = "possible_effect"; break;
    case Obstacle::Cut: kind = "possible_cut"; break;
    default: return;
  }
  const Cell culprit = is_named ? engine_.heap().make_indicator(cause.predicate->functor)
                                : engine_.atom_cell("branch");
  stop_at(engine_.compound("no_jump",
                           {engine_.atom_cell(kind), culprit, place_term(engine_, cause.position)}),
          kept, true);
}

void Tracer::on_delay(const Waiting& goal, std::span<const Cell> variables) {
  if (!stops_at(&goal.predicate)) return;
  stop({engine_.compound("delay", {engine_.heap().make_list(variables)}), &goal.predicate,
        goal.goal, goal.parent});
}

void Tracer::on_defer(const Waiting& goal) { on_delay(goal, {}); }

void Tracer::on_wake(const Waiting& goal, Cell variable) {
  if (!stops_at(&goal.predicate)) return;
  const Cell name = name_of(engine_, variable, names_in_scope(engine_, goal.parent, *query_names_));
  stop({engine_.compound("wake", {engine_.compound("=", {name, variable})}), &goal.predicate,
        goal.goal, goal.parent});
}

// Stopping.

void Tracer::stop_at(Cell port, const Invocation& invocation, bool has_failed) {
  stop({port, &invocation.predicate(), invocation.goal(), invocation.parent(), &invocation,
        has_failed});
}

void Tracer::stop(Stop stop) {
  stop.search = &machine_.search();
  stop.choice = machine_.choice;
  try {
    for (bool was_refused = false;; was_refused = engine_.text(*stop.action) != "again") {
      ask(stop, was_refused);
      if (obey(stop, stop.action ? engine_.text(*stop.action) : "nodebug")) return;
    }
  } catch (const PrologError& error) {
    // An abort, or else the tracer cannot work, as when its output is closed.
    const Cell ball = error.ball(engine_);
    const bool is_abort = ball.deref() == engine_.atom_cell("$aborted");
    machine_.watcher->raise(ball);
    // The watcher obeys only while it has a listener.
    mode_ = Mode::Leap;
    if (!is_abort) spy_points.clear();
  }
}

void Tracer::ask(Stop& stop, bool was_refused) {
  const Cell goal = stop.predicate != nullptr ? describe(*stop.predicate, stop.goal, stop.parent)
                                              : engine_.atom_cell("none");
  const bool is_spy_point = stop.predicate != nullptr && is_spied(*stop.predicate);
  const Cell request =
      engine_.compound(was_refused ? "refused_port" : "port",
                       {stop.port, goal, Cell::atom(is_spy_point ? "true"_atom : "false"_atom)});

  const Pause pause(machine_);
  // A query at a break may be traced in turn.
  const auto restore = [this, outer = std::exchange(stop_, &stop), skipped = skipped_,
                        mode = std::exchange(mode_, Mode::Off)](Tracer* /*self*/) {
    stop_ = outer;
    skipped_ = skipped;
    mode_ = mode;
  };
  const std::unique_ptr<Tracer, decltype(restore)> restoring(this, restore);
  Query(engine_, engine_.compound(":", {engine_.atom_cell("$tracer"), request})).next();
}

/// False if the action is not possible at this port.
bool Tracer::obey(const Stop& stop, std::string_view action) {
  const Invocation* goal = stop.invocation;
  const std::string_view port = engine_.text(stop.port.functor().name);
  Watcher& watcher = *machine_.watcher;
  mode_ = action == "leap" ? Mode::Leap : Mode::Creep;
  if (action == "nodebug") set_mode(Mode::Off);
  // Queries at a break may have used the same search.
  if (action == "again") stop.search->take_over();
  if ((action == "skip" || action == "quasi_skip") && (port == "call" || port == "redo") &&
      (goal->predicate().kind != Predicate::Kind::Builtin)) {
    mode_ = action == "skip" ? Mode::Skip : Mode::QuasiSkip;
    skipped_ = goal->number();
  }
  if (action == "fail") return port == "fail" || (goal != nullptr && watcher.fail(*goal));
  if (action == "retry") {
    // A built-in without a call of its own is retried with the clause that it stands in.
    return (goal != nullptr && watcher.retry(*goal)) ||
           (stop.parent != nullptr && watcher.retry(*stop.parent));
  }
  return action != "again";
}

// What the keys ask for.

Cell Tracer::describe(const Predicate& predicate, Cell goal, const Invocation* parent) const {
  SourcePosition site;
  if (parent != nullptr) {
    site = parent->clause() != nullptr ? parent->clause()->position() : parent->site();
  }
  return engine_.compound(
      "goal", {Cell::small(parent != nullptr ? parent->depth() + 1 : 1),
               shown_goal(engine_, predicate, goal), names_in_scope(engine_, parent, *query_names_),
               place_term(engine_, site)});
}

Cell Tracer::describe(const Invocation& invocation) const {
  return describe(invocation.predicate(), invocation.goal(), invocation.parent());
}

Cell Tracer::ancestors() const {
  std::vector<Cell> goals;
  for (const Invocation* goal = stop_->parent; goal != nullptr && goals.size() < most_listed;
       goal = goal->parent()) {
    goals.push_back(describe(*goal));
  }
  return engine_.heap().make_list(goals);
}

Cell Tracer::pending_goals() const {
  std::vector<Cell> goals;
  for (const Observer::Goal& pending : stop_->search->pending_goals()) {
    if (goals.size() == most_listed) break;
    const Waiting waiting = machine_.watcher->waiting(pending);
    goals.push_back(describe(waiting.predicate, waiting.goal, waiting.parent));
  }
  return engine_.heap().make_list(goals);
}

Cell Tracer::conflict_set() const {
  std::vector<Cell> goals;
  const Invocation* previous = nullptr;
  for (const ChoicePoint* choice = stop_->choice;
       choice->kind != ChoiceKind::Query && goals.size() < most_listed; choice = choice->previous) {
    if (!choice->has_clauses() || !stop_->search->blames(*choice, stop_->has_failed)) continue;
    const Invocation* owner = Watcher::owner_of(*choice);
    if (owner != nullptr && owner != std::exchange(previous, owner)) {
      goals.push_back(describe(*owner));
    }
  }
  return engine_.heap().make_list(goals);
}

Cell Tracer::current_clause() const {
  const Invocation* goal = stop_->invocation != nullptr ? stop_->invocation : stop_->parent;
  while (goal != nullptr && goal->clause() == nullptr) goal = goal->parent();
  if (goal == nullptr) return engine_.atom_cell("none");
  return engine_.compound("clause", {clause_handle(engine_, goal->clause()),
                                     engine_.heap().make_list(goal->variables())});
}

Cell Tracer::current_goal() const {
  const Predicate* predicate = stop_->predicate;
  if (predicate == nullptr || predicate->is_auxiliary) return engine_.atom_cell("none");
  const Module* module = &predicate->module;
  if (module->is_library) {
    module = stop_->parent != nullptr && !stop_->parent->predicate().module.is_library
                 ? &stop_->parent->predicate().module
                 : &engine_.database().user();
  }
  return engine_.compound(":", {Cell::atom(module->name), stop_->goal});
}

}  // namespace sidetrack
