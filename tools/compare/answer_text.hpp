// Goals from text, and their answers and errors as text that does not depend on the run.
#pragma once

#include <string>

#include "engine/terms/cell.hpp"

namespace sidetrack {
class Engine;
}

namespace sidetrack::compare {

struct ParsedGoal {
  Cell term;
  Cell bindings;  ///< Name = Variable, for each variable whose name does not begin with _.
};

/// Throws UserError.
ParsedGoal parse_goal(Engine& engine, const std::string& text);

/// One line, such as "X = f(_1), Y = _1". Two answers have the same text if they are variants.
std::string answer_text(Engine& engine, Cell bindings);

/// Runs Prolog, to put an error into words.
std::string describe_ball(Engine& engine, Cell ball);

}  // namespace sidetrack::compare
