// From the tokens of one clause to its term (ISO 13211-1, 6.3).
#pragma once

#include <span>

#include "engine/syntax/lexer.hpp"

namespace sidetrack {

/// The tokens end with their only End, and the value of each Variable is the variable itself.
/// Throws SyntaxFault.
Cell parse_tokens(Engine& engine, std::span<const Token> tokens);

}  // namespace sidetrack
