#include "tools/size.hpp"

#include <absl/strings/ascii.h>
#include <absl/strings/numbers.h>
#include <absl/strings/str_format.h>

#include <algorithm>
#include <cmath>

namespace sidetrack {
namespace {

constexpr std::string_view unit_letters = "KMGT";

/// The power of 1024 that a unit stands for.
std::optional<int> power_of(std::string_view unit) {
  if (unit.empty() || unit == "B") return 0;
  const std::size_t position = unit_letters.find(unit.front());
  const std::string_view rest = unit.substr(1);
  if (position == std::string_view::npos || !(rest.empty() || rest == "B" || rest == "IB")) {
    return std::nullopt;
  }
  return static_cast<int>(position) + 1;
}

}  // namespace

std::optional<std::size_t> parse_size(std::string_view text) {
  const std::size_t digits = std::min(text.find_first_not_of("0123456789."), text.size());
  const auto power = power_of(absl::AsciiStrToUpper(std::string(text.substr(digits))));
  double amount = 0;
  if (!power || !absl::SimpleAtod(std::string(text.substr(0, digits)), &amount)) return {};
  const double bytes = std::ldexp(amount, 10 * *power);
  // Whoever gets the size may reserve a few times as much without overflow.
  if (bytes > std::ldexp(1.0, 56)) return {};
  return static_cast<std::size_t>(bytes);
}

std::string size_text(std::size_t bytes) {
  if (bytes < 1024) return absl::StrFormat("%d B", bytes);
  double amount = static_cast<double>(bytes) / 1024;
  std::size_t unit = 0;
  for (; amount >= 1024 && unit + 1 < unit_letters.size(); ++unit) amount /= 1024;
  return absl::StrFormat("%.*f %cB", amount < 10 ? 1 : 0, amount, unit_letters[unit]);
}

}  // namespace sidetrack
