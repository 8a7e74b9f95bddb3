// Finds the cuts, effects and tests that cost a strategy something.
//
// A blocked jump always does. A choice that sidetracking must make before an effect does not: a
// write/1 at the end of a search hinders nothing. It counts only when a goal beyond the obstacle
// fails, and sends the search back across it: that goal could have run first.
#pragma once

#include <map>
#include <optional>
#include <tuple>
#include <vector>

#include "engine/machine/listener.hpp"
#include "tools/observe/notebook.hpp"

namespace sidetrack::compare {

class HindranceFinder final : public Listener {
 public:
  HindranceFinder(Engine& engine, Notebook& notebook);

  void on_port(Port port, const Invocation& invocation) override;
  void on_blocked_jump(const Invocation& kept, const Cause& cause) override;
  void on_forced_choice(const Waiting& goal, const Cause& cause) override;
  /// Backtracking from an answer is no waste.
  void on_answer() { doubted_.reset(); }

 private:
  /// Its position in the notebook, if there is room.
  std::optional<std::size_t> entry_for(Hindrance::Kind kind, const Cause& cause,
                                       const Predicate& victim);
  std::string culprit_text(const Cause& cause) const;

  Engine& engine_;
  Notebook& notebook_;
  using Key =
      std::tuple<Hindrance::Kind, Observer::Obstacle, const Predicate*, Atom, std::uint32_t>;
  std::map<Key, std::size_t> entries_;
  std::vector<const Predicate*> culprits_;  ///< By entry.

  // Registers that backtracking restores.
  /// The entry of the obstacle that has forced a choice and has yet to exit, or [].
  Cell& approached_;
  /// The latest such obstacle to have exited, as a count of all passages and its entry, or [].
  Cell& passage_;

  std::int64_t passages_ = 0;
  std::optional<std::int64_t> doubted_;  ///< The passage beyond which a goal has failed.
  std::int64_t just_called_ = 0;
};

}  // namespace sidetrack::compare
