// Waiting arithmetic is woken far more often than any other goal, and is nearly always on small
// integers. This evaluates it, or finds what it still waits for, in one pass.
#pragma once

#include "engine/machine/small_arithmetic.hpp"

namespace sidetrack {

inline Cell small_operation(Cell term, int depth);

/// A small integer; or an unbound variable that the expression needs; or [] if it takes the full
/// evaluator. `depth` bounds the recursion.
[[gnu::always_inline]] inline Cell small_value(Cell expression, int depth = 8) {
  const Cell term = expression.deref();
  return term.is_small() || term.is_variable() ? term : small_operation(term, depth);
}

inline Cell small_operation(Cell term, int depth) {
  if (depth == 0 || term.tag() != Tag::Structure || term.functor().arity != 2) return nil;
  const Cell* const operands = term.address(Tag::Structure) + 1;
  const Cell left = small_value(operands[0], depth - 1);
  if (!left.is_small()) return left;
  const Cell right = small_value(operands[1], depth - 1);
  if (!right.is_small()) return right;
  Cell value = nil;
  switch (term.functor().name) {
    case "+"_atom: operate_on_small<Opcode::add>(left, right, value); break;
    case "-"_atom: operate_on_small<Opcode::subtract>(left, right, value); break;
    case "*"_atom: operate_on_small<Opcode::multiply>(left, right, value); break;
    case "//"_atom: operate_on_small<Opcode::divide>(left, right, value); break;
    case "mod"_atom: operate_on_small<Opcode::modulo>(left, right, value); break;
    default: break;
  }
  return value;
}

}  // namespace sidetrack
