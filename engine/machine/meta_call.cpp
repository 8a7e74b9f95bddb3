// call/N. A goal with control constructs is compiled like any body, so that every strategy treats
// it like one. Goals that differ only in their arguments share the compiled clause.
#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <cstring>

#include "engine/compiler/goals.hpp"
#include "engine/database/graveyard.hpp"
#include "engine/machine/machine.hpp"
#include "engine/terms/expect.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

class CompiledGoals {
 public:
  explicit CompiledGoals(Engine& engine) : machine_(engine.machine()), heap_(engine.heap()) {}

  /// Loads the registers for the predicate that it returns.
  Predicate& load(Module& module, Cell goal) {
    if (!take_apart(module, goal)) return load_large(module, goal);
    if (const auto found = by_shape_.find(shape_); found != by_shape_.end()) return *found->second;

    if (by_shape_.size() >= most_shapes) {
      for (auto& entry : by_shape_) machine_.database->graveyard().bury(std::move(entry.second));
      by_shape_.clear();
    }
    std::vector<Cell> variables;
    const Cell body = abstract(goal, variables);
    return *(by_shape_[shape_] = compile(module, variables, body));
  }

 private:
  static constexpr std::size_t most_shapes = 4096;
  static constexpr std::size_t largest_shape = 256;
  static constexpr std::size_t group_size = 16;

  static bool is_qualified(Cell goal) { return goal.is(":"_atom, 2) && goal.argument(0).is_atom(); }

  /// Puts the goal's skeleton in `shape_` and its arguments in the registers, if it is not too big.
  bool take_apart(const Module& module, Cell goal) {
    shape_.assign(1, Cell::atom(module.name).bits());
    std::size_t count = 0;
    boost::container::small_vector<Cell, 16> pending{goal};
    while (!pending.empty()) {
      const Cell written = pending.back();
      const Cell part = written.deref();
      pending.pop_back();
      if (!part.is_callable() && !part.is_variable()) throw type_error("callable", goal);
      const Functor functor = part.is_variable() ? Functor{"call"_atom, 1} : part.functor();
      if (shape_.size() + count + functor.arity > largest_shape) return false;
      shape_.push_back(Cell::functor_cell(functor).bits());
      if (is_connective(part)) {
        pending.insert(pending.end(), {part.arguments()[1], part.arguments()[0]});
      } else if (is_qualified(part) && is_plain_goal(part)) {
        shape_.push_back(part.argument(0).bits());
        pending.push_back(part.arguments()[1]);
      } else {
        Machine::copy_cells(part.is_variable() ? &written : part.arguments(), functor.arity,
                            &machine_.x[count]);
        count += functor.arity;
      }
    }
    return true;
  }

  /// The skeleton with new variables for arguments. Its size bounds the recursion.
  Cell abstract(Cell goal, std::vector<Cell>& variables) {
    if (is_connective(goal)) {
      const Cell left = abstract(goal.argument(0), variables);
      return heap_.make_compound(goal.functor().name,
                                 {left, abstract(goal.argument(1), variables)});
    }
    if (is_qualified(goal) && is_plain_goal(goal)) {
      return heap_.make_compound(":"_atom,
                                 {goal.argument(0), abstract(goal.argument(1), variables)});
    }
    const Cell made =
        heap_.new_compound(goal.is_variable() ? Functor{"call"_atom, 1} : goal.functor());
    for (std::uint32_t i = 0; i < made.functor().arity; ++i) variables.push_back(made.argument(i));
    return made;
  }

  /// A long conjunction without a cut becomes a short one of calls, which need no compiling. Any
  /// other goal gets a clause of its own.
  Predicate& load_large(Module& module, Cell goal) {
    // What its arguments are bound to becomes part of the code, where no policy can follow it.
    machine_.search().take_over();
    const Cell clause = heap_.make_compound(":-"_atom, {nil, goal});
    const Cell body = machine_.database->check_clause(clause, module).body;
    std::vector<Cell> conjuncts;
    for (Cell rest = body; conjuncts.push_back(rest), rest.is(","_atom, 2);
         rest = rest.argument(1)) {
      conjuncts.back() = rest.argument(0);
    }
    const auto is_opaque = [](Cell part) {
      return !is_connective(part) && !part.is("!"_atom) && !part.is(":"_atom, 2);
    };
    if (conjuncts.size() > largest_shape && std::ranges::all_of(conjuncts, is_opaque)) {
      while (conjuncts.size() > group_size) conjuncts = grouped(conjuncts);
      return load(module, conjunction(conjuncts));
    }
    machine_.x[0] = heap_.make_compound("$term"_atom, term_variables(heap_, goal));
    std::unique_ptr<Predicate> predicate = compile(module, {machine_.x.data(), 1}, body);
    Predicate& result = *predicate;
    machine_.database->graveyard().bury(std::move(predicate));
    return result;
  }

  Cell conjunction(std::span<const Cell> goals) {
    Cell whole = goals.back();
    for (std::size_t i = goals.size() - 1; i-- > 0;)
      whole = heap_.make_compound(","_atom, {goals[i], whole});
    return whole;
  }

  std::vector<Cell> grouped(std::span<const Cell> goals) {
    std::vector<Cell> groups;
    for (std::size_t first = 0; first < goals.size(); first += group_size) {
      const Cell group =
          conjunction(goals.subspan(first, std::min(group_size, goals.size() - first)));
      groups.push_back(heap_.make_compound("call"_atom, {group}));
    }
    return groups;
  }

  std::unique_ptr<Predicate> compile(Module& module, std::span<const Cell> arguments, Cell body) {
    // A cut in a branch must reach the clause, which a body that is all one branching would not do.
    if (as_branching(body)) body = heap_.make_compound(","_atom, {Cell::atom("true"_atom), body});
    return machine_.database->make_auxiliary(module, heap_.make_compound(";"_atom, arguments),
                                             {&body, 1}, {});
  }

  Machine& machine_;
  Heap& heap_;
  std::vector<std::uint64_t> shape_;
  absl::flat_hash_map<std::vector<std::uint64_t>, std::unique_ptr<Predicate>> by_shape_;
};

}  // namespace

Predicate& Machine::resolve_goal(Module& module, std::uint32_t extra_arguments) {
  auto [owner, goal] = database->strip_module(x[0], module);
  if (goal.is(":"_atom, 2)) expect_atom(goal.argument(0));
  const Functor written = expect_callable(goal).functor();
  if (written.name == "$goal"_atom) {
    copy_cells(goal.arguments() + 1, written.arity - 1, x.data());
    return *address_in<Predicate>(goal.argument(0));
  }
  const Functor functor{written.name, written.arity + extra_arguments};
  if (functor.arity > max_procedure_arity) throw representation_error("max_procedure_arity");

  std::memmove(&x[written.arity], &x[1], extra_arguments * sizeof(Cell));
  copy_cells(goal.arguments(), written.arity, x.data());
  Predicate& predicate = owner.declare(functor);
  if (is_connective(functor)) {
    if (extra_arguments == 0) return engine.part<CompiledGoals>().load(owner, goal);
    // The policies have seen only the closure, and must be shown the goals.
    x[0] = goal_term(predicate);
    return owner.declare({"call"_atom, 1});
  }
  if (predicate.is_defined() && !predicate.meta_arguments.empty()) qualify(predicate, owner);
  return predicate;
}

}  // namespace sidetrack
