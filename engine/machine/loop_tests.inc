// Part of class Loop: arithmetic, tests and the other built-ins that need no call.

template <Opcode opcode>
STEP operate(Next pc, Cell second, std::size_t size = 1) {
  Reason reason;
  const Cell left = backtracking_.follow(b(pc), reason);
  const Cell right = backtracking_.follow(second, reason);
  Cell result;
  if (both_small(left, right) && !selection_.defers_arithmetic() &&
      operate_on_small<opcode>(left, right, result)) [[likely]] {
    a(pc) = backtracking_.carry(result, reason);
    return pc + size;
  }
  return slow_.operate(pc, opcode, b(pc), second);
}
STEP add(Next pc) { return operate<Opcode::add>(pc, c(pc)); }
STEP add_constant(Next pc) { return operate<Opcode::add>(pc, known_small(pc[1].cell), 2); }
STEP subtract(Next pc) { return operate<Opcode::subtract>(pc, c(pc)); }
STEP multiply(Next pc) { return operate<Opcode::multiply>(pc, c(pc)); }
STEP divide(Next pc) { return operate<Opcode::divide>(pc, c(pc)); }
STEP modulo(Next pc) { return operate<Opcode::modulo>(pc, c(pc)); }
STEP bit_and(Next pc) { return operate<Opcode::bit_and>(pc, c(pc)); }
STEP bit_or(Next pc) { return operate<Opcode::bit_or>(pc, c(pc)); }
STEP shift_left(Next pc) { return operate<Opcode::shift_left>(pc, c(pc)); }
STEP shift_right(Next pc) { return operate<Opcode::shift_right>(pc, c(pc)); }

[[gnu::always_inline]] static Cell known_small(Cell constant) {
  if (!constant.is_small()) __builtin_unreachable();
  return constant;
}

STEP evaluate(Next pc) {
  if (!b(pc).deref().is_small()) return slow_.evaluate(pc, b(pc));
  a(pc) = b(pc);
  return pc + 1;
}

STEP after_test(Next pc, std::size_t size, bool passed, Reason reason) {
  return Slow::after_test(m, backtracking_, pc, size, passed, reason);
}

STEP compare_with(Next pc, Cell second, std::size_t size) {
  Reason reason;
  const Cell left = backtracking_.follow(a(pc), reason);
  const Cell right = backtracking_.follow(second, reason);
  if (both_small(left, right) && !selection_.defers_arithmetic()) [[likely]] {
    return after_test(pc, size, (order_of_small(left, right) & pc->op.flags) != 0, reason);
  }
  return slow_.compare(pc, a(pc), second);
}
STEP compare(Next pc) { return compare_with(pc, b(pc), 1); }
STEP compare_constant(Next pc) { return compare_with(pc, known_small(pc[1].cell), 2); }

STEP identical(Next pc) {
  Reason reason;
  const Cell left = backtracking_.follow(a(pc), reason);
  const Cell right = backtracking_.follow(b(pc), reason);
  const bool wants_equal = (pc->op.flags & flag::equal) != 0;
  // Two cells tell all, unless both are structured or it matters that one is unbound so far.
  const bool has_variable = left.is_variable() || right.is_variable();
  const bool needs_more =
      has_variable ? selection_.is_early() : left.is_pointer() && right.is_pointer();
  if (needs_more || (Backtracking::learns_from_failure && has_variable)) {
    return slow_.test(pc, *(wants_equal ? m.known.identical : m.known.not_identical), a(pc), b(pc));
  }
  return after_test(pc, 1, (left == right) == wants_equal, reason);
}

STEP test_type(Next pc) {
  Reason reason;
  const Cell term = backtracking_.follow(a(pc), reason);
  if (term.is_variable()) {
    if (const Next diverted = selection_.on_barrier(pc->op.c != 0 ? nullptr : pc)) return diverted;
    backtracking_.observe(term, reason);
  }
  return after_test(pc, 1, (type::of(term) & pc->op.b) != 0, reason);
}

STEP argument(Next pc) {
  Reason reason;
  const Cell position = backtracking_.follow(b(pc), reason);
  const Cell term = backtracking_.follow(c(pc), reason);
  if (position.is_small() && term.is_compound() &&
      static_cast<std::uint64_t>(position.as_small() - 1) < term.functor().arity) [[likely]] {
    a(pc) = backtracking_.carry(term.arguments()[position.as_small() - 1], reason);
    return pc + 1;
  }
  return slow_.argument(pc);
}

STEP functor(Next pc) {
  Reason reason;
  const Cell term = backtracking_.follow(a(pc), reason);
  if (!term.is_callable()) return slow_.inline_builtin(pc);
  const Functor functor = term.functor();
  const bool has_unified = unify(m, backtracking_, b(pc), Cell::atom(functor.name), reason) &&
                           unify(m, backtracking_, c(pc), Cell::small(functor.arity), reason);
  return has_unified ? watching(pc + 2) : code::backtrack;
}

STEP builtin(Next pc) { return slow_.inline_builtin(pc); }
STEP run_builtin(Next /*pc*/) { return slow_.called_builtin(); }
