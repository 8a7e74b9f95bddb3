// What watching a run shows: where its work went, what held it back, and how its search began.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "tools/compare/trial.hpp"

namespace sidetrack::compare {

struct PredicateCounts {
  std::uint64_t calls;
  std::uint64_t resolutions;
  std::uint64_t redos;     ///< Times that backtracking came back to a call for another clause.
  std::uint64_t failures;  ///< Calls that ran out of ways to succeed.
  std::uint64_t choices_skipped;
  std::uint64_t delays;
};

struct ProfileColumn {
  const char* name;
  std::uint64_t PredicateCounts::*member;
};

inline constexpr ProfileColumn profile_columns[] = {
    {"calls", &PredicateCounts::calls},
    {"resolutions", &PredicateCounts::resolutions},
    {"redos", &PredicateCounts::redos},
    {"failures", &PredicateCounts::failures},
    {"choices_skipped", &PredicateCounts::choices_skipped},
    {"delays", &PredicateCounts::delays},
};

struct ProfileRow {
  std::string predicate;  ///< Such as "next/2".
  std::string place;      ///< Of its first clause, such as "map.pl:15". May be empty.
  PredicateCounts counts;
};

/// Something in the program that made a strategy do as plain Prolog does.
struct Hindrance {
  enum class Kind : std::uint8_t {
    VainRetry,     ///< A choice had to be retried, and the same failure followed.
    ForcedChoice,  ///< A goal had to make its choice, and a later goal then rejected it.
    EarlyCommit    ///< A goal had to make its choice for a cut, though other goals followed.
  };
  Kind kind;
  std::string culprit;  ///< Such as "the cut" or "write/1".
  std::string place;
  std::string victim;  ///< The predicate of one such choice.
  std::uint64_t count;
};

/// One event of a search. The nodes of its tree are the calls and the answers, numbered from 0.
struct Step {
  enum class Kind : std::uint8_t { Call, Resolve, Retry, Fail, Jump, Delay, Wake, Answer };
  static constexpr std::int32_t no_node = -1;

  Kind kind;
  std::int32_t node = no_node;
  /// The parent of a new node, or where a jump starts.
  std::int32_t from = no_node;
  std::vector<std::int32_t> skipped;
  std::string goal;
  std::string place;     ///< Of the clause.
  std::string bindings;  ///< Of the query's variables, after the step.
};

struct Observation {
  Configuration configuration;
  bool is_complete = false;           ///< If not, the counts are those of the run's beginning.
  std::vector<ProfileRow> profile;    ///< The most resolutions first.
  std::vector<Hindrance> hindrances;  ///< The most frequent first.
  std::vector<Step> steps;
  bool has_more_steps = false;
};

constexpr std::size_t most_tree_steps = 100'000;

/// Runs the goal once more, watched, and keeps its first `most_steps` steps.
Observation observe(const Task& task, const Configuration& configuration, std::size_t most_steps);

}  // namespace sidetrack::compare
