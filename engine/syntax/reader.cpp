// Takes all the tokens of a clause and only then parses them, so that after any error the stream
// stands at the next clause.
#include "engine/syntax/reader.hpp"

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <algorithm>

#include "engine/engine.hpp"
#include "engine/streams/stream_table.hpp"
#include "engine/syntax/parser.hpp"
#include "engine/terms/utf8.hpp"

namespace sidetrack {
namespace {

/// Gives each name in a clause its variable.
class VariableScope {
 public:
  VariableScope(Engine& engine, std::vector<ReadVariable>& variables)
      : engine_(engine), variables_(variables) {}

  Cell variable_named(Atom name) {
    if (engine_.text(name) == "_") return add(std::nullopt);
    ReadVariable* known = find(name);
    if (known == nullptr) return add(name);
    known->is_singleton = false;
    return known->variable;
  }

 private:
  /// So many are searched one by one, which is faster than hashing.
  static constexpr std::size_t few = 16;

  ReadVariable* find(Atom name) {
    for (ReadVariable& early : std::span(variables_.data(), std::min(few, variables_.size()))) {
      if (early.name == name) return &early;
    }
    if (later_ones_.empty()) return nullptr;
    const auto found = later_ones_.find(name);
    return found == later_ones_.end() ? nullptr : &variables_[found->second];
  }

  Cell add(std::optional<Atom> name) {
    if (name && variables_.size() >= few) later_ones_.emplace(*name, variables_.size());
    variables_.reserve(few);
    variables_.push_back({engine_.heap().new_variable(), name, true});
    return variables_.back().variable;
  }

  Engine& engine_;
  std::vector<ReadVariable>& variables_;
  absl::flat_hash_map<Atom, std::size_t> later_ones_;
};

Cell source_name(Engine& engine, const Stream& stream) {
  if (const std::string& file = stream.settings().file_name; !file.empty()) {
    return engine.atom_cell(file);
  }
  const auto& streams = engine.part<StreamTable>();
  for (const StreamId id : streams.open_streams()) {
    if (&streams.at(id) != &stream) continue;
    const std::vector<Atom> aliases = streams.aliases(id);
    return aliases.empty() ? streams.term(id) : Cell::atom(aliases.front());
  }
  return engine.atom_cell("text");
}

/// Only the end is cut, so that columns still count from the start.
std::string clipped(const std::string& line) {
  constexpr std::size_t longest = 500;
  std::size_t offset = 0;
  for (std::size_t kept = 0; kept < longest && offset < line.size(); ++kept) {
    next_utf8(line, offset);
  }
  return offset < line.size() ? line.substr(0, offset) + " ..." : line;
}

PrologError error_for(Engine& engine, Stream& stream, const SyntaxFault& fault) {
  const Place place = fault.place;
  const Cell line = engine.atom_cell(clipped(stream.line_text(place.line).value_or("")));
  const Cell position = engine.compound(
      "position",
      {source_name(engine, stream), Cell::small(place.line), Cell::small(place.column), line});
  return PrologError(
      engine.compound("error", {engine.compound("syntax_error", {fault.cause}), position}));
}

}  // namespace

ReadResult read_term(Engine& engine, Stream& stream, const ReadOptions& options) {
  const Flags& flags = engine.flags();
  const auto* conversions = flags.char_conversion ? &engine.part<CharacterConversions>() : nullptr;
  Lexer lexer(engine, stream, options.double_quotes.value_or(flags.double_quotes), conversions);
  lexer.skip_layout();
  ReadResult result{Cell::atom("end_of_file"_atom), false, {}, stream.position()};

  VariableScope scope(engine, result.variables);
  absl::InlinedVector<Token, 64> tokens;
  do {
    if (lexer.fault()) tokens.clear();
    if (tokens.size() == tokens.capacity())
      engine.budget().require(3 * tokens.size() * sizeof(Token));
    Token& token = tokens.emplace_back(lexer.next());
    if (token.kind == TokenKind::Variable)
      token.value = scope.variable_named(token.value.as_atom());
  } while (!tokens.back().is_last());
  if (const auto& fault = lexer.fault()) throw error_for(engine, stream, *fault);

  if (tokens.back().kind == TokenKind::EndOfFile) {
    if (tokens.size() == 1) {
      stream.get();
      result.is_end_of_file = true;
      return result;
    }
    if (!options.stop_is_optional) {
      const Place last = tokens[tokens.size() - 2].place;
      throw error_for(engine, stream, {engine.atom_cell("unexpected_end_of_file"), last});
    }
    tokens.back().kind = TokenKind::End;
  }
  try {
    result.term = parse_tokens(engine, {tokens.data(), tokens.size()});
  } catch (const SyntaxFault& fault) {
    throw error_for(engine, stream, fault);
  }
  return result;
}

ReadResult read_term(Engine& engine, std::string_view text, ReadOptions options) {
  Stream stream{std::string(text)};
  options.stop_is_optional = true;
  return read_term(engine, stream, options);
}

}  // namespace sidetrack
