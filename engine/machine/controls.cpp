#include "engine/machine/controls.hpp"

#include <algorithm>

#include "engine/machine/machine.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

using Next = const Instruction*;

constexpr std::uint32_t most_call_arguments = 16;

constexpr Instruction get_value(std::uint16_t left, std::uint16_t right) {
  return {.op = {Opcode::get_value, 0, left, right}};
}
constexpr std::array unify_two = {get_value(0, 1), code::single<Opcode::proceed>};
constexpr std::array unify_clause = {get_value(1, 4), get_value(2, 5), get_value(3, 6),
                                     code::single<Opcode::proceed>};
constexpr std::array cut_and_return = {code::single<Opcode::cut>, code::single<Opcode::proceed>};

/// Unification is left to the loop, where the policies see it.
Next unify_and_return(Machine& machine, Cell left, Cell right) {
  machine.x[0] = left;
  machine.x[1] = right;
  return unify_two.data();
}

Next throw_ball(Machine& machine) {
  const Cell ball = machine.x[0].deref();
  if (ball.is_variable()) throw instantiation_error();
  return machine.raise(ball);
}

Next push_catch(Machine& machine) {
  machine.push_saved_choice(ChoiceKind::Catch, 2);
  return code::proceed;
}

Next push_cleanup(Machine& machine) {
  machine.x[1] = address_cell(machine.cleanup);
  machine.cleanup = &machine.push_saved_choice(ChoiceKind::Cleanup, 2);
  machine.search().take_over();
  return code::proceed;
}

/// Drops the caller's Catch or Cleanup choice point, if its goal left none above it.
Next exit_scope(Machine& machine) {
  ChoicePoint& choice = *machine.choice;
  if (choice.frame != machine.frame) return code::proceed;
  if (choice.kind == ChoiceKind::Catch) {
    machine.search().popping();
    machine.set_choice(choice.previous);
  } else if (choice.kind == ChoiceKind::Cleanup) {
    machine.x[0] = address_cell(choice.previous);
    return cut_and_return.data();
  }
  return code::proceed;
}

/// The latest choice point is findall/3's own, which will close the bag.
Next open_bag(Machine& machine) {
  machine.bags.emplace_back(machine.engine.atoms(), machine.choice);
  return code::proceed;
}

Next add_to_bag(Machine& machine) {
  Bag& bag = machine.bags.back();
  bag.add(machine.heap, machine.x[0]);
  bag.has_attributes |= machine.has_attributes();
  machine.search().collected(*bag.base, machine.x[0]);
  machine.watch_budget();
  return code::backtrack;
}

Next close_bag(Machine& machine) {
  const Bag bag = std::move(machine.bags.back());
  machine.bags.pop_back();
  if (bag.has_attributes) machine.note_attributes();
  return unify_and_return(machine, machine.x[0], bag.list(machine.heap, machine.x[1]));
}

/// Takes the answers so far out of the innermost bag, which stays open. Fails while they are few.
Next spill_bag(Machine& machine) {
  constexpr std::size_t least_cells = 1 << 14;
  if (machine.bags.back().size() < least_cells) return code::backtrack;
  ChoicePoint* base = machine.bags.back().base;
  machine.x[1] = nil;
  const Next next = close_bag(machine);
  machine.bags.emplace_back(machine.engine.atoms(), base);
  return next;
}

Clause* const* skip_invisible(Clause* const* from, Clause* const* end, Generation generation) {
  return std::find_if(from, end, [&](const Clause* clause) { return clause->died > generation; });
}

/// '$clause'('$goal'(Predicate), Head, Body, '$goal'(Clause))
Next find_clauses(Machine& machine) {
  auto& predicate = *address_in<Predicate>(machine.x[0].deref().argument(0));
  const ClauseSpan clauses =
      machine.database->candidates(predicate, machine.x[1].deref().arguments());
  const Generation generation = machine.database->generation();
  Clause* const* end = clauses.data() + clauses.size();
  Clause* const* first = skip_invisible(clauses.data(), end, generation);
  if (first == end) return code::backtrack;
  if (Clause* const* second = skip_invisible(first + 1, end, generation); second != end) {
    ChoicePoint& choice = machine.push_saved_choice(ChoiceKind::ClauseTerms, 4);
    choice.next = second;
    choice.end = end;
    choice.generation = generation;
    ++machine.counted.choice_points;
  }
  return match_clause_term(machine, **first);
}

