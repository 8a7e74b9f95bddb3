// The rules on which the strategies' promise rests, beyond what the papers give for Horn clauses.
// A test can switch each off, to show that the random tester would notice its loss.
#pragma once

#include <bitset>
#include <cstdint>

namespace sidetrack {

enum class Rule : std::uint8_t {
  // Intelligent backtracking.
  TagsTravel,          ///< A value copied out of a term keeps the tags on the way to it.
  PartsAreBlamed,      ///< A built-in that takes a term apart depends on the tags within it.
  AnswerBlamesAll,     ///< After an answer, every open choice of its goal is to blame.
  CutBlamesWhatItSaw,  ///< A cut depends on all that its goals looked at.
  UnboundIsEvidence,   ///< Seeing a variable unbound blames each choice made since it was created.
  HoldersAreBlamed,    ///< And each choice made since any variable that holds it was created.
  EffectKeepsAll,      ///< After an effect, no open choice is skipped.
  PossibleEffectPins,  ///< What steered a goal that might have had an effect is always to blame.
  BranchCutPins,       ///< So is what steered a branch that might have cut its clause.
  AttributesKeepAll,   ///< Where any binding may wake a goal, no choice is skipped.
  // The agenda.
  OnlyLogicalWaits,    ///< A goal is passed over only if it is logical.
  CutWaits,            ///< A predicate with a cut is entered only when it is leftmost.
  TestWaits,           ///< An order-sensitive test goes early only when its inputs are ready.
  EffectWaits,         ///< An effect runs only when it is leftmost.
  ChangesAreForeseen,  ///< A goal does not go early if a later change could make it come out
                       ///< otherwise.
  Count,
};

/// An engine part.
class Rules {
 public:
  bool holds(Rule rule) const { return !is_off_[static_cast<std::size_t>(rule)]; }
  void switch_off(Rule rule) { is_off_.set(static_cast<std::size_t>(rule)); }

 private:
  std::bitset<static_cast<std::size_t>(Rule::Count)> is_off_;
};

}  // namespace sidetrack
