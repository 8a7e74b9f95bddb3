// Reading lines and longer stretches of text.
#include <limits>

#include "builtins/io/stream_arguments.hpp"
#include "builtins/topics.hpp"
#include "engine/terms/expect.hpp"
#include "engine/terms/utf8.hpp"

namespace sidetrack {
namespace {

/// An endless source must end in resource_error(memory).
void append_within_budget(Engine& engine, std::string& text, int code) {
  if (text.size() + 4 > text.capacity()) engine.budget().require(3 * text.capacity());
  append_utf8(text, code);
}

std::u32string characters_of(Engine& engine, Cell term) {
  const std::string text = expect_text(engine, term);
  std::u32string codes;
  for (std::size_t offset = 0; offset < text.size();) codes += next_utf8(text, offset);
  return codes;
}

/// Without its LF or CR LF. Nothing at the end of the stream.
std::optional<std::string> read_line(Engine& engine, Stream& stream) {
  int code = stream.get();
  if (code == Stream::end_of_file) return std::nullopt;
  std::string line;
  for (; code != '\n'; code = stream.get()) {
    append_within_budget(engine, line, code);
    // A last line without a newline must not take the stream past its end.
    if (stream.peek() == Stream::end_of_file) return line;
  }
  if (line.ends_with('\r')) line.pop_back();
  return line;
}

template <TextForm Form>
bool read_line_as(Engine& engine, Arguments arguments) {
  const std::optional<std::string> line = read_line(engine, streams(engine).input(arguments[0]));
  return engine.unify(arguments[1],
                      line ? make_text(engine, *line, Form) : Cell::atom("end_of_file"_atom));
}

bool read_counted(Engine& engine, Arguments arguments) {
  const Cell length = arguments[1];
  const std::int64_t wanted =
      length.is_variable() ? std::numeric_limits<std::int64_t>::max() : expect_integer(length);
  if (wanted < 0) throw type_error("not_less_than_zero", length);
  Stream& stream = streams(engine).input(arguments[0], std::nullopt);
  std::string text;
  std::int64_t count = 0;
  for (; count < wanted && stream.peek() != Stream::end_of_file; ++count) {
    append_within_budget(engine, text, stream.get());
  }
  return (!length.is_variable() || engine.unify(length, Cell::small(count))) &&
         engine.unify(arguments[2], engine.heap().make_string(text));
}

bool read_delimited(Engine& engine, Arguments arguments) {
  const std::u32string separators = characters_of(engine, arguments[1]);
  const std::u32string padding = characters_of(engine, arguments[2]);
  const auto is_among = [](const std::u32string& set, int code) {
    return set.find(static_cast<char32_t>(code)) != std::u32string::npos;
  };
  Stream& stream = streams(engine).input(arguments[0]);
  int code = stream.get();
  while (is_among(padding, code)) code = stream.get();
  std::string text;
  std::size_t unpadded = 0;
  for (; code != Stream::end_of_file && !is_among(separators, code); code = stream.get()) {
    append_within_budget(engine, text, code);
    if (!is_among(padding, code)) unpadded = text.size();
  }
  text.resize(unpadded);
  return engine.unify(arguments[3], Cell::small(code)) &&
         engine.unify(arguments[4], engine.heap().make_string(text));
}

constexpr Builtin table[] = {
    {"read_line_to_string", "+-", Purity::Effect, read_line_as<TextForm::String>,
     "read_line_to_string(+Stream, -Line): Reads a line without its newline, or end_of_file."},
    {"read_line_to_codes", "+-", Purity::Effect, read_line_as<TextForm::Codes>,
     "read_line_to_codes(+Stream, -Line): Reads a line without its newline, or end_of_file."},
    {"read_string", "++-", Purity::Effect, read_counted,
     "read_string(+Stream, ?Length, -String): Reads up to Length characters, or all that are left "
     "if Length is unbound."},
    {"read_string", "+++--", Purity::Effect, read_delimited,
     "read_string(+Stream, +Separators, +Padding, -Code, -String): Reads to the first separator, "
     "whose code is Code (-1 at the end), and strips Padding from both ends."},
};

}  // namespace

BuiltinTable line_input_builtins() { return table; }

}  // namespace sidetrack
