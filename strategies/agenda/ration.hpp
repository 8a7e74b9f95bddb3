// A determinate goal can recurse for ever where the goals to its left would have failed first. So
// early calls are paid for from a ration, which only the leftmost goal's progress refills.
#pragma once

#include <algorithm>
#include <cstdint>

namespace sidetrack {

class Ration {
 public:
  bool has_calls() const { return calls_ > 0; }
  /// Takes one call, if there is one.
  bool spend() { return has_calls() && calls_-- > 0; }
  /// Takes what some other work was worth, or all that is left.
  void charge(std::int64_t calls) { calls_ -= std::min(calls, calls_); }

  /// A choice is being made. Early work that keeps using up its ration gets less and less.
  void refill() {
    portion_ = has_calls() ? full_portion : std::max<std::int64_t>(portion_ / 2, 1);
    calls_ = std::min(calls_ + portion_, capacity);
  }
  /// Early work has found a failure, and so was worth its cost.
  void reward() { portion_ = 2 * full_portion; }

 private:
  static constexpr std::int64_t capacity = 1 << 16;
  static constexpr std::int64_t full_portion = 256;

  std::int64_t calls_ = capacity;
  std::int64_t portion_ = full_portion;
};

}  // namespace sidetrack
