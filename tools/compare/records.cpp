#include "tools/compare/records.hpp"

#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "tools/compare/formats.hpp"

namespace sidetrack::compare {
namespace {

std::string csv_cell(const Json& value) {
  if (value.is_null()) return "";
  if (!value.is_string()) return value.dump();
  auto text = value.get<std::string>();
  // A spreadsheet would take it for a formula, quoted or not.
  if (text.find_first_of("=+-@\t\r") == 0) text.insert(text.begin(), '\'');
  if (text.find_first_of(",;\"\t\r\n") == std::string::npos) return text;
  return '"' + absl::StrReplaceAll(text, {{"\"", "\"\""}}) + '"';
}

std::string csv_of(const Json& records) {
  std::string csv;
  for (const Json& record : records) {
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

/// What tells the runs of an experiment apart. A lone comparison has no name, and needs none of it.
Json heading_of(const Study& study, const Comparison& comparison) {
  if (study.name.empty()) return Json::object();
  return {{"benchmark", study.name},
          {"size", comparison.size ? Json(*comparison.size) : Json()},
          {"goal", comparison.task.goal}};
}

Json profile_of_run(const Comparison& comparison, const Run& run) {
  for (const Observation& observation : comparison.observations) {
    if (observation.configuration == run.configuration) return profile_of(observation);
  }
  return {{"complete", false}, {"predicates", Json::array()}};
}

void add_profile_rows(const Comparison& comparison, const Run& run, Json row, Json& records) {
  const Json profile = profile_of_run(comparison, run);
  row["strategy"] = run.configuration.strategy;
  row["index"] = run.configuration.index;
  row["complete"] = profile["complete"];
  for (const Json& predicate : profile["predicates"]) {
    row.update(predicate);
    records.push_back(row);
  }
}

}  // namespace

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
  record["timeout"] = run.time_limit.count();
  record["message"] = run.outcome.message.empty() ? Json() : Json(run.outcome.message);
  return record;
}

Json profile_of(const Observation& observation) {
  Json predicates = Json::array();
  for (const ProfileRow& row : observation.profile) {
    Json record{{"predicate", row.predicate}, {"place", row.place}};
    for (const ProfileColumn& column : profile_columns) {
      record[column.name] = row.counts.*column.member;
    }
    predicates.push_back(record);
  }
  return {{"complete", observation.is_complete}, {"predicates", predicates}};
}

std::string json_text(const Json& value, int indent) {
  return value.dump(indent, ' ', false, Json::error_handler_t::replace);
}

std::string records_of(std::span<const Study> studies, Format format, bool has_profile) {
  Json records = Json::array();
  for (const Study& study : studies) {
    for (const Comparison& comparison : study.comparisons) {
      for (const Run& run : comparison.runs) {
        Json record = heading_of(study, comparison);
        if (has_profile && format == Format::Csv) {
          add_profile_rows(comparison, run, record, records);
          continue;
        }
        record.update(record_of(run));
        if (has_profile) record["profile"] = profile_of_run(comparison, run);
        records.push_back(record);
      }
    }
  }
  return format == Format::Csv ? csv_of(records) : json_text(records, 2) + '\n';
}

}  // namespace sidetrack::compare
