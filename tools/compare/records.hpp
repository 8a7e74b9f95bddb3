// The one record of a run, from which JSON, CSV, stored results and the page all take their fields.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "tools/compare/run.hpp"
#include "tools/observe/observation.hpp"

namespace sidetrack::compare {

using Json = nlohmann::ordered_json;

Json record_of(const Run& run);
Json profile_of(const Observation& observation);

/// On one line unless `indent` is given. A byte that is not UTF-8 is replaced.
std::string json_text(const Json& value, int indent = -1);

double to_the_microsecond(Seconds time);

}  // namespace sidetrack::compare
