// Part of class Loop: calls, clause selection, cut and backtracking.

// Calls.

STEP enter(Predicate& predicate) {
  m.callee = &predicate;
  m.barrier = m.choice;
  if (--m.countdown < 0 || m.heap.top() > m.heap_threshold) [[unlikely]]
    return code::poll;
  return admit(predicate);
}
STEP admit(Predicate& predicate) {
  if (const Next diverted = selection_.on_call(predicate)) return diverted;
  if (!backtracking_.on_call(predicate)) return code::backtrack;
  m.counted.head_tests += predicate.counted;
  const Next entry = predicate.entry;
  return entry->op.opcode == Opcode::switch_on_argument ? switch_on_argument(entry) : entry;
}

STEP allocate(Next pc) {
  m.push_frame(pc->op.a);
  return pc + 1;
}
STEP qualify(Next pc) {
  m.qualify(*pc[1].predicate, pc[1].predicate->module);
  return pc + 2;
}
STEP call(Next pc) {
  m.continuation = pc + 2;
  backtracking_.save_context(*m.frame);
  return enter(*pc[1].predicate);
}
STEP execute(Next pc) { return enter(*pc[1].predicate); }
STEP deallocate_execute(Next pc) {
  m.pop_frame();
  return enter(*pc[1].predicate);
}
STEP proceed(Next /*pc*/) {
  backtracking_.restore_context(*m.frame);
  return m.continuation;
}
STEP deallocate_proceed(Next pc) {
  m.pop_frame();
  // A deep recursion can build without end on its way out, where it makes no call.
  if (m.heap.top() > m.heap_threshold) [[unlikely]] {
    m.callee = m.known.succeed;
    return code::enter_callee;
  }
  return proceed(pc);
}
STEP enter_callee(Next /*pc*/) { return enter(*m.callee); }

STEP prepare(Next /*pc*/) {
  m.prepare_callee();
  return m.callee->entry;
}
STEP forward(Next /*pc*/) {
  Predicate& link = *m.callee;
  if (link.target == nullptr && !m.link_callee()) [[unlikely]] {
    if (const Next diverted = selection_.on_barrier(nullptr)) return diverted;
    backtracking_.keep_choices(Observer::Obstacle::Effect);
    return m.call_undefined();
  }
  if (link.entry != code::forward) return link.entry;
  if (!link.target->meta_arguments.empty()) m.qualify(*link.target, link.module);
  ++m.countdown;
  return enter(*link.target);
}
STEP meta_call(Next /*pc*/) {
  Predicate& call = *m.callee;
  if (selection_.is_early() && !is_plain_goal(m.x[0])) {
    if (const Next diverted = selection_.on_barrier(nullptr)) return diverted;
  }
  backtracking_.on_meta_call(m.x[0]);
  return enter(m.resolve_goal(call.module, call.functor.arity - 1));
}
STEP run_control(Next /*pc*/) {
  if (const Next diverted = selection_.on_barrier(nullptr)) return diverted;
  backtracking_.on_control(*m.callee);
  return watching(m.callee->control->function(m));
}

STEP poll(Next /*pc*/) {
  if (const Next diverted = m.poll()) return diverted;
  return m.follows_calls() ? slow_.follow_call() : admit(*m.callee);
}
STEP try_followed(Next /*pc*/) {
  m.clause = nullptr;
  return m.watcher->entry_for(try_clauses<false>(m.watcher->clauses));
}
STEP leave_watched(Next pc) {
  if (const Next diverted = m.watcher->exit()) return diverted;
  return proceed(pc);
}
STEP watch(Next pc) {
  const Next diverted = m.watcher->watch(pc);
  return diverted != nullptr ? diverted : pc + 2;
}
STEP leave_monitored(Next pc) {
  m.leave_monitored();
  return proceed(pc);
}
STEP resume(Next /*pc*/) {
  if (m.frame->slots()[ResumeRanGoal] == Cell::small(1)) selection_.on_goal_done();
  return m.resume();
}
STEP answer(Next pc) {
  if (const Next diverted = selection_.on_barrier(pc)) return diverted;
  backtracking_.keep_choices(Observer::Obstacle::Answer);
  m.outcome = Outcome::Answer;
  return code::leave;
}

