#include "engine/compiler/term_code.hpp"

#include <algorithm>

#include "engine/compiler/goals.hpp"
#include "engine/engine.hpp"
#include "engine/machine/small_arithmetic.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

/// From this size on, copying a ground term beats building it.
constexpr std::size_t smallest_copied_term = 16;
/// A call can mark this many of the first slots as dead.
constexpr std::uint32_t markable_slots = 32;

bool is_constant(Cell term) { return !term.is_pointer(); }
bool is_too_large(Cell term) { return is_larger_than(term, largest_compiled_term); }

}  // namespace

TermCode::TermCode(Engine& engine, ClauseCode& code, std::uint32_t arity)
    : engine_(engine), code_(code), chunk_(arity) {}

void TermCode::note_variables(Cell term, std::uint32_t chunk_number) {
  all_subterms(engine_.heap(), term, [&](Cell subterm) {
    if (!subterm.is_variable()) return true;
    Variable& variable = state(subterm);
    if (variable.occurrences++ == 0) variable.first_chunk = chunk_number;
    variable.last_chunk = chunk_number;
    return true;
  });
}

std::uint32_t TermCode::frame_size() const {
  return std::count_if(variables_.begin(), variables_.end(), [](const auto& entry) {
    return entry.second.first_chunk != entry.second.last_chunk;
  });
}

void TermCode::emit(Opcode opcode, std::initializer_list<Value> values, std::uint8_t flags,
                    Instruction operand) {
  Chunk::Draft draft{opcode, flags, {}, operand};
  std::ranges::transform(values, draft.fields.begin(), Chunk::field);
  chunk_.add(draft);
}

Value TermCode::compute(Opcode opcode, std::initializer_list<Value> inputs, std::uint8_t flags,
                        Instruction operand) {
  const Value result = chunk_.new_value();
  Chunk::Draft draft{opcode, flags, {Chunk::field(result)}, operand};
  std::ranges::transform(inputs, draft.fields.begin() + 1, Chunk::field);
  chunk_.add(draft);
  return result;
}

void TermCode::define(Cell variable, Value value) {
  Variable& defined = state(variable);
  defined.is_seen = true;
  defined.value = value;
  in_registers_.push_back(&defined);
}

Value TermCode::value_of(Cell variable) {
  Variable& found = state(variable);
  if (!found.value) {
    define(variable, found.slot ? compute(Opcode::load, {static_cast<Value>(*found.slot)})
                                : compute(Opcode::put_variable));
  }
  return *found.value;
}

// Building.

Value TermCode::build(Cell term) {
  if (term.is_variable()) return value_of(term);
  if (is_constant(term)) return compute(Opcode::put_constant, {}, 0, {.cell = term});
  const bool is_copied = term.is_box() || (is_larger_than(term, smallest_copied_term) &&
                                           (is_too_large(term) || is_ground(engine_.heap(), term)));
  return is_copied ? build_stored(term) : build_compound(term);
}

Value TermCode::build_compound(Cell term) {
  if (term.is_list_cell()) {
    const Value head = build(term.argument(0));
    return compute(Opcode::put_list, {head, build(term.argument(1))});
  }
  const Functor functor = term.functor();
  std::vector<std::optional<Value>> inner(functor.arity);
  for (std::uint32_t i = 0; i < functor.arity; ++i) {
    const Cell argument = term.argument(i);
    if (!argument.is_variable() && !is_constant(argument)) inner[i] = build(argument);
  }
  const Value made = compute(Opcode::put_structure, {}, 0, {.cell = Cell::functor_cell(functor)});
  for (std::uint32_t i = 0; i < functor.arity; ++i) {
    const Cell argument = term.argument(i);
    if (is_constant(argument)) {
      emit(Opcode::set_constant, {}, 0, {.cell = argument});
    } else if (is_new_variable(argument)) {
      define(argument, compute(Opcode::set_variable));
    } else if (inner[i] || state(argument).value) {
      emit(Opcode::set_value, {inner[i] ? *inner[i] : *state(argument).value});
    } else {
      chunk_.add({Opcode::set_slot, 0, {*state(argument).slot}});
    }
  }
  return made;
}

