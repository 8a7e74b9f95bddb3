#include "engine/database/purity.hpp"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <functional>

#include "engine/compiler/goals.hpp"
#include "engine/database/procedure.hpp"

namespace sidetrack {
namespace {

/// Adds up the behaviour of some goals. `Lookup` gives the behaviour of a predicate of clauses.
template <class Lookup>
class BodyScan {
 public:
  BodyScan(Database& database, Lookup lookup) : database_(database), lookup_(lookup) {}

  /// `head` tells which variable goals are arguments of the clause.
  void add(Cell head, Module& module, Cell goal, std::uint32_t extra, std::size_t budget) {
    head_ = head;
    pending_.push_back({goal, &module, extra, true});
    for (; !pending_.empty(); --budget) {
      if (budget == 0) {
        pending_.clear();
        return raise(Purity::Effect);
      }
      const Goal next = pending_.back();
      pending_.pop_back();
      visit(next);
    }
  }

  Behaviour result;

 private:
  struct Goal {
    Cell term;
    Module* module;
    std::uint32_t extra;
    bool is_transparent;  ///< A cut here cuts the clause.
  };

  void raise(Purity purity) { result.purity = std::max(result.purity, purity); }

  void visit(Goal goal) {
    const Cell term = goal.term.deref();
    const auto push = [&](std::size_t position, bool is_transparent) {
      pending_.push_back({term.argument(position), goal.module, goal.extra, is_transparent});
    };
    if (term.is_variable()) return visit_variable(term, goal.extra);
    if (!term.is_callable()) return raise(Purity::OrderSensitive);
    if (term.is(":"_atom, 2)) {
      if (!term.argument(0).is_atom()) return raise(Purity::Effect);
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
    raise(Purity::Effect);
  }

  void visit_call(Cell term, Goal goal) {
    const Functor written = term.functor();
    const Functor functor{written.name, written.arity + goal.extra};
    if (written.name == "call"_atom && written.arity > 0) {
      return pending_.push_back({term.argument(0), goal.module, functor.arity - 1, false});
    }
    Predicate* callee = goal.module->resolve(functor);
    if (callee == nullptr || functor.name == "call"_atom) return raise(Purity::Effect);
    if (callee->builtin != nullptr) {
      // The library raises an error as a built-in would, which no strategy has to reproduce.
      const bool is_error = goal.module->is_library && callee->builtin->name == "throw" &&
                            written.arity == 1 && term.argument(0).is("error"_atom, 2);
      if (is_arithmetic(functor) && has_volatile_function(term)) raise(Purity::Effect);
      return raise(is_error ? Purity::OrderSensitive : callee->builtin->purity);
    }
    const Behaviour& behaviour = lookup_(*callee);
    raise(behaviour.purity);
    for (const auto [position, extra] : behaviour.goal_arguments) {
      if (position >= written.arity) return raise(Purity::Effect);
      pending_.push_back({term.argument(position), goal.module, extra, false});
    }
  }

  Database& database_;
  Lookup lookup_;
  Cell head_ = nil;
  boost::container::small_vector<Goal, 16> pending_;
};

Behaviour declared_behaviour(const Predicate& predicate) {
  Behaviour behaviour;
  behaviour.purity = *predicate.procedure->declared_purity;
  behaviour.commits = behaviour.purity != Purity::Logical;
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
    if (procedure.declared_purity) {
      procedure.behaviour = declared_behaviour(predicate);
    } else if (procedure.revisions > Database::max_revisions) {
      procedure.behaviour = {Purity::Effect, true, false, {}};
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
      scan.add(parts.head, predicate.module, parts.body, 0, 4 * clause->size_in_cells());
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

Purity purity_of_goal(Database& database, Module& module, Cell goal, std::uint32_t extra) {
  constexpr std::size_t most_goals = 256;
  BodyScan scan(database, [&](Predicate& callee) -> const Behaviour& {
    return behaviour_of(database, callee);
  });
  scan.add(nil, module, goal, extra, most_goals);
  return scan.result.purity;
}

}  // namespace sidetrack
