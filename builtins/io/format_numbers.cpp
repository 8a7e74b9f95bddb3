#include "builtins/io/format_numbers.hpp"

#include <charconv>
#include <cmath>
#include <limits>

#include "engine/terms/big_integer.hpp"

namespace sidetrack {

std::string decimal_text(Cell integer, DecimalStyle style) {
  std::string digits =
      integer.is_small() ? std::to_string(integer.as_small()) : to_mpz(integer).get_str();
  if (style.decimals == 0 && style.group == 0) return digits;
  std::string text = digits.starts_with('-') ? "-" : "";
  digits.erase(0, text.size());
  if (digits.size() <= style.decimals) digits.insert(0, style.decimals + 1 - digits.size(), '0');
  const std::size_t whole = digits.size() - style.decimals;
  for (std::size_t i = 0; i < whole; ++i) {
    if (i > 0 && style.group > 0 && (whole - i) % style.group == 0) text += style.separator;
    text += digits[i];
  }
  if (style.decimals > 0) text.append(".").append(digits, whole);
  return text;
}

std::string radix_text(Cell integer, int radix, bool upper_case) {
  return to_mpz(integer).get_str(upper_case ? -radix : radix);
}

std::string float_text(double value, char directive, int precision) {
  if (std::isnan(value)) return "nan";
  const std::chars_format format = directive == 'e'   ? std::chars_format::scientific
                                   : directive == 'f' ? std::chars_format::fixed
                                                      : std::chars_format::general;
  constexpr std::size_t longest_whole_part = std::numeric_limits<double>::max_exponent10 + 8;
  std::string text(longest_whole_part + precision, '\0');
  const char* end =
      std::to_chars(text.data(), text.data() + text.size(), value, format, precision).ptr;
  text.resize(end - text.data());
  return text;
}

}  // namespace sidetrack
