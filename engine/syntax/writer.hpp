// Writing a term, under the engine's current operators. The writer never runs Prolog.
#pragma once

#include <cstddef>
#include <span>
#include <string>

#include "engine/terms/cell.hpp"

namespace sidetrack {

class Engine;
class Stream;

struct VariableName {
  Cell variable;  ///< Dereferenced.
  Atom name;
};

/// The options of write_term/2.
struct WriteOptions {
  bool quoted = false;
  bool ignore_ops = false;
  bool numbervars = false;
  /// spacing(next_argument): a space after each comma.
  bool spacing = false;
  bool fullstop = false;
  bool newline = false;
  /// '$portrayed'(String) stands for the text that portray/1 made of a subterm.
  bool portrayed = false;
  int priority = 1200;
  /// 0 for no limit.
  std::size_t max_depth = 0;
  /// The first name given to a variable counts.
  std::span<const VariableName> variable_names = {};

  static constexpr WriteOptions write() { return {.numbervars = true}; }
  static constexpr WriteOptions writeq() { return {.quoted = true, .numbervars = true}; }
  static constexpr WriteOptions canonical() { return {.quoted = true, .ignore_ops = true}; }
};

/// Without a max_depth, a cyclic term is written as @(Skeleton, Substitutions); see cycles.hpp.
void write_term(Engine& engine, Stream& stream, Cell term, const WriteOptions& options);
/// Appends to `text`.
void write_term(Engine& engine, std::string& text, Cell term, const WriteOptions& options);
std::string term_text(Engine& engine, Cell term, const WriteOptions& options);

}  // namespace sidetrack
