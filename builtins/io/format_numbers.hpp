// The numeric directives of format/2. Integers may be of any size.
#pragma once

#include <cstddef>
#include <string>

#include "engine/terms/cell.hpp"

namespace sidetrack {

struct DecimalStyle {
  /// So many of the last digits go after a decimal point.
  std::size_t decimals = 0;
  /// The digits before the point come in groups of this size; 0 for none.
  std::size_t group = 0;
  char separator = ',';
};

std::string decimal_text(Cell integer, DecimalStyle style);
/// The radix is from 2 to 36.
std::string radix_text(Cell integer, int radix, bool upper_case);
/// As C's %e, %f or %g, which `directive` chooses.
std::string float_text(double value, char directive, int precision);

}  // namespace sidetrack
