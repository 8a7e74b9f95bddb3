#include "builtins/builtins.hpp"

#include <initializer_list>

#include "builtins/debugging/proofs.hpp"
#include "builtins/loading/boot.hpp"
#include "builtins/topics.hpp"
#include "engine/database/database.hpp"
#include "engine/engine.hpp"

namespace sidetrack {

void install_builtins(Engine& engine) {
  const std::initializer_list<BuiltinTable> topics = {
      open_close_builtins(),    stream_property_builtins(),
      character_io_builtins(),  line_input_builtins(),
      format_builtins(),        file_name_builtins(),
      file_builtins(),          process_builtins(),
      attribute_builtins(),     database_property_builtins(),
      flag_builtins(),          text_conversion_builtins(),
      subtext_builtins(),       joining_builtins(),
      character_builtins(),     arithmetic_builtins(),
      reading_builtins(),       writing_builtins(),
      syntax_table_builtins(),  type_builtins(),
      order_builtins(),         matching_builtins(),
      structure_builtins(),     whole_term_builtins(),
      statistics_builtins(),    goal_builtins(),
      clause_access_builtins(), assignment_builtins(),
      limit_builtins(),         terminal_builtins(),
      documentation_builtins(), debugging_builtins(),
      proof_builtins(),
  };
  for (const BuiltinTable topic : topics) engine.database().add_builtins(topic);
  for (const BuiltinTable topic :
       {database_update_builtins(), database_editing_builtins(), loader_builtins()}) {
    engine.database().add_builtins(topic, {.program = true});
  }
  engine.database().add_builtins(lasting_assignment_builtins(), {.terms = true});
  // An attribute brings a hook with it, which may do anything.
  engine.database().add_builtins(attribute_setting_builtins(), {.program = true, .terms = true});
  boot_library(engine);
}

}  // namespace sidetrack
