// The primitives under library/editing.pl, which take clauses by reference.
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <vector>

#include "builtins/database/indicators.hpp"
#include "builtins/topics.hpp"
#include "engine/compiler/goals.hpp"
#include "engine/database/procedure.hpp"
#include "engine/engine.hpp"
#include "engine/machine/frames.hpp"
#include "engine/terms/expect.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

Cell indicator_of(Engine& engine, const Predicate& predicate) {
  return indicator_term(engine, predicate.module, predicate.functor);
}

void expect_editable(Engine& engine, const Predicate& predicate) {
  if (predicate.is_dynamic || (predicate.procedure && !predicate.module.is_library)) return;
  throw permission_error("modify", "static_procedure", indicator_of(engine, predicate))
      .because("it is built in");
}

Clause& expect_clause(Engine& engine, Cell reference) {
  Clause* clause = engine.database().referent(reference, Database::Removed::Show);
  if (clause == nullptr) throw existence_error("db_reference", reference);
  expect_editable(engine, clause->predicate());
  return *clause;
}

Predicate* predicate_of(const Database::Qualified& head) {
  if (head.term.is(":"_atom, 2)) expect_atom(head.term.argument(0));
  return head.module.resolve(expect_callable(head.term).functor());
}

/// '$editable_predicate'(+Head, -Predicate, -PlainHead). Fails if there is no such predicate.
bool editable_predicate(Engine& engine, Arguments arguments) {
  const Database::Qualified head = engine.database().strip_module(arguments[0]);
  const Predicate* predicate = predicate_of(head);
  if (predicate == nullptr) return false;
  expect_editable(engine, *predicate);
  const Cell handle = engine.heap().make_compound("$goal"_atom, {address_cell(predicate)});
  return engine.unify(arguments[1], handle) && engine.unify(arguments[2], head.term);
}

/// '$removed_clauses'(+Head, -References): those whose head unifies, or all if Head is unbound.
bool removed_clauses(Engine& engine, Arguments arguments) {
  Database& database = engine.database();
  const Database::Qualified head = database.strip_module(arguments[0]);
  std::vector<Cell> references;
  const bool wants_all = head.term.is_variable() || head.term.is(":"_atom, 2);
  const auto collect = [&](const Predicate* predicate) {
    if (predicate == nullptr || !predicate->procedure) return;
    for (const auto& [rank, clause] : predicate->procedure->removed) {
      Cell* const top = engine.heap().top();
      const bool is_wanted =
          wants_all || engine.unifiable(head.term, clause->instance(engine.heap()).head);
      engine.heap().set_top(top);
      if (is_wanted) references.push_back(database.reference_to(*clause));
    }
  };
  if (wants_all) {
    for (const auto& module : database.modules()) {
      for (const auto& predicate : module->predicates()) collect(predicate.get());
    }
  } else {
    collect(predicate_of(head));
  }
  return engine.unify(arguments[1], engine.heap().make_list(references));
}

/// '$remove_clause'(+Reference). Fails if the clause is removed already.
bool remove_clause(Engine& engine, Arguments arguments) {
  Clause& clause = expect_clause(engine, arguments[0]);
  if (clause.is_removed) return false;
  engine.database().remove(clause);
  return true;
}

/// '$restore_clause'(+Reference). Fails unless the clause is removed.
bool restore_clause(Engine& engine, Arguments arguments) {
  Clause& clause = expect_clause(engine, arguments[0]);
  if (!clause.is_removed) return false;
  engine.database().restore(clause);
  return true;
}

/// The head and the goals of a clause.
std::vector<Cell> literals_of(Cell head, Cell body) {
  std::vector<Cell> literals{head};
  for (std::vector pending{body}; !pending.empty();) {
    const Cell goal = pending.back();
    pending.pop_back();
    if (is_connective(goal)) {
      pending.insert(pending.end(), {goal.argument(1), goal.argument(0)});
    } else if (goal.is_compound()) {
      literals.push_back(goal);
    }
  }
  return literals;
}

