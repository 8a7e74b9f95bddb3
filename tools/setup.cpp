#include "tools/setup.hpp"

#include <absl/strings/str_format.h>

#include <new>
#include <span>

#include "builtins/builtins.hpp"
#include "languages/languages.hpp"
#include "strategies/registry.hpp"
#include "tools/size.hpp"
#include "tools/user_error.hpp"

namespace sidetrack {
namespace {

std::string list_of(std::span<const ModuleSummary> modules) {
  std::string list;
  for (const ModuleSummary& module : modules) {
    absl::StrAppendFormat(&list, "\n  %-16s%s", std::string(module.name),
                          std::string(module.summary));
  }
  return list;
}

bool accepts(Engine& engine, std::string_view setter, std::string_view name) {
  try {
    return engine.solve_once(engine.compound(setter, {engine.atom_cell(name)}));
  } catch (const PrologError&) {
    return false;
  }
}

}  // namespace

std::unique_ptr<Engine> make_engine(const EngineOptions& options) {
  const std::string limit = size_text(options.memory_limit);
  try {
    auto engine = std::make_unique<Engine>(options.memory_limit);
    install_strategies(*engine);
    install_builtins(*engine);
    install_languages(*engine);
    engine->flags().iso = options.iso;
    return engine;
  } catch (const std::bad_alloc&) {
    throw UserError("cannot reserve address space for a memory limit of " + limit +
                    "; lower --memory-limit, or raise ulimit -v");
  } catch (const std::exception&) {
    if (options.memory_limit >= Engine::default_memory_limit) throw;
    throw UserError("the library does not fit in " + limit + "; raise --memory-limit");
  }
}

void choose_strategy(Engine& engine, const std::string& spec) {
  if (accepts(engine, "$set_strategy", spec)) return;
  throw UserError("'" + spec + "' is not a strategy. Name one of these, or join a way to select " +
                  "goals and a way to backtrack with +:" + strategy_list());
}

void choose_index(Engine& engine, const std::string& name) {
  if (accepts(engine, "$set_index", name)) return;
  throw UserError("'" + name + "' is not an index. Name one of these:" + index_list());
}

std::string strategy_list() { return list_of(strategy_summaries()); }
std::string index_list() { return list_of(index_summaries()); }

}  // namespace sidetrack
