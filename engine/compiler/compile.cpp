// Compiles a clause: its head, and its goals in turn.
#include <algorithm>

#include "engine/compiler/goals.hpp"
#include "engine/compiler/term_code.hpp"
#include "engine/compiler/watch_points.hpp"
#include "engine/engine.hpp"

namespace sidetrack {
namespace {

using Kind = Goal::Kind;

std::optional<Guard::Operand> find_operand(Cell head, Cell operand) {
  if (operand.is_small()) return Guard::Operand{-1, -1, operand};
  if (!operand.is_variable()) return std::nullopt;
  for (std::int32_t i = 0; std::cmp_less(i, head.functor().arity); ++i) {
    const Cell argument = head.argument(i);
    if (argument == operand) return Guard::Operand{i};
    for (std::int32_t j = 0; argument.is_compound() && std::cmp_less(j, argument.functor().arity);
         ++j) {
      if (argument.argument(j) != operand) continue;
      return Guard::Operand{i, j, Cell::functor_cell(argument.functor())};
    }
  }
  return std::nullopt;
}

/// The clause's leading comparison, if it could spare a call a choice point.
std::optional<Guard> find_guard(const Clause& clause, Cell head, const Goal& first) {
  const Predicate& predicate = clause.predicate();
  if (first.kind != Kind::Compare || predicate.is_dynamic || predicate.is_auxiliary ||
      predicate.clause_count() < 2) {
    return std::nullopt;
  }
  const auto left = find_operand(head, first.term.argument(0));
  const auto right = find_operand(head, first.term.argument(1));
  if (!left || !right) return std::nullopt;
  return Guard{{*left, *right}, comparison_orders(first.term.functor())};
}

/// How many goals come up to and with the last test, or the first cut, before any call.
std::size_t neck_position(std::span<const Goal> goals) {
  std::size_t position = 0;
  for (std::size_t i = 0; i < goals.size() && goals[i].kind != Kind::Call; ++i) {
    if (goals[i].kind == Kind::NeckCut) return i + 1;
    if (goals[i].kind >= Kind::GetBarrier) break;
    if (goals[i].is_test()) position = i + 1;
  }
  return position;
}

/// Code for a head and a straight run of goals.
class Sequence {
 public:
  Sequence(Engine& engine, ClauseCode& code, Cell head, std::span<const Goal> goals,
           WatchPoints watch)
      : terms_(engine, code, head.functor().arity), goals_(goals), watch_(std::move(watch)) {
    std::uint32_t chunk_number = 0;
    terms_.note_variables(head, 0);
    watch_.note(terms_, head, 0, false);
    for (const Goal& goal : goals) {
      terms_.note_variables(goal.term, chunk_number);
      watch_.note(terms_, goal.term, chunk_number, &goal == &goals.back());
      if (goal.kind == Kind::Call) ++chunk_number;
    }
  }

  void match_head(Cell head, std::uint8_t counted) {
    for (std::uint32_t i = 0; i < head.functor().arity; ++i) {
      terms_.match(head.argument(i), static_cast<Value>(i), flag::in_head | counted);
    }
    Chunk::Draft* previous_repeat = nullptr;
    for (Chunk::Draft& draft : terms_.chunk().drafts()) {
      if (draft.opcode != Opcode::get_value && draft.opcode != Opcode::unify_value &&
          draft.opcode != Opcode::get_list_value) {
        continue;
      }
      if (previous_repeat != nullptr) previous_repeat->flags |= flag::more_repeats;
      previous_repeat = &draft;
    }
    watch_.after_head(terms_, head);
  }

  /// The first `count` goals, during which the argument registers stay as they are.
  void leading_goals(std::size_t count, std::uint8_t first_flags) {
    for (; done_ < count; ++done_) {
      watch_.before(terms_, goals_[done_], done_ + 1 == goals_.size());
      inline_goal(goals_[done_], done_ == 0 ? first_flags : 0);
      watch_.after(terms_);
    }
    terms_.chunk().preserve_arguments();
  }
  void neck() { terms_.emit(Opcode::neck); }

  void remaining_goals() {
    bool has_frame = false;
    for (; done_ < goals_.size(); ++done_) {
      const Goal& goal = goals_[done_];
      watch_.before(terms_, goal, done_ + 1 == goals_.size());
      if (goal.kind != Kind::Call) {
        inline_goal(goal, 0);
        watch_.after(terms_);
      } else if (done_ + 1 < goals_.size()) {
        terms_.finish_with_call(Opcode::call, goal.term, *goal.predicate);
        has_frame = true;
      } else {
        return terms_.finish_with_call(has_frame ? Opcode::deallocate_execute : Opcode::execute,
                                       goal.term, *goal.predicate);
      }
    }
    terms_.finish_with_return(has_frame);
  }

 private:
  void inline_goal(const Goal& goal, std::uint8_t flags) {
    const Cell term = goal.term;
    switch (goal.kind) {
      case Kind::Call:
      case Kind::True: return;
      case Kind::Fail: return terms_.emit(Opcode::fail);
      case Kind::Builtin: return builtin(term, *goal.predicate);
      case Kind::Unify: return unify(term.argument(0), term.argument(1));
      case Kind::Is: return terms_.match(term.argument(0), terms_.evaluate(term.argument(1)));
      case Kind::Argument:
        return terms_.match(term.argument(2),
                            terms_.compute(Opcode::argument, {terms_.build(term.argument(0)),
                                                              terms_.build(term.argument(1))}));
      case Kind::Compare: return compare(term, flags);
      case Kind::Identical:
        return terms_.emit(Opcode::identical,
                           {terms_.build(term.argument(0)), terms_.build(term.argument(1))},
                           term.is("=="_atom, 2) ? flag::equal : flag::less | flag::greater);
      case Kind::TypeTest:
        return terms_.chunk().add(
            {Opcode::test_type,
             0,
             {Chunk::field(terms_.build(term.argument(0))), tested_types(term.functor())}});
      case Kind::NeckCut: return terms_.emit(Opcode::neck_cut);
      case Kind::GetBarrier: return terms_.match(term, terms_.compute(Opcode::get_barrier));
      case Kind::GetChoice: return terms_.match(term, terms_.compute(Opcode::get_choice));
      case Kind::Cut: return terms_.emit(Opcode::cut, {terms_.build(term)});
      case Kind::TransparentCut:
        return terms_.emit(Opcode::cut, {terms_.build(term)}, flag::transparent);
      case Kind::SoftCut: return terms_.emit(Opcode::soft_cut, {terms_.build(term)});
    }
  }

