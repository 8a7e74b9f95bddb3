#include "engine/compiler/goals.hpp"

#include <absl/container/flat_hash_map.h>

#include <algorithm>

#include "engine/compiler/watch_points.hpp"
#include "engine/database/database.hpp"
#include "engine/engine.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

constexpr Cell cut = Cell::atom("!"_atom);
constexpr Cell succeed = Cell::atom("true"_atom);
constexpr Cell fail = Cell::atom("fail"_atom);

bool is_disjunction(Cell term) { return term.is(";"_atom, 2) || term.is("|"_atom, 2); }
bool is_conditional(Cell term) { return term.is("->"_atom, 2) || term.is("*->"_atom, 2); }

class Flattener {
 public:
  Flattener(Engine& engine, const Clause& clause, ClauseCode& code, std::optional<Cell> names)
      : engine_(engine), heap_(engine.heap()), clause_(clause), code_(code), names_(names) {}

  std::vector<Goal> run(Cell head, Cell body) {
    head_ = head;
    const std::vector<Conjunct> conjuncts = split(body);
    if (std::ranges::any_of(conjuncts, [](Conjunct part) { return is_connective(part.term); })) {
      count_uses(head);
      for (const Conjunct conjunct : conjuncts) count_uses(conjunct.term);
    }
    for (const Conjunct conjunct : conjuncts) {
      const Goal goal =
          is_connective(conjunct.term) ? auxiliary_call(conjunct) : classify(conjunct);
      if (goal.kind == Goal::Kind::Call && !first_call_) first_call_ = goals_.size();
      goals_.push_back(goal);
    }
    if (barrier_) {
      goals_.insert(goals_.begin() + *first_call_, {Goal::Kind::GetBarrier, *barrier_});
    }
    return std::move(goals_);
  }

 private:
  struct Conjunct {
    Cell term;
    Module* module;
    Cell written = nil;  ///< Before it was rewritten.
  };

  Cell make(Atom name, std::initializer_list<Cell> arguments) {
    return heap_.make_compound(name, arguments);
  }
  Cell both(Cell first, Cell second) { return make(","_atom, {first, second}); }
  Cell if_then_else(Cell condition, Cell then, Cell otherwise) {
    return make(";"_atom, {make("->"_atom, {condition, then}), otherwise});
  }
  /// The goal of \+/1 or once/1, which is checked only when it runs.
  Cell checked_later(Cell goal) { return is_plain_goal(goal) ? goal : make("call"_atom, {goal}); }

  std::vector<Conjunct> split(Cell body) {
    std::vector<Conjunct> conjuncts;
    std::vector<Conjunct> pending{{body, &clause_.predicate().module}};
    while (!pending.empty()) {
      const Cell term = pending.back().term.deref();
      Module* module = pending.back().module;
      pending.pop_back();
      if (term.is(","_atom, 2)) {
        pending.insert(pending.end(), {{term.argument(1), module}, {term.argument(0), module}});
      } else if (term.is(":"_atom, 2) && term.argument(0).is_atom()) {
        pending.push_back(
            {term.argument(1), &engine_.database().module(term.argument(0).as_atom())});
      } else if (is_guard(*module, term) && is_simple_condition(term.argument(0))) {
        pending.push_back({term.argument(0), module});
      } else if (is_system_forall(*module, term)) {
        const Cell counterexample =
            both(checked_later(term.argument(0)), make("\\+"_atom, {term.argument(1)}));
        pending.push_back({make("\\+"_atom, {counterexample}), module});
      } else {
        conjuncts.push_back({rewrite(term), module, term});
      }
    }
    return conjuncts;
  }

  /// A program may define its own, and the watcher must see the call.
  bool is_system_forall(const Module& module, Cell goal) const {
    if (names_ || !goal.is_compound() || goal.functor().arity != 2) return false;
    if (engine_.text(goal.functor().name) != "forall") return false;
    const Predicate* callee = module.resolve(goal.functor());
    return callee != nullptr && callee->module.name == "system"_atom;
  }

