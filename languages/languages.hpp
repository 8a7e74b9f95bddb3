// The other languages that run on the engine. Each is a folder of Prolog modules:
//
//   NAME/command.pl   if it exports main/1, is `sidetrack NAME`, given a row in command_line.cpp;
//   NAME/reader.pl    reads the files whose extension is NAME (see docs/loading.md).
#pragma once

namespace sidetrack {

class Engine;

/// Offers each file below languages/ as library(Path). None is read until it is asked for by name.
void install_languages(Engine& engine);

}  // namespace sidetrack
