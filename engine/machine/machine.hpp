// The abstract machine's state, and the operations on it that no strategy changes. The instruction
// loop itself is in loop.hpp.
#pragma once

#include <array>
#include <atomic>
#include <memory>
#include <optional>
#include <vector>

#include "engine/counters.hpp"
#include "engine/database/database.hpp"
#include "engine/engine.hpp"
#include "engine/machine/backtrace.hpp"
#include "engine/machine/bag.hpp"
#include "engine/machine/frames.hpp"
#include "engine/machine/search.hpp"
#include "engine/terms/trail.hpp"

namespace sidetrack {

class Watcher;

/// Why the instruction loop returned. After an exception the ball is in the first register.
enum class Outcome : std::uint8_t { Answer, Failure, Exception, StrategyChanged };

/// Registers that backtracking restores. They are cells at the bottom of the heap, which never
/// move; change them with Trail::assign().
struct Roots {
  /// `true` once a variable with attributes may exist: any binding may then run any goal.
  Cell has_attributes;
  Cell depth;            ///< Of the monitored call that is running.
  Cell invocation;       ///< The watched call that is running, or []; see watcher.hpp.
  Cell inference_limit;  ///< limit(Count), the inference count at which to throw, or [].
  Cell deadline;         ///< The steady clock's microseconds at which to throw, or [].
};

std::int64_t steady_microseconds();

/// A host's way to end a run. What it throws, no catch/3 can stop.
class Watchdog {
 public:
  virtual ~Watchdog() = default;
  /// Called at each poll. Returns the most calls that may pass before the next.
  virtual std::int64_t check() = 0;
};

class Machine {
 public:
  Machine(Engine& engine, std::size_t memory_limit);
  ~Machine();
  Machine(const Machine&) = delete;
  Machine& operator=(const Machine&) = delete;
  /// The second half of construction, for which the engine's database must exist.
  void start();

  // Registers.
  Frame* frame = nullptr;
  const Instruction* continuation = code::answer;
  ChoicePoint* choice = nullptr;
  /// The latest choice point when the running clause was called: where its cuts cut to.
  ChoicePoint* barrier = nullptr;
  /// The latest choice point of kind Cleanup.
  ChoicePoint* cleanup = nullptr;
  Predicate* callee = nullptr;
  Clause* clause = nullptr;  ///< For match_fact.
  Context context{};
  /// Calls until the next poll(). It and `heap_threshold` are all that a call has to test.
  std::int64_t countdown = 0;
  Cell* heap_threshold = nullptr;
  StrategyId strategy_id = StrategyId::Plain;  ///< Change it with set_strategy().
  /// The same, or Watched: that of the choice points which backtracking may simply resume.
  StrategyId resumed_strategy = StrategyId::Plain;
  /// Set when `bound_variables` or `pending_goals` may have something.
  bool has_wakeups = false;
  Heap heap;
  Trail trail;
  /// Resolutions are the heads tried less those that failed, which costs a match nothing.
  Counters counted;
  std::uint64_t head_failures = 0;
  /// Compound terms entered by large unifications, whose cost the count of calls does not show.
  std::int64_t unification_steps = 0;
  Database* database = nullptr;
  Engine& engine;

  const Instruction* pc = nullptr;  ///< Where the loop starts.
  Outcome outcome = Outcome::Failure;
  bool is_halting = false;
  Predicate* running_builtin = nullptr;
  const Instruction* builtin_site = nullptr;  ///< Of that built-in, if it needed no call.
  std::unique_ptr<Watcher> watcher;
  /// The watcher, while listeners are to hear what runs.
  Observer* observer = nullptr;
  Watchdog* watchdog = nullptr;
  int interludes = 0;  ///< How many are open.
  /// Of the last ball that left a query, or was caught by a variable.
  Backtrace last_backtrace;

  std::vector<Cell> bound_variables;  ///< Attributed ones whose consequences have yet to run.
  std::vector<Cell> pending_goals;    ///< To run before the next step.
  std::vector<Bag> bags;
  std::vector<Cell> handles;  ///< Terms that C++ holds.
  std::vector<std::size_t> free_handles;

  /// System predicates that the machine itself calls.
  struct KnownPredicates {
    Predicate* call;
    Predicate* call_each;
    Predicate* undefined;
    Predicate* succeed;
    Predicate* is;
    Predicate* arg;
    Predicate* identical;
    Predicate* not_identical;
    std::array<Predicate*, 8> comparisons;  ///< By flag::orders, shifted down.
  } known{};