  Cell rewrite(Cell goal) {
    if (!goal.is_callable() || goal.is(":"_atom, 2)) return make("call"_atom, {goal});
    if (goal.is("\\+"_atom, 1)) return if_then_else(checked_later(goal.argument(0)), fail, succeed);
    if (goal.is("\\="_atom, 2)) {
      return if_then_else(make("="_atom, {goal.argument(0), goal.argument(1)}), fail, succeed);
    }
    if (goal.functor().arity == 1 && engine_.text(goal.functor().name) == "once") {
      return make("->"_atom, {checked_later(goal.argument(0)), succeed});
    }
    return goal;
  }

  void count_uses(Cell term) {
    for (const Cell variable : term_variables(heap_, term)) ++uses_[variable.bits()];
  }

  Cell barrier() {
    if (!barrier_) barrier_ = heap_.new_variable();
    return *barrier_;
  }

  Goal classify(Conjunct conjunct) {
    using Kind = Goal::Kind;
    const Cell term = conjunct.term;
    const Functor functor = term.functor();
    if (term == succeed) return {Kind::True, term};
    if (term == fail || term.is("false"_atom)) return {Kind::Fail, term};
    if (term == cut) return first_call_ ? Goal{Kind::Cut, barrier()} : Goal{Kind::NeckCut, term};
    if (term.is("$cut"_atom, 1)) return {Kind::TransparentCut, term.argument(0)};
    if (term.is("$soft_cut"_atom, 1)) return {Kind::SoftCut, term.argument(0)};
    if (term.is("$choice"_atom, 1)) return {Kind::GetChoice, term.argument(0)};
    if (term.is("="_atom, 2)) return {Kind::Unify, term};
    if (term.is("=="_atom, 2) || term.is("\\=="_atom, 2)) return {Kind::Identical, term};
    if (tested_types(functor) != 0) return {Kind::TypeTest, term};
    if (functor.arity > max_procedure_arity) throw representation_error("max_procedure_arity");

    const Goal call{Kind::Call, term, &conjunct.module->declare(functor)};
    if (is_arithmetic(functor)) {
      if (has_volatile_function(term)) return call;
      return {functor.name == "is"_atom ? Kind::Is : Kind::Compare, term};
    }
    if (term.is("arg"_atom, 3)) return {Kind::Argument, term};
    // Elsewhere than in the library, only a reserved name is sure to keep its meaning.
    Predicate* callee = conjunct.module->resolve(functor);
    const bool runs_inline = callee != nullptr && callee->kind == Predicate::Kind::Builtin &&
                             (callee->is_reserved || conjunct.module->name == "system"_atom) &&
                             callee->builtin->purity != Purity::Effect &&
                             callee->meta_arguments.empty() && functor.arity >= 1 &&
                             functor.arity <= 3;
    if (runs_inline) return {Kind::Builtin, term, callee};
    // The watcher knows a call from the program by its link.
    const bool needs_no_link = !names_ && callee != nullptr && callee->is_reserved &&
                               callee->meta_arguments.empty() && functor.name != "call"_atom;
    return needs_no_link ? Goal{Kind::Call, term, callee} : call;
  }

  /// A copy of `body` with `replace()` for each cut that would cut the clause it stands in.
  template <class Replace>
  Cell replace_cuts(Cell body, Replace replace) {
    std::vector<Cell*> places{&body};
    while (!places.empty()) {
      Cell& place = *places.back();
      places.pop_back();
      const Cell goal = place.deref();
      if (goal == cut) {
        place = replace();
      } else if (is_connective(goal) || (goal.is(":"_atom, 2) && goal.argument(0).is_atom())) {
        place = heap_.make_compound(goal.functor().name, {goal.arguments(), 2});
        if (is_connective(goal) && !is_conditional(goal)) places.push_back(place.arguments());
        places.push_back(place.arguments() + 1);
      }
    }
    return body.deref();
  }

