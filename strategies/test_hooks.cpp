#include "strategies/test_hooks.hpp"

#include <algorithm>
#include <vector>

#include "engine/database/database.hpp"
#include "engine/terms/expect.hpp"
#include "strategies/rules.hpp"

namespace sidetrack {
namespace {

struct RuleName {
  Rule rule;
  std::string_view name;
};

constexpr RuleName rule_names[] = {
    {Rule::TagsTravel, "tags_travel"},
    {Rule::PartsAreBlamed, "parts_are_blamed"},
    {Rule::AnswerBlamesAll, "answer_blames_all"},
    {Rule::CutBlamesWhatItSaw, "cut_blames_what_it_saw"},
    {Rule::UnboundIsEvidence, "unbound_is_evidence"},
    {Rule::HoldersAreBlamed, "holders_are_blamed"},
    {Rule::EffectKeepsAll, "effect_keeps_all"},
    {Rule::PossibleEffectPins, "possible_effect_pins"},
    {Rule::BranchCutPins, "branch_cut_pins"},
    {Rule::AttributesKeepAll, "attributes_keep_all"},
    {Rule::OnlyLogicalWaits, "only_logical_waits"},
    {Rule::CutWaits, "cut_waits"},
    {Rule::TestWaits, "test_waits"},
    {Rule::EffectWaits, "effect_waits"},
    {Rule::ChangesAreForeseen, "changes_are_foreseen"},
};
static_assert(std::size(rule_names) == static_cast<std::size_t>(Rule::Count));

/// '$soundness_rules'(-Names)
bool soundness_rules(Engine& engine, Arguments arguments) {
  std::vector<Cell> names;
  for (const RuleName& row : rule_names) names.push_back(engine.atom_cell(row.name));
  return engine.unify(arguments[0], engine.heap().make_list(names));
}

/// '$without_rule'(+Name): every other rule holds from now on. With `none`, all do.
bool without_rule(Engine& engine, Arguments arguments) {
  const std::string_view name = engine.text(expect_atom(arguments[0]));
  const auto* row = std::ranges::find(rule_names, name, &RuleName::name);
  if (row == std::end(rule_names) && name != "none") throw domain_error("rule", arguments[0]);
  Rules& rules = engine.part<Rules>() = {};
  if (row != std::end(rule_names)) rules.switch_off(row->rule);
  return true;
}

/// '$add_clause'(:Clause): as assertz/1, but a new predicate is static.
bool add_clause(Engine& engine, Arguments arguments) {
  Database& database = engine.database();
  const Database::Source source = database.check_clause(arguments[0], database.user());
  database.add_clause(database.define(source.module, source.head.functor()), source,
                      Placement::Last);
  return true;
}

constexpr Builtin table[] = {
    {"$soundness_rules", "-", Purity::Effect, soundness_rules},
    {"$without_rule", "+", Purity::Effect, without_rule},
    {"$add_clause", ":", Purity::Effect, add_clause},
};

}  // namespace

void add_test_hooks(Engine& engine) { engine.database().add_builtins(table, {.program = true}); }

}  // namespace sidetrack
