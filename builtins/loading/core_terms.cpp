#include "builtins/loading/core_terms.hpp"

#include "engine/engine.hpp"
#include "engine/syntax/term_text.hpp"

namespace sidetrack {

TermMaker::TermMaker(Engine& engine, std::span<const std::string_view> texts) : engine_(engine) {
  atoms_.reserve(texts.size());
  for (const std::string_view text : texts) atoms_.push_back(engine.atom(text));
}

Cell TermMaker::make(std::span<const TermStep> steps) {
  stack_.clear();
  variables_.clear();
  for (const TermStep step : steps) {
    const Cell made = result_of(step);
    stack_.resize(stack_.size() - step.arity);
    stack_.push_back(made);
  }
  return stack_.back();
}

Cell TermMaker::result_of(TermStep step) {
  Heap& heap = engine_.heap();
  switch (step.kind) {
    case TermStep::Kind::Name:
      return heap.make_compound(atoms_[step.value], std::span(stack_).last(step.arity));
    case TermStep::Kind::Variable:
      if (step.value == std::ssize(variables_)) variables_.push_back(heap.new_variable());
      return variables_[step.value];
    case TermStep::Kind::Integer: return Cell::small(step.value);
    default: return parse_term(engine_, engine_.text(atoms_[step.value]));
  }
}

}  // namespace sidetrack
