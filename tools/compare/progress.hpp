// A line on the terminal that says which run is under way, and that is gone afterwards.
#pragma once

#include <chrono>
#include <cstdint>
#include <string>

namespace sidetrack::compare {

/// Draws nothing unless the standard error is a terminal.
class ProgressLine {
 public:
  /// `number` counts from 1.
  ProgressLine(std::size_t number, std::size_t total, const std::string& name);
  ~ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;

  void show(std::uint64_t answers);

 private:
  std::string title_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  bool is_drawn_ = false;
};

}  // namespace sidetrack::compare
