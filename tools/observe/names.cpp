#include "tools/observe/names.hpp"

#include <algorithm>

#include "engine/database/database.hpp"
#include "engine/engine.hpp"
#include "engine/syntax/term_text.hpp"
#include "tools/compare/answers.hpp"

namespace sidetrack::compare {
namespace {

constexpr int most_subterms = 90;
constexpr std::size_t most_clauses = 64;

}  // namespace

std::string predicate_text(Engine& engine, const Predicate& predicate) {
  const Module& module = predicate.module;
  std::string text;
  if (!module.is_library && &module != &engine.database().user()) {
    text = quoted_text(engine, Cell::atom(module.name)) + ':';
  }
  return text + quoted_text(engine, Cell::atom(predicate.functor.name)) + '/' +
         std::to_string(predicate.functor.arity);
}

std::string place_text(Engine& engine, SourcePosition position) {
  if (position.line == 0) return "";
  const std::string_view file = engine.text(position.file);
  return std::string(file.substr(file.rfind('/') + 1)) + ':' + std::to_string(position.line);
}

TermNamer::TermNamer(Engine& engine, Cell bindings, const Invocation* running)
    : engine_(engine), bindings_(bindings), heap_top_(engine.heap().top()) {
  for (; bindings.is_list_cell(); bindings = bindings.argument(1)) learn(bindings.argument(0));
  std::vector<const Invocation*> around;
  for (; running != nullptr && around.size() < most_clauses; running = running->parent()) {
    around.push_back(running);
  }
  for (auto outer = around.rbegin(); outer != around.rend(); ++outer) {
    for (const Cell pair : (*outer)->variables()) learn(pair);
  }
}

TermNamer::~TermNamer() { engine_.heap().set_top(heap_top_); }

void TermNamer::learn(Cell pair) {
  const Cell value = pair.argument(1);
  if (value.is_variable()) wishes_.push_back({value, pair.argument(0).as_atom()});
}

/// Two variables that wish for one name, as in a recursion, are told apart by a number.
void TermNamer::name(Cell variable, std::string_view wish) {
  const bool is_anonymous = wish == "_";
  for (int number = 1;; ++number) {
    const std::string suffix = number > 1 || is_anonymous ? std::to_string(number) : "";
    const Atom name = engine_.atom(std::string(wish) + suffix);
    if (std::ranges::count(names_, name, &VariableName::name) > 0) continue;
    return names_.push_back({variable, name});
  }
}

/// A copy of the first few subterms. The budget also bounds the depth of the recursion.
Cell TermNamer::pruned(Cell term, int& budget) {
  if (--budget < 0) return engine_.atom_cell("...");
  if (term.is_variable() && std::ranges::count(names_, term, &VariableName::variable) == 0) {
    const auto wish = std::ranges::find(wishes_, term, &VariableName::variable);
    name(term, wish != wishes_.end() ? engine_.text(wish->name) : "_");
  }
  if (!term.is_compound()) return term;
  std::vector<Cell> arguments;
  while (arguments.size() < term.functor().arity) {
    arguments.push_back(pruned(term.argument(arguments.size()), budget));
    if (budget < 0 && arguments.size() >= 2) break;
  }
  return engine_.heap().make_compound(term.functor().name, arguments);
}

std::string TermNamer::text(Cell term, int priority) {
  return abridged(
      term_text(engine_, term, {.quoted = true, .priority = priority, .variable_names = names_}));
}

std::string TermNamer::goal_text(Cell goal) {
  constexpr int any_priority = 1200;
  int budget = most_subterms;
  if (!goal.is_compound() || goal.functor().arity > most_subterms) {
    return text(pruned(goal, budget), any_priority);
  }
  const Predicate* predicate = engine_.database().user().resolve(goal.functor());
  const bool takes_goals = predicate != nullptr && !predicate->meta_arguments.empty();
  // A long first argument must not hide the others.
  std::vector<Cell> arguments;
  while (arguments.size() < goal.functor().arity) {
    budget = 1 + most_subterms / goal.functor().arity;
    Cell argument = goal.argument(arguments.size());
    // The machine has added this to the goals that a meta-predicate is given.
    if (takes_goals && argument.is(":"_atom, 2) && argument.argument(0).is("user"_atom))
      argument = argument.argument(1);
    arguments.push_back(pruned(argument, budget));
  }
  return text(engine_.heap().make_compound(goal.functor().name, arguments), any_priority);
}

std::string TermNamer::bindings_text() {
  constexpr int right_of_equals = 699;
  std::string all;
  for (Cell rest = bindings_; rest.is_list_cell(); rest = rest.argument(1)) {
    const std::string_view name = engine_.text(rest.argument(0).argument(0).as_atom());
    int budget = most_subterms;
    const Cell value = pruned(rest.argument(0).argument(1), budget);
    const std::string value_text = text(value, right_of_equals);
    if (value_text == name) continue;
    all.append(all.empty() ? "" : ", ").append(name).append(" = ").append(value_text);
  }
  return abridged(all, 600);
}

}  // namespace sidetrack::compare
