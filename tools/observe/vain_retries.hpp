// Finds what holds intelligent backtracking back. A retry comes under suspicion in two ways, and
// counts once it has led to the very same failure again.
//
// The strategy reports that an effect, or a cut in a branch, has blocked a jump.
//
// Any other cut works through the blame: a goal that cuts, and was called with an unbound variable,
// depends on each choice made since that variable was, since any of them might have bound it. Such
// a choice is suspect if nothing that it did bind appears in that goal or in the one that failed.
#pragma once

#include <optional>
#include <vector>

#include "tools/observe/hindrances.hpp"

namespace sidetrack::compare {

class VainRetries final : public Listener {
 public:
  VainRetries(Engine& engine, Hindrances& hindrances);

  void on_port(Port port, const Invocation& invocation) override;
  void on_blocked_jump(const Invocation& kept, const Cause& cause) override;
  /// Backtracking from an answer is no waste.
  void on_answer();

 private:
  /// The addresses are on the heap, and hold until the next call.
  struct SuspectCut {
    Cause cause;
    const Cell* call;  ///< The heap's top when its goal was called.
    /// The choices made above this are to blame for nothing but the cut.
    const Cell* innocent_from;
  };
  /// Of the goal that met the clash. The others fail because it did.
  struct Failure {
    Cell fingerprint;
    std::optional<SuspectCut> cut = {};
    std::optional<Cause> obstacle = {};
  };
  struct Suspicion {
    Cell fingerprint;
    Hindrances::Entry entry;
  };

  void note_call(const Invocation& invocation);
  void note_clause(const Invocation& invocation);
  void note_failure(const Invocation& invocation);
  void note_retry(const Invocation& invocation);
  std::optional<SuspectCut> cut_behind(const std::vector<Cell>& tags) const;

  Engine& engine_;
  Hindrances& hindrances_;

  // Lists that backtracking restores, the latest first.
  /// A record of each goal that may cut, and was called with a variable older than a choice.
  Cell& cutting_goals_;
  /// Fingerprint-Entry for each suspect retry that led here. The entry is [] once it is counted.
  Cell& suspicions_;

  bool is_failing_ = false;
  std::optional<Failure> failure_;
  /// A retry restores the lists once more after its Redo port, so this waits for the next port.
  std::optional<Suspicion> new_suspicion_;
};

}  // namespace sidetrack::compare
