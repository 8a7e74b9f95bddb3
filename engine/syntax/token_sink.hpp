// Joins tokens into text, with a space wherever two of them would otherwise read as one.
#pragma once

#include <string>
#include <string_view>

#include "engine/syntax/characters.hpp"

namespace sidetrack {

class MemoryBudget;
class Stream;

class TokenSink {
 public:
  /// Appends to `text`. If there is a stream, the text is only a buffer in front of it.
  TokenSink(std::string& text, Stream* stream, const MemoryBudget& budget)
      : text_(text), stream_(stream), budget_(budget) {}

  void token(std::string_view spelling);
  /// A character that joins with nothing: a bracket, a comma, a bar or layout.
  void punctuation(char character) {
    if (follows_prefix_operator_ && (character == '(' || is_alphanumeric(classify(last_)))) {
      text_ += ' ';
    }
    text_ += character;
    last_ = static_cast<unsigned char>(character);
    follows_prefix_operator_ = false;
    if (text_.size() >= checkpoint_) pass_on();
  }
  /// The last token is one. A parenthesis that touched it would make it a functor.
  void mark_prefix_operator() { follows_prefix_operator_ = true; }
  bool ends_with(char character) const { return last_ == character; }
  /// Empties the buffer into the stream, or makes sure that the text may grow.
  void pass_on();

 private:
  static constexpr std::size_t block_bytes = std::size_t{1} << 16;

  std::string& text_;
  Stream* stream_;
  const MemoryBudget& budget_;
  std::size_t checkpoint_ = block_bytes;
  int last_ = ' ';
  bool follows_prefix_operator_ = false;
};

}  // namespace sidetrack
