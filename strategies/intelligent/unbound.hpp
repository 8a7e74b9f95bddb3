// Variables that some goal found unbound, and whose binding could have changed its outcome.
#pragma once

#include <algorithm>
#include <boost/container/small_vector.hpp>

#include "engine/terms/cell.hpp"

namespace sidetrack {

class UnboundVariables {
 public:
  /// The variable may have been bound since.
  void add(const Cell* variable, const Cell* birthplace) {
    oldest_ = is_empty() ? birthplace : std::min(oldest_, birthplace);
    cells_.push_back(variable);
  }
  bool is_empty() const { return cells_.empty(); }
  /// The earliest birthplace.
  const Cell* oldest() const { return oldest_; }
  /// False only if none of them is within `term`, as far as that lies at or above `boundary`.
  bool may_occur_in(Cell term, const Cell* boundary) const;

 private:
  boost::container::small_vector<const Cell*, 16> cells_;
  const Cell* oldest_ = nullptr;
};

}  // namespace sidetrack
