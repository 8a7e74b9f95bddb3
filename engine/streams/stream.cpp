// What input and output streams have in common: making, positioning and closing them.
#include "engine/streams/stream.hpp"

#include <algorithm>
#include <utility>

#include "engine/terms/errors.hpp"

namespace sidetrack {

Stream::Stream(std::unique_ptr<Source> source)
    : source_(std::move(source)), newlines_(Newlines::Detect), guessing_(true) {}

Stream::Stream(std::unique_ptr<Sink> sink) : sink_(std::move(sink)) {
  settings_.mode = StreamMode::Write;
  if (is_terminal()) settings_.buffering = Buffering::Line;
}

Stream::Stream(std::string text) : buffer_(std::move(text)) {
  settings_.eof_action = EofAction::EofCode;
  settings_.reposition = true;
  find_plain_run();
}

Stream::Stream(const MemoryBudget& budget) : budget_(&budget) {
  settings_.mode = StreamMode::Write;
}

std::optional<std::uint64_t> Stream::size() {
  if (device() == nullptr) return is_input() ? std::optional(buffer_.size()) : std::nullopt;
  flush();
  return device()->size();
}

StreamPosition Stream::position() const {
  StreamPosition position = position_;
  position.bytes += is_input() ? next_ : buffer_.size();
  return position;
}

void Stream::set_position(const StreamPosition& position) {
  flush();
  reset_end();
  plain_end_ = 0;
  if (device() == nullptr) {
    next_ = std::min<std::size_t>(position.bytes, buffer_.size());
    position_ = position;
    position_.bytes = 0;
    return;
  }
  const std::size_t mark = has_mark_ ? byte_order_mark(encoding_).size() : 0;
  const std::uint64_t offset = std::max<std::uint64_t>(position.bytes, mark);
  try {
    source_ ? source_->seek(offset) : sink_->seek(offset);
  } catch (const std::system_error& cause) {
    fail("reposition", cause);
  }
  buffer_.clear();
  next_ = 0;
  position_ = position;
  position_.bytes = offset;
}

void Stream::set_encoding(Encoding encoding) {
  encoding_ = encoding;
  guessing_ = unsettled_ = looks_binary_ = false;
  plain_end_ = 0;
}

void Stream::close() {
  flush();
  try {
    if (source_) source_->close();
    if (sink_) sink_->close();
  } catch (const std::system_error& cause) {
    fail("close", cause);
  }
}

void Stream::fail(std::string_view action, const std::system_error& cause) const {
  const std::string& name = settings_.file_name;
  throw system_error("cannot " + std::string(action) + " " + (name.empty() ? "the stream" : name) +
                     ": " + cause.code().message());
}

}  // namespace sidetrack
