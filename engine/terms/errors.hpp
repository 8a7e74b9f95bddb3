// Prolog errors as C++ exceptions. A built-in writes `throw type_error("integer", culprit)`; the
// machine turns that into error(type_error(integer, Culprit), Context) and looks for a catcher.
#pragma once

#include <exception>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "engine/terms/cell.hpp"

namespace sidetrack {

class Engine;

/// Its cells point into the heap, so use it before the engine runs again.
class PrologError : public std::exception {
 public:
  /// An argument of the formal term: the text of an atom, or a term.
  using Part = std::variant<std::string, Cell>;

  /// Throws this very term.
  explicit PrologError(Cell ball) : ball_(ball) {}
  /// Throws error(Name(Parts...), Context).
  PrologError(std::string name, std::vector<Part> parts);

  /// Adds a sentence for the user: the Message in context(Name/Arity, Message).
  PrologError&& because(std::string message) &&;

  /// The term that is thrown. `culprit` is the predicate that raised the error, if known.
  Cell ball(Engine& engine, std::optional<Functor> culprit = std::nullopt) const;
  const char* what() const noexcept override;

 private:
  std::optional<Cell> ball_;
  std::string name_;
  std::vector<Part> parts_;
  std::string message_;
};

/// Thrown by halt/1. No catch/3 stops it.
struct Halt : std::exception {
  explicit Halt(int code) : exit_code(code) {}
  int exit_code;
};

PrologError instantiation_error();
PrologError uninstantiation_error(Cell culprit);
PrologError type_error(std::string_view type, Cell culprit);
PrologError domain_error(std::string_view domain, Cell culprit);
PrologError existence_error(std::string_view kind, Cell culprit);
PrologError permission_error(std::string_view action, std::string_view kind, Cell culprit);
PrologError representation_error(std::string_view limit);
PrologError evaluation_error(std::string_view cause);
PrologError resource_error(std::string_view resource);
PrologError syntax_error(std::string_view cause);
PrologError system_error(std::string_view message);

}  // namespace sidetrack
