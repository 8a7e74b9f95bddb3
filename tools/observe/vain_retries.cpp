#include "tools/observe/vain_retries.hpp"

#include <algorithm>
#include <utility>

#include "engine/database/procedure.hpp"
#include "engine/machine/machine.hpp"
#include "tools/compare/hash.hpp"

namespace sidetrack::compare {
namespace {

/// How far back any list or stack is searched.
constexpr int most_recent = 32;

/// The arguments of the record of a goal that may cut. The line is 0 until a clause does.
enum Field : std::uint8_t { CalledGoal, UnboundVariables, CalledPredicate, File, Line };

/// What the first few hundred subterms of a goal show.
struct Survey {
  std::uint64_t hash = 0;  ///< The same for goals that differ only in their variables.
  std::vector<Cell> tags;  ///< The tagged bindings on the way. The address of each tells its age.
  std::vector<Cell> variables;

  explicit Survey(Cell goal) {
    constexpr std::size_t most_subterms = 256;
    std::vector<Cell> parts{goal};
    for (std::size_t next = 0; next < parts.size(); ++next) {
      Cell part = parts[next];
      for (; part.is_link() && *part.address() != part; part = *part.address()) {
        if (part.tag() == Tag::Dependent) tags.push_back(part);
      }
      if (part.is_variable()) variables.push_back(part);
      hash = chained(hash, symbol_of(part));
      if (!part.is_compound()) continue;
      const std::size_t taken =
          std::min<std::size_t>(part.functor().arity, most_subterms - parts.size());
      parts.insert(parts.end(), part.arguments(), part.arguments() + taken);
    }
  }

