// Reading from a stream.
//
// The buffer holds the bytes as they came, so that a position is a plain offset. get() and peek()
// serve runs of ASCII straight from it, and come here for anything else.
#include <algorithm>
#include <array>
#include <utility>

#include "engine/streams/stream.hpp"
#include "engine/terms/errors.hpp"
#include "engine/terms/utf8.hpp"

namespace sidetrack {
namespace {

using Status = Decoded::Status;

constexpr std::size_t block_size = std::size_t{16} << 10;
/// How much of what was read is kept for line_text().
constexpr std::size_t history_size = std::size_t{64} << 10;
constexpr char32_t replacement_character = 0xFFFD;

/// Appends what the source has next; returns false at its end.
bool read_block(Source& source, std::string& bytes) {
  std::array<char, block_size> block;
  const std::size_t count = source.read(block);
  bytes.append(block.data(), count);
  return count > 0;
}

std::uint32_t count_lines(std::string_view bytes) {
  return std::max(std::ranges::count(bytes, '\n'), std::ranges::count(bytes, '\r'));
}

/// How a text fares as UTF-8.
struct Utf8Survey {
  std::uint64_t multibyte_characters = 0;
  std::uint64_t stray_bytes = 0;
  std::uint32_t lines_before_stray = 0;
};

/// Reads `bytes` and then the rest of the source.
Utf8Survey survey_utf8(std::string bytes, Source& source) {
  Utf8Survey survey;
  char32_t previous = 0;
  for (std::size_t offset = 0;;) {
    const Decoded next = decode(Encoding::Utf8, std::string_view(bytes).substr(offset));
    if (next.status == Status::Incomplete) {
      bytes.erase(0, std::exchange(offset, 0));
      if (read_block(source, bytes)) continue;
      survey.stray_bytes += bytes.size();
      return survey;
    }
    if (next.status == Status::Invalid) ++survey.stray_bytes;
    if (next.bytes > 1) ++survey.multibyte_characters;
    const bool ends_line = next.code == '\r' || (next.code == '\n' && previous != '\r');
    if (ends_line && survey.stray_bytes == 0) ++survey.lines_before_stray;
    previous = next.code;
    offset += next.bytes;
  }
}

}  // namespace

int Stream::decode_next() {
  const Character next = character_at(0);
  if (next.code == end_of_file) {
    past_end_ = true;
    return end_of_file;
  }
  next_ += next.bytes;
  find_plain_run();
  count(next.code);
  return checked(next);
}

int Stream::decode_ahead(std::size_t ahead) {
  const std::size_t plain = plain_end_ > next_ ? plain_end_ - next_ : 0;
  std::size_t skipped = plain;
  Character next = character_at(skipped);
  for (ahead -= plain; ahead > 0 && next.code != end_of_file; --ahead) {
    skipped += next.bytes;
    next = character_at(skipped);
  }
  find_plain_run();
  return next.code;
}

Stream::Character Stream::character_at(std::size_t skipped) {
  const Character first = raw_character_at(skipped);
  if (first.code != '\r' || newlines_ == Newlines::Posix) return first;
  const Character second = raw_character_at(skipped + first.bytes);
  return {'\n', first.bytes + (second.code == '\n' ? second.bytes : 0)};
}

Stream::Character Stream::raw_character_at(std::size_t skipped) {
  if (opening_unread_) examine_opening();
  Decoded next = decode(encoding_, unread(skipped));
  while (next.status == Status::Incomplete && refill()) next = decode(encoding_, unread(skipped));
  if (next.bytes == 0) return {end_of_file, 0};
  if (unsettled_ && (next.status != Status::Valid || next.code >= 0x80)) {
    settle_encoding(skipped);
    return raw_character_at(skipped);
  }
  if (next.status == Status::Valid) return {static_cast<int>(next.code), next.bytes};
  if (!guessing_ || encoding_ != Encoding::Utf8) return {replacement_character, next.bytes, false};
  if (!fell_back_) fell_back_ = line() + count_lines(unread().substr(0, skipped));
  return {static_cast<int>(decode(Encoding::Windows1252, unread(skipped)).code), 1};
}

void Stream::find_plain_run() {
  if (is_utf16(encoding_)) return;
  const auto is_plain = [](unsigned char byte) { return byte != 0 && byte != '\r' && byte < 0x80; };
  const auto from = buffer_.begin() + static_cast<std::ptrdiff_t>(std::max(next_, plain_end_));
  plain_end_ = std::find_if_not(from, buffer_.end(), is_plain) - buffer_.begin();
}

bool Stream::refill() {
  if (!source_) exhausted_ = true;
  if (exhausted_) return false;
  if (next_ > 2 * history_size) {
    const std::size_t dropped = next_ - history_size;
    buffer_.erase(0, dropped);
    position_.bytes += dropped;
    plain_end_ = std::max(next_, plain_end_) - dropped;
    next_ -= dropped;
  }
  if (before_transfer_) before_transfer_();
  try {
    exhausted_ = !read_block(*source_, buffer_);
  } catch (const std::system_error& cause) {
    // A reader that reports an error and goes on must come to an end.
    exhausted_ = true;
    fail("read", cause);
  }
  return !exhausted_;
}

void Stream::detect_encoding() {
  opening_unread_ = true;
  // To look into a pipe now would make open/4 wait for the writer.
  if (!size()) return;
  examine_opening();
  exhausted_ = false;
}

void Stream::examine_opening() {
  opening_unread_ = false;
  refill();
  const auto may_be_mark = [this] { return !buffer_.empty() && (buffer_[0] & 0x80) != 0; };
  while (buffer_.size() < 3 && may_be_mark() && refill()) {
  }
  const std::optional<Encoding> marked = marked_encoding(buffer_);
  if (marked && (guessing_ || marked == encoding_ || (is_utf16(*marked) && is_utf16(encoding_)))) {
    encoding_ = *marked;
    has_mark_ = true;
    position_.bytes = byte_order_mark(encoding_).size();
    buffer_.erase(0, position_.bytes);
  } else if (guessing_) {
    encoding_ = unmarked_utf16(buffer_).value_or(Encoding::Utf8);
    unsettled_ = encoding_ == Encoding::Utf8 && size();
    looks_binary_ = encoding_ == Encoding::Utf8 && buffer_.find('\0') != std::string::npos;
  }
}

// Some pairs of Latin-1 characters are valid UTF-8, so the first byte beyond ASCII proves nothing:
// the rest of the file decides, by majority. A file that is all ASCII is thus read just once.
void Stream::settle_encoding(std::size_t skipped) {
  unsettled_ = false;
  Utf8Survey survey;
  try {
    survey = survey_utf8(std::string(unread(skipped)), *source_);
    source_->seek(position_.bytes + buffer_.size());
  } catch (const std::system_error& cause) {
    exhausted_ = true;
    fail("read", cause);
  }
  if (survey.stray_bytes == 0 || survey.stray_bytes < survey.multibyte_characters) return;
  encoding_ = Encoding::Windows1252;
  fell_back_ = line() + count_lines(unread().substr(0, skipped)) + survey.lines_before_stray;
}

int Stream::checked(Character character) const {
  if (character.valid && (character.code != 0 || !looks_binary_)) return character.code;
  const std::string file = settings_.file_name.empty() ? "" : " of " + settings_.file_name;
  const std::string cause = character.valid
                                ? "a zero byte: this is not a text file"
                                : "bytes that are not " + std::string(encoding_name(encoding_));
  throw representation_error("character")
      .because("line " + std::to_string(line()) + file + " has " + cause);
}

int Stream::peek_byte() {
  if (next_ == buffer_.size() && !refill()) return end_of_file;
  return static_cast<unsigned char>(buffer_[next_]);
}

int Stream::get_byte() {
  const int byte = peek_byte();
  if (byte == end_of_file) {
    past_end_ = true;
    return end_of_file;
  }
  ++next_;
  return count(byte);
}

bool Stream::is_at_end() {
  if (next_ < buffer_.size()) return false;
  return exhausted_ || (size() && !refill());
}

std::optional<std::string> Stream::line_text(std::uint32_t line) {
  if (line > this->line()) return std::nullopt;
  const std::size_t unit = is_utf16(encoding_) ? 2 : 1;
  const auto unit_at = [&](std::size_t offset) {
    return decode(encoding_, std::string_view(buffer_).substr(offset, unit)).code;
  };
  const auto ends_line = [&](std::size_t offset) {
    if (unit_at(offset) != '\r') return unit_at(offset) == '\n';
    return newlines_ != Newlines::Posix && unit_at(offset + unit) != '\n';
  };
  while (unread().size() < history_size && size() && refill()) {
  }

  std::size_t start = next_;
  std::uint32_t lines_back = this->line() - line;
  for (; start >= unit && next_ - start < history_size; start -= unit) {
    if (!ends_line(start - unit)) continue;
    if (lines_back == 0) break;
    --lines_back;
  }
  if (lines_back > 0) return std::nullopt;

  std::string text;
  for (std::string_view rest = std::string_view(buffer_).substr(start, 2 * history_size);
       !rest.empty();) {
    Decoded next = decode(encoding_, rest);
    if (next.status != Status::Valid) {
      next.code = unit == 1 ? decode(Encoding::Windows1252, rest).code : replacement_character;
    }
    if (next.code == '\n' || next.code == '\r') break;
    append_utf8(text, next.code);
    rest.remove_prefix(next.bytes);
  }
  return text;
}

void Stream::set_source(std::unique_ptr<Source> source) {
  source_ = std::move(source);
  unsettled_ = false;
  reset_end();
}

}  // namespace sidetrack
