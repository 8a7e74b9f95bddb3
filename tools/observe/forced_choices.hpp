// Finds what holds sidetracking back.
//
// A choice that it must make before an effect costs nothing in itself: a write/1 at the end of a
// search hinders nothing. It counts only when a goal beyond the obstacle fails, and sends the
// search back across it: that goal could have run first.
#pragma once

#include <map>
#include <optional>

#include "tools/observe/hindrances.hpp"

namespace sidetrack::compare {

class ForcedChoices final : public Listener {
 public:
  ForcedChoices(Engine& engine, Hindrances& hindrances);

  void on_port(Port port, const Invocation& invocation) override;
  void on_forced_choice(const Waiting& goal, const Cause& cause) override;
  /// Backtracking from an answer is no waste.
  void on_answer() { doubted_.reset(); }

 private:
  Engine& engine_;
  Hindrances& hindrances_;
  std::map<Hindrances::Entry, const Predicate*> culprits_;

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
