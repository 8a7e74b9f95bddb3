// Opening and closing streams, and choosing the current ones (ISO 8.11.1 to 8.11.7).
#include <filesystem>

#include "builtins/io/file_names.hpp"
#include "builtins/io/stream_arguments.hpp"
#include "builtins/topics.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

struct OpenOptions {
  StreamOptions common;
  std::vector<Atom> aliases;
  std::optional<bool> reposition;
  std::optional<bool> byte_order_mark;
};

OpenOptions parse_open_options(Engine& engine, const std::vector<Cell>& terms) {
  OpenOptions options;
  for (const Cell term : terms) {
    const Option option(engine, "stream_option", term);
    if (option.name() == "alias") {
      options.aliases.push_back(option.atom());
    } else if (option.name() == "reposition") {
      options.reposition = option.boolean();
    } else if (option.name() == "bom") {
      options.byte_order_mark = option.boolean();
    } else if (!options.common.take(engine, option)) {
      option.reject();
    }
  }
  return options;
}

StreamMode parse_mode(Engine& engine, Cell mode) {
  const std::string_view name = engine.text(mode.as_atom());
  if (name == "read") return StreamMode::Read;
  if (name == "write") return StreamMode::Write;
  if (name == "append") return StreamMode::Append;
  if (name == "update" && !engine.flags().iso) return StreamMode::Update;
  throw domain_error("io_mode", mode);
}

// This comes before the file is opened, so that a refusal does not leave it emptied.
void check_permitted(Engine& engine, const std::string& path, StreamMode mode,
                     const OpenOptions& options) {
  const auto refuse = [&](std::string_view name, Atom value) {
    throw permission_error("open", "source_sink", engine.compound(name, {Cell::atom(value)}));
  };
  for (const Atom alias : options.aliases) {
    if (streams(engine).find(Cell::atom(alias))) refuse("alias", alias);
  }
  if (options.reposition != true) return;
  std::error_code ignored;
  if (mode == StreamMode::Append || std::filesystem::is_other(path, ignored)) {
    refuse("reposition", "true"_atom);
  }
}

void prepare(Stream& stream, const OpenOptions& options) {
  StreamSettings& settings = stream.settings();
  const std::optional<std::uint64_t> size = stream.size();
  const bool appends = settings.mode == StreamMode::Append;
  settings.reposition = options.reposition.value_or(size && !appends);
  settings.eof_action = stream.is_terminal() ? EofAction::Reset : EofAction::EofCode;
  options.common.apply_to(stream);
  if (appends && size) stream.set_position({.bytes = *size});
  if (settings.type == StreamType::Binary) return;
  if (stream.is_input()) {
    if (options.byte_order_mark != false) stream.detect_encoding();
  } else if (options.byte_order_mark.value_or(is_utf16(stream.encoding())) &&
             size.value_or(0) == 0) {
    stream.write_byte_order_mark();
  }
}

bool open_file(Engine& engine, Cell file, Cell mode_term, Cell result, Cell option_list) {
  if (file.is_variable() || mode_term.is_variable()) throw instantiation_error();
  const std::vector<Cell> option_terms = expect_options(option_list);
  expect_atom(mode_term);
  if (!result.is_variable()) throw uninstantiation_error(result);
  const std::optional<std::string> path = file_name_of(engine, file);
  if (!path || (engine.flags().iso && !file.is_atom())) throw domain_error("source_sink", file);
  const StreamMode mode = parse_mode(engine, mode_term);
  const OpenOptions options = parse_open_options(engine, option_terms);
  check_permitted(engine, *path, mode, options);

  std::unique_ptr<Stream> stream;
  try {
    stream = mode == StreamMode::Read ? std::make_unique<Stream>(file_source(*path))
                                      : std::make_unique<Stream>(file_sink(*path, mode));
  } catch (const std::system_error& error) {
    throw file_error(error.code(), "open", "source_sink", file);
  }
  stream->settings().mode = mode;
  stream->settings().file_name = absolute_path(*path);
  prepare(*stream, options);

  StreamTable& table = streams(engine);
  const StreamId id = table.add(std::move(stream));
  for (const Atom alias : options.aliases) table.set_alias(alias, id);
  return engine.unify(result, table.term(id));
}

bool open_plain(Engine& engine, Arguments arguments) {
  return open_file(engine, arguments[0], arguments[1], arguments[2], nil);
}

bool open_with_options(Engine& engine, Arguments arguments) {
  return open_file(engine, arguments[0], arguments[1], arguments[2], arguments[3]);
}

bool unify_new_stream(Engine& engine, Cell result, std::unique_ptr<Stream> stream) {
  if (!result.is_variable()) throw uninstantiation_error(result);
  return engine.unify(result, streams(engine).term(streams(engine).add(std::move(stream))));
}

bool open_string(Engine& engine, Arguments arguments) {
  return unify_new_stream(engine, arguments[1],
                          std::make_unique<Stream>(expect_text(engine, arguments[0])));
}

