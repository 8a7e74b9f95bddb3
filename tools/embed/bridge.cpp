// Copying terms between the host and an engine, at any depth, and keeping shared parts shared.
#include "engine/syntax/writer.hpp"
#include "engine/terms/big_integer.hpp"
#include "tools/embed/node.hpp"

namespace sidetrack::inline v1::detail {

void Bridge::link(const Term& variable, Cell cell) {
  variables_.push_back(variable);
  variable_cells_.push_back(cell);
  cells_.emplace(&Node::of(variable), cell);
  if (cell.deref().is_variable()) terms_.emplace(cell.deref().bits(), variable);
}

Cell Bridge::to_engine(const Term& term) {
  Heap& heap = engine_.heap();
  return fold<Cell>(term, [&](const Term& part, std::span<const Cell> arguments) {
    const Node& node = Node::of(part);
    switch (node.kind) {
      case Term::Kind::Variable:
        if (!cells_.contains(&node)) link(part, heap.new_variable());
        return cells_.at(&node);
      case Term::Kind::Integer:
        return node.text.empty() ? heap.make_integer(node.integer)
                                 : make_integer(heap, mpz_class(node.text));
      case Term::Kind::Float: return heap.make_float(node.real);
      case Term::Kind::String: return heap.make_string(node.text);
      default: return heap.make_compound(engine_.atom(node.text), arguments);
    }
  });
}

Term Bridge::leaf_of(Cell term) {
  if (term.is_small()) return term.as_small();
  if (term.is_atom()) return Term::atom(engine_.text(term.as_atom()));
  if (term.is_float()) return term.as_float();
  if (term.is_string()) return Term::string(term.as_string());
  if (term.is_big()) return Term::integer(to_mpz(term).get_str());
  if (!terms_.contains(term.bits())) link(Term::variable(), term);
  return terms_.at(term.bits()).value();
}

Term Bridge::to_host(Cell term) {
  struct Step {
    Cell term;
    std::vector<Term> arguments;
  };
  if (!term.deref().is_compound()) return leaf_of(term.deref());
  // The first step only receives the result.
  std::vector<Step> path{{nil, {}}};
  for (Cell next = term.deref();; next = path.back().term.argument(path.back().arguments.size())) {
    if (!next.is_compound()) {
      path.back().arguments.push_back(leaf_of(next));
    } else if (const auto [entry, is_new] = terms_.try_emplace(next.bits()); is_new) {
      path.push_back({next, {}});
      path.back().arguments.reserve(next.functor().arity);
    } else if (const std::optional<Term>& known = entry->second) {
      path.back().arguments.push_back(*known);
    } else {
      throw Error(error_of("representation_error", {Term::atom("acyclic_term")}).ball(),
                  "a cyclic term cannot be passed to the host");
    }
    while (path.size() > 1 && path.back().arguments.size() == path.back().term.functor().arity) {
      const Cell finished = path.back().term;
      const Term made =
          Term::compound(engine_.text(finished.functor().name), std::move(path.back().arguments));
      terms_[finished.bits()] = made;
      path.pop_back();
      path.back().arguments.push_back(made);
    }
    if (path.size() == 1) return path.back().arguments.front();
  }
}

std::string written_text(Engine& engine, const Term& term) {
  Cell* const top = engine.heap().top();
  Bridge bridge(engine);
  const Cell cell = bridge.to_engine(term);
  std::vector<VariableName> names;
  for (const Term& variable : bridge.variables()) {
    const std::string& name = Node::of(variable).text;
    names.push_back({bridge.variable_cells()[names.size()],
                     engine.atom(name.empty() ? "_" + std::to_string(names.size() + 1) : name)});
  }
  std::string text =
      term_text(engine, cell, {.quoted = true, .numbervars = true, .variable_names = names});
  engine.heap().set_top(top);
  return text;
}

}  // namespace sidetrack::inline v1::detail
