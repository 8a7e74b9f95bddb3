// A run as it is asked for and as it is stored: one line of JSON. docs/experiments.md has the
// fields.
#pragma once

#include <optional>
#include <string>

#include "tools/compare/origin.hpp"
#include "tools/compare/run.hpp"

namespace sidetrack::experiment {

/// Every release reads all versions up to its own. A new field needs no new version, as long as
/// a line without it can still be read.
constexpr int result_version = 1;

/// All that it takes to do one run, on any machine that has the program.
struct Request {
  std::string benchmark;
  std::optional<std::uint64_t> size;
  compare::Task task;
  compare::Configuration configuration;
  std::optional<std::size_t> repeats;
  std::string program_hash;
};

struct Result {
  Request request;
  compare::Run run;
  compare::Origin origin;
  std::string finished;  ///< In UTC, such as 2026-01-31T12:00:00.123Z, so that it sorts.
  std::string line;      ///< As it was read, with any fields that this release does not know.
};

/// Equal for runs that measure the same thing, though perhaps under other limits.
std::string key_of(const Request& request);
/// Whether running `request` could tell nothing that `result`, of the same key, does not.
bool settles(const Result& result, const Request& request);

std::string line_of(const Request& request);
/// Of a run that has just ended on this machine.
std::string line_of(const Request& request, const compare::Run& run);

/// Throws UserError.
Request parse_request(const std::string& line);
/// Empty if the line is no result. Throws UserError if it is of a newer version.
std::optional<Result> parse_result(const std::string& line);

}  // namespace sidetrack::experiment