  /// A condition whose cuts stay inside it.
  Cell opaque(Cell condition) {
    bool has_cut = false;
    replace_cuts(condition, [&] {
      has_cut = true;
      return cut;
    });
    return has_cut ? make("call"_atom, {condition}) : condition;
  }

  Cell branch_body(Cell branch, bool is_last) {
    if (!is_conditional(branch)) return branch;
    const Cell condition = opaque(branch.argument(0));
    const Cell then = branch.argument(1);
    if (branch.is("->"_atom, 2)) return both(condition, both(cut, then));
    if (is_last) return both(condition, then);
    const Cell choice = heap_.new_variable();
    return both(make("$choice"_atom, {choice}),
                both(condition, both(make("$soft_cut"_atom, {choice}), then)));
  }

  Goal auxiliary_call(Conjunct conjunct) {
    std::vector<Cell> shared = term_variables(heap_, conjunct.term);
    std::erase_if(shared, [&](Cell variable) { return uses_[variable.bits()] < 2; });
    keep_head_order(shared);
    bool cuts = false;
    Cell rest = replace_cuts(conjunct.term, [&] {
      cuts = true;
      return make("$cut"_atom, {barrier()});
    });
    if (cuts) shared.push_back(barrier());

    const bool is_packed = shared.size() > max_procedure_arity;
    std::vector<Cell> bodies;
    if (as_branching(rest) && !is_packed) {
      bodies.push_back(rest);
    } else {
      // From a later test on, the branches stay together: they need no choice point between them.
      for (; is_disjunction(rest) && (bodies.empty() || !as_branching(rest));
           rest = rest.argument(1)) {
        bodies.push_back(branch_body(rest.argument(0), false));
      }
      bodies.push_back(!bodies.empty() && as_branching(rest) ? rest : branch_body(rest, true));
    }
    Cell head = heap_.make_compound(";"_atom, shared);
    if (is_packed) head = make(";"_atom, {head});
    code_.auxiliaries.push_back(engine_.database().make_auxiliary(
        *conjunct.module, head, bodies, clause_.position(), names_for(conjunct)));
    return {Goal::Kind::Call, head, code_.auxiliaries.back().get()};
  }

  Cell names_for(Conjunct conjunct) {
    if (!names_) return nil;
    const bool is_in_negation =
        names_->is_list_cell() && names_->argument(0).argument(0) == negation_name;
    const Cell names = is_in_negation ? names_->argument(1) : *names_;
    const Cell goal = conjunct.written;
    const bool is_negation = goal.is("\\+"_atom, 1) || goal.is("\\="_atom, 2);
    return is_negation ? heap_.cons(make("="_atom, {negation_name, goal}), names) : names;
  }

  /// Puts each variable that is an argument of the head in the same position, to spare a move.
  void keep_head_order(std::vector<Cell>& shared) const {
    if (first_call_ || shared.size() > 32) return;
    for (std::size_t position = 0; position < shared.size(); ++position) {
      if (position >= head_.functor().arity) return;
      const auto found = std::ranges::find(shared, head_.argument(position));
      if (found != shared.end()) std::iter_swap(found, shared.begin() + position);
    }
  }

  Engine& engine_;
  Heap& heap_;
  const Clause& clause_;
  ClauseCode& code_;
  std::optional<Cell> names_;
  Cell head_ = nil;
  std::vector<Goal> goals_;
  /// In how many conjuncts, the head included, each variable occurs.
  absl::flat_hash_map<std::uint64_t, std::uint32_t> uses_;
  std::optional<std::size_t> first_call_;
  std::optional<Cell> barrier_;
};

}  // namespace

std::vector<Goal> flatten_body(Engine& engine, const Clause& clause, Cell head, Cell body,
                               ClauseCode& code, std::optional<Cell> names) {
  return Flattener(engine, clause, code, names).run(head, body);
}

}  // namespace sidetrack
