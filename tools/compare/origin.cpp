#include "tools/compare/origin.hpp"

#include <absl/strings/ascii.h>
#include <absl/strings/str_format.h>
#include <sys/utsname.h>

#include <fstream>
#include <thread>

namespace sidetrack::compare {
namespace {

std::string processor_name() {
  std::ifstream information("/proc/cpuinfo");
  for (std::string line; std::getline(information, line);) {
    if (!line.starts_with("model name")) continue;
    line.erase(0, line.find(':') + 1);
    absl::StripAsciiWhitespace(&line);
    return line;
  }
  return "an unknown processor";
}

}  // namespace

Origin this_origin() {
  utsname names{};
  uname(&names);
  return {SIDETRACK_VERSION, names.nodename, processor_name(), std::thread::hardware_concurrency(),
          std::string(names.sysname) + ' ' + names.machine};
}

std::string origin_text(const Origin& origin) {
  return absl::StrFormat("Sidetrack %s on %s (%d cores, %s)", origin.version, origin.processor,
                         origin.cores, origin.system);
}

}  // namespace sidetrack::compare
