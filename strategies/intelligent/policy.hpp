// The backtracking policy of intelligent.hpp. Four things make up the blame for a failure.
//
// Tags. A binding is a Dependent cell: the value, and the choices that it depends on. Being a link,
// it travels wherever the cell is copied.
//
// The context: the choices that led to the running clause. It holds the parent's context, the
// clause's own choice point, and the reasons why other clauses are out. So only goals that leave a
// choice point need a node, and the paper's deterministic nodes cost nothing.
//
// Pins: choices that steered some goal away from a possible effect. Every failure blames them.
//
// The floor: the depth up to which no choice is skipped, because an effect or an answer followed
// it.
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "engine/compiler/clause_code.hpp"
#include "engine/machine/policies.hpp"
#include "engine/machine/unify.hpp"
#include "engine/terms/attributed.hpp"
#include "strategies/intelligent/choice_set.hpp"
#include "strategies/intelligent/head_profile.hpp"
#include "strategies/intelligent/unbound.hpp"
#include "strategies/rules.hpp"

namespace sidetrack {

class SelectionRule;
std::unique_ptr<Search> make_intelligent_agenda_search(Machine& machine, SelectionRule& rule);

/// An engine part, which the policy shares with blame/2 and together/1.
struct Advice {
  ChoiceSets sets;
};

class Intelligent {
 public:
  using Reason = ChoiceSet;
  using Obstacle = Observer::Obstacle;
  static constexpr bool learns_from_failure = true;

  explicit Intelligent(Machine& machine);

  // Terms.
  [[gnu::always_inline]] Cell follow(Cell term, Reason& reason) {
    while (term.is_link()) {
      const Cell next = *term.address();
      if (term.tag() == Tag::Dependent) {
        const std::int64_t tag = term.address()[1].as_small();
        const std::int64_t news = tag & skippable_ & ~context().word;
        if ((tag | context().word | reason.word) >= 0 &&
            (news == 0 || term.address() >= fresh_tags_)) [[likely]] {
          if (news != 0) {
            reason.word |= news;
            looked_inline_ |= news;
          }
        } else {
          reason = read_tag(term, reason);
        }
      } else if (next == term) {
        break;
      }
      term = next;
    }
    return term;
  }
  Cell carry(Cell value, Reason reason) {
    return reason.is_empty() || !rules_.holds(Rule::TagsTravel) ? value : tagged(value, reason);
  }
  Cell binding(Cell value, Reason reason) {
    has_head_bound_ = true;
    reason = sets_.join(reason, context());
    return reason.is_empty() ? value : tagged(value, reason);
  }
  void observe(Cell term, Reason& reason) {
    if (is_active()) reason = inspect(term, reason, true);
  }

  // Failure (backjump.cpp).
  void blame(Reason reason) { set_context(sets_.join(context(), reason)); }
  void symbol_clash(Reason reason, std::uint8_t flags) {
    // on_call() has seen every clash that the head did not bring about itself.
    note_clash((flags & flag::in_head) != 0 && !has_head_bound_ ? Reason{} : reason);
  }
  bool note_clash(Reason reason) {
    reason = sets_.join(reason, context());
    if (!clash_ || sets_.is_less(reason, *clash_)) clash_ = reason;
    return *clash_ != context();
  }
  bool has_clash() const { return clash_.has_value(); }
  void on_failure() {
    if (is_active() || machine_.observer != nullptr) return jump();
    clash_.reset();
    set_floor(depth() - 1);
  }

  bool blames(const ChoicePoint& choice, bool has_failed);

  // Calls (calls.cpp).
  bool on_call(Predicate& predicate) {
    has_head_bound_ = false;
    callee_pins_.reset();
    return !is_active() || predicate.kind != Predicate::Kind::Clauses || examine_call(predicate);
  }
  void on_put_aside(Predicate& predicate) {
    if (is_active() && pins(predicate)) pin(context(), &predicate);
  }
  void on_meta_call(Cell goal);
  void save_context(Frame& frame) const { frame.context = machine_.context; }
  void restore_context(const Frame& frame) {
    const auto word = static_cast<std::int64_t>(frame.context);
    set_context({word >= 0 ? word & skippable_ : word});
  }
  void on_decision(Reason reason) {
    if (reason.is_empty()) return;
    blame(reason);
    if (callee_pins()) pin(context(), machine_.callee);
  }
  template <class Run>
  bool run_builtin(Predicate& builtin, const Cell* arguments, Reason& reason, Run run) {
    if (builtin.builtin->purity == Purity::Effect) {
      const bool succeeded = run();
      on_effect(&builtin);
      return succeeded;
    }
    if (!is_active()) return run();
    reason = inspect_arguments(builtin, arguments);
    std::optional<Trial> trial(machine_);
    if (!run()) return false;
    Cell* const trail_mark = trial->trail_mark();
    trial.reset();
    tag_results(trail_mark, reason);
    return true;
  }
  void on_control(Predicate& control);
  void on_inspected(Cell term) { blame(inspect(term, {}, false)); }

