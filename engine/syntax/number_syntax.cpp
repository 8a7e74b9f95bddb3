// Numbers from and to text. The number tokens themselves are in lexer_numbers.cpp.
#include "engine/syntax/number_syntax.hpp"

#include <array>
#include <charconv>
#include <cmath>

#include "engine/engine.hpp"
#include "engine/syntax/lexer.hpp"
#include "engine/terms/big_integer.hpp"

namespace sidetrack {
namespace {

std::string float_text(double value) {
  if (std::isnan(value)) return "1.5NaN";
  if (std::isinf(value)) return value < 0 ? "-1.0Inf" : "1.0Inf";
  const double size = std::fabs(value);
  const bool is_moderate = size == 0 || (size >= 1e-4 && size < 1e15);
  std::array<char, 40> buffer{};
  const auto notation = is_moderate ? std::chars_format::fixed : std::chars_format::scientific;
  std::string text(buffer.data(), std::to_chars(buffer.begin(), buffer.end(), value, notation).ptr);
  const std::size_t exponent = is_moderate ? text.size() : text.find('e');
  if (!is_moderate && text[exponent + 2] == '0') text.erase(exponent + 2, 1);
  if (text.find('.') == std::string::npos) text.insert(exponent, ".0");
  return text;
}

}  // namespace

std::optional<Cell> parse_number(Engine& engine, std::string_view text) {
  std::int64_t plain = 0;
  const char* const end = text.data() + text.size();
  if (const auto result = std::from_chars(text.data(), end, plain);
      result.ec == std::errc() && result.ptr == end) {
    return engine.heap().make_integer(plain);
  }

  Stream stream{std::string(text)};
  Lexer lexer(engine, stream, TextForm::Codes, nullptr);
  Token token = lexer.next();
  const bool is_negative = token.is_name("-"_atom);
  if (is_negative ||
      (token.is_name("+"_atom) && !engine.flags().iso && digit_value(stream.peek()) < 10)) {
    token = lexer.next();
  }
  if (token.kind != TokenKind::Number || lexer.fault() || stream.peek() != Stream::end_of_file) {
    return std::nullopt;
  }
  return is_negative ? negated_number(engine.heap(), token.value) : token.value;
}

std::string number_text(Cell number) {
  if (number.is_small()) return std::to_string(number.as_small());
  return number.is_float() ? float_text(number.as_float()) : to_mpz(number).get_str();
}

Cell negated_number(Heap& heap, Cell number) {
  if (number.is_small()) return heap.make_integer(-number.as_small());
  if (number.is_float()) return heap.make_float(-number.as_float());
  return make_integer(heap, -to_mpz(number));
}

}  // namespace sidetrack
