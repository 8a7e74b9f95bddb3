#include "tools/compare/answer_text.hpp"

#include <absl/strings/str_format.h>

#include <vector>

#include "engine/engine.hpp"
#include "engine/query.hpp"
#include "engine/syntax/cycles.hpp"
#include "engine/syntax/reader.hpp"
#include "engine/syntax/writer.hpp"
#include "engine/terms/walk.hpp"
#include "tools/user_error.hpp"

namespace sidetrack::compare {
namespace {

/// _1, _2 and so on, in the order of first occurrence.
std::vector<VariableName> numbered_variables(Engine& engine, Cell term) {
  std::vector<VariableName> names;
  for (const Cell variable : term_variables(engine.heap(), term)) {
    names.push_back({variable, engine.atom(absl::StrFormat("_%d", names.size() + 1))});
  }
  return names;
}

/// The writer would do this too, but with variables that have no names.
Cell without_cycles(Engine& engine, Cell bindings) {
  if (is_acyclic(engine.heap(), bindings)) return bindings;
  std::vector<Cell> finite;
  for (; bindings.is_list_cell(); bindings = bindings.argument(1)) {
    const Cell binding = bindings.argument(0);
    Cell value = binding.argument(1);
    if (!is_acyclic(engine.heap(), value)) value = factor_shared_subterms(engine, value);
    finite.push_back(engine.compound("=", {binding.argument(0), value}));
  }
  return engine.heap().make_list(finite);
}

ReadResult read_goal(Engine& engine, const std::string& text) {
  try {
    return read_term(engine, text);
  } catch (const PrologError& error) {
    throw UserError("cannot read the goal: " + describe_ball(engine, error.ball(engine)));
  }
}

/// Empty if the program has broken the messages, say with a hook that throws.
std::optional<std::string> message_about(Engine& engine, Cell error) {
  const Handle text(engine, engine.heap().new_variable());
  try {
    const Cell goal = engine.compound("message_to_string", {error, text.get()});
    if (!engine.solve_once(engine.compound(":", {engine.atom_cell("system"), goal}))) return {};
  } catch (const PrologError&) {
    return {};
  }
  return text_of(engine, text.get());
}

}  // namespace

ParsedGoal parse_goal(Engine& engine, const std::string& text) {
  const ReadResult read = read_goal(engine, text);
  if (read.is_end_of_file) throw UserError("the goal is empty");
  std::vector<Cell> bindings;
  for (const ReadVariable& variable : read.variables) {
    if (!variable.name || engine.text(*variable.name).starts_with('_')) continue;
    bindings.push_back(engine.compound("=", {Cell::atom(*variable.name), variable.variable}));
  }
  const Handle kept_bindings(engine, engine.heap().make_list(bindings));
  const Handle expanded(engine, engine.heap().new_variable());
  engine.solve_once(
      engine.compound("$expand_body", {read.term, engine.atom_cell("user"), expanded.get()}));
  return {expanded.get(), kept_bindings.get()};
}

std::string answer_text(Engine& engine, Cell bindings) {
  if (!bindings.is_list_cell()) return "true";
  bindings = without_cycles(engine, bindings);
  constexpr int right_of_equals = 699;
  const std::vector<VariableName> names = numbered_variables(engine, bindings);
  const WriteOptions options{.quoted = true, .priority = right_of_equals, .variable_names = names};
  std::string text;
  for (; bindings.is_list_cell(); bindings = bindings.argument(1)) {
    const Cell binding = bindings.argument(0);
    if (!text.empty()) text += ", ";
    text.append(engine.text(binding.argument(0).as_atom())).append(" = ");
    write_term(engine, text, binding.argument(1), options);
  }
  return text;
}

std::string describe_ball(Engine& engine, Cell ball) {
  constexpr std::size_t depth = 12;
  const std::vector<VariableName> names = numbered_variables(engine, ball);
  const std::string term =
      term_text(engine, ball, {.quoted = true, .max_depth = depth, .variable_names = names});
  if (!ball.is(engine.atom("error"), 2)) return "uncaught exception: " + term;
  return message_about(engine, ball).value_or(term);
}

}  // namespace sidetrack::compare
