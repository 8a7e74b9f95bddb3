// Inspecting and changing an open stream: its properties and its position (ISO 8.11.8, 8.11.9).
#include <algorithm>
#include <limits>

#include "builtins/io/stream_arguments.hpp"
#include "builtins/topics.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

/// The properties of arity 1, in the order in which they are found. ISO's come first.
constexpr std::string_view property_names[] = {
    "file_name", "mode",     "alias", "position", "end_of_stream", "eof_action", "reposition",
    "type",      "encoding", "bom",   "newline",  "buffer",        "tty",        "line_count"};
constexpr std::size_t iso_properties = 8;

/// With the flag iso, the others are found only when asked for by name.
std::span<const std::string_view> listed_properties(Engine& engine) {
  return std::span(property_names)
      .first(engine.flags().iso ? iso_properties : std::size(property_names));
}

template <class Enum>
std::string_view name_of(Enum value, std::initializer_list<std::string_view> names) {
  return std::data(names)[static_cast<std::size_t>(value)];
}

/// The value of a property that a stream has at most once, if it is an atom. Empty if it has none.
std::string_view atom_property(Stream& stream, std::string_view name) {
  const StreamSettings& settings = stream.settings();
  const auto boolean = [](bool value) { return value ? "true" : "false"; };
  if (name == "file_name") return settings.file_name;
  if (name == "mode") return name_of(settings.mode, {"read", "write", "append", "update"});
  if (name == "eof_action") return name_of(settings.eof_action, {"error", "eof_code", "reset"});
  if (name == "reposition") return boolean(settings.reposition);
  if (name == "type") return name_of(settings.type, {"text", "binary"});
  if (name == "encoding") return encoding_name(stream.encoding());
  if (name == "bom") return boolean(stream.has_byte_order_mark());
  if (name == "newline") return name_of(stream.newlines(), {"posix", "dos", "detect"});
  if (name == "tty" && stream.is_terminal()) return "true";
  if (name == "buffer" && !stream.is_input()) {
    return name_of(settings.buffering, {"full", "line", "false"});
  }
  if (name == "end_of_stream" && stream.is_input()) {
    if (stream.is_past_end()) return "past";
    return stream.is_at_end() ? "at" : "not";
  }
  return {};
}

void add_property(Engine& engine, StreamId id, std::string_view name, std::vector<Cell>& found) {
  Stream& stream = streams(engine).at(id);
  const auto add = [&](Cell value) { found.push_back(engine.compound(name, {value})); };
  if (name == "alias") {
    for (const Atom alias : streams(engine).aliases(id)) add(Cell::atom(alias));
  } else if (name == "position") {
    add(make_position(engine, stream.position()));
  } else if (name == "line_count") {
    add(Cell::small(stream.line()));
  } else if (const std::string_view value = atom_property(stream, name); !value.empty()) {
    add(engine.atom_cell(value));
  }
}

bool is_property(Engine& engine, Cell term) {
  if (!term.is_callable()) return false;
  const std::string_view name = engine.text(term.functor().name);
  if (term.is_atom()) return name == "input" || name == "output";
  return term.functor().arity == 1 && std::ranges::count(property_names, name) > 0;
}

/// The properties that `pattern` may match. It is unbound or a property.
std::vector<Cell> properties(Engine& engine, StreamId id, Cell pattern) {
  std::vector<Cell> found;
  if (pattern.is_compound()) {
    add_property(engine, id, engine.text(pattern.functor().name), found);
    return found;
  }
  found.push_back(engine.atom_cell(streams(engine).at(id).is_input() ? "input" : "output"));
  if (pattern.is_atom()) return found;
  for (const std::string_view name : listed_properties(engine))
    add_property(engine, id, name, found);
  return found;
}

