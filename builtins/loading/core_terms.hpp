// The core of the library, as builtins/preread has read it at build time. To read its text would be
// half of the work of starting.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "engine/terms/cell.hpp"

namespace sidetrack {

class Engine;

/// A term is a row of steps in postfix order. Each leaves one term on a stack.
struct TermStep {
  enum class Kind : std::uint8_t {
    Name,      ///< `value` indexes the texts. It takes its arguments, if any, off the stack.
    Variable,  ///< `value` numbers them from 0, in the order of their first occurrence.
    Integer,   ///< `value` itself.
    Literal,   ///< Any other constant. `value` indexes the texts, and the reader does the rest.
  };
  Kind kind;
  std::uint16_t arity;
  std::int32_t value;
};

struct CoreTerms {
  /// A clause or a directive.
  struct Clause {
    std::uint32_t line;
    std::span<const TermStep> steps;
  };
  struct File {
    std::string_view path;  ///< Below builtins/library.
    std::span<const Clause> clauses;
  };
  std::span<const std::string_view> texts;
  std::span<const File> files;
};

CoreTerms core_terms();

/// Makes terms on the heap from their steps. It retains no atom, so it is stale once Prolog has
/// run.
class TermMaker {
 public:
  TermMaker(Engine& engine, std::span<const std::string_view> texts);
  Cell make(std::span<const TermStep> steps);

 private:
  Cell result_of(TermStep step);

  Engine& engine_;
  std::vector<Atom> atoms_;
  std::vector<Cell> stack_;
  std::vector<Cell> variables_;
};

}  // namespace sidetrack
