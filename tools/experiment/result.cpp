#include "tools/experiment/result.hpp"

#include <absl/strings/str_format.h>

#include <algorithm>
#include <charconv>
#include <nlohmann/json.hpp>

#include "tools/compare/formats.hpp"
#include "tools/compare/records.hpp"
#include "tools/user_error.hpp"

namespace sidetrack::experiment {
namespace {

using compare::Json;
using compare::Seconds;
using compare::Status;

/// A line that is JSON, but not what it should be.
struct Malformed : std::runtime_error {
  using std::runtime_error::runtime_error;
};

template <class Value>
Json or_null(const std::optional<Value>& value) {
  return value ? Json(*value) : Json();
}

template <class Value>
std::optional<Value> optional_field(const Json& record, const char* name) {
  const auto field = record.find(name);
  if (field == record.end() || field->is_null()) return std::nullopt;
  return field->get<Value>();
}

std::string now_in_utc() {
  timespec now{};
  clock_gettime(CLOCK_REALTIME, &now);
  std::tm parts{};
  std::array<char, 32> text{};
  std::strftime(text.data(), text.size(), "%FT%T", gmtime_r(&now.tv_sec, &parts));
  return absl::StrFormat("%s.%03dZ", text.data(), now.tv_nsec / 1'000'000);
}

Json fields_of(const Request& request) {
  const compare::Task& task = request.task;
  return {{"version", result_version},
          {"benchmark", request.benchmark},
          {"size", or_null(request.size)},
          {"files", task.files},
          {"program_hash", request.program_hash},
          {"goal", task.goal},
          {"first", task.first_answer_only},
          {"iso", task.engine.iso},
          {"strategy", request.configuration.strategy},
          {"index", request.configuration.index},
          {"keeps_order", request.configuration.keeps_order},
          {"timeout", task.time_limit.count()},
          {"memory_limit", task.engine.memory_limit},
          {"repeat", or_null(request.repeats)}};
}

/// Refuses what is nested more deeply than any result, since copying JSON recurses.
Json parse_object(const std::string& line) {
  const auto check_depth = [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
    if (depth > 32) throw Malformed("it is nested too deeply");
    return true;
  };
  Json record = Json::parse(line, check_depth);
  const Json& version = record.at("version");
  if (!version.is_number_unsigned() || version == 0) throw Malformed("it has no version");
  if (version > result_version) {
    throw UserError(
        absl::StrFormat("this line is of version %d, and this Sidetrack reads up to version %d; "
                        "use a newer Sidetrack",
                        version.get<std::uint64_t>(), result_version));
  }
  return record;
}

Request request_in(const Json& record) {
  Request request;
  compare::Task& task = request.task;
  record.at("benchmark").get_to(request.benchmark);
  request.size = optional_field<std::uint64_t>(record, "size");
  record.at("files").get_to(task.files);
  record.at("program_hash").get_to(request.program_hash);
  record.at("goal").get_to(task.goal);
  record.at("first").get_to(task.first_answer_only);
  record.at("iso").get_to(task.engine.iso);
  record.at("strategy").get_to(request.configuration.strategy);
  record.at("index").get_to(request.configuration.index);
  record.at("keeps_order").get_to(request.configuration.keeps_order);
  task.time_limit = Seconds(record.at("timeout").get<double>());
  if (!(task.time_limit.count() > 0 && task.time_limit.count() <= 1e9)) throw Malformed("timeout");
  task.load_limit = std::max(task.load_limit, task.time_limit);
  record.at("memory_limit").get_to(task.engine.memory_limit);
  request.repeats = optional_field<std::size_t>(record, "repeat");
  task.folder = optional_field<std::string>(record, "folder").value_or("");
  return request;
}

std::uint64_t hash_in(const Json& field) {
  const auto& text = field.get_ref<const std::string&>();
  std::uint64_t hash = 0;
  const char* end = text.data() + text.size();
  if (std::from_chars(text.data(), end, hash, 16).ptr != end) throw Malformed("hash");
  return hash;
}

Status status_in(const Json& field) {
  for (const Status status : {Status::Done, Status::Timeout, Status::Memory, Status::Error}) {
    if (field == name_of(status)) return status;
  }
  throw Malformed("status");
}

compare::Run run_in(const Json& record, const Request& request) {
  compare::Run run{request.configuration, {}, {}, {}, request.task.time_limit};
  compare::Outcome& outcome = run.outcome;
  outcome.status = status_in(record.at("status"));
  outcome.message = optional_field<std::string>(record, "message").value_or("");
  record.at("started").get_to(outcome.has_started);
  record.at("killed").get_to(outcome.was_killed);
  outcome.answers.digest = {record.at("answers").get<std::uint64_t>(),
                            hash_in(record.at("answers_in_order")),
                            hash_in(record.at("answers_in_any_order"))};
  record.at("peak_bytes").get_to(outcome.cost.peak_bytes);
  for (const compare::NamedCounter& counter : compare::reported_counters) {
    record.at(counter.name).get_to(outcome.cost.counters.*counter.member);
  }
  for (const Json& time : record.at("timings")) run.times.emplace_back(time.get<double>());
  if (run.times.empty()) throw Malformed("timings");
  std::ranges::sort(run.times);
  return run;
}

compare::Origin origin_in(const Json& record) {
  const Json& machine = record.at("machine");
  return {record.at("sidetrack"), machine.at("host"), machine.at("processor"), machine.at("cores"),
          machine.at("system")};
}

}  // namespace

std::string key_of(const Request& request) {
  const compare::Task& task = request.task;
  return absl::StrFormat("%s %d %d %s %s %s", request.program_hash, task.first_answer_only,
                         task.engine.iso, request.configuration.strategy,
                         request.configuration.index, task.goal);
}

bool settles(const Result& result, const Request& request) {
  const compare::Task& before = result.request.task;
  switch (result.run.outcome.status) {
    case Status::Done:
      return std::max(result.request.repeats.value_or(1), result.run.times.size()) >=
             request.repeats.value_or(1);
    case Status::Timeout: return before.time_limit >= request.task.time_limit;
    case Status::Memory: return before.engine.memory_limit >= request.task.engine.memory_limit;
    case Status::Error: break;
  }
  return !result.run.outcome.was_killed;
}

std::string line_of(const Request& request) {
  Json record = fields_of(request);
  record["folder"] = request.task.folder;
  return compare::json_text(record);
}

std::string line_of(const Request& request, const compare::Run& run) {
  Json record = fields_of(request);
  record.update(record_of(run));
  // It depends on the other runs, so it is worked out from the hashes whenever they are read.
  record.erase("agrees");
  const compare::Digest& digest = run.outcome.answers.digest;
  record["answers_in_order"] = absl::StrFormat("%016x", digest.in_order);
  record["answers_in_any_order"] = absl::StrFormat("%016x", digest.in_any_order);
  for (const Seconds time : run.times)
    record["timings"].push_back(compare::to_the_microsecond(time));
  record["started"] = run.outcome.has_started;
  record["killed"] = run.outcome.was_killed;
  const compare::Origin origin = compare::this_origin();
  record["sidetrack"] = origin.version;
  record["machine"] = {{"host", origin.host},
                       {"processor", origin.processor},
                       {"cores", origin.cores},
                       {"system", origin.system}};
  record["finished"] = now_in_utc();
  return compare::json_text(record);
}

Request parse_request(const std::string& line) {
  try {
    return request_in(parse_object(line));
  } catch (const Json::exception&) {
  } catch (const Malformed&) {
  }
  throw UserError("--run takes the JSON that --list prints");
}

std::optional<Result> parse_result(const std::string& line) {
  try {
    const Json record = parse_object(line);
    const Request request = request_in(record);
    return Result{request, run_in(record, request), origin_in(record), record.at("finished"), line};
  } catch (const Json::exception&) {
  } catch (const Malformed&) {
  }
  return std::nullopt;
}

}  // namespace sidetrack::experiment
