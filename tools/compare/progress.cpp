#include "tools/compare/progress.hpp"

#include <absl/strings/str_format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdio>

#include "engine/terms/utf8.hpp"

namespace sidetrack::compare {
namespace {

constexpr const char* erase_line = "\r\x1B[K";

}  // namespace

ProgressLine::~ProgressLine() {
  if (is_drawn_) std::fputs(erase_line, stderr);
}

void ProgressLine::show(const std::string& detail) {
  winsize window{};
  if (ioctl(STDERR_FILENO, TIOCGWINSZ, &window) != 0) return;
  const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start_;
  std::string line = absl::StrFormat("%s  %.1f s  %s", title_, elapsed.count(), detail);
  // A line that wraps could not be erased.
  std::size_t end = 0;
  for (int column = 1; column != window.ws_col && end < line.size(); ++column) next_utf8(line, end);
  line.resize(end);
  std::fprintf(stderr, "%s%s", erase_line, line.c_str());
  is_drawn_ = true;
}

}  // namespace sidetrack::compare
