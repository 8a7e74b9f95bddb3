#include "engine/streams/stream_table.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <exception>
#include <utility>

#include "engine/engine.hpp"

namespace sidetrack {
namespace {

constexpr std::size_t standard_streams = 3;

bool is_standard(StreamId id) { return static_cast<std::size_t>(id) < standard_streams; }

// The checks take the term to blame as a function, so that the usual case builds no term.
template <class Culprit>
void check_type(const Stream& stream, std::optional<StreamType> type, Culprit culprit) {
  if (!type || stream.settings().type == *type) return;
  throw permission_error(stream.is_input() ? "input" : "output",
                         *type == StreamType::Text ? "binary_stream" : "text_stream", culprit());
}

template <class Culprit>
Stream& ready_for_input(Stream& stream, std::optional<StreamType> type, Culprit culprit) {
  if (!stream.is_input()) throw permission_error("input", "stream", culprit());
  check_type(stream, type, culprit);
  if (!stream.is_past_end()) return stream;
  if (stream.settings().eof_action == EofAction::Error) {
    throw permission_error("input", "past_end_of_stream", culprit());
  }
  if (stream.settings().eof_action == EofAction::Reset) stream.reset_end();
  return stream;
}

template <class Culprit>
Stream& ready_for_output(Stream& stream, std::optional<StreamType> type, Culprit culprit) {
  if (stream.is_input()) throw permission_error("output", "stream", culprit());
  check_type(stream, type, culprit);
  return stream;
}

/// Older systems call both user_input and user_output `user`.
bool means_the_user(Engine& engine, Cell stream) {
  return stream.is("user"_atom) && !engine.flags().iso;
}

}  // namespace

StreamTable::StreamTable(Engine& engine) : engine_(engine) {
  const auto add_standard = [this](auto device, std::string_view alias) -> Stream& {
    const StreamId id = add(std::make_unique<Stream>(std::move(device)));
    set_alias(engine_.atom(alias), id);
    StreamSettings& settings = at(id).settings();
    settings.eof_action = EofAction::Reset;
    if (settings.mode == StreamMode::Write) settings.mode = StreamMode::Append;
    return at(id);
  };
  Stream& input = add_standard(standard_source(STDIN_FILENO), "user_input");
  Stream& output = add_standard(standard_sink(STDOUT_FILENO), "user_output");
  Stream& error = add_standard(standard_sink(STDERR_FILENO), "user_error");
  input.before_transfer([this] { before_reading_standard_input(); });
  error.before_transfer([&output] { output.flush_in_passing(); });
  error.settings().buffering = Buffering::None;
  set_current_input(StreamId::StandardInput);
  set_current_output(StreamId::StandardOutput);
}

StreamTable::~StreamTable() {
  for (const auto& [id, stream] : streams_) {
    try {
      stream->flush();
    } catch (const std::exception&) {
      const std::string& name = stream->settings().file_name;
      std::fprintf(stderr, "Error: the last output to %s could not be written\n",
                   name.empty() ? "a standard stream" : name.c_str());
    }
  }
}

Stream& StreamTable::input(Cell stream, std::optional<StreamType> type) {
  const bool is_user = means_the_user(engine_, stream) && !find(stream);
  return ready_for_input(is_user ? user_input() : at(resolve(stream)), type,
                         [stream] { return stream; });
}

Stream& StreamTable::input(std::optional<StreamType> type) {
  return ready_for_input(*current_input_.stream, type, [this] { return term(current_input()); });
}

Stream& StreamTable::output(Cell stream, std::optional<StreamType> type) {
  return ready_for_output(at(resolve(stream)), type, [stream] { return stream; });
}

Stream& StreamTable::output(std::optional<StreamType> type) {
  return ready_for_output(*current_output_.stream, type, [this] { return term(current_output()); });
}

bool StreamTable::is_stream_term(Cell term) {
  return term.is("$stream"_atom, 1) && term.argument(0).is_small();
}

std::optional<StreamId> StreamTable::find(Cell stream) const {
  if (is_stream_term(stream)) {
    const auto id = static_cast<StreamId>(stream.argument(0).as_small());
    return is_open(id) ? std::optional(id) : std::nullopt;
  }
  if (!stream.is_atom()) return std::nullopt;
  const auto alias = std::ranges::find(aliases_, stream.as_atom(), &Alias::name);
  if (alias != aliases_.end()) return alias->id;
  if (engine_.flags().iso) return std::nullopt;
  if (engine_.text(stream.as_atom()) == "current_output") return current_output();
  if (engine_.text(stream.as_atom()) == "current_input") return current_input();
  return std::nullopt;
}

StreamId StreamTable::resolve(Cell stream) const {
  if (const auto id = find(stream)) return *id;
  if (means_the_user(engine_, stream)) return user_stream(StreamId::StandardOutput);
  if (stream.is_variable()) throw instantiation_error();
  if (stream.is_atom() || is_stream_term(stream)) throw existence_error("stream", stream);
  throw domain_error("stream_or_alias", stream);
}

Cell StreamTable::term(StreamId id) const {
  return engine_.heap().make_compound("$stream"_atom, {Cell::small(static_cast<std::int64_t>(id))});
}

Stream& StreamTable::at(StreamId id) const {
  const auto found = streams_.find(id);
  if (found == streams_.end()) throw existence_error("stream", term(id));
  return *found->second;
}

std::vector<StreamId> StreamTable::open_streams() const {
  std::vector<StreamId> ids;
  ids.reserve(streams_.size());
  for (const auto& [id, stream] : streams_) ids.push_back(id);
  return ids;
}

StreamId StreamTable::add(std::unique_ptr<Stream> stream) {
  const auto id = static_cast<StreamId>(next_id_++);
  streams_.emplace(id, std::move(stream));
  return id;
}

void StreamTable::close(StreamId id) {
  if (is_standard(id)) return at(id).flush();
  if (!is_open(id)) return;
  for (std::size_t standard = 0; standard < standard_streams; ++standard) {
    if (aliases_[standard].id == id) aliases_[standard].id = static_cast<StreamId>(standard);
  }
  for (const Atom alias : aliases(id)) engine_.atoms().release(alias);
  std::erase_if(aliases_, [id](const Alias& alias) { return alias.id == id; });
  if (current_input() == id) set_current_input(user_stream(StreamId::StandardInput));
  if (current_output() == id) set_current_output(user_stream(StreamId::StandardOutput));
  streams_.extract(id).mapped()->close();
}

void StreamTable::flush_all() {
  for (const auto& [id, stream] : streams_) stream->flush_in_passing();
  for (const auto& [id, stream] : streams_) stream->flush();
}

void StreamTable::set_alias(Atom alias, StreamId id) {
  const auto found = std::ranges::find(aliases_, alias, &Alias::name);
  if (found != aliases_.end()) {
    found->id = id;
  } else {
    aliases_.push_back({engine_.atoms().retain(alias), id});
  }
}

std::vector<Atom> StreamTable::aliases(StreamId id) const {
  std::vector<Atom> names;
  for (const Alias& alias : aliases_) {
    if (alias.id == id) names.push_back(alias.name);
  }
  return names;
}

StreamId StreamTable::user_stream(StreamId standard) const {
  return aliases_[static_cast<std::size_t>(standard)].id;
}

void StreamTable::before_reading_standard_input() {
  Stream& input = at(StreamId::StandardInput);
  Stream& output = at(StreamId::StandardOutput);
  const std::optional<std::string> next_prompt = std::exchange(next_prompt_, std::nullopt);
  if (input.is_terminal()) {
    // A program that has written "Name? " has its own prompt.
    const std::string prompt = next_prompt.value_or(output.column() == 1 ? prompt_ : "");
    if (!input.source()->take_prompt(prompt)) output.write(prompt);
    // The terminal will echo the newline that ends the input.
    if (output.is_terminal()) output.set_column(1);
  }
  output.flush_in_passing();
  user_output().flush_in_passing();
}

}  // namespace sidetrack
