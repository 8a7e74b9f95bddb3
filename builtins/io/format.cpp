// format/1,2,3. docs/streams.md lists the directives.
//
// The text is made first and written afterwards, so a format that raises an error prints no half
// line. Directives that run Prolog may collect garbage and close streams: across them, terms are
// held in Handles and streams by their ids.
#include <algorithm>

#include "builtins/io/column_text.hpp"
#include "builtins/io/format_numbers.hpp"
#include "builtins/io/stream_arguments.hpp"
#include "builtins/topics.hpp"
#include "engine/arithmetic/evaluate.hpp"
#include "engine/query.hpp"
#include "engine/syntax/writer.hpp"
#include "engine/terms/expect.hpp"
#include "engine/terms/utf8.hpp"

namespace sidetrack {
namespace {

/// No count, width or precision beyond this fits in memory; it keeps their arithmetic in range.
constexpr std::int64_t largest_count = 1'000'000'000;

PrologError format_error(std::string message) { return {"format", {std::move(message)}}; }

/// While it lives, the current output is collected in memory.
class CapturedOutput {
 public:
  CapturedOutput(Engine& engine, std::size_t column)
      : table_(streams(engine)),
        previous_(table_.current_output()),
        id_(table_.add(std::make_unique<Stream>(engine.budget()))) {
    table_.at(id_).set_column(column + 1);
    table_.set_current_output(id_);
  }
  ~CapturedOutput() {
    if (table_.is_open(previous_)) table_.set_current_output(previous_);
    table_.close(id_);
  }
  CapturedOutput(const CapturedOutput&) = delete;
  CapturedOutput& operator=(const CapturedOutput&) = delete;

  const std::string& text() const { return table_.at(id_).text(); }

 private:
  StreamTable& table_;
  StreamId previous_;
  StreamId id_;
};

Cell without_module(Cell term) { return term.is(":"_atom, 2) ? term.argument(1) : term; }

char32_t checked_code(std::int64_t code) {
  if (!is_character_code(code)) throw representation_error("character_code");
  return code;
}

class Formatter {
 public:
  /// `format` is Module:Text. Without a stream, the text is left for take_text().
  Formatter(Engine& engine, std::optional<StreamId> stream, Cell format, Cell arguments)
      : engine_(engine),
        stream_(stream),
        format_(expect_text(engine, without_module(format))),
        module_(engine, format.is(":"_atom, 2) ? format.argument(0) : Cell::atom("user"_atom)),
        arguments_(engine, list_shape(arguments).tail == nil ? arguments
                                                             : engine.heap().cons(arguments, nil)),
        text_(engine.budget(), stream ? streams(engine).at(*stream).column() - 1 : 0) {}

  /// Fails if a goal that it runs fails.
  bool run();
  std::string take_text() { return text_.take(); }

 private:
  using Count = std::optional<std::size_t>;

  char32_t next_character();
  bool skip(char expected);
  Count read_count();
  Cell next_argument();
  Cell next_integer();

  bool obey(char32_t directive, Count count);
  void write_atomic(Cell term);
  void write_float(char directive, std::size_t precision);
  void write_in_radix(std::size_t radix, bool upper_case);
  bool run_goal(Cell module, Cell goal);
  bool run_system_goal(std::string_view name, std::initializer_list<Cell> arguments) {
    return run_goal(Cell::atom("system"_atom), engine_.compound(name, arguments));
  }
  void emit();

