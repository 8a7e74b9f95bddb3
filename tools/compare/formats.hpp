// The runs of a comparison as text: a table for people, CSV and JSON for programs.
#pragma once

#include <span>
#include <string>

#include "tools/compare/run.hpp"

namespace sidetrack::compare {

std::string table_of(std::span<const Run> runs);
std::string csv_of(std::span<const Run> runs);
std::string json_of(std::span<const Run> runs);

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
