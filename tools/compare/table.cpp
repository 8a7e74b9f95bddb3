// Studies and profiles as tables for the terminal.
#include <absl/strings/str_format.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>
#include <absl/strings/str_split.h>

#include <algorithm>
#include <vector>

#include "engine/terms/utf8.hpp"
#include "tools/compare/agreement.hpp"
#include "tools/compare/formats.hpp"
#include "tools/size.hpp"

namespace sidetrack::compare {
namespace {

template <std::uint64_t Counters::*member>
std::string counter_cell(const Run& run) {
  return with_commas(run.outcome.cost.counters.*member);
}

std::string agreement_cell(const Run& run) {
  if (!run.agrees) return "?";
  return *run.agrees ? "yes" : "NO";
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
    {"time", Align::Right, [](const Run& run) { return time_text(run.median_time()); }},
    {"spread", Align::Right, spread_cell},
    {"memory", Align::Right, [](const Run& run) { return size_text(run.outcome.cost.peak_bytes); }},
};

/// Columns of text, each as wide as its widest cell.
class Grid {
 public:
  void add_column(std::string title, Align align) {
    aligns_.push_back(align);
    cells_.push_back(std::move(title));
  }
  /// Row by row, once all the columns are there.
  void add(std::string cell) { cells_.push_back(std::move(cell)); }

  std::string text() const {
    const std::size_t count = aligns_.size();
    std::vector<std::size_t> widths(count);
    for (std::size_t i = 0; i < cells_.size(); ++i) {
      widths[i % count] = std::max(widths[i % count], utf8_length(cells_[i]));
    }
    std::string text;
    for (std::size_t i = 0; i < cells_.size(); ++i) {
      const std::string padding(widths[i % count] - utf8_length(cells_[i]), ' ');
      text += aligns_[i % count] == Align::Left ? cells_[i] + padding : padding + cells_[i];
      text += (i + 1) % count == 0 ? "\n" : "  ";
    }
    return text;
  }

 private:
  std::vector<Align> aligns_;
  std::vector<std::string> cells_;
};

std::string size_prefix(const Study& study, const Comparison& comparison) {
  return comparison.size ? absl::StrFormat("%s = %d: ", study.size_variable, *comparison.size) : "";
}

/// What went wrong in which runs, each message once.
std::string notes_on(std::span<const Run> runs, const std::string& prefix) {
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
    absl::StrAppendFormat(&notes, "\n%s%s: %s\n", prefix,
                          is_everywhere ? "Every run" : absl::StrJoin(names, ", "), message);
  }
  return notes;
}

std::string bullet(const std::string& sentence) {
  constexpr std::size_t width = 100;
  std::string text = "-";
  std::size_t column = 1;
  const std::vector<std::string> words = absl::StrSplit(sentence, ' ');
  for (const std::string& word : words) {
    if (column > 1 && column + 1 + utf8_length(word) > width) {
      text += "\n ";
      column = 1;
    }
    text += ' ' + word;
    column += 1 + utf8_length(word);
  }
  return text + '\n';
}

}  // namespace

std::string with_commas(std::uint64_t number) {
  std::string digits = std::to_string(number);
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, 1, ',');
  return digits;
}

std::string time_text(Seconds time) {
  const double seconds = time.count();
  if (seconds >= 1) return absl::StrFormat("%.2f s", seconds);
  return absl::StrFormat("%.*f ms", seconds < 0.01 ? 2 : 1, seconds * 1000);
}

std::string table_of(const Study& study) {
  Grid grid;
  if (!study.size_variable.empty()) grid.add_column(study.size_variable, Align::Right);
  for (const Column& column : columns) grid.add_column(column.title, column.align);
  std::string notes;
  for (const Comparison& comparison : study.comparisons) {
    for (const Run& run : comparison.runs) {
      if (comparison.size) grid.add(with_commas(*comparison.size));
      for (const Column& column : columns) grid.add(column.cell(run));
    }
    notes += notes_on(comparison.runs, size_prefix(study, comparison));
  }
  // In a study of growth, the largest size has the last word.
  const Comparison& last = study.comparisons.back();
  if (!last.findings.empty()) notes += '\n';
  if (!last.findings.empty() && last.size) {
    absl::StrAppendFormat(&notes, "With %s = %d:\n", study.size_variable, *last.size);
  }
  for (const std::string& finding : last.findings) notes += bullet(finding);
  return grid.text() + notes;
}

std::string profile_table_of(const Comparison& comparison) {
  // The predicates in the order of the first profile, which is the busiest first.
  std::vector<std::string> predicates;
  for (const Observation& observation : comparison.observations) {
    for (const ProfileRow& row : observation.profile) {
      if (std::ranges::count(predicates, row.predicate) == 0) predicates.push_back(row.predicate);
    }
  }
  Grid grid;
  for (const char* title : {"predicate", "strategy", "index"}) grid.add_column(title, Align::Left);
  for (const ProfileColumn& column : profile_columns) {
    grid.add_column(absl::StrReplaceAll(column.name, {{"_", " "}}), Align::Right);
  }
  bool has_partial = false;
  for (const std::string& predicate : predicates) {
    for (const Observation& observation : comparison.observations) {
      const auto row = std::ranges::find(observation.profile, predicate, &ProfileRow::predicate);
      const PredicateCounts counts =
          row != observation.profile.end() ? row->counts : PredicateCounts{};
      has_partial = has_partial || !observation.is_complete;
      grid.add(&observation == &comparison.observations.front() ? predicate : "");
      grid.add(observation.configuration.strategy + (observation.is_complete ? "" : " *"));
      grid.add(observation.configuration.index);
      for (const ProfileColumn& column : profile_columns)
        grid.add(with_commas(counts.*column.member));
    }
  }
  return grid.text() + (has_partial ? "* Only the beginning of the run.\n" : "");
}

}  // namespace sidetrack::compare
