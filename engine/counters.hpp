// The running totals that statistics/2 reports. They mean the same under every strategy.
#pragma once

#include <cstddef>
#include <cstdint>

namespace sidetrack {

class Engine;

struct Counters {
  std::uint64_t resolutions = 0;    ///< Heads of the user's program that unified and were entered.
  std::uint64_t head_tests = 0;     ///< Such heads tried, look-ahead included.
  std::uint64_t choice_points = 0;  ///< Choice points that outlived the head and leading tests.
  std::uint64_t backtracks = 0;     ///< Times that failure resumed a choice point.
  std::uint64_t choices_skipped = 0;  ///< Choice points that failure jumped over.
  std::uint64_t goals_delayed = 0;    ///< Goals put aside so that later ones could run.
  std::uint64_t inferences = 0;       ///< Calls, of library predicates too.
  std::uint64_t collections = 0;
};

/// In bytes.
struct MemoryUse {
  std::size_t heap = 0;
  std::size_t stack = 0;
  std::size_t trail = 0;
  std::size_t stored = 0;  ///< Atoms, clauses and other stored terms.
  std::size_t peak = 0;    ///< The highest total seen.
};

Counters counters(Engine& engine);
MemoryUse memory_use(Engine& engine);

}  // namespace sidetrack