  void unify(Cell left, Cell right) {
    // A new variable only names the other side, and otherwise a variable's value is taken apart.
    const bool builds_left =
        terms_.is_new_variable(right) || (left.is_variable() && !terms_.is_new_variable(left));
    terms_.match(builds_left ? right : left, terms_.build(builds_left ? left : right));
  }

  void compare(Cell term, std::uint8_t flags) {
    flags |= comparison_orders(term.functor());
    const Value left = terms_.operand(term.argument(0));
    const Cell right = term.argument(1);
    if (right.is_small())
      return terms_.emit(Opcode::compare_constant, {left}, flags, {.cell = right});
    terms_.emit(Opcode::compare, {left, terms_.operand(right)}, flags);
  }

  void builtin(Cell term, Predicate& predicate) {
    std::array<Value, 3> values{};
    for (std::uint32_t i = 0; i < values.size(); ++i) {
      values[i] = i < term.functor().arity ? terms_.build(term.argument(i)) : values[0];
    }
    terms_.emit(term.is("functor"_atom, 3) ? Opcode::functor : Opcode::builtin,
                {values[0], values[1], values[2]}, 0, {.predicate = &predicate});
  }

  TermCode terms_;
  std::span<const Goal> goals_;
  WatchPoints watch_;
  std::size_t done_ = 0;
};

/// Makes the first `count` tests from `start` on go to the end of the code when they fail.
void aim_tests_at_end(std::vector<Instruction>& words, std::size_t start, std::size_t count) {
  for (std::size_t at = start; count > 0; at += info(words[at].op.opcode).size()) {
    if (info(words[at].op.opcode).operands[2] != 'j') continue;
    if (words.size() - at >= code::self_sized) {
      throw resource_error("clause_size").because("a branch of an if-then-else is too long");
    }
    words[at].op.c = words.size() - at;
    --count;
  }
}

/// The only clause of an auxiliary predicate may begin with tests that choose between branches.
/// Each branch starts from the untouched arguments, as a clause of its own would. Returns the last.
Cell compile_branches(Engine& engine, const Clause& clause, Cell head, Cell body, ClauseCode& code,
                      std::optional<Cell> names) {
  while (const std::optional<Branching> branching = as_branching(body)) {
    const std::size_t tests = flatten_body(engine, clause, head, branching->condition, code).size();
    const Cell branch =
        engine.heap().make_compound(","_atom, {branching->condition, branching->then});
    const std::vector<Goal> goals = flatten_body(engine, clause, head, branch, code, names);
    const std::size_t start = code.words.size();
    Sequence sequence(engine, code, head, goals, {engine, clause.predicate(), names});
    sequence.match_head(head, 0);
    sequence.leading_goals(tests, 0);
    sequence.remaining_goals();
    aim_tests_at_end(code.words, start, tests);
    body = branching->otherwise;
  }
  return body;
}

}  // namespace

void compile_clause(Engine& engine, Clause& clause, CodeForm form) {
  Cell* const heap_mark = engine.heap().top();
  auto code = std::make_unique<ClauseCode>();
  auto [head, body, variable_names] = clause.instance(engine.heap());
  Predicate& predicate = clause.predicate();
  const bool is_watched =
      form == CodeForm::Watched || (!predicate.module.is_library && starts_tracing(engine, body));
  const auto names = is_watched ? std::optional(variable_names) : std::nullopt;
  if (predicate.is_auxiliary && predicate.clause_count() == 1) {
    body = compile_branches(engine, clause, head, body, *code, names);
  }

  const std::vector<Goal> goals = flatten_body(engine, clause, head, body, *code, names);
  const std::optional<Guard> guard = find_guard(clause, head, goals.front());
  const bool is_alone = predicate.clause_count() == 1 && predicate.is_auxiliary;
  const std::size_t neck = is_alone ? 0 : neck_position(goals);
  Sequence sequence(engine, *code, head, goals, {engine, predicate, names});
  sequence.match_head(head, clause.counted);
  if (neck > 0) {
    // A guard is part of the head, as it is when look-ahead applies it.
    sequence.leading_goals(neck, guard ? clause.counted : 0);
    if (goals[neck - 1].kind != Kind::NeckCut) sequence.neck();
  }
  sequence.remaining_goals();
  engine.heap().set_top(heap_mark);

  code->words.shrink_to_fit();
  if (form == CodeForm::Watched) {
    clause.code->watched = std::move(code);
    return;
  }
  code->guard = guard.value_or(Guard{});
  code->cuts_at_neck = neck > 0 && goals[neck - 1].kind == Kind::NeckCut;
  code->always_cuts = std::ranges::any_of(
      goals, [](const Goal& goal) { return goal.kind == Kind::NeckCut || goal.kind == Kind::Cut; });
  clause.has_guard = guard.has_value();
  clause.is_shallow = neck > 0;
  clause.entry = code->words.data();
  clause.code = std::move(code);
}

}  // namespace sidetrack
