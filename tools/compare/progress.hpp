// A line on the terminal that says which run is under way, and that is gone afterwards.
#pragma once

#include <chrono>
#include <string>

namespace sidetrack::compare {

/// Draws nothing unless the standard error is a terminal.
class ProgressLine {
 public:
  explicit ProgressLine(std::string title) : title_(std::move(title)) {}
  ~ProgressLine();
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;

  void show(const std::string& detail = "");

 private:
  std::string title_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  bool is_drawn_ = false;
};

}  // namespace sidetrack::compare