/// Stores '$term'(Term, Variables...), and matches the variables of each copy with the clause's.
Value TermCode::build_stored(Cell term) {
  Heap& heap = engine_.heap();
  std::vector<Cell> parts = term_variables(heap, term);
  std::erase_if(parts, [&](Cell variable) { return is_void(variable); });
  parts.insert(parts.begin(), term);
  const Cell stored = parts.size() == 1 ? term : heap.make_compound("$term"_atom, parts);
  code_.terms.push_back(std::make_unique<StoredTerm>(heap, engine_.atoms(), stored));
  const Value copy = compute(Opcode::put_stored, {}, 0, {.stored = code_.terms.back().get()});
  if (parts.size() == 1) return copy;
  emit(Opcode::get_structure, {copy}, 0, {.cell = Cell::functor_cell(stored.functor())});
  const Value result = compute(Opcode::unify_variable);
  for (const Cell variable : std::span(parts).subspan(1)) match_argument(variable, 0);
  return result;
}

// Matching.

void TermCode::match(Cell term, Value value, std::uint8_t flags) {
  if (is_new_variable(term)) {
    define(term, value);
  } else if (is_constant(term)) {
    emit(Opcode::get_constant, {value}, flags, {.cell = term});
  } else if (term.is_compound() && !is_too_large(term)) {
    match_compound(term, value, flags);
  } else {
    emit(Opcode::get_value, {build(term), value}, flags);
  }
}

void TermCode::match_compound(Cell term, Value value, std::uint8_t flags) {
  const Functor functor = term.functor();
  for (std::uint32_t i = 0; i < functor.arity; ++i) {
    const Cell argument = term.argument(i);
    if (argument.is_variable() && !is_new_variable(argument)) value_of(argument);
  }
  const std::size_t get = chunk_.drafts().size();
  emit(term.is_list_cell() ? Opcode::get_list : Opcode::get_structure, {value}, flags,
       {.cell = Cell::functor_cell(functor)});
  std::vector<std::optional<Value>> inner;
  for (std::uint32_t i = 0; i < functor.arity; ++i) {
    const bool skips = is_void(term.argument(i)) && !term.is_list_cell();
    inner.push_back(skips ? std::nullopt : match_argument(term.argument(i), flags));
    if (skips) chunk_.add({Opcode::unify_void, 0, {1}});
  }
  fuse_arguments(get);
  for (std::uint32_t i = 0; i < functor.arity; ++i) {
    if (inner[i]) match(term.argument(i), *inner[i], flags);
  }
}

/// Returns a value if the argument has still to be matched with it.
std::optional<Value> TermCode::match_argument(Cell argument, std::uint8_t flags) {
  if (is_constant(argument)) {
    emit(Opcode::unify_constant, {}, flags, {.cell = argument});
  } else if (is_new_variable(argument)) {
    define(argument, compute(Opcode::unify_variable));
  } else if (argument.is_variable()) {
    emit(Opcode::unify_value, {value_of(argument)}, flags);
  } else {
    return compute(Opcode::unify_variable);
  }
  return std::nullopt;
}

/// Joins the get instruction at `get`, and the unify instructions after it, into fewer.
void TermCode::fuse_arguments(std::size_t get) {
  auto& drafts = chunk_.drafts();
  const std::vector<Chunk::Draft> unifies(drafts.begin() + get + 1, drafts.end());
  drafts.resize(get + 1);
  if (drafts[get].opcode == Opcode::get_list && unifies[1].opcode == Opcode::unify_variable &&
      unifies[0].opcode != Opcode::unify_constant) {
    const bool is_repeat = unifies[0].opcode == Opcode::unify_value;
    drafts[get].opcode = is_repeat ? Opcode::get_list_value : Opcode::get_list_variables;
    drafts[get].fields[1] = unifies[0].fields[0];
    drafts[get].fields[2] = unifies[1].fields[0];
    return;
  }
  for (const Chunk::Draft& next : unifies) {
    Chunk::Draft& previous = drafts.back();
    if (previous.opcode == next.opcode && next.opcode == Opcode::unify_void) {
      ++previous.fields[0];
    } else if (previous.opcode == next.opcode && next.opcode == Opcode::unify_variable) {
      previous.opcode = Opcode::unify_variables;
      previous.fields[1] = next.fields[0];
    } else {
      drafts.push_back(next);
    }
  }
}

// Arithmetic.

