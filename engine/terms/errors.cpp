#include "engine/terms/errors.hpp"

#include <utility>

#include "engine/engine.hpp"

namespace sidetrack {

PrologError::PrologError(std::string name, std::vector<Part> parts)
    : name_(std::move(name)), parts_(std::move(parts)) {}

PrologError&& PrologError::because(std::string message) && {
  message_ = std::move(message);
  return std::move(*this);
}

Cell PrologError::ball(Engine& engine, std::optional<Functor> culprit) const {
  if (ball_) return *ball_;
  Heap& heap = engine.heap();
  std::vector<Cell> arguments;
  for (const Part& part : parts_) {
    const auto* text = std::get_if<std::string>(&part);
    arguments.push_back(text != nullptr ? engine.atom_cell(*text) : std::get<Cell>(part));
  }
  const Cell formal = heap.make_compound(engine.atom(name_), arguments);
  const Cell where = culprit ? heap.make_indicator(*culprit) : heap.new_variable();
  const Cell why = message_.empty() ? heap.new_variable() : engine.atom_cell(message_);
  return heap.make_compound("error"_atom, {formal, engine.compound("context", {where, why})});
}

const char* PrologError::what() const noexcept {
  return ball_ ? "Prolog exception" : name_.c_str();
}

PrologError instantiation_error() { return {"instantiation_error", {}}; }
PrologError uninstantiation_error(Cell culprit) { return {"uninstantiation_error", {culprit}}; }
PrologError type_error(std::string_view type, Cell culprit) {
  return {"type_error", {std::string(type), culprit}};
}
PrologError domain_error(std::string_view domain, Cell culprit) {
  return {"domain_error", {std::string(domain), culprit}};
}
PrologError existence_error(std::string_view kind, Cell culprit) {
  return {"existence_error", {std::string(kind), culprit}};
}
PrologError permission_error(std::string_view action, std::string_view kind, Cell culprit) {
  return {"permission_error", {std::string(action), std::string(kind), culprit}};
}
PrologError representation_error(std::string_view limit) {
  return {"representation_error", {std::string(limit)}};
}
PrologError evaluation_error(std::string_view cause) {
  return {"evaluation_error", {std::string(cause)}};
}
PrologError resource_error(std::string_view resource) {
  return {"resource_error", {std::string(resource)}};
}
PrologError syntax_error(std::string_view cause) { return {"syntax_error", {std::string(cause)}}; }
PrologError system_error(std::string_view message) {
  return PrologError("system_error", {}).because(std::string(message));
}

}  // namespace sidetrack
