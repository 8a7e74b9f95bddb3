// The Prolog source that library(Name) stands for. A layer offers its own libraries with
// `engine.part<SourceLibrary>().add(files)`; their exports are then autoloaded like any others.
#pragma once

#include <optional>
#include <vector>

#include "engine/embedded_file.hpp"

namespace sidetrack {

class SourceLibrary {
 public:
  void add(EmbeddedFiles files) { files_.insert(files_.end(), files.begin(), files.end()); }

  /// For files that are loaded by name only, whose exports are not for every program to see.
  void add_without_autoloading(EmbeddedFiles files) {
    named_files_.insert(named_files_.end(), files.begin(), files.end());
  }

  /// The text of the file with this path, such as "dcg/basics.pl".
  std::optional<std::string_view> find(std::string_view path) const {
    for (const auto* files : {&files_, &named_files_}) {
      for (const EmbeddedFile& file : *files) {
        if (file.path == path) return file.text;
      }
    }
    return std::nullopt;
  }

  /// Those whose exports are autoloaded.
  EmbeddedFiles files() const { return files_; }

 private:
  std::vector<EmbeddedFile> files_;
  std::vector<EmbeddedFile> named_files_;
};

}  // namespace sidetrack
