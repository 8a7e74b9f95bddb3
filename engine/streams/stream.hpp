// A Prolog stream: a buffer over a Source or a Sink that converts between bytes and characters and
// knows its position. Reading is in stream_input.cpp and writing in stream_output.cpp.
//
// Nothing here checks direction or type: StreamTable does, with the ISO errors. A failure of the
// device is thrown as a PrologError.
#pragma once

#include <cstdint>
#include <exception>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <system_error>

#include "engine/streams/device.hpp"
#include "engine/streams/encoding.hpp"

namespace sidetrack {

class MemoryBudget;

enum class StreamType : std::uint8_t { Text, Binary };
enum class EofAction : std::uint8_t { Error, EofCode, Reset };
enum class Buffering : std::uint8_t { Full, Line, None };
/// Detect reads CR LF and a lone CR as a newline. Dos does that too, and writes CR LF.
enum class Newlines : std::uint8_t { Posix, Dos, Detect };

struct StreamPosition {
  std::uint64_t bytes = 0;
  std::uint64_t characters = 0;
  std::uint32_t line = 1;
  std::uint32_t column = 1;
};

/// Where a terminal's cursor stands after showing a character. Columns count from 1.
constexpr std::uint32_t column_after(std::uint32_t column, char32_t code) {
  if (code == '\n' || code == '\r') return 1;
  if (code == '\t') return ((column - 1) | 7) + 2;
  if (code == '\b') return column > 1 ? column - 1 : 1;
  return column + 1;
}

/// What may be changed at any time.
struct StreamSettings {
  std::string file_name;  ///< Empty unless the stream is a file.
  StreamMode mode = StreamMode::Read;
  StreamType type = StreamType::Text;
  EofAction eof_action = EofAction::Error;
  Buffering buffering = Buffering::Full;
  bool reposition = false;
};

class Stream {
 public:
  /// What get() and peek() return at the end.
  static constexpr int end_of_file = -1;

  /// Reads from a device: UTF-8, with Latin-1 for bytes that are not, and any kind of newline.
  explicit Stream(std::unique_ptr<Source> source);
  /// Writes UTF-8 to a device.
  explicit Stream(std::unique_ptr<Sink> sink);
  /// Reads UTF-8 text in memory, exactly as it is.
  explicit Stream(std::string text);
  /// Writes to memory; see text(). Throws resource_error(memory) when the budget is too small.
  explicit Stream(const MemoryBudget& budget);
  Stream(const Stream&) = delete;
  Stream& operator=(const Stream&) = delete;

  StreamSettings& settings() { return settings_; }
  const StreamSettings& settings() const { return settings_; }
  bool is_input() const { return settings_.mode == StreamMode::Read; }
  bool is_in_memory() const { return device() == nullptr; }
  bool is_terminal() const { return device() != nullptr && device()->is_terminal(); }
  /// The size in bytes of a stream that can seek.
  std::optional<std::uint64_t> size();

  /// Where the next character is read or written. Both count from 1.
  std::uint32_t line() const { return position_.line; }
  std::uint32_t column() const { return position_.column; }
  StreamPosition position() const;
  /// Only for a stream that has a size().
  void set_position(const StreamPosition& position);
  void set_line(std::uint32_t line) { position_.line = line; }
  void set_column(std::uint32_t column) { position_.column = column; }

  Encoding encoding() const { return encoding_; }
  /// From now on, bytes that do not fit the encoding are an error.
  void set_encoding(Encoding encoding);
  Newlines newlines() const { return newlines_; }
  void set_newlines(Newlines newlines) { newlines_ = newlines; }
  bool has_byte_order_mark() const { return has_mark_; }

  /// `hook` runs before each read from the source or write to the sink.
  void before_transfer(std::function<void()> hook) { before_transfer_ = std::move(hook); }
  /// Flushes, and closes the device.
  void close();

  // Input.

