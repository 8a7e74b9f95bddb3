#include "tools/toplevel/terminal.hpp"

#include "engine/database/database.hpp"
#include "engine/engine.hpp"
#include "engine/streams/stream_table.hpp"
#include "engine/terms/expect.hpp"
#include "tools/toplevel/interrupts.hpp"
#include "tools/toplevel/line_editor.hpp"

namespace sidetrack {
namespace {

Stream& standard_input(Engine& engine) {
  return engine.part<StreamTable>().at(StreamId::StandardInput);
}

LineEditor* editor_of(Engine& engine) {
  return dynamic_cast<LineEditor*>(standard_input(engine).source());
}

/// '$take_terminal'(+LibraryNames)
bool take_terminal(Engine& engine, Arguments arguments) {
  if (editor_of(engine) != nullptr) return true;
  std::vector<std::string> names;
  for (const Cell name : expect_list(arguments[0])) {
    names.emplace_back(engine.text(expect_atom(name)));
  }
  engine.part<Interrupts>();
  standard_input(engine).set_source(std::make_unique<LineEditor>(engine, std::move(names)));
  return true;
}

template <void (LineEditor::*step)()>
bool tell_editor(Engine& engine, Arguments /*arguments*/) {
  if (LineEditor* editor = editor_of(engine)) (editor->*step)();
  return true;
}

bool interrupt_action(Engine& engine, Arguments arguments) {
  return engine.unify(arguments[0], engine.atom_cell(engine.part<Interrupts>().next_action()));
}

constexpr Builtin table[] = {
    {"$take_terminal", "+", Purity::Effect, take_terminal},
    {"$begin_query_text", "", Purity::Effect, tell_editor<&LineEditor::begin_query>},
    {"$end_query_text", "", Purity::Effect, tell_editor<&LineEditor::end_query>},
    {"$interrupt_action", "-", Purity::Effect, interrupt_action},
};

}  // namespace

void offer_terminal(Engine& engine) {
  if (standard_input(engine).is_terminal()) engine.database().add_builtins(table);
}

}  // namespace sidetrack
