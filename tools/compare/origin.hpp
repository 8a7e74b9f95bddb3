// Where a measurement comes from. Times of different origins should not be compared.
#pragma once

#include <string>

namespace sidetrack::compare {

struct Origin {
  std::string version;  ///< Of Sidetrack.
  std::string host;
  std::string processor;
  unsigned cores = 0;
  std::string system;
};

Origin this_origin();

/// Such as "Sidetrack 0.1.0 on AMD EPYC 7763 (2 cores, Linux x86_64)". It leaves out the host, so
/// that a cluster of like machines is one origin, and a published page names no machine.
std::string origin_text(const Origin& origin);

}  // namespace sidetrack::compare