// Clause selection. A call has counted one head already.

STEP switch_on_argument(Next pc) { return SwitchNode::at(pc).table.target(a(pc).deref()); }
STEP switch_on_subterm(Next pc) {
  const SwitchTable& table = SwitchNode::at(pc).table;
  return table.target(table.position.term_in(m.x.data()));
}
STEP switch_on_order(Next pc) {
  const OrderSwitch& order = SwitchNode::at(pc).order;
  Reason reason;
  const Cell left = value_of(order.operands[0], reason);
  const Cell right = value_of(order.operands[1], reason);
  if (!both_small(left, right)) return order.targets[3];
  if (m.has_attributes()) [[unlikely]]
    return code::select;
  backtracking_.on_decision(reason);
  if (left == right) return order.targets[1];
  return order_of_small(left, right) == flag::less ? order.targets[0] : order.targets[2];
}
STEP refine(Next pc) {
  refine_switch(m, SwitchNode::at(pc));
  return pc;
}
STEP try_listed(Next pc) {
  const ClauseSpan clauses = SwitchNode::at(pc).clauses;
  if constexpr (Selection::reorders) return try_clauses(clauses);
  const Clause& first = *clauses.front();
  leave_choice(first, clauses.data() + 1, clauses.data() + clauses.size(),
               m.database->generation());
  return SwitchNode::at(pc).first_entry;
}
STEP try_span(Next pc) { return try_clauses(SwitchNode::at(pc).clauses); }
STEP select(Next /*pc*/) { return try_clauses(m.database->candidates(*m.callee, m.x.data())); }
STEP match_fact(Next /*pc*/) { return watching(slow_.match_fact()); }

/// What the call has for an operand of a guard; [] if it has nothing there yet.
[[gnu::always_inline]] Cell value_of(const Guard::Operand& operand, Reason& reason) {
  if (operand.argument < 0) return operand.constant;
  const Cell term = backtracking_.follow(m.x[operand.argument], reason);
  if (operand.inner < 0) return term;
  if (!term.is_compound() || index_key(term) != operand.constant) return nil;
  return backtracking_.follow(term.arguments()[operand.inner], reason);
}
/// Whether the clause's leading comparison is known to fail, with no goal woken before it.
[[gnu::always_inline]] bool is_refuted(const Clause& clause, Reason& exclusions) {
  const Guard& guard = clause.code->guard;
  Reason reason = exclusions;
  const Cell left = value_of(guard.operands[0], reason);
  const Cell right = value_of(guard.operands[1], reason);
  if (!both_small(left, right) || (order_of_small(left, right) & guard.orders) != 0) return false;
  if (m.has_attributes() && m.head_may_wake(clause)) [[unlikely]]
    return false;
  exclusions = reason;
  return true;
}
/// The first clause from `from` on that is worth a choice point.
[[gnu::always_inline]] Cursor next_viable(Cursor from, Cursor end, Generation generation,
                                          Reason& exclusions) {
  for (; from != end; ++from) {
    const Clause& clause = **from;
    if (clause.died <= generation) [[unlikely]]
      continue;
    if (!clause.has_guard || !is_refuted(clause, exclusions)) break;
  }
  return from;
}

