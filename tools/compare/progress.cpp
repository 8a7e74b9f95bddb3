#include "tools/compare/progress.hpp"

#include <absl/strings/str_format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdio>

namespace sidetrack::compare {
namespace {

constexpr const char* erase_line = "\r\x1B[K";

}  // namespace

ProgressLine::ProgressLine(std::size_t number, std::size_t total, const std::string& name)
    : title_(absl::StrFormat("[%d/%d] %s", number, total, name)) {}

ProgressLine::~ProgressLine() {
  if (is_drawn_) std::fputs(erase_line, stderr);
}

void ProgressLine::show(std::uint64_t answers) {
  winsize window{};
  if (ioctl(STDERR_FILENO, TIOCGWINSZ, &window) != 0) return;
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start_;
  std::string line = absl::StrFormat("%s  %.1f s  answers: %d", title_, elapsed.count(), answers);
  // A line that wraps could not be erased.
  if (window.ws_col > 0 && line.size() >= window.ws_col) line.resize(window.ws_col - 1);
  std::fprintf(stderr, "%s%s", erase_line, line.c_str());
  is_drawn_ = true;
}

}  // namespace sidetrack::compare
