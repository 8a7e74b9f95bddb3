// Writing to a stream.
#include <absl/cleanup/cleanup.h>

#include <utility>

#include "engine/streams/stream.hpp"
#include "engine/terms/errors.hpp"
#include "engine/terms/memory.hpp"
#include "engine/terms/utf8.hpp"

namespace sidetrack {
namespace {

constexpr std::size_t flush_threshold = std::size_t{16} << 10;

}  // namespace

void Stream::put(char32_t code) {
  append_encoded(code);
  written(code == '\n');
}

void Stream::write(std::string_view text) {
  const std::uint32_t first_line = line();
  if (encoding_ == Encoding::Utf8 && newlines_ != Newlines::Dos) {
    buffer_ += text;
    for (const char byte : text) {
      if ((byte & 0xC0) != 0x80) advance(static_cast<unsigned char>(byte));
    }
  } else {
    for (std::size_t offset = 0; offset < text.size();) append_encoded(next_utf8(text, offset));
  }
  written(line() != first_line);
}

void Stream::put_byte(std::uint8_t byte) {
  buffer_ += static_cast<char>(byte);
  advance(byte);
  written(byte == '\n');
}

void Stream::write_byte_order_mark() {
  buffer_ += byte_order_mark(encoding_);
  has_mark_ = !byte_order_mark(encoding_).empty();
}

void Stream::append_encoded(char32_t code) {
  if (code == '\n' && newlines_ == Newlines::Dos) encode(encoding_, '\r', buffer_);
  if (!encode(encoding_, code, buffer_)) {
    std::string message = "the encoding " + std::string(encoding_name(encoding_)) + " has no ";
    append_utf8(message, code);
    throw representation_error("encoding").because(message);
  }
  advance(code);
}

void Stream::advance(char32_t code) {
  ++position_.characters;
  if (code == '\n') ++position_.line;
  position_.column = column_after(position_.column, code);
}

void Stream::written(bool has_newline) {
  if (!sink_) {
    // A string that doubles holds three times its text while it moves.
    if (buffer_.size() >= flush_threshold) budget_->require(3 * buffer_.size());
  } else if (buffer_.size() >= flush_threshold || settings_.buffering == Buffering::None ||
             (has_newline && settings_.buffering == Buffering::Line)) {
    flush();
  }
}

void Stream::flush() {
  if (unreported_ && buffer_.empty()) std::rethrow_exception(std::exchange(unreported_, nullptr));
  if (!sink_ || buffer_.empty()) return;
  // What cannot be written is reported once and dropped, so that the stream can still be closed.
  const absl::Cleanup empty_buffer = [this] {
    position_.bytes += buffer_.size();
    buffer_.clear();
  };
  if (before_transfer_) before_transfer_();
  try {
    sink_->write(buffer_);
  } catch (const std::system_error& cause) {
    unreported_ = nullptr;
    fail("write to", cause);
  }
  if (unreported_) std::rethrow_exception(std::exchange(unreported_, nullptr));
}

void Stream::flush_in_passing() {
  try {
    flush();
  } catch (const PrologError&) {
    unreported_ = std::current_exception();
  }
}

void Stream::set_sink(std::unique_ptr<Sink> sink) {
  flush();
  sink_ = std::move(sink);
}

}  // namespace sidetrack
