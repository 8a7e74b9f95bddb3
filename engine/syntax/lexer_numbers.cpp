// Number tokens (ISO 13211-1, 6.4.4 and 6.4.5). A token is the longest text that is a number, so
// 0xor is 0 and xor, and 1.0e is 1.0 and e.
#include <absl/strings/charconv.h>

#include <charconv>
#include <limits>

#include "engine/engine.hpp"
#include "engine/syntax/lexer.hpp"
#include "engine/terms/big_integer.hpp"

namespace sidetrack {
namespace {

constexpr int max_base = 36;

/// The base that a letter after 0 stands for, or 0.
int base_of_letter(int letter) {
  switch (letter) {
    case 'b': return 2;
    case 'o': return 8;
    case 'x': return 16;
    default: return 0;
  }
}

}  // namespace

Cell Lexer::scan_number() {
  const Place start = here();
  if (peek() == '0') {
    if (peek(1) == '\'') {
      if (const auto code = scan_character_code()) return *code;
    } else if (const int base = base_of_letter(peek(1)); base > 0 && digit_value(peek(2)) < base) {
      skip(2);
      scan_digits(base);
      return integer_from_digits(base);
    }
  }

  scan_digits(10);
  if (peek() == '.' && digit_value(peek(1)) < 10) {
    keep('.');
    skip();
    scan_digits(10);
    if (const auto special = scan_special_float()) return engine_.heap().make_float(*special);
    scan_exponent();
    return float_from_digits(start);
  }
  if (is_strict_) return integer_from_digits(10);

  if (scan_exponent()) return float_from_digits(start);
  const Cell integer = integer_from_digits(10);
  if (peek() != '\'' || !integer.is_small()) return integer;
  const std::int64_t base = integer.as_small();
  if (base < 2 || base > max_base || digit_value(peek(1)) >= base) return integer;
  skip();
  text_.clear();
  scan_digits(static_cast<int>(base));
  return integer_from_digits(static_cast<int>(base));
}

/// At 0'. Takes nothing if the quote begins a token of its own.
std::optional<Cell> Lexer::scan_character_code() {
  const Place start = here();
  const int code = stream_.peek(2);
  if (code == '\'') {
    const bool is_doubled = stream_.peek(3) == '\'';
    if (!is_doubled && is_strict_) return std::nullopt;
    skip(is_doubled ? 4 : 3);
    return Cell::small(code);
  }
  if (code == '\\' && stream_.peek(3) == '\n') return std::nullopt;

  skip(2);
  std::optional<int> meant = code;
  if (code == '\\') {
    meant = scan_escape();
  } else if (code == Stream::end_of_file || code == '\n' || (is_strict_ && code < ' ')) {
    meant = std::nullopt;
  } else {
    skip();
  }
  if (!meant) report(start, "character_expected");
  return Cell::small(meant.value_or(0));
}

void Lexer::scan_digits(int base) {
  for (;; skip()) {
    const int code = peek();
    if (digit_value(code) < base) {
      keep(code);
    } else if (code != '_' || is_strict_ || digit_value(peek(1)) >= base) {
      return;
    }
  }
}

bool Lexer::scan_exponent() {
  if (peek() != 'e' && peek() != 'E') return false;
  const int sign = peek(1);
  const bool is_signed = sign == '+' || sign == '-';
  if (digit_value(peek(is_signed ? 2 : 1)) >= 10) return false;
  keep('e');
  if (is_signed) keep(sign);
  skip(is_signed ? 2 : 1);
  scan_digits(10);
  return true;
}

/// The rest of 1.0Inf or 1.5NaN.
std::optional<double> Lexer::scan_special_float() {
  const auto take = [this](std::string_view digits, std::string_view word) {
    if (is_strict_ || text_ != digits) return false;
    for (std::size_t ahead = 0; ahead < word.size(); ++ahead) {
      if (peek(ahead) != word[ahead]) return false;
    }
    skip(word.size());
    return true;
  };
  if (take("1.0", "Inf")) return std::numeric_limits<double>::infinity();
  if (take("1.5", "NaN")) return std::numeric_limits<double>::quiet_NaN();
  return std::nullopt;
}

Cell Lexer::integer_from_digits(int base) {
  std::int64_t value = 0;
  if (std::from_chars(text_.data(), text_.data() + text_.size(), value, base).ec == std::errc()) {
    return engine_.heap().make_integer(value);
  }
  return make_integer(engine_.heap(), mpz_class(text_, base));
}

Cell Lexer::float_from_digits(Place place) {
  // Unlike the standard library, Abseil tells a float that is too large from one that is too small.
  double value = 0;
  const auto result = absl::from_chars(text_.data(), text_.data() + text_.size(), value);
  if (result.ec != std::errc() && value > 1) report(place, "float_too_large");
  return engine_.heap().make_float(value);
}

}  // namespace sidetrack
