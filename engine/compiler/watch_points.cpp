#include "engine/compiler/watch_points.hpp"

#include "engine/compiler/term_code.hpp"
#include "engine/database/database.hpp"
#include "engine/engine.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {

WatchPoints::WatchPoints(Engine& engine, Predicate& predicate, std::optional<Cell> names)
    : engine_(engine), predicate_(predicate), is_on_(names.has_value()) {
  for (Cell rest = names.value_or(nil); rest.is_list_cell(); rest = rest.argument(1)) {
    const Cell pair = rest.argument(0);
    if (pair.argument(0) == negation_name) {
      negation_ = pair.argument(1);
    } else if (pair.argument(1).is_variable()) {
      unmet_.emplace(pair.argument(1).bits(), pair);
    }
  }
}

void WatchPoints::emit(TermCode& terms, WatchPoint point, Cell term, Predicate& predicate) {
  terms.chunk().add({Opcode::watch,
                     0,
                     {Chunk::field(terms.build(term)), static_cast<std::uint32_t>(point)},
                     {.predicate = &predicate}});
}

void WatchPoints::note(TermCode& terms, Cell term, std::uint32_t chunk_number, bool is_last) const {
  if (is_on_) terms.note_variables(term, chunk_number);
  if (negation_ && is_last) terms.note_variables(*negation_, chunk_number);
}

Cell WatchPoints::new_names(Cell term) {
  std::vector<Cell> pairs;
  for (const Cell variable : term_variables(engine_.heap(), term)) {
    if (auto entry = unmet_.extract(variable.bits())) pairs.push_back(entry.mapped());
  }
  return engine_.heap().make_list(pairs);
}

void WatchPoints::after_head(TermCode& terms, Cell head) {
  if (!is_on_) return;
  const Cell names = new_names(head);
  if (predicate_.is_auxiliary) return emit(terms, WatchPoint::Otherwise, nil, predicate_);
  emit(terms, WatchPoint::Enter, names, predicate_);
}

/// The goal as the program has it, if it is to have ports.
std::optional<Cell> WatchPoints::shown(const Goal& goal, bool is_last) const {
  using Kind = Goal::Kind;
  if (negation_ && is_last) return negation_;
  if (negation_ && negation_->is("\\="_atom, 2)) return std::nullopt;
  const bool is_shown =
      goal.kind != Kind::Call && goal.kind != Kind::True && goal.kind <= Kind::Fail;
  return is_shown ? std::optional(goal.term) : std::nullopt;
}

void WatchPoints::before(TermCode& terms, const Goal& goal, bool is_last) {
  if (!is_on_) return;
  const Cell names = new_names(goal.term);
  const bool may_bind_in_negation = negation_ && goal.kind <= Goal::Kind::Argument;
  if (names != nil || may_bind_in_negation) {
    // The standard order goes by age, so make the variables in the order that the call would.
    for (std::uint32_t i = 0; goal.kind == Goal::Kind::Call && i < goal.term.functor().arity; ++i) {
      if (goal.term.argument(i).is_compound()) terms.build(goal.term.argument(i));
    }
    for (const Cell variable : term_variables(engine_.heap(), goal.term)) terms.build(variable);
  }
  if (names != nil) emit(terms, WatchPoint::Variables, names, predicate_);
  // A negation has its ports after its goals, so the Watcher must take back their bindings.
  if (may_bind_in_negation) {
    emit(terms, WatchPoint::Variables, engine_.heap().make_compound("\\+"_atom, {goal.term}),
         predicate_);
  } else if (negation_ && is_last && goal.kind == Goal::Kind::Fail) {
    emit(terms, WatchPoint::Variables, goal.term, predicate_);
  }
  const std::optional<Cell> term = shown(goal, is_last);
  Predicate* builtin = term ? engine_.database().system().find(term->functor()) : nullptr;
  is_in_goal_ = builtin != nullptr;
  if (is_in_goal_) emit(terms, WatchPoint::Call, *term, *builtin);
}

void WatchPoints::after(TermCode& terms) {
  if (std::exchange(is_in_goal_, false)) emit(terms, WatchPoint::Exit, nil, predicate_);
}

bool starts_tracing(Engine& engine, Cell body) {
  for (; body.is(","_atom, 2); body = body.argument(1)) {
    const Cell goal = body.argument(0);
    if (goal.is_atom() && engine.text(goal.as_atom()) == "trace") return true;
  }
  return false;
}

}  // namespace sidetrack
