// The comparison as a table for the terminal.
#include <absl/strings/str_format.h>
#include <absl/strings/str_join.h>

#include <algorithm>
#include <vector>

#include "tools/compare/agreement.hpp"
#include "tools/compare/formats.hpp"
#include "tools/size.hpp"

namespace sidetrack::compare {
namespace {

std::string with_commas(std::uint64_t number) {
  std::string digits = std::to_string(number);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return digits;
}

template <std::uint64_t Counters::*member>
std::string counter_cell(const Run& run) {
  return with_commas(run.outcome.cost.counters.*member);
}

std::string agreement_cell(const Run& run) {
  if (!run.agrees) return "?";
  return *run.agrees ? "yes" : "NO";
}

std::string time_cell(const Run& run) {
  const double seconds = run.median_time().count();
  if (seconds >= 1) return absl::StrFormat("%.2f s", seconds);
  return absl::StrFormat("%.*f ms", seconds < 0.01 ? 2 : 1, seconds * 1000);
}

std::string spread_cell(const Run& run) {
  if (run.times.size() == 1 || run.median_time() == Seconds::zero()) return "-";
  return absl::StrFormat("%.0f%%",
                         100 * (run.times.back() - run.times.front()) / run.median_time());
}

enum class Align : std::uint8_t { Left, Right };

struct Column {
  const char* title;
  Align align;
  std::string (*cell)(const Run&);
};

constexpr Column columns[] = {
    {"strategy", Align::Left, [](const Run& run) { return run.configuration.strategy; }},
    {"index", Align::Left, [](const Run& run) { return run.configuration.index; }},
    {"status", Align::Left,
     [](const Run& run) { return std::string(name_of(run.outcome.status)); }},
    {"answers", Align::Right,
     [](const Run& run) { return with_commas(run.outcome.answers.digest.count); }},
    {"agrees", Align::Left, agreement_cell},
    {"resolutions", Align::Right, counter_cell<&Counters::resolutions>},
    {"head tests", Align::Right, counter_cell<&Counters::head_tests>},
    {"backtracks", Align::Right, counter_cell<&Counters::backtracks>},
    {"time", Align::Right, time_cell},
    {"spread", Align::Right, spread_cell},
    {"memory", Align::Right, [](const Run& run) { return size_text(run.outcome.cost.peak_bytes); }},
};

/// What went wrong in which runs, each message once.
std::string notes_on(std::span<const Run> runs) {
  std::string notes;
  for (const Run& run : runs) {
    const std::string& message = run.outcome.message;
    const auto has_message = [&](const Run& other) { return other.outcome.message == message; };
    if (message.empty() || &*std::ranges::find_if(runs, has_message) != &run) continue;
    std::vector<std::string> names;
    for (const Run& other : runs) {
      if (has_message(other)) names.push_back(name_of(other.configuration));
    }
    const bool is_everywhere = names.size() == runs.size() && runs.size() > 1;
    absl::StrAppendFormat(&notes, "\n%s: %s\n",
                          is_everywhere ? "Every run" : absl::StrJoin(names, ", "), message);
  }
  return notes;
}

}  // namespace

std::string table_of(std::span<const Run> runs) {
  std::vector<std::string> lines(1 + runs.size());
  for (const Column& column : columns) {
    std::vector<std::string> cells{column.title};
    for (const Run& run : runs) cells.push_back(column.cell(run));
    std::size_t width = 0;
    for (const std::string& cell : cells) width = std::max(width, cell.size());
    for (std::size_t row = 0; row < lines.size(); ++row) {
      const std::string padding(width - cells[row].size(), ' ');
      if (!lines[row].empty()) lines[row] += "  ";
      lines[row] += column.align == Align::Left ? cells[row] + padding : padding + cells[row];
    }
  }
  return absl::StrJoin(lines, "\n") + '\n' + notes_on(runs);
}

}  // namespace sidetrack::compare
