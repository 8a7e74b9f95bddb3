// The part of the tracer that decides at which ports to stop. There it calls library/tracer.pl,
// which shows the port, talks to the user, and says how to go on.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "engine/machine/listener.hpp"
#include "engine/machine/machine.hpp"

namespace sidetrack {

class Tracer final : public Listener {
 public:
  enum class Mode : std::uint8_t {
    Off,
    Leap,       ///< Stops at spy points.
    Creep,      ///< Stops everywhere.
    Skip,       ///< Stops when a certain goal ends.
    QuasiSkip,  ///< The same, and at spy points.
  };

  explicit Tracer(Engine& engine);

  Mode mode() const { return mode_; }
  void set_mode(Mode mode);
  /// `names` is a list of Name = Variable. It holds until backtracking.
  void begin_query(Cell names);
  Cell query_names() const { return *query_names_; }
  /// An arity of any_arity stands for all. The library keeps the names alive.
  std::vector<Functor> spy_points;
  static constexpr std::uint32_t any_arity = Functor::max_arity;

  // About the port where it has stopped.
  bool has_stopped() const { return stop_ != nullptr; }
  /// A list of goal(Depth, Goal, Names, Place), the innermost first; likewise the next two.
  Cell ancestors() const;
  Cell pending_goals() const;
  Cell conflict_set() const;
  /// clause(Handle, Bindings) for the goal's own clause or else its caller's; or `none`.
  Cell current_clause() const;
  /// Qualified with its module, or `none` if it cannot be called on its own.
  Cell current_goal() const;
  void answer(Atom action) { stop_->action = action; }

  void on_port(Port port, const Invocation& invocation) override;
  void on_exception(const Invocation& invocation, Cell ball) override;
  void on_jump(const Jump& jump) override;
  void on_blocked_jump(const Invocation& kept, const Cause& cause) override;
  void on_delay(const Waiting& goal, std::span<const Cell> variables) override;
  void on_defer(const Waiting& goal) override;
  void on_wake(const Waiting& goal, Cell variable) override;

 private:
  struct Stop {
    Cell port;                   ///< As the library has it.
    const Predicate* predicate;  ///< Null if the port has no goal.
    Cell goal;
    const Invocation* parent;
    const Invocation* invocation = nullptr;  ///< Null for a goal that is waiting.
    bool has_failed = false;
    Search* search = nullptr;
    const ChoicePoint* choice = nullptr;
    std::optional<Atom> action = {};
  };

  bool is_spied(const Predicate& predicate) const;
  bool stops_at(const Predicate* predicate) const;
  bool stops_at(const Invocation& invocation, bool is_ending) const;
  void stop_at(Cell port, const Invocation& invocation, bool has_failed);
  void stop(Stop stop);
  void ask(Stop& stop, bool was_refused);
  bool obey(const Stop& stop, std::string_view action);
  Cell describe(const Predicate& predicate, Cell goal, const Invocation* parent) const;
  Cell describe(const Invocation& invocation) const;
  void note_failure(Cell goal);

  Engine& engine_;
  Machine& machine_;
  Cell* query_names_;
  Mode mode_ = Mode::Off;
  std::int64_t skipped_ = 0;  ///< The number of the goal that is being skipped.
  Stop* stop_ = nullptr;
  /// The tagged bindings in the goals that have just failed. They are only compared.
  std::vector<Cell> suspects_;
};

}  // namespace sidetrack
