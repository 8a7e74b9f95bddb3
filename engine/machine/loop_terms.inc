// Part of class Loop: the instructions that move, build and unify terms.

/// A call has checked that the heap has room for whatever a clause builds.
[[gnu::always_inline]] Cell* take_cells(std::size_t count) {
  Cell* cells = m.heap.top();
  m.heap.set_top(cells + count);
  return cells;
}
[[gnu::always_inline]] void push_cell(Cell cell) { *take_cells(1) = cell; }
[[gnu::always_inline]] Cell push_variable() {
  Cell* cell = take_cells(1);
  return *cell = Cell::reference(cell);
}

STEP move(Next pc) {
  a(pc) = b(pc);
  return pc + 1;
}
STEP load(Next pc) {
  a(pc) = slot(pc->op.b);
  return pc + 1;
}
STEP load_two(Next pc) {
  a(pc) = slot(pc->op.b);
  m.x[pc->op.a + 1] = slot(pc->op.c);
  return pc + 1;
}
STEP store(Next pc) {
  slot(pc->op.a) = b(pc);
  return pc + 1;
}
STEP store_two(Next pc) {
  slot(pc->op.a) = b(pc);
  slot(pc->op.a + 1) = c(pc);
  return pc + 1;
}

STEP put_variable(Next pc) {
  a(pc) = push_variable();
  return pc + 1;
}
STEP put_variable_slot(Next pc) {
  a(pc) = slot(pc->op.b) = push_variable();
  return pc + 1;
}
STEP put_constant(Next pc) {
  a(pc) = pc[1].cell;
  return pc + 2;
}
STEP put_stored(Next pc) {
  a(pc) = pc[1].stored->restore(m.heap);
  return pc + 2;
}
STEP put_list(Next pc) {
  Cell* pair = take_cells(2);
  pair[0] = b(pc);
  pair[1] = c(pc);
  a(pc) = Cell::pointer(Tag::List, pair);
  return pc + 1;
}
STEP put_structure(Next pc) {
  a(pc) = Cell::pointer(Tag::Structure, m.heap.top());
  push_cell(pc[1].cell);
  return pc + 2;
}
STEP set_variable(Next pc) { return put_variable(pc); }
STEP set_value(Next pc) {
  push_cell(a(pc));
  return pc + 1;
}
STEP set_slot(Next pc) {
  push_cell(slot(pc->op.a));
  return pc + 1;
}
STEP set_constant(Next pc) {
  push_cell(pc[1].cell);
  return pc + 2;
}

STEP mismatch(Next pc) {
  m.head_failures += pc->op.flags & flag::counted;
  return code::backtrack;
}
STEP symbol_clash(Next pc, Reason reason) {
  backtracking_.symbol_clash(reason, pc->op.flags);
  return mismatch(pc);
}
/// After a repeated variable. A policy that seeks the best of several clashes lets the head go on
/// to the last such variable.
STEP after_repeat(Next pc, bool has_unified) {
  if (has_unified && !backtracking_.has_clash()) [[likely]]
    return pc + 1;
  if (backtracking_.has_clash() && (pc->op.flags & flag::more_repeats) != 0) return pc + 1;
  return mismatch(pc);
}
STEP unify_repeat(Next pc, Cell left, Cell right, Reason reason) {
  return watching(after_repeat(pc, unify(m, backtracking_, left, right, reason)));
}

[[gnu::always_inline]] void bind(Cell variable, Cell value) {
  m.bind(variable, value);
  if (variable.tag() != Tag::Reference) [[unlikely]]
    dispatch_ = trapping_;
}
/// Binds a variable to the compound term that is about to be written at the top of the heap.
[[gnu::always_inline]] void bind_to_new(Cell variable, Tag tag, Reason reason) {
  const Cell value = backtracking_.binding(Cell::pointer(tag, m.heap.top()), reason);
  // A policy that wraps the value has just used those cells itself.
  if (value.tag() == Tag::Dependent) *value.address() = Cell::pointer(tag, m.heap.top());
  bind(variable, value);
}
STEP match_constant(Next pc, Cell term, Reason reason) {
  term = backtracking_.follow(term, reason);
  if (term == pc[1].cell) return pc + 2;
  if (!term.is_variable()) return symbol_clash(pc, reason);
  bind(term, backtracking_.binding(pc[1].cell, reason));
  return pc + 2;
}

STEP get_value(Next pc) { return unify_repeat(pc, a(pc), b(pc), {}); }
STEP get_constant(Next pc) { return match_constant(pc, a(pc), {}); }

STEP get_list(Next pc) {
  path_ = {};
  const Cell term = backtracking_.follow(a(pc), path_);
  if (term.is_list_cell()) {
    structure_ = term.address(Tag::List);
    return pc + 1;
  }
  if (!term.is_variable()) return symbol_clash(pc, path_);
  bind_to_new(term, Tag::List, path_);
  structure_ = nullptr;
  return pc + 1;
}
STEP get_list_variables(Next pc) {
  Reason path;
  const Cell term = backtracking_.follow(a(pc), path);
  if (term.is_list_cell()) [[likely]] {
    const Cell* pair = term.address(Tag::List);
    b(pc) = backtracking_.carry(pair[0], path);
    c(pc) = backtracking_.carry(pair[1], path);
    return pc + 1;
  }
  if (!term.is_variable()) return symbol_clash(pc, path);
  bind_to_new(term, Tag::List, path);
  b(pc) = push_variable();
  c(pc) = push_variable();
  return pc + 1;
}
STEP get_list_value(Next pc) {
  Reason path;
  const Cell term = backtracking_.follow(a(pc), path);
  const Cell head = b(pc);
  if (term.is_variable()) {
    bind_to_new(term, Tag::List, path);
    push_cell(head);
    c(pc) = push_variable();
    return after_repeat(pc, true);
  }
  if (!term.is_list_cell()) return symbol_clash(pc, path);
  const Cell* pair = term.address(Tag::List);
  c(pc) = backtracking_.carry(pair[1], path);
  return unify_repeat(pc, head, pair[0], path);
}
STEP get_structure(Next pc) {
  path_ = {};
  const Cell term = backtracking_.follow(a(pc), path_);
  if (term.tag() == Tag::Structure && *term.address(Tag::Structure) == pc[1].cell) {
    structure_ = term.address(Tag::Structure) + 1;
    return pc + 2;
  }
  if (!term.is_variable()) return symbol_clash(pc, path_);
  bind_to_new(term, Tag::Structure, path_);
  push_cell(pc[1].cell);
  structure_ = nullptr;
  return pc + 2;
}

[[gnu::always_inline]] Cell next_argument() {
  return structure_ != nullptr ? backtracking_.carry(*structure_++, path_) : push_variable();
}
STEP unify_variable(Next pc) {
  a(pc) = next_argument();
  return pc + 1;
}
STEP unify_variables(Next pc) {
  a(pc) = next_argument();
  b(pc) = next_argument();
  return pc + 1;
}
STEP unify_value(Next pc) {
  if (structure_ != nullptr) return unify_repeat(pc, a(pc), *structure_++, path_);
  push_cell(a(pc));
  return after_repeat(pc, true);
}
STEP unify_constant(Next pc) {
  return structure_ != nullptr ? match_constant(pc, *structure_++, path_) : set_constant(pc);
}
STEP unify_void(Next pc) {
  if (structure_ != nullptr) {
    structure_ += pc->op.a;
  } else {
    for (std::size_t left = pc->op.a; left != 0; --left) push_variable();
  }
  return pc + 1;
}
