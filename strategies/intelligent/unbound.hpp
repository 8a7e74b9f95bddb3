// Variables that some goal found unbound, and whose binding could have changed its outcome.
#pragma once

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <span>

#include "engine/terms/cell.hpp"

namespace sidetrack {

class UnboundVariables {
 public:
  /// The variable may have been bound since.
  void add(const Cell* variable, const Cell* birthplace) {
    oldest_ = is_empty() ? birthplace : std::min(oldest_, birthplace);
    lowest_ = is_empty() ? variable : std::min(lowest_, variable);
    highest_ = is_empty() ? variable : std::max(highest_, variable);
    cells_.push_back(variable);
  }
  bool is_empty() const { return cells_.empty(); }
  /// The earliest birthplace.
  const Cell* oldest() const { return oldest_; }
  /// False only if none of them is within `term`, as far as that lies at or above `boundary`.
  bool may_occur_in(Cell term, const Cell* boundary) const;

 private:
  bool has_one_among(std::span<const Cell> cells) const;

  boost::container::small_vector<const Cell*, 16> cells_;
  const Cell* oldest_ = nullptr;
  /// The bounds of cells_.
  const Cell* lowest_ = nullptr;
  const Cell* highest_ = nullptr;
};

}  // namespace sidetrack