/// '$erase_clause'('$goal'(Clause))
Next erase_clause(Machine& machine) {
  machine.database->erase(*address_in<Clause>(machine.x[0].deref().argument(0)));
  machine.watch_budget();
  return code::proceed;
}

/// '$clause_reference'('$goal'(Clause), -Reference)
Next clause_reference(Machine& machine) {
  auto& clause = *address_in<Clause>(machine.x[0].deref().argument(0));
  return unify_and_return(machine, machine.x[1], machine.database->reference_to(clause));
}

/// '$switch_strategy'(+New, -Old)
Next switch_strategy(Machine& machine) {
  const auto id = static_cast<StrategyId>(machine.x[0].deref().as_small());
  const Cell old = Cell::small(static_cast<std::int64_t>(machine.strategy_id));
  const Next next = unify_and_return(machine, machine.x[1], old);
  return id == machine.strategy_id ? next : machine.switch_strategy(id, next);
}

/// Marks where a query of the user's ends, for strategies that look at what lies ahead.
Next end_of_query(Machine& /*machine*/) { return code::proceed; }

constexpr Control table[] = {
    {{"$end_of_query", "", Purity::Effect, nullptr}, end_of_query},
    {{"throw", "+", Purity::Effect, nullptr,
      "throw(+Ball): Goes back to the innermost catch/3 whose catcher unifies with a copy of "
      "Ball."},
     throw_ball},
    {{"$push_catch", "--", Purity::OrderSensitive, nullptr}, push_catch},
    {{"$push_cleanup", "+", Purity::Effect, nullptr}, push_cleanup},
    {{"$exit_scope", "", Purity::OrderSensitive, nullptr}, exit_scope},
    {{"$open_bag", "", Purity::OrderSensitive, nullptr}, open_bag},
    {{"$add_to_bag", "-", Purity::OrderSensitive, nullptr}, add_to_bag},
    {{"$close_bag", "--", Purity::OrderSensitive, nullptr}, close_bag},
    {{"$spill_bag", "-", Purity::OrderSensitive, nullptr}, spill_bag},
    {{"$clause", "n+--", Purity::OrderSensitive, nullptr}, find_clauses},
    {{"$erase_clause", "+", Purity::Effect, nullptr}, erase_clause},
    {{"$clause_reference", "+-", Purity::OrderSensitive, nullptr}, clause_reference},
    {{"$switch_strategy", "+-", Purity::Effect, nullptr}, switch_strategy},
};

constexpr Builtin call_description{"call", "", Purity::Effect, nullptr,
                                   "call(:Goal, ?Argument, ...): Calls Goal with the further "
                                   "arguments added. A cut in it is local."};

}  // namespace

void add_controls(Machine& machine) {
  const auto define = [&](const Builtin& description, std::size_t arity, Next entry) -> Predicate& {
    Predicate& predicate = machine.database->system().declare(
        {machine.engine.atom(description.name), static_cast<std::uint32_t>(arity)});
    predicate.kind = Predicate::Kind::Control;
    predicate.builtin = &description;
    predicate.entry = entry;
    return predicate;
  };
  for (const Control& row : table) {
    Predicate& predicate = define(row.description, row.description.modes.size(), code::run_control);
    predicate.control = &row;
    predicate.builtin_changes.program = row.function == erase_clause;
  }
  for (std::uint32_t arity = 1; arity <= most_call_arguments; ++arity) {
    define(call_description, arity, code::meta_call);
  }
}

Clause* take_clause(ChoicePoint& choice) {
  Clause* clause = *choice.next;
  choice.next = skip_invisible(choice.next + 1, choice.end, choice.generation);
  return clause;
}

const Instruction* match_clause_term(Machine& machine, Clause& clause) {
  const Clause::Parts parts = clause.instance(machine.heap);
  machine.x[4] = parts.head;
  machine.x[5] = parts.body;
  machine.x[6] = machine.heap.make_compound("$goal"_atom, {address_cell(&clause)});
  return unify_clause.data();
}

}  // namespace sidetrack