std::optional<Value> TermCode::operation(Cell expression, std::uint8_t flags) {
  if (!expression.is_compound() || expression.functor().arity != 2) return std::nullopt;
  const auto* row =
      std::ranges::find(inline_operators, expression.functor().name, &InlineOperator::name);
  if (row == inline_operators.end() || is_too_large(expression)) return std::nullopt;
  const Value left = operand(expression.argument(0));
  const Cell right = expression.argument(1);
  const bool subtracts = row->opcode == Opcode::subtract;
  if (right.is_small() && (row->opcode == Opcode::add || (subtracts && right.as_small() > 0))) {
    return compute(Opcode::add_constant, {left}, flags,
                   {.cell = subtracts ? Cell::small(-right.as_small()) : right});
  }
  return compute(row->opcode, {left, operand(right)}, flags);
}

Value TermCode::operand(Cell expression) {
  const std::optional<Value> result = operation(expression, 0);
  return result ? *result : build(expression);
}

Value TermCode::evaluate(Cell expression) {
  if (expression.is_small()) return build(expression);
  const std::optional<Value> result = operation(expression, flag::final);
  return result ? *result : compute(Opcode::evaluate, {build(expression)});
}

// The end of a chunk.

std::uint32_t TermCode::take_slot(Variable& variable) {
  variable.is_seen = true;
  variable.slot = in_slots_.size();
  in_slots_.push_back(&variable);
  return *variable.slot;
}

void TermCode::store_new_variables() {
  for (Variable* variable : in_registers_) {
    if (variable->slot || variable->last_chunk == chunk_number_) continue;
    chunk_.add({Opcode::store, 0, {take_slot(*variable), Chunk::field(*variable->value)}});
  }
}

Chunk::Argument TermCode::call_argument(Cell goal, std::uint32_t position) {
  const Cell term = goal.argument(position);
  if (is_constant(term)) return {{Opcode::put_constant, 0, {}, {.cell = term}}};
  Variable& variable = state(term);
  if (variable.value) return Chunk::Argument::of(*variable.value);
  if (variable.slot) return {{Opcode::load, 0, {0, *variable.slot}}};
  if (variable.last_chunk == chunk_number_) return {{Opcode::put_variable}};
  return {{Opcode::put_variable_slot, 0, {0, take_slot(variable)}}};
}

void TermCode::finish_with_call(Opcode opcode, Cell goal, Predicate& predicate) {
  // The frame is made as late as can be, so that a failing test has not paid for it.
  if (opcode == Opcode::call && !allocated_) {
    allocated_ = frame_size();
    chunk_.add({Opcode::allocate, 0, {*allocated_}});
  }
  store_new_variables();

  const std::uint32_t arity = goal.functor().arity;
  std::vector<std::optional<Value>> built(arity);
  for (std::uint32_t i = 0; i < arity; ++i) {
    const Cell term = goal.argument(i);
    const bool is_shared_temporary =
        is_new_variable(term) && !is_void(term) && state(term).last_chunk == chunk_number_;
    if (is_shared_temporary || !(term.is_variable() || is_constant(term))) built[i] = build(term);
  }
  store_new_variables();
  std::vector<Chunk::Argument> arguments;
  for (std::uint32_t i = 0; i < arity; ++i) {
    arguments.push_back(built[i] ? Chunk::Argument::of(*built[i]) : call_argument(goal, i));
  }

  Chunk::Draft last{opcode, 0, {static_cast<std::uint32_t>(in_slots_.size())}};
  last.operand.predicate = &predicate;
  for (std::uint32_t slot = 0; slot < std::min(last.fields[0], markable_slots); ++slot) {
    const bool is_dead = opcode == Opcode::call && in_slots_[slot]->last_chunk <= chunk_number_;
    if (is_dead) last.fields[1 + slot / 16] |= 1U << (slot % 16);
  }
  chunk_.finish(arguments, last, code_.words);

  for (Variable* variable : std::exchange(in_registers_, {})) variable->value.reset();
  chunk_ = Chunk(0);
  ++chunk_number_;
}

void TermCode::finish_with_return(bool has_frame) {
  chunk_.finish(
      {}, {has_frame ? Opcode::deallocate_proceed : Opcode::proceed, 0, {allocated_.value_or(0)}},
      code_.words);
}

}  // namespace sidetrack
