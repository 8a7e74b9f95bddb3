// The hash tables of a Database, which its header keeps out of sight.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <array>

#include "engine/database/database.hpp"

namespace sidetrack {

struct Database::Tables {
  Atom setarg{};
  Atom nb_setarg{};
  std::array<Atom, 3> edits{};
  absl::flat_hash_map<Atom, Module*> modules;
  absl::flat_hash_map<std::int64_t, Clause*> referents;
  absl::flat_hash_map<const Clause*, std::int64_t> references;
  std::int64_t last_reference = 0;
};

}  // namespace sidetrack
