// Studies as text: a table for people, CSV and JSON for programs.
#pragma once

#include <span>
#include <string>

#include "tools/compare/study.hpp"

namespace sidetrack::compare {

enum class Format : std::uint8_t { Table, Csv, Json };

/// The runs, and the findings if there are any.
std::string table_of(const Study& study);
std::string profile_table_of(const Comparison& comparison);

/// A record for each run, as CSV or JSON. With `has_profile`, a JSON record holds the run's
/// profile, and CSV has a row for each run and predicate instead.
std::string records_of(std::span<const Study> studies, Format format, bool has_profile);

/// Such as "1,246,243".
std::string with_commas(std::uint64_t number);
/// Such as "15.9 ms".
std::string time_text(Seconds time);

constexpr const char* name_of(Status status) {
  switch (status) {
    case Status::Done: return "done";
    case Status::Timeout: return "timeout";
    case Status::Memory: return "memory";
    case Status::Error: break;
  }
  return "error";
}

}  // namespace sidetrack::compare
