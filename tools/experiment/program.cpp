#include "tools/experiment/program.hpp"

#include <absl/strings/str_format.h>

#include <algorithm>
#include <cstring>
#include <filesystem>

#include "strategies/registry.hpp"
#include "tools/compare/hash.hpp"
#include "tools/files.hpp"

namespace sidetrack::experiment {
namespace {

/// Notes the files that the loader has read.
class SourceLister : public compare::Probe {
 public:
  void begin(Engine& engine, const Handle& /*bindings*/) override {
    const auto any = [&] { return engine.heap().new_variable(); };
    const Handle file(engine, any());
    const Cell goal = engine.compound("$file_read", {any(), file.get(), any()});
    std::size_t used = 0;
    for (Query query(engine, engine.compound(":", {engine.atom_cell("system"), goal}));
         query.next();) {
      const std::string_view name = engine.text(file.get().as_atom());
      if (used + name.size() + 2 > names_->size()) break;
      used += name.copy(names_->data() + used, name.size()) + 1;
    }
  }

  std::vector<std::string> sources() const {
    std::vector<std::string> sources;
    for (const char* name = names_->data(); *name != 0; name += std::strlen(name) + 1) {
      sources.emplace_back(name);
    }
    return sources;
  }

 private:
  /// Each ends in a zero byte.
  compare::Shared<std::array<char, std::size_t{16} << 20>> names_;
};

}  // namespace

Program examine_program(const compare::Task& task, bool show_load_messages) {
  compare::Task loading = task;
  loading.goal = "true";
  const compare::Configuration plain{std::string(strategy_summaries().front().name),
                                     std::string(index_summaries().back().name)};
  SourceLister lister;
  const compare::Outcome outcome =
      run_trial(loading, plain, {.show_load_messages = show_load_messages, .probe = &lister}, {});

  Program program{lister.sources(), {}};
  if (!outcome.has_started) {
    for (const std::string& file : task.files) {
      program.sources.push_back(std::filesystem::path(task.folder) / file);
    }
  }
  std::uint64_t hash = 0;
  for (const std::string& source : program.sources) {
    hash = compare::chained(hash, compare::stable_hash(read_text(source)));
  }
  program.hash = absl::StrFormat("%016x", hash);
  return program;
}

}  // namespace sidetrack::experiment