  Engine& engine_;
  std::optional<StreamId> stream_;
  std::string format_;
  std::size_t offset_ = 0;
  Handle module_;
  Handle arguments_;
  ColumnText text_;
};

bool Formatter::run() {
  while (offset_ < format_.size()) {
    const std::size_t tilde = std::min(format_.find('~', offset_), format_.size());
    text_.append(std::string_view(format_).substr(offset_, tilde - offset_));
    offset_ = tilde;
    if (!skip('~')) break;
    const Count count = read_count();
    skip(':');  // It asks for the locale's digits, and there is only one locale.
    if (!obey(next_character(), count)) return false;
  }
  if (arguments_.get() != nil) throw format_error("too many arguments");
  emit();
  return true;
}

char32_t Formatter::next_character() {
  if (offset_ == format_.size()) throw format_error("the format ends within a ~ directive");
  return next_utf8(format_, offset_);
}

bool Formatter::skip(char expected) {
  if (offset_ == format_.size() || format_[offset_] != expected) return false;
  ++offset_;
  return true;
}

Formatter::Count Formatter::read_count() {
  if (skip('`')) return next_character();
  std::optional<std::int64_t> count;
  if (skip('*')) {
    const Cell argument = next_argument();
    count = expect_integer(argument);
    if (*count < 0) throw domain_error("not_less_than_zero", argument);
  } else {
    for (; format_[offset_] >= '0' && format_[offset_] <= '9'; ++offset_) {
      count = std::min(count.value_or(0) * 10 + (format_[offset_] - '0'), largest_count + 1);
    }
  }
  if (!count) return std::nullopt;
  if (*count > largest_count) throw format_error("the number in a ~ directive is too large");
  return *count;
}

Cell Formatter::next_argument() {
  const Cell rest = arguments_.get();
  if (!rest.is_list_cell()) throw format_error("not enough arguments");
  arguments_.set(rest.argument(1));
  return rest.argument(0);
}

Cell Formatter::next_integer() {
  const Cell argument = next_argument();
  const Cell value = argument.is_compound() ? evaluate(engine_, argument) : argument;
  expect_integer(value);
  return value;
}

bool Formatter::obey(char32_t directive, Count count) {
  const auto decimals = [&] {
    engine_.budget().require(3 * count.value_or(0));
    return count;
  };
  switch (directive) {
    case 'w': text_.append(term_text(engine_, next_argument(), WriteOptions::write())); break;
    case 'q': text_.append(term_text(engine_, next_argument(), WriteOptions::writeq())); break;
    case 'p': return run_system_goal("print", {next_argument()});
    case 'k': return run_system_goal("write_canonical", {next_argument()});
    case 'W': return run_system_goal("write_term", {next_argument(), next_argument()});
    case '@': return run_goal(module_.get(), next_argument());
    case 'a': write_atomic(next_argument()); break;
    case 's': text_.append(expect_text(engine_, next_argument())); break;
    case 'c': text_.repeat(checked_code(expect_integer(next_argument())), count.value_or(1)); break;
    case 'i': next_argument(); break;
    case 'd': text_.append(decimal_text(next_integer(), {decimals().value_or(0)})); break;
    case 'D': text_.append(decimal_text(next_integer(), {decimals().value_or(0), 3})); break;
    case 'I': text_.append(decimal_text(next_integer(), {0, count.value_or(3), '_'})); break;
    case 'e':
    case 'f':
    case 'g': write_float(static_cast<char>(directive), decimals().value_or(6)); break;
    case 'r':
    case 'R': write_in_radix(count.value_or(8), directive == 'R'); break;
    case 'n': text_.repeat('\n', count.value_or(1)); break;
    case 'N': text_.append(text_.column() == 0 ? "" : "\n"); break;
    case '~': text_.append("~"); break;
    case 't': text_.add_fill(checked_code(static_cast<std::int64_t>(count.value_or(' ')))); break;
    case '|': text_.stop_at(count.value_or(text_.column())); break;
    case '+': text_.stop_at(text_.last_stop() + count.value_or(8)); break;
    default: {
      std::string message = "unknown directive ~";
      append_utf8(message, directive);
      throw format_error(message);
    }
  }
  return true;
}

void Formatter::write_atomic(Cell term) {
  if (term.is_atom()) return text_.append(engine_.text(term.as_atom()));
  if (term.is_atomic()) return text_.append(term_text(engine_, term, WriteOptions::write()));
  // "text" is a list by default, and a program written for strings expects ~a to take it.
  if (term.is_compound() && !term.is_list_cell()) throw type_error("atomic", term);
  text_.append(expect_text(engine_, term));
}

void Formatter::write_float(char directive, std::size_t precision) {
  Cell number = evaluate(engine_, next_argument());
  if (number.is_integer() && directive == 'f') {
    text_.append(decimal_text(number, {}));
    if (precision > 0) text_.append(".");
    return text_.repeat('0', precision);
  }
  if (number.is_integer()) {
    number = evaluate(engine_, engine_.heap().make_compound("float"_atom, {number}));
  }
  text_.append(float_text(number.as_float(), directive, static_cast<int>(precision)));
}

void Formatter::write_in_radix(std::size_t radix, bool upper_case) {
  if (radix < 2 || radix > 36)
    throw domain_error("radix", Cell::small(static_cast<std::int64_t>(radix)));
  text_.append(radix_text(next_integer(), static_cast<int>(radix), upper_case));
}

bool Formatter::run_goal(Cell module, Cell goal) {
  // The goal may write to the stream by name, or wait for an answer to what precedes it.
  if (!text_.has_fills()) emit();
  const CapturedOutput output(engine_, text_.column());
  Query query(engine_, engine_.heap().make_compound(":"_atom, {module, goal}));
  if (!query.next()) return false;
  text_.append(output.text());
  return true;
}

void Formatter::emit() {
  if (stream_) streams(engine_).at(*stream_).write(text_.take());
}

bool format_to_current(Engine& engine, Cell format, Cell arguments) {
  streams(engine).output();
  return Formatter(engine, streams(engine).current_output(), format, arguments).run();
}

bool format_text(Engine& engine, Arguments arguments) {
  return format_to_current(engine, arguments[0], nil);
}

bool format_arguments(Engine& engine, Arguments arguments) {
  return format_to_current(engine, arguments[0], arguments[1]);
}

bool format_to(Engine& engine, Arguments arguments) {
  if (!is_text_sink(engine, arguments[0])) {
    streams(engine).output(arguments[0]);
    return Formatter(engine, streams(engine).resolve(arguments[0]), arguments[1], arguments[2])
        .run();
  }
  const Handle sink(engine, arguments[0]);
  Formatter formatter(engine, std::nullopt, arguments[1], arguments[2]);
  return formatter.run() && unify_text_sink(engine, sink.get(), formatter.take_text());
}

// The format carries the caller's module, for ~@. On the arguments, it could not be told from a
// single argument of the form A:B.
constexpr Builtin table[] = {
    {"format", ":", Purity::Effect, format_text,
     "format(+Format): As format/2, without arguments."},
    {"format", ":+", Purity::Effect, format_arguments,
     "format(+Format, +Arguments): Writes Format, in which ~w, ~q, ~a, ~s, ~d, ~2f, ~n and other "
     "directives stand for Arguments and for layout. One argument needs no list."},
    {"format", "+:+", Purity::Effect, format_to,
     "format(+Output, +Format, +Arguments): As format/2, to a stream or into atom(A), string(S), "
     "codes(Cs) or chars(Cs)."},
};

}  // namespace

BuiltinTable format_builtins() { return table; }

}  // namespace sidetrack
