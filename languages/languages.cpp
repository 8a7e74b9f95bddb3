#include "languages/languages.hpp"

#include "engine/database/database.hpp"
#include "engine/engine.hpp"
#include "engine/source_library.hpp"
#include "languages/bsl/checks.hpp"

namespace sidetrack {

EmbeddedFiles language_files();

void install_languages(Engine& engine) {
  engine.part<SourceLibrary>().add_without_autoloading(language_files());
  engine.database().add_builtins(bsl_check_builtins());
}

}  // namespace sidetrack
