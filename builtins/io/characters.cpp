// Reading and writing one character or byte (ISO 8.12, 8.13), and the Edinburgh forms of that.
//
// Each predicate comes with and without a stream argument, so each is a template over where its
// stream comes from.
#include "builtins/io/stream_arguments.hpp"
#include "builtins/text/text_argument.hpp"
#include "builtins/topics.hpp"
#include "engine/arithmetic/evaluate.hpp"
#include "engine/terms/expect.hpp"
#include "engine/terms/utf8.hpp"

namespace sidetrack {
namespace {

struct Current {
  static Cell item(Arguments arguments) { return arguments[0]; }
  static Stream& input(Engine& engine, Arguments /*arguments*/,
                       StreamType type = StreamType::Text) {
    return streams(engine).input(type);
  }
  static Stream& output(Engine& engine, Arguments /*arguments*/,
                        StreamType type = StreamType::Text) {
    return streams(engine).output(type);
  }
};

struct Given {
  static Cell item(Arguments arguments) { return arguments[1]; }
  static Stream& input(Engine& engine, Arguments arguments, StreamType type = StreamType::Text) {
    return streams(engine).input(arguments[0], type);
  }
  static Stream& output(Engine& engine, Arguments arguments, StreamType type = StreamType::Text) {
    return streams(engine).output(arguments[0], type);
  }
};

enum class Reading : std::uint8_t { Get, Peek };

int next_character(Stream& stream, Reading reading) {
  return reading == Reading::Get ? stream.get() : stream.peek_valid();
}

bool is_between(Cell term, std::int64_t low, std::int64_t high) {
  return term.is_small() && term.as_small() >= low && term.as_small() <= high;
}

template <class From, Reading How>
bool read_char(Engine& engine, Arguments arguments) {
  Stream& stream = From::input(engine, arguments);
  const Cell item = From::item(arguments);
  if (!item.is_variable() && !item.is("end_of_file"_atom) && !character_of(engine, item)) {
    throw type_error("in_character", item);
  }
  const int code = next_character(stream, How);
  return engine.unify(item, code == Stream::end_of_file ? Cell::atom("end_of_file"_atom)
                                                        : make_character(engine, code));
}

template <class From, Reading How>
bool read_code(Engine& engine, Arguments arguments) {
  Stream& stream = From::input(engine, arguments);
  const Cell item = From::item(arguments);
  if (!item.is_variable()) {
    const std::int64_t code = expect_integer(item);
    if (code != Stream::end_of_file && !is_character_code(code)) {
      throw representation_error("in_character_code");
    }
  }
  return engine.unify(item, Cell::small(next_character(stream, How)));
}

template <class From, Reading How>
bool read_byte(Engine& engine, Arguments arguments) {
  Stream& stream = From::input(engine, arguments, StreamType::Binary);
  const Cell item = From::item(arguments);
  if (!item.is_variable() && !is_between(item, -1, 255)) throw type_error("in_byte", item);
  return engine.unify(item,
                      Cell::small(How == Reading::Get ? stream.get_byte() : stream.peek_byte()));
}

template <class To>
bool put_char(Engine& engine, Arguments arguments) {
  const Cell item = To::item(arguments);
  if (item.is_variable()) throw instantiation_error();
  Stream& stream = To::output(engine, arguments);
  stream.put(expect_character(engine, item));
  return true;
}

template <class To>
bool put_code(Engine& engine, Arguments arguments) {
  const Cell item = To::item(arguments);
  if (item.is_variable()) throw instantiation_error();
  Stream& stream = To::output(engine, arguments);
  stream.put(expect_code(item));
  return true;
}

template <class To>
bool put_byte(Engine& engine, Arguments arguments) {
  const Cell item = To::item(arguments);
  if (item.is_variable()) throw instantiation_error();
  Stream& stream = To::output(engine, arguments, StreamType::Binary);
  if (!is_between(item, 0, 255)) throw type_error("byte", item);
  stream.put_byte(item.as_small());
  return true;
}

template <class To>
bool new_line(Engine& engine, Arguments arguments) {
  To::output(engine, arguments).put('\n');
  return true;
}

template <class To>
bool tab(Engine& engine, Arguments arguments) {
  const std::int64_t count = expect_integer(evaluate(engine, To::item(arguments)));
  Stream& stream = To::output(engine, arguments);
  for (std::int64_t i = 0; i < count; ++i) stream.put(' ');
  return true;
}

/// Old programs write put("a") and put(C + 1) as well as put(97).
char32_t edinburgh_character(Engine& engine, Cell term) {
  if (const std::optional<std::string> text = text_of(engine, term);
      text && utf8_length(*text) == 1) {
    std::size_t offset = 0;
    return next_utf8(*text, offset);
  }
  return expect_code(evaluate(engine, term));
}

template <class To>
bool put(Engine& engine, Arguments arguments) {
  const char32_t code = edinburgh_character(engine, To::item(arguments));
  To::output(engine, arguments).put(code);
  return true;
}

template <class From>
bool get_printing(Engine& engine, Arguments arguments) {
  Stream& stream = From::input(engine, arguments);
  int code = stream.get();
  while (code != Stream::end_of_file && code <= ' ') code = stream.get();
  return engine.unify(From::item(arguments), Cell::small(code));
}

template <class From>
bool skip(Engine& engine, Arguments arguments) {
  const auto wanted = static_cast<int>(edinburgh_character(engine, From::item(arguments)));
  Stream& stream = From::input(engine, arguments);
  int code = stream.get();
  while (code != Stream::end_of_file && code != wanted) code = stream.get();
  return true;
}

constexpr Purity effect = Purity::Effect;

constexpr Builtin table[] = {
    {"get_char", "-", effect, read_char<Current, Reading::Get>,
     "get_char(?Char): Reads a character, or end_of_file."},
    {"get_char", "+-", effect, read_char<Given, Reading::Get>,
     "get_char(+Stream, ?Char): Reads a character, or end_of_file."},
    {"peek_char", "-", effect, read_char<Current, Reading::Peek>,
     "peek_char(?Char): Char is what get_char/1 would read."},
    {"peek_char", "+-", effect, read_char<Given, Reading::Peek>,
     "peek_char(+Stream, ?Char): Char is what get_char/2 would read."},
    {"get_code", "-", effect, read_code<Current, Reading::Get>,
     "get_code(?Code): Reads a character as its code, or -1 at the end."},
    {"get_code", "+-", effect, read_code<Given, Reading::Get>,
     "get_code(+Stream, ?Code): Reads a character as its code, or -1 at the end."},
    {"peek_code", "-", effect, read_code<Current, Reading::Peek>,
     "peek_code(?Code): Code is what get_code/1 would read."},
    {"peek_code", "+-", effect, read_code<Given, Reading::Peek>,
     "peek_code(+Stream, ?Code): Code is what get_code/2 would read."},
    {"get_byte", "-", effect, read_byte<Current, Reading::Get>,
     "get_byte(?Byte): Reads a byte from a binary stream, or -1 at the end."},
    {"get_byte", "+-", effect, read_byte<Given, Reading::Get>,
     "get_byte(+Stream, ?Byte): Reads a byte from a binary stream, or -1 at the end."},
    {"peek_byte", "-", effect, read_byte<Current, Reading::Peek>,
     "peek_byte(?Byte): Byte is what get_byte/1 would read."},
    {"peek_byte", "+-", effect, read_byte<Given, Reading::Peek>,
     "peek_byte(+Stream, ?Byte): Byte is what get_byte/2 would read."},
    {"put_char", "+", effect, put_char<Current>, "put_char(+Char): Writes a character."},
    {"put_char", "++", effect, put_char<Given>, "put_char(+Stream, +Char): Writes a character."},
    {"put_code", "+", effect, put_code<Current>,
     "put_code(+Code): Writes the character with this code."},
    {"put_code", "++", effect, put_code<Given>,
     "put_code(+Stream, +Code): Writes the character with this code."},
    {"put_byte", "+", effect, put_byte<Current>,
     "put_byte(+Byte): Writes a byte to a binary stream."},
    {"put_byte", "++", effect, put_byte<Given>,
     "put_byte(+Stream, +Byte): Writes a byte to a binary stream."},
    {"nl", "", effect, new_line<Current>, "nl: Ends the line."},
    {"nl", "+", effect, new_line<Given>, "nl(+Stream): Ends the line."},
    {"tab", "+", effect, tab<Current>, "tab(+Expression): Writes so many spaces."},
    {"tab", "++", effect, tab<Given>, "tab(+Stream, +Expression): Writes so many spaces."},
    {"get0", "-", effect, read_code<Current, Reading::Get>, "get0(?Code): As get_code/1."},
    {"get0", "+-", effect, read_code<Given, Reading::Get>, "get0(+Stream, ?Code): As get_code/2."},
    {"get", "-", effect, get_printing<Current>,
     "get(?Code): Reads past blanks and control characters to the next code, or -1."},
    {"get", "+-", effect, get_printing<Given>,
     "get(+Stream, ?Code): Reads past blanks and control characters to the next code, or -1."},
    {"put", "+", effect, put<Current>,
     "put(+Char): Writes a character, given as text or as an expression for its code."},
    {"put", "++", effect, put<Given>,
     "put(+Stream, +Char): Writes a character, given as text or as an expression for its code."},
    {"skip", "+", effect, skip<Current>, "skip(+Char): Reads up to and including Char."},
    {"skip", "++", effect, skip<Given>, "skip(+Stream, +Char): Reads up to and including Char."},
};

}  // namespace

BuiltinTable character_io_builtins() { return table; }

}  // namespace sidetrack
