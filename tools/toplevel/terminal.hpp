// What the executable adds to library(toplevel) on a terminal: line editing and Ctrl-C.
#pragma once

namespace sidetrack {

class Engine;

/// Defines the built-ins with which the toplevel turns them on, if the standard input is a
/// terminal.
void offer_terminal(Engine& engine);

}  // namespace sidetrack
