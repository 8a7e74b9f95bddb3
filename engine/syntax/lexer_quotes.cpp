// Quoted text and its escape sequences (ISO 13211-1, 6.4.2), and what to do when a quote is never
// closed. Characters in quotes are not subject to char_conversion/2.
#include <algorithm>

#include "engine/engine.hpp"
#include "engine/syntax/lexer.hpp"
#include "engine/syntax/operators.hpp"
#include "engine/terms/utf8.hpp"

namespace sidetrack {
namespace {

bool ends_line(int code) { return code == '\n' || code == Stream::end_of_file; }

/// Whether an ASCII character stands for itself in quotes.
bool is_ordinary(char code) { return code >= ' ' && code <= '~' && code != '\\'; }

/// Whether the text, read as program text, ends with a full stop and perhaps a comment.
bool ends_clause(std::string_view text) {
  const auto ends_with_stop = [](std::string_view part) {
    return part.substr(0, part.find_last_not_of(" \t\r") + 1).ends_with('.');
  };
  return ends_with_stop(text) || ends_with_stop(text.substr(0, text.rfind('%')));
}

/// Whether a quote that is still open at the end of its line was meant to go on, as SWI-Prolog
/// allows. `taken` is the text so far. If the quote was forgotten, the line looks like the end of a
/// goal, or else the next quote opens a text of its own and so is not followed by punctuation.
bool continues_on_later_line(Stream& stream, int quote, std::string taken) {
  // To look past the line would make a terminal or a pipe wait.
  if (!stream.is_in_memory() && !stream.size()) return false;
  constexpr std::size_t horizon = 4000;
  std::size_t ahead = 0;
  for (; !ends_line(stream.peek(ahead)); ++ahead) append_utf8(taken, stream.peek(ahead));
  if (ends_clause(taken) && taken.find(").") != std::string::npos) return false;
  for (; ahead < horizon && stream.peek(ahead) != Stream::end_of_file; ++ahead) {
    const int code = stream.peek(ahead);
    if (code == '\\' || (code == quote && stream.peek(ahead + 1) == quote)) {
      ++ahead;
    } else if (code == quote) {
      while (classify(stream.peek(++ahead)) == CharacterClass::Layout && ahead < horizon) {
      }
      const int following = stream.peek(ahead);
      return following == ')' || following == ',' || following == ']' || following == '.';
    }
  }
  return false;
}

/// Whether a quote that has just closed, around `text`, was really the apostrophe in the comment
/// after a clause: a word follows, which is an error unless it is an operator.
bool closed_in_comment(Engine& engine, Stream& stream, std::string_view text) {
  const std::size_t comment = text.find('%');
  if (comment == std::string_view::npos || !ends_clause(text.substr(0, comment))) return false;
  std::size_t ahead = 0;
  while (stream.peek(ahead) == ' ') ++ahead;
  std::string word;
  for (; is_alphanumeric(classify(stream.peek(ahead))); ++ahead) {
    append_utf8(word, stream.peek(ahead));
  }
  return !word.empty() && !engine.part<OperatorTable>().is_operator(engine.atom(word));
}

}  // namespace

void Lexer::scan_quoted(Token& token) {
  const int quote = peek();
  const int unconverted = stream_.get();
  const auto give_up = [&](bool is_end) {
    report(token.place, "unterminated_quote", std::string(1, static_cast<char>(quote)));
    if (is_end) token.kind = TokenKind::End;
  };
  bool spans_lines = false;
  const auto may_span_lines = [&] {
    spans_lines = spans_lines || (!is_strict_ && continues_on_later_line(stream_, quote, text_));
    return spans_lines;
  };
  if (unconverted == quote && plainly_lacks_closing(quote) && !may_span_lines()) {
    return give_up(skip_damaged_line());
  }

  keep_run(get_run([&](char code) { return code != quote && is_ordinary(code); }));
  for (;;) {
    const int code = stream_.peek();
    if (code == Stream::end_of_file || (code == '\n' && !may_span_lines())) {
      return give_up(ends_clause(text_));
    }
    if (code == '\\') {
      if (const auto meant = scan_escape()) keep(*meant);
      continue;
    }
    if (is_strict_ && code < 0x80 && !is_printable(code)) {
      report(here(), "control_character_in_quotes", describe_character(code));
    }
    skip();
    if (code == quote || code == unconverted) {
      if (stream_.peek() != code) break;
      skip();
    }
    keep(code);
  }

  if (!is_strict_ && closed_in_comment(engine_, stream_, text_)) {
    while (!ends_line(stream_.peek())) skip();
    return give_up(true);
  }
  if (quote == '\'') {
    token.value = engine_.atom_cell(text_);
    return;
  }
  if (quote == '`' && is_strict_) report(token.place, "back_quoted_text");
  token.kind = TokenKind::Text;
  token.value =
      make_text(engine_, text_, quote == '"' ? double_quotes_ : engine_.flags().back_quotes);
}

/// Looks a short way ahead, so that later clauses on the line of a lone quote can still be read.
bool Lexer::plainly_lacks_closing(int quote) {
  constexpr std::size_t horizon = 120;
  for (std::size_t ahead = 0; ahead < horizon; ++ahead) {
    const int code = stream_.peek(ahead);
    if (code == quote || code == '\\') return false;
    if (ends_line(code)) return true;
  }
  return false;
}

/// Skips the rest of a line in which quoted text cannot be told from program text. Stops early, and
/// returns true, after what looks like the end of the clause.
bool Lexer::skip_damaged_line() {
  int previous = ' ';
  while (!ends_line(stream_.peek())) {
    const int code = stream_.get();
    const int following = stream_.peek();
    // A comment may end with a full stop too. A percent sign after a digit is hardly a comment.
    if (code == '%' && (previous == ' ' || previous == ',') && following == ' ') {
      while (!ends_line(stream_.peek())) skip();
    } else if (code == '.' && (classify(following) >= CharacterClass::Layout || following == '%')) {
      while (stream_.peek() == ' ' || stream_.peek() == '\t') skip();
      if (previous == ')' || ends_line(stream_.peek()) || stream_.peek() == '%') return true;
    }
    previous = code;
  }
  return false;
}

/// At a backslash. Some sequences stand for no character.
std::optional<int> Lexer::scan_escape() {
  const Place start = here();
  skip();
  const int letter = stream_.peek();
  if (letter == Stream::end_of_file) return std::nullopt;
  if (digit_value(letter) < 8) return scan_code_escape(start, 8);
  skip();
  if (letter == '\n') return std::nullopt;
  if (letter == '\\' || classify(letter) == CharacterClass::Quote) return letter;
  if (letter == 'x' && digit_value(stream_.peek()) < 16) return scan_code_escape(start, 16);
  if (const auto* found = std::ranges::find(control_escapes, letter);
      found != control_escapes.end()) {
    return '\a' + static_cast<int>(found - control_escapes.begin());
  }
  if (!is_strict_) {
    switch (letter) {
      case 'd': return 0x7F;
      case 'e': return 0x1B;
      case 's': return ' ';
      case 'u': return scan_unicode_escape(start, 4);
      case 'U': return scan_unicode_escape(start, 8);
      case 'c':
        while (classify(stream_.peek()) == CharacterClass::Layout) skip();
        return std::nullopt;
      default: break;
    }
  }
  std::string sequence = "\\";
  append_utf8(sequence, letter);
  report(start, "undefined_escape", sequence);
  return letter;
}

int Lexer::scan_code_escape(Place place, int base) {
  constexpr std::int64_t too_large = 0x110000;
  std::int64_t code = 0;
  while (digit_value(stream_.peek()) < base) {
    code = std::min(code * base + digit_value(stream_.get()), too_large);
  }
  if (stream_.peek() == '\\') {
    skip();
  } else if (is_strict_) {
    report(place, "unterminated_escape");
  }
  return checked_code(place, code);
}

int Lexer::scan_unicode_escape(Place place, int digits) {
  std::int64_t code = 0;
  for (; digits > 0 && digit_value(stream_.peek()) < 16; --digits) {
    code = code * 16 + digit_value(stream_.get());
  }
  if (digits > 0) report(place, "incomplete_unicode_escape");
  return checked_code(place, code);
}

int Lexer::checked_code(Place place, std::int64_t code) {
  if (is_character_code(code)) return static_cast<int>(code);
  report(place, "invalid_character_code");
  return '?';
}

}  // namespace sidetrack
