// The first loader, which needs no Prolog: it loads the core of the library, the real loader
// included.
#pragma once

#include <string_view>

namespace sidetrack {

class Engine;

/// The embedded files below this folder are always loaded, into module system.
inline constexpr std::string_view core_folder = "core/";

/// Offers builtins/library/ to the engine, loads its core and reserves the ISO built-ins.
/// A fault in the core is thrown as a std::runtime_error that names the file and the line.
void boot_library(Engine& engine);

}  // namespace sidetrack
