// From characters to tokens (ISO 13211-1, 6.4). Numbers are in lexer_numbers.cpp, and quoted text
// in lexer_quotes.cpp.
//
// The lexer does not stop at a fault. It keeps the first and goes on, so that its caller can find
// the end of the faulty clause.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "engine/streams/stream.hpp"
#include "engine/syntax/characters.hpp"
#include "engine/terms/text.hpp"

namespace sidetrack {

struct Place {
  std::uint32_t line;
  std::uint32_t column;
};

/// A syntax error, before the reader has made a Prolog error of it.
struct SyntaxFault {
  Cell cause;
  Place place;
};

enum class TokenKind : std::uint8_t {
  Name,
  Variable,
  Number,
  Text,  ///< In double quotes or back quotes.
  Open,
  OpenList,
  OpenCurly,
  // No term begins with one of the rest.
  Close,
  CloseList,
  CloseCurly,
  Comma,
  Bar,
  End,
  EndOfFile,
};

struct Token {
  /// The term of a Name, Number or Text. The name of a Variable, Comma or Bar, as an atom.
  Cell value;
  Place place;
  TokenKind kind;
  bool follows_layout;

  bool is_name(Atom name) const { return kind == TokenKind::Name && value.is(name); }
  /// Whether it is the bracket in f(x), and not that in f (x).
  bool opens_arguments() const { return kind == TokenKind::Open && !follows_layout; }
  bool is_delimiter() const { return kind >= TokenKind::Close; }
  bool is_last() const { return kind >= TokenKind::End; }
};

class Lexer {
 public:
  /// `conversions`, unless null, apply to the characters outside quotes.
  Lexer(Engine& engine, Stream& stream, TextForm double_quotes,
        const CharacterConversions* conversions);

  Token next();
  /// Skips layout and comments, and returns whether there were any.
  bool skip_layout();
  const std::optional<SyntaxFault>& fault() const { return fault_; }

 private:
  int peek(std::size_t ahead = 0) {
    const int code = stream_.peek(ahead);
    return conversions_ == nullptr ? code : conversions_->convert(code);
  }
  void skip(std::size_t count = 1) {
    while (count-- > 0) stream_.get();
  }
  template <class Test>
  std::string_view get_run(Test passes) {
    return conversions_ == nullptr ? stream_.get_run(passes) : std::string_view();
  }
  Place here() const { return {stream_.line(), stream_.column()}; }
  /// Adds a character to text_.
  void keep(int code) {
    if (code >= 0x80 || text_.size() == text_.capacity()) [[unlikely]]
      return keep_with_care(code);
    text_.push_back(static_cast<char>(code));
  }
  void keep_with_care(int code);
  /// Adds the first characters of a token to text_.
  void keep_run(std::string_view run);
  /// Notes a fault, unless there is one already. `detail` becomes the argument of the cause.
  void report(Place place, std::string_view cause, std::string_view detail = {});

  void skip_block_comment();
  void scan_word(Token& token, TokenKind kind);
  void scan_graphic(Token& token);
  void scan_punctuation(Token& token);
  void scan_invalid(Token& token);

  Cell scan_number();
  std::optional<Cell> scan_character_code();
  void scan_digits(int base);
  bool scan_exponent();
  std::optional<double> scan_special_float();
  Cell integer_from_digits(int base);
  Cell float_from_digits(Place place);

  void scan_quoted(Token& token);
  bool plainly_lacks_closing(int quote);
  std::optional<int> scan_escape();
  int scan_code_escape(Place place, int base);
  int scan_unicode_escape(Place place, int digits);
  int checked_code(Place place, std::int64_t code);
  bool skip_damaged_line();

  Engine& engine_;
  Stream& stream_;
  const CharacterConversions* conversions_;
  TextForm double_quotes_;
  bool is_strict_;
  bool is_first_token_ = true;
  std::string text_;  ///< Of the token being scanned.
  std::optional<SyntaxFault> fault_;
};

}  // namespace sidetrack
