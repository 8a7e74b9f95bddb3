// Layout, names, variables and punctuation.
#include "engine/syntax/lexer.hpp"

#include "engine/engine.hpp"
#include "engine/terms/utf8.hpp"

namespace sidetrack {

Lexer::Lexer(Engine& engine, Stream& stream, TextForm double_quotes,
             const CharacterConversions* conversions)
    : engine_(engine),
      stream_(stream),
      conversions_(conversions),
      double_quotes_(double_quotes),
      is_strict_(engine.flags().iso) {}

Token Lexer::next() {
  const bool follows_layout = skip_layout();
  Token token{nil, here(), TokenKind::Name, follows_layout};
  text_.clear();
  const int code = peek();
  switch (classify(code)) {
    case CharacterClass::Small: scan_word(token, TokenKind::Name); break;
    case CharacterClass::Capital: scan_word(token, TokenKind::Variable); break;
    case CharacterClass::Graphic: scan_graphic(token); break;
    case CharacterClass::Punctuation: scan_punctuation(token); break;
    case CharacterClass::Quote: scan_quoted(token); break;
    case CharacterClass::End: token.kind = TokenKind::EndOfFile; break;
    case CharacterClass::Digit:
      token.kind = TokenKind::Number;
      token.value = scan_number();
      break;
    case CharacterClass::Solo:
      skip();
      token.value = make_character(engine_, code);
      break;
    default: scan_invalid(token);
  }
  is_first_token_ = false;
  return token;
}

bool Lexer::skip_layout() {
  for (bool skipped = false;; skipped = true) {
    const int code = peek();
    if (classify(code) == CharacterClass::Layout) {
      skip();
      get_run([](char next) { return next == ' '; });
    } else if (code == '%') {
      get_run([](char) { return true; });
      while (peek() != '\n' && peek() != Stream::end_of_file) skip();
    } else if (code == '/' && peek(1) == '*') {
      skip_block_comment();
    } else {
      return skipped;
    }
  }
}

void Lexer::skip_block_comment() {
  const Place start = here();
  for (skip(2); peek() != '*' || peek(1) != '/'; skip()) {
    if (peek() == Stream::end_of_file) return report(start, "unterminated_block_comment");
  }
  skip(2);
}

void Lexer::scan_word(Token& token, TokenKind kind) {
  keep_run(get_run([](unsigned char code) { return is_alphanumeric(ascii_classes[code]); }));
  for (int code = peek(); is_alphanumeric(classify(code)); code = peek()) {
    keep(code);
    skip();
  }
  token.kind = kind;
  token.value = engine_.atom_cell(text_);
}

void Lexer::scan_graphic(Token& token) {
  for (int code = peek(); classify(code) == CharacterClass::Graphic; code = peek()) {
    keep(code);
    skip();
  }
  if (text_ == ".") {
    // What follows is no part of the end token, and is left unread. If it is a stray character,
    // the next read reports it, and this clause does not run on into the next.
    const CharacterClass following = classify(peek());
    if (following >= CharacterClass::Layout || peek() == '%') {
      token.kind = TokenKind::End;
      return;
    }
  }
  token.value = engine_.atom_cell(text_);
}

void Lexer::scan_punctuation(Token& token) {
  switch (peek()) {
    case '(': token.kind = TokenKind::Open; break;
    case ')': token.kind = TokenKind::Close; break;
    case '[': token.kind = TokenKind::OpenList; break;
    case ']': token.kind = TokenKind::CloseList; break;
    case '{': token.kind = TokenKind::OpenCurly; break;
    case '}': token.kind = TokenKind::CloseCurly; break;
    case ',':
      token.kind = TokenKind::Comma;
      token.value = Cell::atom(","_atom);
      break;
    default: token.kind = TokenKind::Bar; token.value = Cell::atom("|"_atom);
  }
  skip();
}

void Lexer::scan_invalid(Token& token) {
  const int code = peek();
  if (!fault_) report(token.place, "unexpected_character", describe_character(code));
  skip();
  if (is_typographic_quote(code)) {
    if (skip_damaged_line()) token.kind = TokenKind::End;
  } else if (is_first_token_) {
    // Stray characters with no clause on their line must not take the next clause with them.
    while (peek() == code || peek() == ' ' || peek() == '\t') skip();
    if (peek() == '\n' || peek() == '%') token.kind = TokenKind::End;
  }
}

void Lexer::keep_with_care(int code) {
  if (text_.capacity() - text_.size() < 4) engine_.budget().require(2 * text_.size());
  append_utf8(text_, code);
}

void Lexer::keep_run(std::string_view run) {
  if (run.size() > text_.capacity()) engine_.budget().require(run.size());
  text_.append(run);
}

void Lexer::report(Place place, std::string_view cause, std::string_view detail) {
  if (fault_) return;
  fault_ = {detail.empty() ? engine_.atom_cell(cause)
                           : engine_.compound(cause, {engine_.atom_cell(detail)}),
            place};
}

}  // namespace sidetrack
