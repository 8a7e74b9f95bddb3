// A trial is one run of one goal under one configuration, in a process of its own.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "engine/counters.hpp"
#include "engine/query.hpp"
#include "tools/compare/answers.hpp"
#include "tools/compare/process.hpp"
#include "tools/setup.hpp"

namespace sidetrack::compare {

/// What all the trials of a comparison have in common.
struct Task {
  EngineOptions engine;
  std::vector<std::string> files;
  std::string goal;
  bool first_answer_only = false;
  /// By the clock.
  Seconds time_limit{10};
  Seconds load_limit{10};
  /// The working directory, if not this process's.
  std::string folder;
};

struct Configuration {
  std::string strategy;
  std::string index;
  bool keeps_order = true;  ///< Whether the strategy promises chronological's order of answers.

  friend bool operator==(const Configuration&, const Configuration&) = default;
};

/// Watches a trial from inside its process.
class Probe {
 public:
  virtual ~Probe() = default;
  /// The program is loaded. `bindings` is a list of Name = Variable, and lasts until the end.
  virtual void begin(Engine& engine, const Handle& bindings) = 0;
  virtual void answered() {}
  /// Told before the engine is used for anything else, unless the process is stopped.
  virtual void end() {}
};

/// What a trial does besides counting and timing.
struct Extras {
  bool record_answers = false;
  bool show_load_messages = false;
  Probe* probe = nullptr;
};

enum class Status : std::uint8_t { Error, Done, Timeout, Memory };

struct NamedCounter {
  const char* name;  ///< As in statistics/2.
  std::uint64_t Counters::*member;
};

inline constexpr NamedCounter reported_counters[] = {
    {"resolutions", &Counters::resolutions},         {"head_tests", &Counters::head_tests},
    {"choice_points", &Counters::choice_points},     {"backtracks", &Counters::backtracks},
    {"choices_skipped", &Counters::choices_skipped}, {"goals_delayed", &Counters::goals_delayed},
};

/// Of the goal alone, up to the moment when it ended or was stopped.
struct Cost {
  Counters counters;
  std::size_t peak_bytes = 0;  ///< The loaded program included.
  Seconds cpu_time{};
  Seconds recording_time{};  ///< The part of cpu_time that went into recording answers.
};

struct Outcome {
  Status status = Status::Error;
  std::string message;  ///< What went wrong, if the status does not say it all.
  Answers answers;
  Cost cost;
  bool has_started = true;  ///< If not, it ended while loading.
  bool was_killed = false;  ///< By someone else, so that it says nothing about the goal.
};

/// Told a few times a second how many answers a long trial has found.
using TrialWatcher = std::function<void(std::uint64_t answers)>;

/// Throws UserError if a file cannot be read, or the goal is not a term.
Outcome run_trial(const Task& task, const Configuration& configuration, Extras extras,
                  const TrialWatcher& watcher);

}  // namespace sidetrack::compare