  /// Takes the next character. Taking end_of_file, unlike peeking at it, moves past the end.
  int get() {
    if (next_ >= plain_end_) [[unlikely]]
      return decode_next();
    return count(buffer_[next_++]);
  }
  /// The character that get() would return after `ahead` others; any distance will do. It waits
  /// for no input beyond that character.
  int peek(std::size_t ahead = 0) {
    if (next_ + ahead >= plain_end_) [[unlikely]]
      return decode_ahead(ahead);
    return buffer_[next_ + ahead];
  }
  /// As peek(), but throws where get() would, for bytes that are no character.
  int peek_valid() { return next_ < plain_end_ ? buffer_[next_] : checked(character_at(0)); }
  /// A quick way to take many characters: those that pass the test, as far as they are ASCII, on
  /// this line and already read from the device. So more that pass may follow.
  template <class Test>
  std::string_view get_run(Test passes) {
    const char* const begin = buffer_.data() + next_;
    const char* const limit = buffer_.data() + plain_end_;
    const char* end = begin;
    while (end < limit && *end != '\n' && passes(*end)) ++end;
    const auto length = static_cast<std::size_t>(end - begin);
    next_ += length;
    position_.characters += length;
    position_.column += length;
    return {begin, length};
  }
  int get_byte();
  int peek_byte();

  /// The line that the next character is on, in UTF-8 and without its newline, as far as it can be
  /// had without waiting. Only a line of more than 64 KB may be cut short, at either end.
  std::string current_line() { return line_text(line()).value_or(""); }
  /// The same for the current line or an earlier one, if it began within the last 64 KB.
  std::optional<std::string> line_text(std::uint32_t line);

  bool is_past_end() const { return past_end_; }
  /// Whether the end is next, as far as is known without waiting.
  bool is_at_end();
  /// Forgets that the end was seen, so that the source is asked again.
  void reset_end() { past_end_ = exhausted_ = false; }

  /// For a file just opened: skips a byte order mark, and unless the encoding has been set, tells
  /// it from the first bytes.
  void detect_encoding();
  /// The line of the first byte that was not UTF-8, if the stream has taken to Latin-1.
  std::optional<std::uint32_t> fell_back() const { return fell_back_; }
  /// Whether detect_encoding() saw zero bytes that are not UTF-16.
  bool looks_binary() const { return looks_binary_; }

  Source* source() { return source_.get(); }
  /// Reads from another device, once what is buffered has been read.
  void set_source(std::unique_ptr<Source> source);

  // Output.

  void put(char32_t code);
  /// `text` is UTF-8.
  void write(std::string_view text);
  void put_byte(std::uint8_t byte);
  void write_byte_order_mark();
  void flush();
  /// For the sake of another stream: a failure is not thrown now, but by the next flush().
  void flush_in_passing();
  /// Flushes, and writes to another device from now on.
  void set_sink(std::unique_ptr<Sink> sink);
  /// All that was written to a stream in memory.
  const std::string& text() const { return buffer_; }

 private:
  /// A character of the input, or end_of_file, and the bytes it takes.
  struct Character {
    int code;
    std::size_t bytes;
    bool valid = true;
  };

  const Device* device() const {
    return source_ ? static_cast<const Device*>(source_.get()) : sink_.get();
  }
  [[noreturn]] void fail(std::string_view action, const std::system_error& cause) const;

  int count(int code) {
    ++position_.characters;
    ++position_.column;
    if (code == '\n') {
      ++position_.line;
      position_.column = 1;
    }
    return code;
  }
  std::string_view unread(std::size_t skipped = 0) const {
    return std::string_view(buffer_).substr(next_ + skipped);
  }
  int decode_next();
  int decode_ahead(std::size_t ahead);
  Character character_at(std::size_t skipped);
  Character raw_character_at(std::size_t skipped);
  void find_plain_run();
  bool refill();
  void examine_opening();
  void settle_encoding(std::size_t skipped);
  int checked(Character character) const;

  void advance(char32_t code);
  void written(bool has_newline);
  void append_encoded(char32_t code);

  // Input not yet read starts at next_. Up to plain_end_, each byte is a character as it stands.
  // Output waits here to be flushed.
  std::string buffer_;
  std::size_t next_ = 0;
  std::size_t plain_end_ = 0;
  StreamPosition position_;  ///< Its `bytes` is the offset of buffer_ in the device.

  StreamSettings settings_;
  std::unique_ptr<Source> source_;
  std::unique_ptr<Sink> sink_;
  const MemoryBudget* budget_ = nullptr;
  std::function<void()> before_transfer_;

  Encoding encoding_ = Encoding::Utf8;
  Newlines newlines_ = Newlines::Posix;
  bool guessing_ = false;   ///< Nobody named the encoding.
  bool unsettled_ = false;  ///< A file that has been all ASCII so far.
  bool opening_unread_ = false;
  bool has_mark_ = false;
  bool looks_binary_ = false;
  bool exhausted_ = false;
  bool past_end_ = false;
  std::optional<std::uint32_t> fell_back_;
  std::exception_ptr unreported_;
};

}  // namespace sidetrack