  // The stack.
  std::byte* stack_top() const {
    return std::min(reinterpret_cast<std::byte*>(frame), reinterpret_cast<std::byte*>(choice));
  }
  std::byte* stack_bottom() const { return stack_.end(); }

  void push_frame(std::size_t slots) {
    auto* made = reinterpret_cast<Frame*>(stack_top() - sizeof(Frame) - slots * sizeof(Cell));
    made->previous = frame;
    made->continuation = continuation;
    made->context = {};
    frame = made;
  }
  void pop_frame() {
    continuation = frame->continuation;
    frame = frame->previous;
  }

  /// Leaves the arguments and the clauses to the caller.
  ChoicePoint& push_choice(ChoiceKind kind, std::uint16_t arity) {
    auto* made =
        reinterpret_cast<ChoicePoint*>(stack_top() - sizeof(ChoicePoint) - arity * sizeof(Cell));
    made->previous = choice;
    made->frame = frame;
    made->continuation = continuation;
    made->heap_top = heap.top();
    made->trail_top = trail.top();
    made->depth = choice->depth + 1;
    made->arity = arity;
    made->kind = kind;
    made->strategy = strategy_id;
    set_choice(made);
    return *made;
  }
  /// For code outside the loop: also saves the arguments, and tells the search.
  ChoicePoint& push_saved_choice(ChoiceKind kind, std::uint16_t arity);
  void set_choice(ChoicePoint* latest) {
    choice = latest;
    trail.set_boundary(latest->heap_top);
  }
  /// Turns a Shallow choice point into a full one.
  void complete_choice() {
    copy_cells(x.data(), choice->arity, choice->arguments());
    choice->kind = ChoiceKind::Clauses;
    ++counted.choice_points;
  }
  /// Undoes everything since the latest choice point was made.
  void restore_choice() {
    trail.undo_to(choice->trail_top);
    heap.set_top(choice->heap_top);
    frame = choice->frame;
    continuation = choice->continuation;
  }
  /// Queues the cleanup goals of the choice points above `target`.
  void release_cleanups(const ChoicePoint* target);
  /// Runs the queued goals in queries of their own, and ignores their failures and errors.
  void run_cleanups_now();
  /// Makes the heap as it is now survive backtracking.
  void freeze_heap();

  static void copy_cells(const Cell* from, std::size_t count, Cell* to) {
    for (std::size_t i = 0; i < count; ++i) {
      to[i] = from[i];
      asm("");  // A call to memcpy costs more than these few cells.
    }
  }

  // Bindings.
  void bind(Cell variable, Cell value) {
    if (variable.tag() == Tag::Reference) [[likely]] {
      trail.bind(variable.address(Tag::Reference), value);
    } else {
      bind_attributed(variable, value);
    }
  }
  void bind_attributed(Cell variable, Cell value);
  /// Of two distinct unbound variables, whether the first is the one to bind to the other.
  static bool binds_first(Cell first, Cell second);
  /// Whether unifying the head with the call in the registers may bind a variable with attributes.
  bool head_may_wake(const Clause& clause) const;
  void forget_wakeups();
  void schedule(Cell goal);

  Roots& roots() const { return *reinterpret_cast<Roots*>(heap.base()); }
  /// More registers like Roots, for a strategy or a built-in. They start as [].
  Cell* claim_roots(std::size_t count);
  static constexpr std::size_t root_cells = 64;
  bool has_attributes() { return roots().has_attributes != nil; }
  void note_attributes();

  // Calls (calls.cpp, meta_call.cpp).
  /// Wraps the meta-arguments in the registers in Module:, unless they have a module.
  void qualify(const Predicate& predicate, const Module& module);
  /// Makes the callee's entry code.
  void prepare_callee();
  /// Finds what an undefined callee stands for; false if there is nothing.
  bool link_callee();
  /// Diverts a call of an undefined callee to the library, which loads it or raises the error.
  const Instruction* call_undefined();
  /// Loads the registers for call/N's goal, and returns the predicate to enter.
  Predicate& resolve_goal(Module& module, std::uint32_t extra_arguments);
  /// Sets up a call of `predicate` with this one argument.
  const Instruction* call_with(Predicate& predicate, Cell argument);
  /// Compiles the clause if need be.
  const Instruction* entry_of(Clause& entered) {
    clause = &entered;
    return entered.entry != nullptr ? entered.entry : first_entry(entered);
  }
  /// The callee and the registers as a term.
  Cell goal_term(const Predicate& predicate);
  /// A goal that calls this very predicate, even an auxiliary one, with the registers.
  Cell closed_goal(const Predicate& predicate);
  /// Diverts the call, if a monitor has a wrapper for it.
  const Instruction* wrap_monitored(Predicate& predicate);
  /// Tells the monitors of a call, and pushes its frame. False if one refuses it.
  bool enter_monitored(Predicate& predicate, ClauseSpan& clauses);
  void leave_monitored();

