// The built-in predicates: a table of C++ rows for each topic, and the library written in Prolog.
#pragma once

namespace sidetrack {

class Engine;

/// Defines every built-in, and loads the part of the library that is always present.
void install_builtins(Engine& engine);

}  // namespace sidetrack
