// Making a complete Prolog system: the one place where the layers are put together.
#pragma once

#include <memory>
#include <string>

#include "engine/engine.hpp"

namespace sidetrack {

struct EngineOptions {
  std::size_t memory_limit = Engine::default_memory_limit;
  bool iso = false;
};

/// An engine with every strategy, index and built-in. Throws UserError.
std::unique_ptr<Engine> make_engine(const EngineOptions& options = {});

/// `spec` is a name, or several joined by +. Throws a UserError that lists the known names.
void choose_strategy(Engine& engine, const std::string& spec);
void choose_index(Engine& engine, const std::string& name);

/// A line for each registered module, with its name and summary.
std::string strategy_list();
std::string index_list();

}  // namespace sidetrack
