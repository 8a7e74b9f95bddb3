// Reading tags, and giving them to the results of built-ins, which know nothing of them.
#include <algorithm>

#include "engine/compiler/goals.hpp"
#include "strategies/intelligent/policy.hpp"

namespace sidetrack {
namespace {

/// A term with more subterms is taken to depend on every open choice.
constexpr std::size_t most_inspected = 1024;

}  // namespace

Intelligent::Intelligent(Machine& machine)
    : machine_(machine),
      rules_(machine.engine.part<Rules>()),
      advice_(machine.engine.part<Advice>()),
      sets_(advice_.sets) {}

Intelligent::Reason Intelligent::read_tag(Cell dependent, Reason reason) {
  Cell& word = dependent.address()[1];
  ChoiceSet tag{word.as_small()};
  if (tag == context() || (sets_.join(context(), tag) == context() && !sets_.has_overflowed())) {
    return reason;
  }
  // A cut frees depths for reuse. A tag cannot depend on a choice point that is younger than it.
  ChoiceDepth latest = sets_.latest(tag);
  while (latest > floor_ && (latest > depth() || nodes_[latest].choice->heap_top > &word)) {
    tag = sets_.below(tag, std::min(latest, depth() + 1));
    latest = sets_.latest(tag);
  }
  word = Cell::small(tag.word);
  if (latest <= floor_) return reason;
  if (tag.is_inline()) tag.word &= skippable_;
  looked_ = sets_.join(looked_, tag);
  return sets_.join(reason, tag);
}

Intelligent::Reason Intelligent::inspect(Cell term, Reason reason, bool is_order_sensitive) {
  if (!is_active()) return reason;
  std::array<Cell, most_inspected + 1> pending;
  Cell* top = pending.data();
  *top++ = term;
  UnboundVariables unbound;
  for (std::size_t budget = most_inspected; top != pending.data();) {
    const Cell part = follow(*--top, reason);
    if (part.is_variable() && is_order_sensitive) unbound.add(part.address(), birthplace(part));
    if (!part.is_compound()) continue;
    const std::uint32_t arity = part.functor().arity;
    if (arity > budget) {
      const ChoiceSet all = sets_.range(floor_ + 1, depth());
      looked_ = sets_.join(looked_, all);
      return sets_.join(reason, all);
    }
    budget -= arity;
    Machine::copy_cells(part.arguments(), arity, std::exchange(top, top + arity));
  }
  return unbound.is_empty() ? reason : sets_.join(reason, unbound_since(unbound, depth()));
}

Intelligent::Reason Intelligent::inspect_arguments(const Predicate& builtin,
                                                   const Cell* arguments) {
  const Builtin& row = *builtin.builtin;
  const bool is_order_sensitive = row.purity != Purity::Logical && builtin.control == nullptr;
  Reason reason;
  for (std::size_t i = 0; i < row.modes.size(); ++i) {
    const char mode = row.modes[i];
    if (mode == 'n') {
      const Cell term = follow(arguments[i], reason);
      if (term.is_variable()) {
        // The built-in will work the other way, from arguments that it would otherwise only unify.
        for (std::size_t j = 0; j < row.modes.size(); ++j) {
          reason = inspect(arguments[j], reason, is_order_sensitive);
        }
      } else if (term.is_compound() && rules_.holds(Rule::PartsAreBlamed)) {
        // It may unify the parts, or hand them on, without a look at their tags.
        reason = inspect(term, reason, false);
      }
    } else if (mode != '?' && (mode != '-' || builtin.control == nullptr)) {
      reason = inspect(arguments[i], reason, is_order_sensitive && mode != '-');
    }
  }
  if (is_arithmetic(builtin.functor) &&
      (has_volatile_function(arguments[0]) || has_volatile_function(arguments[1]))) {
    on_effect(&builtin);
  }
  return reason;
}

void Intelligent::tag_results(Cell* trail_mark, Reason reason) {
  // A goal that the built-in has left to run was made from its arguments without their tags.
  if (!machine_.pending_goals.empty()) blame(reason);
  const ChoiceSet tag = sets_.join(reason, context());
  if (!tag.is_empty()) {
    for_each_binding(trail_mark, [&](Cell& variable, const Cell* /*birthplace*/) {
      variable = tagged(variable, tag);
    });
  }
  machine_.trail.tidy(trail_mark);
}

}  // namespace sidetrack