/// Passes the names of an old clause's variables on to the clause that replaces it.
class Renaming {
 public:
  Renaming(Engine& engine, const Clause::Parts& old, const Database::Source& source)
      : engine_(engine) {
    const Cell whole = engine.heap().cons(source.head, source.body);
    for (const Cell variable : term_variables(engine.heap(), whole)) {
      unnamed_.insert(variable.bits());
    }
    // A variable that the two share keeps its name.
    for (const Cell pair : expect_list(old.variable_names)) {
      if (!give(pair, pair.argument(1))) spare_.push_back(pair);
    }
    // Any other takes the name of the one whose place it has, in the first literal like its own.
    std::vector<Cell> before = literals_of(old.head, old.body);
    for (const Cell literal : literals_of(source.head, source.body)) {
      if (spare_.empty()) break;
      const auto like = std::ranges::find(before, literal.functor(), &Cell::functor);
      if (like == before.end()) continue;
      align(*like, literal);
      before.erase(like);
    }
  }

  Cell names() const { return engine_.heap().make_list(names_); }

 private:
  bool give(Cell pair, Cell variable) {
    if (unnamed_.erase(variable.bits()) == 0) return false;
    names_.push_back(engine_.heap().make_compound("="_atom, {pair.argument(0), variable}));
    return true;
  }

  void align(Cell old_literal, Cell literal) {
    CycleGuard guard(engine_.heap());
    for (std::vector pending{std::pair(old_literal, literal)}; !pending.empty();) {
      const Cell old = pending.back().first;
      const Cell now = pending.back().second;
      pending.pop_back();
      if (old.is_variable()) {
        const auto pair = std::ranges::find(spare_, old, [](Cell p) { return p.argument(1); });
        if (pair != spare_.end() && give(*pair, now)) spare_.erase(pair);
      } else if (old.is_compound() && now.is_compound() && old.functor() == now.functor() &&
                 !guard.revisits(old, now)) {
        for (std::uint32_t i = old.functor().arity; i-- > 0;) {
          pending.emplace_back(old.argument(i), now.argument(i));
        }
      }
    }
  }

  Engine& engine_;
  absl::flat_hash_set<std::uint64_t> unnamed_;
  std::vector<Cell> spare_;  ///< Name = Variable, of the old clause.
  std::vector<Cell> names_;
};

/// '$replace_clause'(+Reference, ?OldHead, ?OldBody, +New). New is read as if it stood in the
/// module of the old clause.
bool replace_clause(Engine& engine, Arguments arguments) {
  Database& database = engine.database();
  Clause& clause = expect_clause(engine, arguments[0]);
  Predicate& predicate = clause.predicate();
  const Database::Source source = database.check_clause(arguments[3], database.user());
  if (source.head.functor() != predicate.functor) {
    throw permission_error("move", "clause", indicator_of(engine, predicate))
        .because("the new clause must have the same name and arity");
  }
  const Clause::Parts old = clause.instance(engine.heap());
  if (!engine.unify(arguments[1], old.head) || !engine.unify(arguments[2], old.body)) return false;
  if (!is_acyclic(engine.heap(), engine.heap().cons(old.body, arguments[3]))) {
    throw type_error("acyclic_term", arguments[3]);
  }
  database.replace(clause, source, Renaming(engine, old, source).names());
  return true;
}

/// '$named_clause'(+Reference, -Clause, -VariableNames)
bool named_clause(Engine& engine, Arguments arguments) {
  const Clause* clause = engine.database().referent(arguments[0], Database::Removed::Show);
  if (clause == nullptr) throw existence_error("db_reference", arguments[0]);
  const Clause::Parts parts = clause->instance(engine.heap());
  return engine.unify(arguments[1],
                      engine.heap().make_compound(":-"_atom, {parts.head, parts.body})) &&
         engine.unify(arguments[2], parts.variable_names);
}

/// '$announce_query'(+Goal), for what it mentions in arguments that are compiled only when called.
bool announce_query(Engine& engine, Arguments arguments) {
  const auto [module, goal] = engine.database().strip_module(arguments[0]);
  if (!module.is_library) engine.database().note_mentions(goal, module);
  return true;
}

constexpr Builtin table[] = {
    {"$announce_query", "+", Purity::Effect, announce_query},
    {"$editable_predicate", "+--", Purity::Effect, editable_predicate},
    {"$removed_clauses", "+-", Purity::Effect, removed_clauses},
    {"$named_clause", "+--", Purity::Effect, named_clause},
    {"$remove_clause", "+", Purity::Effect, remove_clause},
    {"$restore_clause", "+", Purity::Effect, restore_clause},
    {"$replace_clause", "+--+", Purity::Effect, replace_clause},
};

}  // namespace

BuiltinTable database_editing_builtins() { return table; }

}  // namespace sidetrack
