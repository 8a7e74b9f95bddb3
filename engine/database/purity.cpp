#include "engine/database/purity.hpp"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <functional>

#include "engine/compiler/goals.hpp"
#include "engine/database/procedure.hpp"
#include "engine/machine/instruction.hpp"

namespace sidetrack {
namespace {

constexpr std::size_t most_goals_at_run_time = 256;

bool has_active_hook(const Predicate& predicate) {
  const Predicate* hook = predicate.hook;
  return hook != nullptr && hook->procedure && hook->procedure->rule_count > 0;
}

/// Look-ahead goes on past unification and arithmetic.
bool has_leading_guard(const Module& module, Cell body) {
  for (; body.is(","_atom, 2); body = body.argument(1)) {
    const Cell goal = body.argument(0);
    if (!goal.is("="_atom, 2) && !(goal.is_compound() && is_arithmetic(goal.functor())))
      return is_guard(module, goal);
  }
  return is_guard(module, body);
}

/// Adds up the behaviour of some goals. `Lookup` gives the behaviour of a predicate of clauses.
template <class Lookup>
class BodyScan {
 public:
  BodyScan(Database& database, Lookup lookup) : database_(database), lookup_(lookup) {}

  /// `head` tells which variable goals are arguments of the clause.
  void add_body(Cell head, Module& module, Cell body, std::size_t budget) {
    head_ = head;
    pending_.push_back({body, &module, 0, true});
    drain(budget);
  }

  void add_call(Predicate& callee, Module& caller, std::span<const Cell> arguments) {
    visit_callee(callee, caller, arguments);
    drain(most_goals_at_run_time);
  }

  Behaviour result;
  const std::function<void(Cell)>* on_goal = nullptr;

 private:
  struct Goal {
    Cell term;
    Module* module;
    std::uint32_t extra;
    bool is_transparent;  ///< A cut here cuts the clause.
  };

  void drain(std::size_t budget) {
    for (; !pending_.empty() && budget > 0; --budget) {
      const Goal next = pending_.back();
      pending_.pop_back();
      visit(next);
    }
    if (!pending_.empty()) expect_anything();
    pending_.clear();
  }

  void expect_anything() {
    raise(Purity::Effect);
    result.changes = {true, true};
    result.reads_program = true;
    result.calls_unknown_goal = true;
  }

  void raise(Purity purity) { result.purity = std::max(result.purity, purity); }

  void visit(Goal goal) {
    if (on_goal != nullptr) (*on_goal)(goal.term);
    const Cell term = goal.term.deref();
    const auto push = [&](std::size_t position, bool is_transparent) {
      pending_.push_back({term.arguments()[position], goal.module, goal.extra, is_transparent});
    };
    if (term.is_variable()) return visit_variable(term, goal.extra);
    if (!term.is_callable()) return raise(Purity::OrderSensitive);
    if (term.is(":"_atom, 2)) {
      if (on_goal != nullptr) (*on_goal)(term.arguments()[0]);
      if (!term.argument(0).is_atom()) return expect_anything();
      goal.module = &database_.module(term.argument(0).as_atom());
      return push(1, goal.is_transparent);
    }
    if (term.is("^"_atom, 2) && !goal.is_transparent) return push(1, false);
    if (goal.extra != 0) return visit_call(term, goal);

    if (is_connective(term)) {
      const bool is_condition = term.is("->"_atom, 2) || term.is("*->"_atom, 2);
      // A choice by arithmetic waits for its inputs like any arithmetic, and cuts nothing.
      if (is_condition && !(term.is("->"_atom, 2) && is_simple_condition(term.argument(0)))) {
        raise(Purity::OrderSensitive);
      }
      push(0, goal.is_transparent && !is_condition);
      push(1, goal.is_transparent);
    } else if (term.is("\\+"_atom, 1)) {
      if (!is_simple_condition(term.argument(0))) raise(Purity::OrderSensitive);
      push(0, false);
    } else if (is_guard(*goal.module, term) && is_simple_condition(term.argument(0))) {
      push(0, false);
    } else if (term.is("!"_atom) || term.is("$cut"_atom, 1) || term.is("$soft_cut"_atom, 1) ||
               term.is("$choice"_atom, 1)) {
      raise(Purity::OrderSensitive);
      result.commits |= goal.is_transparent && !term.is("$cut"_atom, 1);
      result.cuts_parent |= term.is("$cut"_atom, 1);
    } else {
      visit_call(term, goal);
    }
  }

  void visit_variable(Cell variable, std::uint32_t extra) {
    for (std::uint32_t position = 0; position < head_.functor().arity; ++position) {
      if (head_.argument(position) != variable) continue;
      auto& known = result.goal_arguments;
      const auto same = std::ranges::find(known, position, &Behaviour::GoalArgument::position);
      if (same == known.end()) return known.push_back({position, extra});
      if (same->extra == extra) return;
    }
    expect_anything();
  }

  void visit_call(Cell term, Goal goal) {
    const Functor written = term.functor();
    const Functor functor{written.name, written.arity + goal.extra};
    Predicate* callee = goal.module->resolve(functor);
    if (callee == nullptr) return expect_anything();
    // The library raises an error as a built-in would, which no strategy has to reproduce.
    if (goal.module->is_library && callee->control != nullptr && callee->builtin->name == "throw" &&
        written.arity == 1 && term.argument(0).is("error"_atom, 2)) {
      return raise(Purity::OrderSensitive);
    }
    if (is_arithmetic(functor) && has_volatile_function(term)) raise(Purity::Effect);
    visit_callee(*callee, *goal.module, {term.arguments(), written.arity});
  }

