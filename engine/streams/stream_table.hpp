// An engine's open streams, their aliases, and which are current: engine.part<StreamTable>().
//
// A stream's term is '$stream'(N), and no N is used twice. Prolog code may close a stream, so C++
// that runs Prolog holds the StreamId meanwhile, not the Stream.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "engine/streams/stream.hpp"
#include "engine/terms/cell.hpp"

namespace sidetrack {

class Engine;

/// The three that are named are the process's own, and are never closed.
enum class StreamId : std::int64_t { StandardInput, StandardOutput, StandardError };

class StreamTable {
 public:
  explicit StreamTable(Engine& engine);
  /// Flushes every stream, and reports on the standard error what could not be written.
  ~StreamTable();
  StreamTable(const StreamTable&) = delete;
  StreamTable& operator=(const StreamTable&) = delete;

  // A stream that is ready for the operation, or the ISO error. Each takes a dereferenced stream
  // term or alias; without one it is the current stream. For input, a stream that is past its end
  // has its eof_action applied. Without a type, either will do.
  Stream& input(Cell stream, std::optional<StreamType> type = StreamType::Text);
  Stream& input(std::optional<StreamType> type = StreamType::Text);
  Stream& output(Cell stream, std::optional<StreamType> type = StreamType::Text);
  Stream& output(std::optional<StreamType> type = StreamType::Text);

  /// The open stream that a term or an alias stands for, or the ISO error.
  StreamId resolve(Cell stream) const;
  std::optional<StreamId> find(Cell stream) const;
  /// Whether it has the form '$stream'(N), open or not.
  static bool is_stream_term(Cell term);
  Cell term(StreamId id) const;
  bool is_open(StreamId id) const { return streams_.contains(id); }
  /// Throws existence_error if it has been closed.
  Stream& at(StreamId id) const;
  /// In the order of opening.
  std::vector<StreamId> open_streams() const;

  StreamId add(std::unique_ptr<Stream> stream);
  /// The stream is gone afterwards, even if this throws because its output could not be written.
  void close(StreamId id);
  /// Flushes every stream, and then throws the first error, if any.
  void flush_all();

  /// Takes the alias from any stream that has it.
  void set_alias(Atom alias, StreamId id);
  std::vector<Atom> aliases(StreamId id) const;

  StreamId current_input() const { return current_input_.id; }
  StreamId current_output() const { return current_output_.id; }
  void set_current_input(StreamId id) { current_input_ = {id, &at(id)}; }
  void set_current_output(StreamId id) { current_output_ = {id, &at(id)}; }

  /// The streams that have these aliases now.
  Stream& user_input() const { return at(user_stream(StreamId::StandardInput)); }
  Stream& user_output() const { return at(user_stream(StreamId::StandardOutput)); }
  Stream& user_error() const { return at(user_stream(StreamId::StandardError)); }
  /// The stream that has the alias which this standard stream had at first.
  StreamId user_stream(StreamId standard) const;

  /// Shown before a line is read from a terminal.
  const std::string& prompt() const { return prompt_; }
  void set_prompt(std::string prompt) { prompt_ = std::move(prompt); }
  /// Shown instead, for the next line only.
  void set_next_prompt(std::string prompt) { next_prompt_ = std::move(prompt); }

 private:
  struct Current {
    StreamId id;
    Stream* stream;
  };
  struct Alias {
    Atom name;
    StreamId id;
  };

  void before_reading_standard_input();

  Engine& engine_;
  std::map<StreamId, std::unique_ptr<Stream>> streams_;
  std::int64_t next_id_ = 0;
  std::vector<Alias> aliases_;  ///< user_input, user_output and user_error come first.
  Current current_input_{};
  Current current_output_{};
  std::string prompt_ = "|: ";
  std::optional<std::string> next_prompt_;
};

}  // namespace sidetrack
