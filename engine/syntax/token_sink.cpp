// Which neighbouring characters need a space between them.
#include "engine/syntax/token_sink.hpp"

#include "engine/streams/stream.hpp"
#include "engine/terms/memory.hpp"
#include "engine/terms/utf8.hpp"

namespace sidetrack {
namespace {

int character_at(std::string_view text, std::size_t offset) {
  if ((text[offset] & 0x80) == 0) return text[offset];
  while ((text[offset] & 0xC0) == 0x80 && offset > 0) --offset;
  return static_cast<int>(next_utf8(text, offset));
}

bool would_join(int left, int right) {
  const CharacterClass kind = classify(left);
  if (kind == CharacterClass::Digit && right == '\'') return true;
  // The space before [] and {} is only for the eye.
  if (is_alphanumeric(kind))
    return is_alphanumeric(classify(right)) || right == '[' || right == '{';
  if (kind == CharacterClass::Quote) return left == right;
  return kind == CharacterClass::Graphic && classify(right) == CharacterClass::Graphic;
}

}  // namespace

void TokenSink::token(std::string_view spelling) {
  if (spelling.empty()) return;
  if (would_join(last_, character_at(spelling, 0))) text_ += ' ';
  text_ += spelling;
  last_ = character_at(spelling, spelling.size() - 1);
  follows_prefix_operator_ = false;
  if (text_.size() >= checkpoint_) pass_on();
}

void TokenSink::pass_on() {
  if (stream_ != nullptr) {
    stream_->write(text_);
    text_.clear();
  } else {
    // A term with shared subterms can have a text far larger than itself.
    budget_.require(2 * text_.size());
    checkpoint_ = text_.size() + block_bytes;
  }
}

}  // namespace sidetrack
