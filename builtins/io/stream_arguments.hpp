// The arguments that several stream built-ins take: streams, options, positions and text sinks.
#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/engine.hpp"
#include "engine/streams/stream_table.hpp"

namespace sidetrack {

inline StreamTable& streams(Engine& engine) { return engine.part<StreamTable>(); }

/// The open stream that a term or an alias stands for, whatever its direction and type.
inline Stream& expect_stream(Engine& engine, Cell term) {
  return streams(engine).at(streams(engine).resolve(term));
}

/// For the built-ins where ISO wants a stream term. An alias will do unless the flag iso is set.
StreamId expect_stream_term(Engine& engine, Cell term);

/// The text of an atom, a string, or a list of codes or characters.
std::string expect_text(Engine& engine, Cell term);

/// The elements of a list of options, none of which may be unbound.
std::vector<Cell> expect_options(Cell list);

/// Name(Value) from a list of options. Whatever is wrong with it is domain_error(Domain, Option).
class Option {
 public:
  Option(Engine& engine, std::string_view domain, Cell option);

  std::string_view name() const { return engine_.text(option_.functor().name); }
  /// It is bound.
  Cell value() const;
  Atom atom() const;
  /// Which of the names the value is, counted from 0.
  std::size_t choice(std::initializer_list<std::string_view> names) const;
  bool boolean() const { return choice({"false", "true"}) == 1; }
  [[noreturn]] void reject() const;

 private:
  Engine& engine_;
  std::string_view domain_;
  Cell option_;
};

/// The options that open/4 and set_stream/2 share.
struct StreamOptions {
  std::optional<StreamType> type;
  std::optional<EofAction> eof_action;
  std::optional<Buffering> buffering;
  std::optional<Encoding> encoding;
  std::optional<Newlines> newlines;

  /// Returns false if the option is none of these.
  bool take(Engine& engine, const Option& option);
  void apply_to(Stream& stream) const;
};

/// '$stream_position'(Characters, Line, LinePosition, Bytes), where LinePosition counts from 0.
Cell make_position(Engine& engine, const StreamPosition& position);
std::optional<StreamPosition> position_of(Engine& engine, Cell term);

/// Whether it is atom(A), string(S), codes(Cs), codes(Cs, Tail), chars(Cs) or chars(Cs, Tail).
bool is_text_sink(Engine& engine, Cell term);
bool unify_text_sink(Engine& engine, Cell sink, std::string_view text);

}  // namespace sidetrack
