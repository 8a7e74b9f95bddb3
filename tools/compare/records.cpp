// CSV and JSON. Both come from one record of a run, so they always have the same fields.
#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "tools/compare/formats.hpp"

namespace sidetrack::compare {
namespace {

using Json = nlohmann::ordered_json;

double to_the_microsecond(Seconds time) { return std::round(time.count() * 1e6) / 1e6; }

Json record_of(const Run& run) {
  Json record;
  record["strategy"] = run.configuration.strategy;
  record["index"] = run.configuration.index;
  record["status"] = name_of(run.outcome.status);
  record["answers"] = run.outcome.answers.digest.count;
  record["agrees"] = run.agrees ? Json(*run.agrees) : Json();
  record["cpu_seconds"] = to_the_microsecond(run.median_time());
  record["cpu_seconds_min"] = to_the_microsecond(run.times.front());
  record["cpu_seconds_max"] = to_the_microsecond(run.times.back());
  record["repeats"] = run.times.size();
  record["peak_bytes"] = run.outcome.cost.peak_bytes;
  for (const NamedCounter& counter : reported_counters) {
    record[counter.name] = run.outcome.cost.counters.*counter.member;
  }
  record["message"] = run.outcome.message.empty() ? Json() : Json(run.outcome.message);
  return record;
}

std::string csv_cell(const Json& value) {
  if (value.is_null()) return "";
  if (!value.is_string()) return value.dump();
  auto text = value.get<std::string>();
  // A spreadsheet would take it for a formula, quoted or not.
  if (text.find_first_of("=+-@\t\r") == 0) text.insert(text.begin(), '\'');
  if (text.find_first_of(",;\"\t\r\n") == std::string::npos) return text;
  return '"' + absl::StrReplaceAll(text, {{"\"", "\"\""}}) + '"';
}

}  // namespace

std::string csv_of(std::span<const Run> runs) {
  std::string csv;
  for (const Run& run : runs) {
    const Json record = record_of(run);
    std::vector<std::string> names;
    std::vector<std::string> cells;
    for (const auto& field : record.items()) {
      names.push_back(field.key());
      cells.push_back(csv_cell(field.value()));
    }
    if (csv.empty()) csv = absl::StrJoin(names, ",") + '\n';
    csv += absl::StrJoin(cells, ",") + '\n';
  }
  return csv;
}

std::string json_of(std::span<const Run> runs) {
  Json records = Json::array();
  for (const Run& run : runs) records.push_back(record_of(run));
  return records.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

}  // namespace sidetrack::compare