  static std::uint64_t symbol_of(Cell term) {
    if (term.is_variable()) return 0;
    if (term.is_compound()) return Cell::functor_cell(term.functor()).bits();
    return term.is_box() ? term.address()->bits() ^ term.address()[1].bits() : term.bits();
  }
};

/// The library's order-sensitive predicates, such as memberchk/2, are as good as a cut.
bool may_cut(Database& database, Predicate& predicate) {
  if (predicate.kind != Predicate::Kind::Clauses)
    return predicate.builtin != nullptr && predicate.builtin->purity == Purity::OrderSensitive;
  const Behaviour& behaviour = behaviour_of(database, predicate);
  return predicate.module.is_library ? behaviour.purity == Purity::OrderSensitive
                                     : behaviour.commits;
}

bool has_cut(const Clause& clause) {
  Cell body = clause.view().body;
  for (; body.is(","_atom, 2); body = body.argument(1)) {
    if (body.argument(0).is("!"_atom)) return true;
  }
  return body.is("!"_atom);
}

bool is_older_than_a_choice(const Machine& machine, Cell variable) {
  const ChoicePoint* choice = machine.choice;
  for (int count = 0; choice != nullptr && count < most_recent; ++count) {
    if (choice->has_clauses()) return variable.address() < choice->heap_top;
    choice = choice->previous;
  }
  return false;
}

}  // namespace

VainRetries::VainRetries(Engine& engine, Hindrances& hindrances)
    : engine_(engine),
      hindrances_(hindrances),
      cutting_goals_(*engine.machine().claim_roots(1)),
      suspicions_(*engine.machine().claim_roots(1)) {}

void VainRetries::on_port(Port port, const Invocation& invocation) {
  if (!engine_.machine().search().learns_from_failure()) return;
  const bool was_failing = std::exchange(is_failing_, port == Port::Fail);
  const std::optional<Suspicion> suspicion = std::exchange(new_suspicion_, std::nullopt);
  if (suspicion && port != Port::Fail && port != Port::Redo) {
    const Cell pair = engine_.heap().make_compound(
        "-"_atom, {suspicion->fingerprint, Cell::small(suspicion->entry)});
    engine_.trail().assign(&suspicions_, engine_.heap().cons(pair, suspicions_));
  }
  if (port == Port::Fail && !was_failing) note_failure(invocation);
  if (port == Port::Call) note_call(invocation);
  if (port == Port::Enter) note_clause(invocation);
  if (port == Port::Redo) note_retry(invocation);
  if (port != Port::Fail) failure_.reset();
}

void VainRetries::on_blocked_jump(const Invocation& /*kept*/, const Cause& cause) {
  if (failure_) failure_->obstacle = cause;
}

void VainRetries::on_answer() {
  failure_.reset();
  // The goals that fail from here on have done their work.
  is_failing_ = true;
}

void VainRetries::note_call(const Invocation& invocation) {
  Predicate& predicate = invocation.predicate();
  if (!may_cut(engine_.database(), predicate)) return;
  std::vector<Cell> variables = Survey(invocation.goal()).variables;
  std::erase_if(variables, [&](Cell variable) {
    return !is_older_than_a_choice(engine_.machine(), variable);
  });
  if (variables.empty()) return;
  // The clauses of the library have no ports, and their places would not help.
  const SourcePosition place = predicate.module.is_library ? invocation.site() : SourcePosition{};
  Heap& heap = engine_.heap();
  const Cell record = heap.make_compound(
      "!"_atom, {invocation.goal(), heap.make_list(variables), address_cell(&predicate),
                 Cell::atom(place.file), Cell::small(place.line)});
  engine_.trail().assign(&cutting_goals_, heap.cons(record, cutting_goals_));
}

void VainRetries::note_clause(const Invocation& invocation) {
  if (cutting_goals_ == nil) return;
  const Cell record = cutting_goals_.argument(0);
  if (record.argument(CalledGoal) != invocation.goal() || !has_cut(*invocation.clause())) return;
  const SourcePosition place = invocation.clause()->position();
  engine_.trail().assign(&record.arguments()[File], Cell::atom(place.file));
  engine_.trail().assign(&record.arguments()[Line], Cell::small(place.line));
}

void VainRetries::note_failure(const Invocation& invocation) {
  if (drives_loop(invocation.goal())) return;
  const Survey survey(invocation.goal());
  const Cell fingerprint = Cell::small(static_cast<std::int64_t>(survey.hash >> 4));
  Cell rest = suspicions_;
  for (int count = 0; rest != nil && count < most_recent; ++count, rest = rest.argument(1)) {
    Cell* suspicion = rest.argument(0).arguments();
    if (suspicion[0] == fingerprint && suspicion[1] != nil)
      hindrances_.count(std::exchange(suspicion[1], nil).as_small());
  }
  failure_ = {fingerprint, cut_behind(survey.tags)};
}

/// Of the goals that have cut, the latest whose binding is among these tags, or else the latest.
std::optional<VainRetries::SuspectCut> VainRetries::cut_behind(
    const std::vector<Cell>& tags) const {
  Cell chosen = nil;
  const Cell* oldest_variable = nullptr;
  bool is_seen = false;
  Cell rest = cutting_goals_;
  for (int count = 0; rest != nil && !is_seen && count < most_recent;
       ++count, rest = rest.argument(1)) {
    const Cell record = rest.argument(0);
    if (record.argument(Line).as_small() == 0) continue;
    const Cell* oldest = record.address();
    for (Cell list = record.argument(UnboundVariables); list != nil; list = list.argument(1)) {
      const Cell variable = list.arguments()[0];
      if (!variable.is_link() || variable.address()->tag() != Tag::Dependent) continue;
      oldest = std::min<const Cell*>(oldest, variable.address());
      is_seen = is_seen || std::ranges::count(tags, *variable.address()) > 0;
    }
    if (oldest != record.address() && (chosen == nil || is_seen)) {
      chosen = record;
      oldest_variable = oldest;
    }
  }
  if (chosen == nil) return std::nullopt;

  const auto* predicate = address_in<Predicate>(chosen.argument(CalledPredicate));
  SuspectCut cut{{predicate->module.is_library ? Observer::Obstacle::Test : Observer::Obstacle::Cut,
                  predicate,
                  {chosen.argument(File).as_atom(),
                   static_cast<std::uint32_t>(chosen.argument(Line).as_small())}},
                 chosen.address(),
                 oldest_variable};
  for (const std::vector<Cell>& seen : {tags, Survey(chosen.argument(CalledGoal)).tags}) {
    for (const Cell tag : seen) {
      if (tag.address() < cut.call)
        cut.innocent_from = std::max<const Cell*>(cut.innocent_from, tag.address());
    }
  }
  return cut;
}

void VainRetries::note_retry(const Invocation& invocation) {
  if (!failure_) return;
  const Cell* made_at = engine_.machine().choice->heap_top;
  std::optional<Cause> cause = failure_->obstacle;
  if (const auto& cut = failure_->cut;
      !cause && cut && cut->innocent_from < made_at && made_at <= cut->call) {
    cause = cut->cause;
  }
  if (!cause) return;
  const auto entry =
      hindrances_.entry_for(Hindrance::Kind::VainRetry, *cause, invocation.predicate());
  if (entry) new_suspicion_ = {failure_->fingerprint, *entry};
}

}  // namespace sidetrack::compare
