#include "languages/languages.hpp"

#include "engine/engine.hpp"
#include "engine/source_library.hpp"

namespace sidetrack {

EmbeddedFiles language_files();

void install_languages(Engine& engine) {
  engine.part<SourceLibrary>().add_without_autoloading(language_files());
}

}  // namespace sidetrack