  // Choice points (backjump.cpp, cut.cpp).
  void on_push(const Clause* first) {
    if (is_never_skipped(first)) return set_floor(depth());
    add_node(first);
  }
  void on_retry(const Clause* next, Reason exclusions, bool is_last) {
    has_head_bound_ = false;
    if (depth() > floor_ + 1) return resume_node(exclusions, is_last);
    // Nothing below can be skipped, so all that was known of the choice point is of no use.
    callee_pins_.reset();
    if (is_last) return set_floor(floor_);
    if (next != nullptr) machine_.callee = &next->predicate();
    on_push(next);
  }
  void on_pop();
  void on_cut(const ChoicePoint& target, bool is_transparent) {
    if (target.depth > floor_) {
      cut_nodes(target);
    } else {
      fresh_tags_ = machine_.heap.top();
      set_floor(target.depth);
    }
    if (is_transparent) tell_parent_clause(target);
  }
  void on_soft_cut(const ChoicePoint& choice);
  void on_collected(const ChoicePoint& base, Cell answer);
  void keep_choices(Obstacle obstacle, const Predicate* culprit = nullptr);

 private:
  /// What is known of a choice point above the floor.
  struct Node {
    ChoicePoint* choice;
    Predicate* predicate;  ///< Null unless it has clauses to run.
    ChoiceSet context;     ///< Of the call.
    ChoiceSet own;         ///< The same, and this choice.
    ChoiceSet conflict_set;
    ChoiceSet looked_before;
    /// A clause that may cut back to it may also call a goal that it takes out of a term.
    bool guards_data_goal = false;
  };
  struct Clash {
    std::int64_t reason;  ///< The word of a ChoiceSet, which would have to be initialised.
    HeadProfile::Clauses clauses;
  };
  /// The clashes of a call. Those that add nothing to the context need only be counted.
  struct Clashes {
    HeadProfile::Clauses for_free = 0;
    std::size_t count = 0;
    std::array<Clash, 16> others;
  };

  ChoiceSet context() const { return {static_cast<std::int64_t>(machine_.context)}; }
  void set_context(ChoiceSet set) { machine_.context = static_cast<Context>(set.word); }
  ChoiceSet looked() { return sets_.join(looked_, {looked_inline_}); }
  void set_looked(ChoiceSet set) {
    looked_ = set;
    looked_inline_ = 0;
  }
  ChoiceDepth depth() const { return machine_.choice->depth; }
  bool is_active() const { return depth() > floor_; }
  ChoiceDepth lowest_target() const { return std::max(floor_, std::min(kept_, depth())); }
  void set_floor(ChoiceDepth floor) {
    constexpr std::int64_t all = (std::int64_t{1} << ChoiceSet::inline_depths) - 1;
    floor_ = floor;
    skippable_ = floor < ChoiceSet::inline_depths ? all & -(std::int64_t{2} << floor) : 0;
    pinned_ = {};
    set_looked({});
    set_context({});
  }
  /// Until a clause has succeeded, every failure is its own. So the new choice point is never
  /// skipped if the clause is sure to cut it, or returns to a cut. If it is also the lowest in
  /// question, it may as well be the floor: then code whose only choices are cut needs no tags.
  bool is_never_skipped(const Clause* clause) const {
    return depth() == floor_ + 1 && clause != nullptr && machine_.observer == nullptr &&
           ((clause->code && clause->code->always_cuts) || returns_to_cut());
  }
  bool returns_to_cut() const {
    const Instruction* next = machine_.continuation;
    return next[0].op.opcode == Opcode::load && next[1].op.opcode == Opcode::cut;
  }
  /// Whether the context already holds every choice that could be skipped.
  bool blames_all() const {
    return depth() < ChoiceSet::inline_depths &&
           context().word == (skippable_ & ((std::int64_t{2} << depth()) - 1));
  }
  /// Whether the set holds every choice up to `last` that could be skipped.
  bool has_all(ChoiceSet set, ChoiceDepth last) {
    if (last >= ChoiceSet::inline_depths || !set.is_inline())
      return sets_.join(set, sets_.range(floor_ + 1, last)) == set;
    return (skippable_ & ~set.word & ((std::int64_t{2} << last) - 1)) == 0;
  }
  void on_effect(const Predicate* culprit);
  void pin(ChoiceSet set, const Predicate* culprit);