  /// `known` are the first arguments of the call.
  void visit_callee(Predicate& callee, Module& caller, std::span<const Cell> known) {
    const auto push = [&](std::uint32_t position, std::uint32_t extra) {
      if (position >= known.size()) return expect_anything();
      pending_.push_back({known[position], &caller, extra, false});
    };
    if (!callee.is_defined() || has_active_hook(callee)) return expect_anything();
    if (callee.entry == code::meta_call) return push(0, callee.functor.arity - 1);
    if (callee.builtin != nullptr) {
      result.changes |= callee.builtin_changes;
      return raise(callee.builtin->purity);
    }
    const Behaviour& behaviour = lookup_(callee);
    raise(behaviour.purity);
    result.changes |= behaviour.changes;
    result.reads_program |= behaviour.reads_program;
    for (const auto [position, extra] : behaviour.goal_arguments) push(position, extra);
  }

  Database& database_;
  Lookup lookup_;
  Cell head_ = nil;
  boost::container::small_vector<Goal, 16> pending_;
};

struct CurrentBehaviour {
  const Behaviour& operator()(Predicate& callee) const { return behaviour_of(database, callee); }
  Database& database;
};

Behaviour declared_behaviour(const Predicate& predicate) {
  Behaviour behaviour;
  behaviour.purity = *predicate.procedure->declared_purity;
  behaviour.commits = behaviour.purity != Purity::Logical;
  // Such as clause/2.
  behaviour.reads_program = predicate.meta_arguments.find(':') != std::string::npos;
  for (std::uint32_t position = 0; position < predicate.meta_arguments.size(); ++position) {
    const char letter = predicate.meta_arguments[position];
    if (letter == '^') behaviour.goal_arguments.push_back({position, 0});
    if (letter == '/') behaviour.goal_arguments.push_back({position, 2});
    if (letter >= '0' && letter <= '9') {
      behaviour.goal_arguments.push_back({position, static_cast<std::uint32_t>(letter - '0')});
    }
  }
  return behaviour;
}

/// A least fixed point: each predicate starts out logical, and is looked at again when one that
/// it calls turns out worse.
class Inference {
 public:
  explicit Inference(Database& database) : database_(database) {}

  void run(Predicate& root) {
    discover(root);
    while (!worklist_.empty()) {
      Predicate& predicate = *worklist_.back();
      worklist_.pop_back();
      queued_.erase(&predicate);
      Behaviour behaviour = scan(predicate);
      if (behaviour == predicate.procedure->behaviour) continue;
      predicate.procedure->behaviour = std::move(behaviour);
      for (Predicate* caller : callers_[&predicate]) enqueue(*caller);
    }
  }

 private:
  void enqueue(Predicate& predicate) {
    if (queued_.insert(&predicate).second) worklist_.push_back(&predicate);
  }

  void discover(Predicate& predicate) {
    Procedure& procedure = *predicate.procedure;
    if (procedure.behaviour_version == database_.program_version()) return;
    procedure.behaviour_version = database_.program_version();
    procedure.behaviour = {};
    procedure.behaviour.reads_program = database_.may_change(predicate);
    if (procedure.declared_purity && !has_active_hook(predicate)) {
      procedure.behaviour = declared_behaviour(predicate);
    } else if (procedure.declared_purity || procedure.revisions > Database::max_revisions) {
      procedure.behaviour = {Purity::Effect, true, false, false, true, true, {true, true}, {}};
    } else if (procedure.rule_count > 0) {
      enqueue(predicate);
    }
  }

  Behaviour scan(Predicate& predicate) {
    BodyScan scan(database_, [&](Predicate& callee) -> const Behaviour& {
      discover(callee);
      callers_[&callee].insert(&predicate);
      return callee.procedure->behaviour;
    });
    scan.result = predicate.procedure->behaviour;
    for (const Clause* clause : predicate.clauses()) {
      if (clause->is_erased() || clause->is_fact()) continue;
      const Clause::Parts parts = clause->view();
      scan.add_body(parts.head, predicate.module, parts.body, 4 * clause->size_in_cells());
      scan.result.has_guards |= has_leading_guard(predicate.module, parts.body);
    }
    return scan.result;
  }

  Database& database_;
  std::vector<Predicate*> worklist_;
  absl::flat_hash_set<Predicate*> queued_;
  absl::flat_hash_map<Predicate*, absl::flat_hash_set<Predicate*>> callers_;
};

}  // namespace

void infer_behaviour(Database& database, Predicate& predicate) {
  Inference(database).run(predicate);
}

Behaviour behaviour_of_goal(Database& database, Module& module, Cell goal) {
  BodyScan scan(database, CurrentBehaviour{database});
  scan.add_body(nil, module, goal, most_goals_at_run_time);
  return scan.result;
}

Behaviour behaviour_of_call(Database& database, Predicate& predicate, const Cell* arguments,
                            const std::function<void(Cell)>& on_goal) {
  BodyScan scan(database, CurrentBehaviour{database});
  scan.on_goal = on_goal ? &on_goal : nullptr;
  scan.add_call(predicate, predicate.module, {arguments, predicate.functor.arity});
  return scan.result;
}

Changes changes_of_call(Database& database, Predicate& predicate, Module& caller,
                        const Cell* arguments) {
  BodyScan scan(database, CurrentBehaviour{database});
  scan.add_call(predicate, caller, {arguments, arguments != nullptr ? predicate.functor.arity : 0});
  return scan.result.changes;
}

}  // namespace sidetrack