  // Interruptions (interrupts.cpp).
  /// Saves what is needed to go on at `at`, or to enter the callee afresh if that is null, so that
  /// the registers are free for another goal. When that goal succeeds, resume() goes on.
  void interrupt(const Instruction* at, bool tell_selection);
  const Instruction* resume();
  /// Interrupts for the pending goals.
  const Instruction* run_pending_goals(const Instruction* at);

  // Polling (poll.cpp).
  /// Collects, and checks the limits. Returns where to go instead of the callee, or null.
  const Instruction* poll();
  void request_poll() { set_countdown(0); }
  void request_collection() { heap_threshold = heap.base(); }
  /// A built-in can store any amount at a stroke, so it may not leave this to the countdown.
  void watch_budget() {
    if (engine.budget().charged() > charge_threshold_) [[unlikely]]
      request_poll();
  }
  std::uint64_t inferences() const { return counted.inferences - countdown; }
  MemoryUse memory_use();
  /// Any thread or signal handler may call this. The machine soon calls '$interrupt'/0.
  void request_interrupt() { is_interrupted_.store(true, std::memory_order_relaxed); }
  /// While positive, nothing is collected, so that C++ may hold bare cells across a query.
  int collection_holds = 0;
  /// For tests: collect at every call.
  bool collects_always = false;

  // Exceptions (exceptions.cpp).
  /// Unwinds to a catcher of the ball, or else to the query.
  const Instruction* raise(Cell ball);
  /// An instance of the ball, even if the heap is full.
  Cell restore_ball(const StoredTerm& ball);

  // Strategies.
  StrategyId intern_strategy(const Strategy& strategy);
  const Strategy& strategy() const { return strategies_[static_cast<std::size_t>(strategy_id)]; }
  Search& plain_search() const { return *plain_search_; }
  Search& search() const { return *strategy().search; }
  bool is_monitored() const { return !strategy().monitors.empty(); }
  bool is_watched() const { return observer != nullptr; }
  /// Whether every call takes the slow path.
  bool follows_calls() const { return is_watched() || is_monitored(); }
  /// Without telling its search.
  void set_strategy(StrategyId id);
  /// Puts a strategy in force, and returns the code that goes on at `next` in its loop.
  const Instruction* switch_strategy(StrategyId id, const Instruction* next);

  /// Runs until an answer, the query's failure or an uncaught ball.
  Outcome run(const Instruction* start);

  std::array<Cell, register_count> x;

 private:
  const Instruction* first_entry(Clause& entered);
  void set_countdown(std::int64_t calls) {
    counted.inferences += calls - countdown;
    countdown = calls;
  }
  void collect(bool is_thorough);
  void check_memory();
  const Instruction* check_limits();
  const Instruction* raise_error(const PrologError& error);
  const Instruction* unwind(const StoredTerm& ball, const Instruction* site = nullptr);
  const Instruction* recover();
  void release_memory(Cell* heap_reached, std::byte* stack_reached);

  Region stack_;
  std::vector<Strategy> strategies_;
  std::unique_ptr<Search> plain_search_;
  std::size_t claimed_roots_ = sizeof(Roots) / sizeof(Cell);
  std::atomic<bool> is_interrupted_ = false;
  int nesting_ = 0;
  std::optional<StoredTerm> out_of_memory_;
  std::array<Instruction, 2> call_goal_{};  ///< Executes call/1.
  /// What must accumulate before the next collection.
  std::size_t trail_threshold_ = 0;
  std::size_t atom_threshold_ = 0;
  std::size_t graveyard_threshold_ = 0;
  std::size_t charge_threshold_ = 0;
  bool has_reported_charge_ = false;
  std::size_t peak_bytes_ = 0;
};

}  // namespace sidetrack