// Lists just the Stream-Property pairs that match, so that the last leaves no choice point.
bool matching_properties(Engine& engine, Arguments arguments) {
  const Cell stream = arguments[0];
  const Cell pattern = arguments[1];
  const std::vector<StreamId> ids = stream.is_variable()
                                        ? streams(engine).open_streams()
                                        : std::vector{expect_stream_term(engine, stream)};
  if (!pattern.is_variable() && !is_property(engine, pattern)) {
    throw domain_error("stream_property", pattern);
  }
  std::vector<Cell> pairs;
  for (const StreamId id : ids) {
    const Cell term = stream.is_variable() ? streams(engine).term(id) : stream;
    for (const Cell property : properties(engine, id, pattern)) {
      if (!engine.unifiable(property, pattern)) continue;
      pairs.push_back(engine.heap().make_compound("-"_atom, {term, property}));
    }
  }
  return engine.unify(arguments[2], engine.heap().make_list(pairs));
}

bool is_stream(Engine& engine, Arguments arguments) {
  return streams(engine).find(arguments[0]).has_value();
}

std::uint32_t count_value(const Option& option) {
  const std::int64_t count = expect_integer(option.value());
  if (count < 0 || count > std::numeric_limits<std::int32_t>::max()) option.reject();
  return count;
}

bool set_stream(Engine& engine, Arguments arguments) {
  const StreamId id = streams(engine).resolve(arguments[0]);
  Stream& stream = streams(engine).at(id);
  const Option option(engine, "stream_property", arguments[1]);
  if (StreamOptions options; options.take(engine, option)) {
    if (stream.is_in_memory() && !stream.is_input() &&
        (options.type == StreamType::Binary ||
         options.encoding.value_or(Encoding::Utf8) != Encoding::Utf8)) {
      throw permission_error("encoding", "stream", arguments[0]).because("text in memory is UTF-8");
    }
    options.apply_to(stream);
  } else if (option.name() == "alias") {
    const std::string_view alias = engine.text(option.atom());
    if (stream.is_input() ? alias == "user_output" || alias == "user_error"
                          : alias == "user_input") {
      throw permission_error(stream.is_input() ? "output" : "input", "stream", arguments[0]);
    }
    streams(engine).set_alias(option.atom(), id);
  } else if (option.name() == "file_name") {
    stream.settings().file_name = expect_text(engine, option.value());
  } else if (option.name() == "line_count") {
    stream.set_line(count_value(option));
  } else if (option.name() == "line_position") {
    stream.set_column(count_value(option) + 1);
  } else {
    option.reject();
  }
  return true;
}

bool is_at_end(Engine& engine, Cell term) {
  Stream& stream = expect_stream(engine, term);
  if (!stream.is_input()) throw permission_error("input", "stream", term);
  return stream.is_past_end() || stream.peek_byte() == Stream::end_of_file ||
         (stream.settings().type == StreamType::Text && stream.peek() == Stream::end_of_file);
}

bool at_end_of_current(Engine& engine, Arguments /*arguments*/) {
  return is_at_end(engine, streams(engine).term(streams(engine).current_input()));
}

bool at_end_of_given(Engine& engine, Arguments arguments) {
  return is_at_end(engine, arguments[0]);
}

std::uint64_t size_for_reposition(Stream& stream, Cell term) {
  const std::optional<std::uint64_t> size = stream.size();
  if (!size || !stream.settings().reposition) throw permission_error("reposition", "stream", term);
  return *size;
}

bool set_stream_position(Engine& engine, Arguments arguments) {
  if (arguments[1].is_variable()) throw instantiation_error();
  Stream& stream = expect_stream(engine, arguments[0]);
  const std::optional<StreamPosition> position = position_of(engine, arguments[1]);
  if (!position) throw domain_error("stream_position", arguments[1]);
  size_for_reposition(stream, arguments[0]);
  stream.set_position(*position);
  return true;
}

