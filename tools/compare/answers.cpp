#include "tools/compare/answers.hpp"

#include <absl/container/flat_hash_map.h>
#include <absl/strings/str_format.h>

#include <algorithm>
#include <vector>

#include "engine/terms/utf8.hpp"
#include "tools/compare/hash.hpp"

namespace sidetrack::compare {
namespace {

using Lines = std::vector<std::string_view>;

Lines lines_of(const Side& side) {
  Lines lines;
  for (std::string_view rest = side.answers.lines; !rest.empty();) {
    lines.push_back(rest.substr(0, rest.find('\n')));
    rest.remove_prefix(std::min(rest.size(), lines.back().size() + 1));
  }
  return lines;
}

/// Whether `lines` are all the answers that there are.
bool is_exhaustive(const Side& side, const Lines& lines) {
  return side.is_complete && lines.size() == side.answers.digest.count;
}

std::string side_by_side(const std::string& heading, const Side& left, const std::string& left_text,
                         const Side& right, const std::string& right_text) {
  const auto width = static_cast<int>(std::max(left.name.size(), right.name.size()));
  return absl::StrFormat("%s\n  %-*s  %s\n  %-*s  %s", heading, width, left.name, left_text, width,
                         right.name, right_text);
}

std::string times(std::size_t count) {
  if (count == 0) return "never";
  return count == 1 ? "once" : absl::StrFormat("%d times", count);
}

/// For when the answers that were kept show no difference.
std::optional<std::string> difference_in_digests(const Side& left, const Side& right,
                                                 std::uint64_t Digest::*hash) {
  const Digest& first = left.answers.digest;
  const Digest& second = right.answers.digest;
  const bool differ = (left.is_complete && second.count > first.count) ||
                      (right.is_complete && first.count > second.count) ||
                      (left.is_complete && right.is_complete && first.*hash != second.*hash);
  if (!differ) return std::nullopt;
  return side_by_side("The answers differ, beyond those that were kept:", left,
                      absl::StrFormat("%d answers", first.count), right,
                      absl::StrFormat("%d answers", second.count));
}

}  // namespace

std::string abridged(std::string_view line, std::size_t most_characters) {
  std::size_t end = 0;
  for (; most_characters > 0 && end < line.size(); --most_characters) next_utf8(line, end);
  return std::string(line.substr(0, end)) + (end < line.size() ? " ..." : "");
}

void AnswerLog::add(std::string_view line) {
  const std::uint64_t hash = stable_hash(line);
  digest_.in_order = chained(digest_.in_order, hash);
  digest_.in_any_order += hash;
  ++digest_.count;

  is_full_ = is_full_ || line.size() >= text_.size() - text_size_;
  if (is_full_) return;
  *std::ranges::copy(line, text_.data() + text_size_).out = '\n';
  text_size_ += line.size() + 1;
}

std::optional<std::string> difference_in_order(const Side& left, const Side& right) {
  const Lines first = lines_of(left);
  const Lines second = lines_of(right);
  const std::size_t position = std::ranges::mismatch(first, second).in1 - first.begin();
  const auto answer = [&](const Side& side, const Lines& lines) -> std::optional<std::string> {
    if (position < lines.size()) return abridged(lines[position]);
    if (is_exhaustive(side, lines)) return "(no more answers)";
    return std::nullopt;
  };
  const auto left_answer = answer(left, first);
  const auto right_answer = answer(right, second);
  if (!left_answer || !right_answer || position == std::max(first.size(), second.size())) {
    return difference_in_digests(left, right, &Digest::in_order);
  }
  return side_by_side(absl::StrFormat("Answer %d differs:", position + 1), left, *left_answer,
                      right, *right_answer);
}

std::optional<std::string> difference_in_any_order(const Side& left, const Side& right) {
  const Lines first = lines_of(left);
  const Lines second = lines_of(right);
  absl::flat_hash_map<std::string_view, std::pair<std::size_t, std::size_t>> counts;
  for (const std::string_view line : first) ++counts[line].first;
  for (const std::string_view line : second) ++counts[line].second;

  for (const Lines* lines : {&first, &second}) {
    for (const std::string_view line : *lines) {
      const auto [on_left, on_right] = counts[line];
      if ((on_left > on_right && is_exhaustive(right, second)) ||
          (on_right > on_left && is_exhaustive(left, first))) {
        return side_by_side("The answer " + abridged(line) + " is given:", left, times(on_left),
                            right, times(on_right));
      }
    }
  }
  return difference_in_digests(left, right, &Digest::in_any_order);
}

}  // namespace sidetrack::compare
