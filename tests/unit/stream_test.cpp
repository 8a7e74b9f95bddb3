// What Prolog cannot see of a stream: how much it asks of its source, and the text of its lines.
#include "engine/streams/stream.hpp"

#include <string>
#include <utility>
#include <vector>

#include "engine/terms/errors.hpp"
#include "tests/unit/catch.hpp"

namespace sidetrack {
namespace {

/// Hands over one piece at each read, as a pipe may.
class Pieces final : public Source {
 public:
  Pieces(std::vector<std::string> pieces, std::size_t& reads)
      : pieces_(std::move(pieces)), reads_(reads) {}

  std::size_t read(std::span<char> buffer) override {
    const std::size_t index = reads_++;
    return index < pieces_.size() ? pieces_[index].copy(buffer.data(), buffer.size()) : 0;
  }

 private:
  std::vector<std::string> pieces_;
  std::size_t& reads_;
};

class FullDisk final : public Sink {
 public:
  void write(std::string_view /*bytes*/) override {
    throw std::system_error(std::make_error_code(std::errc::no_space_on_device));
  }
};

TEST_CASE("A stream reads no further than it is asked to look") {
  std::size_t reads = 0;
  Stream stream(std::make_unique<Pieces>(std::vector<std::string>{"a.", "\n", "b"}, reads));
  CHECK(stream.peek(1) == '.');
  CHECK(stream.current_line() == "a.");
  CHECK_FALSE(stream.is_at_end());
  CHECK(reads == 1);
  CHECK(stream.peek(2) == '\n');
  CHECK(reads == 2);
  CHECK(stream.peek(9) == Stream::end_of_file);
  CHECK(stream.get() == 'a');
}

TEST_CASE("A mark, a character and a newline may each arrive in pieces") {
  std::size_t reads = 0;
  const std::vector<std::string> pieces = {"\xEF", "\xBB", "\xBF\xE2", "\x82", "\xAC\r", "\n\xE9"};
  Stream stream(std::make_unique<Pieces>(pieces, reads));
  stream.detect_encoding();
  CHECK(reads == 0);
  CHECK(stream.get() == 0x20AC);
  CHECK(stream.get() == '\n');
  CHECK(stream.get() == 0xE9);
  CHECK(stream.fell_back() == 2U);
  CHECK(stream.get() == Stream::end_of_file);
  CHECK(stream.is_past_end());
}

TEST_CASE("Lines are recalled in UTF-8, whatever the file's encoding and newlines") {
  for (const Encoding encoding : {Encoding::Utf8, Encoding::Utf16Be, Encoding::Latin1}) {
    std::string bytes(byte_order_mark(encoding));
    for (const char32_t code : std::u32string(U"é1\r\n\rthird é\nlast")) {
      encode(encoding, code, bytes);
    }
    Stream stream(memory_source(bytes));
    stream.detect_encoding();
    while (stream.get() != 'h') {
    }
    CHECK(stream.line() == 3);
    CHECK(stream.column() == 3);
    CHECK(stream.current_line() == "third é");
    CHECK(stream.line_text(2) == "");
    CHECK(stream.line_text(1) == "é1");
    CHECK_FALSE(stream.line_text(4));
  }
}

TEST_CASE("A failure to write in passing is reported once, by the next flush") {
  Stream stream(std::make_unique<FullDisk>());
  stream.write("lost");
  CHECK_NOTHROW(stream.flush_in_passing());
  CHECK_THROWS_AS(stream.flush(), PrologError);
  CHECK_NOTHROW(stream.flush());
}

}  // namespace
}  // namespace sidetrack
