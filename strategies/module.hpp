// What a strategy module offers to the registry.
#pragma once

#include <memory>
#include <string_view>
#include <variant>

namespace sidetrack {

class Engine;
class Machine;
class Monitor;
class Search;
class SelectionRule;

struct ModuleSummary {
  std::string_view name;
  std::string_view summary;
  /// Whether answers come in the order of plain Prolog.
  bool keeps_order;
};

/// Which goal next? A rule for the agenda.
using MakeSelectionRule = std::unique_ptr<SelectionRule> (*)(Engine&);
/// Where to on failure? The loop under this policy; with the agenda, unless the rule is null.
using MakeSearch = std::unique_ptr<Search> (*)(Machine&, SelectionRule*);
/// Anything that can be done by watching and steering calls.
using MakeMonitor = std::unique_ptr<Monitor> (*)(Engine&);

template <class Rule>
std::unique_ptr<SelectionRule> make_rule(Engine& engine) {
  return std::make_unique<Rule>(engine);
}
template <class Watcher>
std::unique_ptr<Monitor> make_monitor(Engine& engine) {
  return std::make_unique<Watcher>(engine);
}

/// A strategy has at most one selection rule, one way to backtrack, and any number of monitors.
struct StrategyModule {
  ModuleSummary summary;
  std::variant<MakeSelectionRule, MakeSearch, MakeMonitor> make;
  /// Defines the module's own predicates, if it has any.
  void (*install)(Engine&) = nullptr;
};

}  // namespace sidetrack
