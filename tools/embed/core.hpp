// What stands behind a Prolog object: the engine, its open queries and the host's predicates.
#pragma once

#include <deque>
#include <exception>
#include <map>
#include <mutex>

#include "engine/machine/machine.hpp"
#include "engine/query.hpp"
#include "tools/embed/node.hpp"

namespace sidetrack::inline v1::detail {

/// A query of the host's.
struct Run {
  enum class State : std::uint8_t {
    Fresh,
    Waiting,
    Running,
    Finished,
    Evicted,  ///< It was still open when the predicate that opened it returned.
  };

  std::weak_ptr<Core> core;
  Term goal;
  QueryOptions options;
  State state = State::Fresh;
  /// The host has let go of it. It closes as soon as it is the latest open query and does not run.
  bool is_abandoned = false;

  std::vector<Term> variables;
  /// A list of the engine's counterparts.
  std::optional<Handle> variable_cells;
  std::optional<Query> query;

  /// What it has used, or while it runs, the count and the time at which that was nothing.
  std::uint64_t inferences = 0;
  std::int64_t microseconds = 0;
  std::optional<Stopped::Reason> stop_reason;
  /// Once it has been stopped, its cleanup goals may run until this inference count.
  std::uint64_t grace_end = 0;
};

/// The machine knows the row, from which the function is found.
struct HostPredicate : Builtin {
  Core* core;
  Function function;
  Generator generator;
  std::string own_name;
  std::string own_modes;
};

/// The other side of a Call.
struct Invocation {
  explicit Invocation(const HostPredicate& predicate) : predicate(predicate) {}

  const HostPredicate& predicate;
  Term goal;
  /// Those of the goal.
  std::vector<Term> variables;
  std::vector<std::pair<std::size_t, Term>> results;
  bool is_finished = false;
  Call call{*this};
  Function next_answer;
};

class Core final : public Watchdog, public std::enable_shared_from_this<Core> {
 public:
  Core(Prolog& owner, const PrologOptions& options);
  ~Core() override;
  Core(const Core&) = delete;
  Core& operator=(const Core&) = delete;

  /// Keeps the core alive, and other threads out. Throws Misuse if it cannot.
  class Access {
   public:
    explicit Access(std::shared_ptr<Core> core);
    Core* operator->() const { return core_.get(); }

   private:
    std::shared_ptr<Core> core_;
    std::unique_lock<std::recursive_mutex> lock_;
  };
  /// The Prolog object is being destroyed, perhaps by one of its own predicates.
  void disown();
  Prolog& owner() const;

  // Queries (core.cpp).
  std::optional<Answer> advance(const std::shared_ptr<Run>& run);
  void abandon(Run& run) noexcept;
  Term parse(std::string_view text, const Bindings& inputs);
  std::string to_string(const Term& term);
  /// `source` is file(Name) or text(Name, Text).
  void load(const Term& source, const QueryOptions& options);
  std::size_t next_text_number() { return ++texts_; }
  std::int64_t check() override;

  // The host's predicates (predicates.cpp).
  void define(std::string_view name, std::string_view modes, EffectClass effect, Function function,
              Generator generator);

 private:
  friend struct HostBuiltins;

  void open(const std::shared_ptr<Run>& run);
  bool find_answer(Run& run);
  void close_latest(Run::State state) noexcept;
  void close_abandoned() noexcept;
  void throw_if_stopped() const;
  void flush_output();
  /// Runs `action`, and turns the engine's exceptions into the host's.
  template <class Action>
  auto translating(Action action);
  [[noreturn]] void throw_ball(const Term& ball, const std::string& message) const;
  std::string message_of(const Term& ball);

  void add_host_builtins();
  /// Runs a function of the host's, and turns its exceptions into the engine's.
  bool run_host(const HostPredicate& predicate, const std::function<bool()>& function);
  PrologError error_for(const HostPredicate& predicate, const Term& ball);
  Term ball_for_exception(std::string_view message);

  std::recursive_mutex mutex_;
  Prolog* owner_;
  std::deque<HostPredicate> predicates_;
  std::unique_ptr<Engine> engine_;
  const Predicate* reading_library_ = nullptr;
  /// The latest last.
  std::vector<std::shared_ptr<Run>> open_runs_;
  /// The innermost function of the host's that is running, if one is.
  const HostPredicate* running_predicate_ = nullptr;
  /// The calls of generators, and the C++ exceptions that Prolog may pass back, by number.
  std::map<std::int64_t, std::unique_ptr<Invocation>> generators_;
  std::map<std::int64_t, std::exception_ptr> exceptions_;
  std::int64_t last_number_ = 0;
  std::size_t texts_ = 0;
};

}  // namespace sidetrack::inline v1::detail
