// Reading a term from a stream, under the engine's current operators and flags.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "engine/streams/stream.hpp"
#include "engine/terms/text.hpp"

namespace sidetrack {

struct ReadOptions {
  /// Overrides the flag.
  std::optional<TextForm> double_quotes;
  /// Whether the end of the input may stand for the final full stop.
  bool stop_is_optional = false;
};

struct ReadVariable {
  Cell variable;
  std::optional<Atom> name;  ///< None for _.
  bool is_singleton;
};

/// Its cells and atoms are not protected from the collector: use it before the engine runs again.
struct ReadResult {
  /// The atom end_of_file if the input held only layout.
  Cell term;
  bool is_end_of_file = false;
  /// In the order of their first occurrence.
  std::vector<ReadVariable> variables;
  /// Of the first token.
  StreamPosition start;
};

/// Reads through the next full stop, even if it then throws a syntax error:
/// error(syntax_error(Cause), position(File, Line, Column, LineText)). File is the stream's file
/// name, or else its alias or its term, or `text` if the stream is not in the engine's table.
ReadResult read_term(Engine& engine, Stream& stream, const ReadOptions& options = {});

/// Reads the first term of a text, in which the final full stop is optional.
ReadResult read_term(Engine& engine, std::string_view text, ReadOptions options = {});

}  // namespace sidetrack
