#include "builtins/io/stream_arguments.hpp"

#include <algorithm>
#include <array>

#include "engine/terms/expect.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

std::optional<TextForm> sink_form(Engine& engine, Cell term) {
  if (!term.is_compound()) return std::nullopt;
  const std::string_view name = engine.text(term.functor().name);
  const std::uint32_t arity = term.functor().arity;
  if (name == "atom" && arity == 1) return TextForm::Atom;
  if (name == "string" && arity == 1) return TextForm::String;
  if (name == "codes" && arity <= 2) return TextForm::Codes;
  if (name == "chars" && arity <= 2) return TextForm::Chars;
  return std::nullopt;
}

}  // namespace

StreamId expect_stream_term(Engine& engine, Cell term) {
  const std::optional<StreamId> id = streams(engine).find(term);
  if (!id || (term.is_atom() && engine.flags().iso)) throw domain_error("stream", term);
  return *id;
}

std::string expect_text(Engine& engine, Cell term) {
  if (std::optional<std::string> text = text_of(engine, term)) return std::move(*text);
  if (term.is_variable() || (term.is_list_cell() && !is_ground(engine.heap(), term))) {
    throw instantiation_error();
  }
  throw type_error("text", term);
}

std::vector<Cell> expect_options(Cell list) {
  std::vector<Cell> options = expect_list(list);
  if (std::ranges::any_of(options, &Cell::is_variable)) throw instantiation_error();
  return options;
}

Option::Option(Engine& engine, std::string_view domain, Cell option)
    : engine_(engine), domain_(domain), option_(option) {
  if (option.is_variable()) throw instantiation_error();
  if (!option.is_compound() || option.functor().arity != 1) reject();
}

Cell Option::value() const {
  if (option_.argument(0).is_variable()) throw instantiation_error();
  return option_.argument(0);
}

Atom Option::atom() const {
  if (!value().is_atom()) reject();
  return value().as_atom();
}

std::size_t Option::choice(std::initializer_list<std::string_view> names) const {
  const auto* found = std::ranges::find(names, engine_.text(atom()));
  if (found == names.end()) reject();
  return found - names.begin();
}

void Option::reject() const { throw domain_error(domain_, option_); }

bool StreamOptions::take(Engine& engine, const Option& option) {
  const std::string_view name = option.name();
  if (name == "type") {
    type = static_cast<StreamType>(option.choice({"text", "binary"}));
  } else if (name == "eof_action") {
    eof_action = static_cast<EofAction>(option.choice({"error", "eof_code", "reset"}));
  } else if (name == "buffer") {
    buffering = static_cast<Buffering>(option.choice({"full", "line", "false"}));
  } else if (name == "newline") {
    newlines = static_cast<Newlines>(option.choice({"posix", "dos", "detect"}));
  } else if (name == "encoding") {
    encoding = encoding_named(engine.text(option.atom()));
    if (!encoding) option.reject();
  } else {
    return false;
  }
  return true;
}

void StreamOptions::apply_to(Stream& stream) const {
  StreamSettings& settings = stream.settings();
  if (type && type != settings.type) {
    stream.set_encoding(type == StreamType::Binary ? Encoding::Octet : Encoding::Utf8);
  }
  settings.type = type.value_or(settings.type);
  settings.eof_action = eof_action.value_or(settings.eof_action);
  settings.buffering = buffering.value_or(settings.buffering);
  if (encoding) stream.set_encoding(*encoding);
  if (type == StreamType::Binary || encoding == Encoding::Octet)
    stream.set_newlines(Newlines::Posix);
  if (newlines) stream.set_newlines(*newlines);
}

Cell make_position(Engine& engine, const StreamPosition& position) {
  return engine.compound(
      "$stream_position",
      {Cell::small(static_cast<std::int64_t>(position.characters)), Cell::small(position.line),
       Cell::small(position.column - 1), Cell::small(static_cast<std::int64_t>(position.bytes))});
}

std::optional<StreamPosition> position_of(Engine& engine, Cell term) {
  std::array<std::uint64_t, 4> fields{};
  if (!term.is(engine.atom("$stream_position"), fields.size())) return std::nullopt;
  for (std::size_t i = 0; i < fields.size(); ++i) {
    if (!term.argument(i).is_small() || term.argument(i).as_small() < 0) return std::nullopt;
    fields[i] = term.argument(i).as_small();
  }
  return StreamPosition{.bytes = fields[3],
                        .characters = fields[0],
                        .line = static_cast<std::uint32_t>(fields[1]),
                        .column = static_cast<std::uint32_t>(fields[2] + 1)};
}

bool is_text_sink(Engine& engine, Cell term) { return sink_form(engine, term).has_value(); }

bool unify_text_sink(Engine& engine, Cell sink, std::string_view text) {
  Cell made = make_text(engine, text, sink_form(engine, sink).value());
  if (sink.functor().arity == 2) {
    Cell* end = &made;
    while (*end != nil) end = &end->arguments()[1];
    *end = sink.argument(1);
  }
  return engine.unify(sink.argument(0), made);
}

}  // namespace sidetrack