class NullSink final : public Sink {
 public:
  void write(std::string_view /*bytes*/) override {}
};

bool open_null_stream(Engine& engine, Arguments arguments) {
  return unify_new_stream(engine, arguments[0],
                          std::make_unique<Stream>(std::make_unique<NullSink>()));
}

bool open_text_sink(Engine& engine, Arguments arguments) {
  if (arguments[0].is_variable()) throw instantiation_error();
  if (!is_text_sink(engine, arguments[0])) throw domain_error("output_sink", arguments[0]);
  return unify_new_stream(engine, arguments[1], std::make_unique<Stream>(engine.budget()));
}

bool fill_text_sink(Engine& engine, Arguments arguments) {
  const Stream& stream = streams(engine).output(arguments[1]);
  return is_text_sink(engine, arguments[0]) && unify_text_sink(engine, arguments[0], stream.text());
}

bool close_plain(Engine& engine, Arguments arguments) {
  streams(engine).close(streams(engine).resolve(arguments[0]));
  return true;
}

bool close_with_options(Engine& engine, Arguments arguments) {
  if (arguments[0].is_variable()) throw instantiation_error();
  bool force = false;
  for (const Cell term : expect_options(arguments[1])) {
    const Option option(engine, "close_option", term);
    if (option.name() != "force") option.reject();
    force = option.boolean();
  }
  const StreamId id = streams(engine).resolve(arguments[0]);
  try {
    streams(engine).close(id);
  } catch (const PrologError&) {
    if (!force) throw;
  }
  return true;
}

bool unify_current(Engine& engine, Cell term, StreamId current) {
  if (term.is_variable()) return engine.unify(term, streams(engine).term(current));
  return expect_stream_term(engine, term) == current;
}

bool current_input(Engine& engine, Arguments arguments) {
  return unify_current(engine, arguments[0], streams(engine).current_input());
}

bool current_output(Engine& engine, Arguments arguments) {
  return unify_current(engine, arguments[0], streams(engine).current_output());
}

bool set_input(Engine& engine, Arguments arguments) {
  StreamTable& table = streams(engine);
  const StreamId found = table.resolve(arguments[0]);
  // Unless it is the program's own alias, `user` has resolved to user_output.
  const StreamId id =
      table.find(arguments[0]) ? found : table.resolve(engine.atom_cell("user_input"));
  if (!table.at(id).is_input()) throw permission_error("input", "stream", arguments[0]);
  table.set_current_input(id);
  return true;
}

bool set_output(Engine& engine, Arguments arguments) {
  StreamTable& table = streams(engine);
  table.output(arguments[0], std::nullopt);
  table.set_current_output(table.resolve(arguments[0]));
  return true;
}

bool flush_current(Engine& engine, Arguments /*arguments*/) {
  streams(engine).output(std::nullopt).flush();
  return true;
}

bool flush_given(Engine& engine, Arguments arguments) {
  streams(engine).output(arguments[0], std::nullopt).flush();
  return true;
}

constexpr Builtin table[] = {
    {"open", "++-", Purity::Effect, open_plain,
     "open(+File, +Mode, -Stream): Opens a text file to read, write, append or update."},
    {"open", "++-+", Purity::Effect, open_with_options,
     "open(+File, +Mode, -Stream, +Options): Opens a file. The options are type, alias, "
     "eof_action, reposition, encoding, bom, newline and buffer."},
    {"open_string", "+-", Purity::Effect, open_string,
     "open_string(+Text, -Stream): Opens a stream that reads Text."},
    {"open_null_stream", "-", Purity::Effect, open_null_stream,
     "open_null_stream(-Stream): Opens a stream that discards what is written to it."},
    {"$open_text_sink", "n-", Purity::Effect, open_text_sink},
    {"$fill_text_sink", "++", Purity::Effect, fill_text_sink},
    {"close", "+", Purity::Effect, close_plain,
     "close(+Stream): Flushes and closes Stream. The standard streams stay open."},
    {"close", "++", Purity::Effect, close_with_options,
     "close(+Stream, +Options): With force(true), output that cannot be written is no error."},
    {"current_input", "-", Purity::Effect, current_input,
     "current_input(?Stream): Stream is where input comes from when none is named."},
    {"current_output", "-", Purity::Effect, current_output,
     "current_output(?Stream): Stream is where output goes when none is named."},
    {"set_input", "+", Purity::Effect, set_input,
     "set_input(+Stream): Makes Stream the current input."},
    {"set_output", "+", Purity::Effect, set_output,
     "set_output(+Stream): Makes Stream the current output."},
    {"flush_output", "", Purity::Effect, flush_current,
     "flush_output: Writes out what the current output has buffered."},
    {"flush_output", "+", Purity::Effect, flush_given,
     "flush_output(+Stream): Writes out what Stream has buffered."},
};

}  // namespace

BuiltinTable open_close_builtins() { return table; }

}  // namespace sidetrack