bool seek(Engine& engine, Arguments arguments) {
  Stream& stream = expect_stream(engine, arguments[0]);
  std::int64_t offset = expect_integer(arguments[1]);
  const std::string_view origin = engine.text(expect_atom(arguments[2]));
  const std::uint64_t size = size_for_reposition(stream, arguments[0]);
  if (origin == "current") {
    offset += static_cast<std::int64_t>(stream.position().bytes);
  } else if (origin == "eof") {
    offset += static_cast<std::int64_t>(size);
  } else if (origin != "bof") {
    throw domain_error("seek_method", arguments[2]);
  }
  if (offset < 0) throw domain_error("position", arguments[1]);
  const auto bytes = static_cast<std::uint64_t>(offset);
  if (bytes != stream.position().bytes || stream.is_past_end()) {
    stream.set_position({.bytes = bytes, .characters = bytes});
  }
  const auto reached = static_cast<std::int64_t>(stream.position().bytes);
  return engine.unify(arguments[3], engine.heap().make_integer(reached));
}

/// Unifies the second argument with a field of the first one's position term.
template <std::size_t Field>
bool position_field(Engine& engine, Arguments arguments) {
  const Cell position = make_position(engine, expect_stream(engine, arguments[0]).position());
  return engine.unify(arguments[1], position.argument(Field));
}

bool fell_back(Engine& engine, Arguments arguments) {
  const std::optional<std::uint32_t> line = expect_stream(engine, arguments[0]).fell_back();
  return line && engine.unify(arguments[1], Cell::small(*line));
}

bool prompt(Engine& engine, Arguments arguments) {
  if (!engine.unify(arguments[0], engine.atom_cell(streams(engine).prompt()))) return false;
  streams(engine).set_prompt(expect_text(engine, arguments[1]));
  return true;
}

bool prompt_once(Engine& engine, Arguments arguments) {
  streams(engine).set_next_prompt(expect_text(engine, arguments[0]));
  return true;
}

constexpr Builtin table[] = {
    {"$stream_properties", "++-", Purity::Effect, matching_properties},
    {"is_stream", "+", Purity::Effect, is_stream,
     "is_stream(@Term): Term is an open stream or the alias of one."},
    {"set_stream", "++", Purity::Effect, set_stream,
     "set_stream(+Stream, +Property): Changes its alias, type, eof_action, encoding, newline, "
     "buffer, file_name, line_count or line_position."},
    {"at_end_of_stream", "", Purity::Effect, at_end_of_current,
     "at_end_of_stream: The current input has nothing left to read."},
    {"at_end_of_stream", "+", Purity::Effect, at_end_of_given,
     "at_end_of_stream(+Stream): Stream has nothing left to read. It may wait for input to tell."},
    {"set_stream_position", "++", Purity::Effect, set_stream_position,
     "set_stream_position(+Stream, +Position): Returns to a position that stream_property/2 gave."},
    {"seek", "+++-", Purity::Effect, seek,
     "seek(+Stream, +Offset, +Origin, -Reached): Moves Offset bytes from bof, current or eof. "
     "Lines are counted afresh from there."},
    {"character_count", "+-", Purity::Effect, position_field<0>,
     "character_count(+Stream, ?Count): So many characters have been read or written."},
    {"line_count", "+-", Purity::Effect, position_field<1>,
     "line_count(+Stream, ?Line): Stream is on this line, counted from 1."},
    {"line_position", "+-", Purity::Effect, position_field<2>,
     "line_position(+Stream, ?Column): Stream is in this column, counted from 0."},
    {"byte_count", "+-", Purity::Effect, position_field<3>,
     "byte_count(+Stream, ?Count): Stream is so many bytes from its beginning."},
    {"$stream_fell_back", "+-", Purity::Effect, fell_back},
    {"prompt", "-+", Purity::Effect, prompt,
     "prompt(?Old, +New): Changes what is shown before a line is read from the terminal."},
    {"prompt1", "+", Purity::Effect, prompt_once,
     "prompt1(+Prompt): Sets the prompt for the next line only."},
};

}  // namespace

BuiltinTable stream_property_builtins() { return table; }

}  // namespace sidetrack