template <bool AsksSelection = Selection::reorders>
STEP try_clauses(ClauseSpan clauses) {
  const Predicate& predicate = *m.callee;
  const Generation generation = m.database->generation();
  Cursor first = clauses.data();
  const Cursor end = first + clauses.size();
  while (first != end && (*first)->is_erased()) ++first;
  if (first == end) {
    m.counted.head_tests -= predicate.counted;
    return code::backtrack;
  }
  Reason exclusions;
  const Cursor second = next_viable(first + 1, end, generation, exclusions);
  backtracking_.on_decision(exclusions);
  if (second == end) return m.entry_of(**first);

  if constexpr (AsksSelection) {
    ClauseSpan narrowed(first, end);
    if (const Next diverted = selection_.on_choice(narrowed)) {
      m.counted.head_tests -= predicate.counted;
      return diverted;
    }
    if (narrowed.size() < 2) return try_clauses<false>(narrowed);
  }
  const Next entry = m.entry_of(**first);
  leave_choice(**first, second, end, generation);
  return entry;
}
[[gnu::always_inline]] void leave_choice(const Clause& first, Cursor next, Cursor end,
                                         Generation generation) {
  ChoicePoint& choice = m.push_choice(ChoiceKind::Shallow, m.callee->functor.arity);
  choice.next = next;
  choice.end = end;
  choice.generation = generation;
  if (!first.is_shallow) m.complete_choice();
  backtracking_.on_push(&first);
}

// Cut.

STEP neck(Next pc) {
  if (m.choice->kind == ChoiceKind::Shallow) m.complete_choice();
  return pc + 1;
}
STEP get_barrier(Next pc) {
  a(pc) = address_cell(m.barrier);
  return pc + 1;
}
STEP get_choice(Next pc) {
  a(pc) = address_cell(m.choice);
  return pc + 1;
}
STEP cut_to(Next pc, ChoicePoint* target) {
  if (const Next diverted = selection_.on_barrier(pc)) return diverted;
  if (target <= m.choice) return pc + 1;
  backtracking_.on_cut(*target, (pc->op.flags & flag::transparent) != 0);
  if (target > m.cleanup) [[unlikely]] {
    m.release_cleanups(target);
    m.set_choice(target);
    return slow_.wake(pc + 1);
  }
  m.set_choice(target);
  return pc + 1;
}
STEP neck_cut(Next pc) { return cut_to(pc, m.barrier); }
STEP cut(Next pc) { return cut_to(pc, address_in<ChoicePoint>(a(pc).deref())); }
STEP soft_cut(Next pc) {
  auto* choice = address_in<ChoicePoint>(a(pc).deref());
  if (const Next diverted = selection_.on_barrier(pc)) return diverted;
  if (choice == m.choice) return cut_to(pc, choice->previous);
  backtracking_.on_soft_cut(*choice);
  choice->kind = ChoiceKind::Spent;
  return pc + 1;
}

// Backtracking.

STEP fail(Next /*pc*/) { return code::backtrack; }

STEP backtrack(Next /*pc*/) {
  if (m.has_wakeups) [[unlikely]]
    m.forget_wakeups();
  ChoicePoint* const latest = m.choice;
  selection_.on_failure();
  backtracking_.on_failure();
  if (m.choice->strategy != m.resumed_strategy) [[unlikely]]
    return slow_.fall_back(latest);
  return resume_choice();
}
STEP retry_watched(Next /*pc*/) {
  if (const Next diverted = m.watcher->redo()) return diverted;
  return m.watcher->entry_for(resume_choice());
}
STEP resume_choice() {
  ChoicePoint& choice = *m.choice;
  m.restore_choice();
  if (choice.kind == ChoiceKind::Clauses) {
    Machine::copy_cells(choice.arguments(), choice.arity, m.x.data());
    ++m.counted.backtracks;
  } else if (choice.kind != ChoiceKind::Shallow) [[unlikely]] {
    return slow_.retry_other();
  }

  Clause& clause = **choice.next;
  Reason exclusions;
  const Cursor next = next_viable(choice.next + 1, choice.end, choice.generation, exclusions);
  const Next entry = m.entry_of(clause);
  m.barrier = choice.previous;
  m.counted.head_tests += clause.counted;
  backtracking_.on_retry(&clause, exclusions, next == choice.end);
  if (next == choice.end) {
    m.set_choice(choice.previous);
  } else {
    choice.next = next;
    if (choice.kind == ChoiceKind::Shallow && !clause.is_shallow) m.complete_choice();
  }
  return entry;
}
