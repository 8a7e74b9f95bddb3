#include "builtins/io/column_text.hpp"

#include <algorithm>
#include <utility>

#include "engine/streams/stream.hpp"
#include "engine/terms/utf8.hpp"

namespace sidetrack {

void ColumnText::append(std::string_view text) {
  if (text_.size() + text.size() > text_.capacity()) budget_.require(3 * text_.size());
  text_ += text;
  for (const char byte : text) {
    if ((byte & 0xC0) == 0x80) continue;
    column_ = column_after(column_ + 1, static_cast<unsigned char>(byte)) - 1;
    if (byte == '\n') {
      fills_.clear();
      last_stop_ = 0;
    }
  }
}

void ColumnText::repeat(char32_t code, std::size_t count) { append(repeated(code, count)); }

std::string ColumnText::repeated(char32_t code, std::size_t count) const {
  std::string one;
  append_utf8(one, code);
  budget_.require(text_.size() + 2 * one.size() * count);
  std::string text;
  text.reserve(one.size() * count);
  while (count-- > 0) text += one;
  return text;
}

void ColumnText::stop_at(std::size_t column) {
  if (column > column_) {
    if (fills_.empty()) add_fill(' ');
    const std::size_t share = (column - column_) / fills_.size();
    std::size_t remainder = (column - column_) % fills_.size();
    // From the right, so that the offsets hold; the rightmost places take the remainder.
    for (; !fills_.empty(); fills_.pop_back()) {
      const std::size_t extra = std::min<std::size_t>(remainder, 1);
      remainder -= extra;
      text_.insert(fills_.back().offset, repeated(fills_.back().code, share + extra));
    }
    column_ = column;
  }
  fills_.clear();
  last_stop_ = column_;
}

std::string ColumnText::take() {
  fills_.clear();
  return std::exchange(text_, {});
}

}  // namespace sidetrack