  // backjump.cpp
  void add_node(const Clause* first);
  void resume_node(Reason exclusions, bool is_last);
  void jump();
  void jump_to_culprit();
  void prepare_retry();

  // tags.cpp
  Cell tagged(Cell value, ChoiceSet tag) {
    Cell* pair = machine_.heap.allocate(2);
    pair[0] = value;
    pair[1] = Cell::small(tag.word);
    return Cell::pointer(Tag::Dependent, pair);
  }
  Reason read_tag(Cell dependent, Reason reason);
  Reason inspect(Cell term, Reason reason, bool is_order_sensitive);
  Reason inspect_arguments(const Predicate& builtin, const Cell* arguments);
  void tag_results(Cell* trail_mark, Reason reason);
  template <class Visit>
  void for_each_binding(const Cell* trail_mark, Visit visit) const;

  // unbound.cpp
  ChoiceSet unbound_since(UnboundVariables& variables, ChoiceDepth last);
  const Cell* oldest_holder(UnboundVariables& variables, ChoiceDepth last) const;

  // calls.cpp
  bool examine_call(Predicate& predicate);
  void blame_sole_position(const HeadProfile::Position& position);
  void blame_reach(const HeadProfile& profile);
  bool exclude_clauses(const HeadProfile& profile);
  void find_clashes(std::span<const HeadProfile::Position> positions, const Cell* arguments,
                    Reason path, Clashes& clashes);
  void find_clashes_at(const HeadProfile::Position& position, const Cell* arguments, Reason reason,
                       Clashes& clashes);
  bool callee_pins() {
    if (!callee_pins_) callee_pins_ = pins(*machine_.callee);
    return *callee_pins_;
  }
  /// Whether the choice of a clause for the call in the registers might decide if an effect
  /// happens.
  bool pins(Predicate& predicate) {
    const Behaviour& behaviour = behaviour_of(*machine_.database, predicate);
    const bool is_harmless = behaviour.purity != Purity::Effect && !behaviour.cuts_parent &&
                             behaviour.goal_arguments.empty();
    return !is_harmless && pins(predicate, behaviour);
  }
  bool pins(Predicate& predicate, const Behaviour& behaviour);
  bool is_judged_harmless() const;

  // cut.cpp
  void cut_nodes(const ChoicePoint& target);
  void tell_parent_clause(const ChoicePoint& target);
  ChoiceSet evidence_from(ChoiceDepth first);
  bool is_cheap_to_survey(const ChoicePoint& base) const;

  // reports.cpp
  Observer::Goal goal_of(ChoicePoint& choice) const;
  void report(ChoiceSet failure, ChoiceDepth target);

  Machine& machine_;
  const Rules& rules_;
  Advice& advice_;
  ChoiceSets& sets_;
  ChoiceDepth floor_ = 0;
  /// The inline depths above the floor.
  std::int64_t skippable_ = 0;
  ChoiceSet pinned_;
  /// All that was looked at since the latest choice point was made or resumed.
  ChoiceSet looked_;
  std::int64_t looked_inline_ = 0;  ///< More of the same, which follow() adds without a test.
  /// No tag from here up was made before the latest cut, so none is stale.
  const Cell* fresh_tags_ = nullptr;
  /// The least clash of the unification that is failing.
  std::optional<ChoiceSet> clash_;
  bool has_head_bound_ = false;
  bool has_seen_harmless_call_ = false;
  std::optional<bool> callee_pins_;
  std::vector<Node> nodes_;

  // For the observer.
  /// While there is one, an effect raises this in place of the floor. No jump passes it either, but
  /// blame is still worked out beneath it, to tell whether the effect has blocked one.
  ChoiceDepth kept_ = 0;
  Obstacle floor_obstacle_ = Obstacle::Boundary;
  const Predicate* floor_culprit_ = nullptr;
  const Predicate* pin_culprit_ = nullptr;
  ChoiceSet reported_failure_;
  ChoiceDepth reported_floor_ = 0;
};

/// Calls `visit` with each variable bound since the mark, and its birthplace.
template <class Visit>
void Intelligent::for_each_binding(const Cell* trail_mark, Visit visit) const {
  for (const Cell* at = machine_.trail.top(); at != trail_mark;) {
    const Cell entry = *--at;
    if (entry.tag() != Trail::assignment) {
      visit(*entry.address(), entry.address());
    } else if (const Cell old = *--at; old == Cell::pointer(Tag::Attributed, entry.address())) {
      visit(*entry.address(), birthplace(old));
    }
  }
}

}  // namespace sidetrack
