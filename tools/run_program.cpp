#include "tools/run_program.hpp"

#include "engine/streams/stream_table.hpp"
#include "engine/syntax/term_text.hpp"
#include "tools/toplevel/terminal.hpp"
#include "tools/user_error.hpp"

namespace sidetrack {
namespace {

/// The rest of the work is done in Prolog, by '$main'/1.
Cell main_goal(Engine& engine, const ProgramOptions& options) {
  std::vector<Cell> list;
  const auto add = [&](std::string_view name, const std::string& text) {
    list.push_back(engine.compound(name, {engine.atom_cell(text)}));
  };
  for (const std::string& file : options.files) add("file", file);
  for (const std::string& goal : options.goals) add("goal", goal);
  if (options.toplevel) add("toplevel", *options.toplevel);
  if (options.language) add("language", *options.language);
  if (options.quiet) list.push_back(engine.atom_cell("quiet"));

  std::vector<Cell> arguments;
  arguments.reserve(options.arguments.size());
  for (const std::string& text : options.arguments) arguments.push_back(engine.atom_cell(text));
  list.push_back(engine.compound("argv", {engine.heap().make_list(arguments)}));
  return engine.compound("$main", {engine.heap().make_list(list)});
}

int run_main(Engine& engine, const ProgramOptions& options) {
  try {
    return engine.solve_once(main_goal(engine, options)) ? 0 : 1;
  } catch (const Halt& halt) {
    return halt.exit_code;
  } catch (const PrologError& error) {
    throw UserError("uncaught exception: " + quoted_text(engine, error.ball(engine)));
  }
}

/// The engine would flush them as it goes, but too late for a failure to show in the exit code.
void flush_streams(Engine& engine) {
  try {
    engine.part<StreamTable>().flush_all();
  } catch (const PrologError& error) {
    const Cell message = error.ball(engine).argument(1).argument(1);
    throw UserError(std::string(engine.text(message.as_atom())));
  }
}

}  // namespace

int run_program(const ProgramOptions& options) {
  const std::unique_ptr<Engine> engine = make_engine(options.engine);
  if (options.strategy) choose_strategy(*engine, *options.strategy);
  if (options.index) choose_index(*engine, *options.index);
  offer_terminal(*engine);
  const int exit_code = run_main(*engine, options);
  flush_streams(*engine);
  return exit_code;
}

}  // namespace sidetrack
