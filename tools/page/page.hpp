// Studies as one HTML page that needs nothing else. This only gathers the data: the scripts in
// assets/ draw it, and they put text into the document as text, never as markup.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "tools/compare/study.hpp"

namespace sidetrack {

/// `origins` say where the times were measured.
std::string page_of(const std::string& title, std::span<const compare::Study> studies,
                    const std::vector<std::string>& origins);

}  // namespace sidetrack
