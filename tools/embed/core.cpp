// Running the host's queries: their order, their limits, and their errors.
#include "tools/embed/core.hpp"

#include <algorithm>
#include <limits>

#include "engine/source_library.hpp"
#include "engine/streams/stream_table.hpp"
#include "engine/syntax/reader.hpp"
#include "engine/terms/expect.hpp"
#include "tools/setup.hpp"
#include "tools/user_error.hpp"

namespace sidetrack {
EmbeddedFiles host_files();
}

namespace sidetrack::inline v1::detail {
namespace {

/// The inferences that the cleanup goals of a stopped query may take.
constexpr std::uint64_t grace = 1'000'000;

/// A goal of library/embedding/host.pl.
Term host_goal(std::string_view name, std::vector<Term> arguments) {
  return Term::compound(":", {Term::atom("$host"), Term::compound(name, std::move(arguments))});
}

/// Turns what a run has used into the moment at which it had used nothing, and back.
void switch_meters(Run& run, const Machine& machine) {
  run.inferences = machine.inferences() - run.inferences;
  if (run.options.time_limit) run.microseconds = steady_microseconds() - run.microseconds;
}

std::optional<Stopped::Reason> reason_to_stop(const Run& run, std::uint64_t inferences) {
  const QueryOptions& options = run.options;
  if (options.stop_token.stop_requested()) return Stopped::Reason::Cancelled;
  if (options.inference_limit && inferences - run.inferences > *options.inference_limit) {
    return Stopped::Reason::InferenceLimit;
  }
  if (options.time_limit &&
      std::chrono::microseconds(steady_microseconds() - run.microseconds) > *options.time_limit) {
    return Stopped::Reason::TimeLimit;
  }
  return std::nullopt;
}

}  // namespace

Core::Core(Prolog& owner, const PrologOptions& options) : owner_(&owner) {
  try {
    engine_ = make_engine({.memory_limit = options.memory_limit, .iso = options.iso});
    engine_->part<SourceLibrary>().add(host_files());
    add_host_builtins();
    const Cell library = engine_->compound("library", {engine_->atom_cell("embedding/host")});
    engine_->solve_once(engine_->compound("use_module", {library}));
    choose_strategy(*engine_, options.strategy);
    choose_index(*engine_, options.index);
  } catch (const UserError& error) {
    throw Misuse(error.what());
  } catch (const PrologError&) {
    throw Misuse("the library does not fit in the memory limit");
  }
  reading_library_ = &engine_->database().system().declare({engine_->atom("$reading_library"), 0});
  engine_->machine().watchdog = this;
}

Core::~Core() {
  while (!open_runs_.empty()) close_latest(Run::State::Finished);
  flush_output();
}

Core::Access::Access(std::shared_ptr<Core> core) : core_(std::move(core)) {
  if (!core_) throw Misuse("the engine has been destroyed");
  lock_ = std::unique_lock(core_->mutex_, std::try_to_lock);
  if (!lock_) throw Misuse("another thread is using the engine");
  core_->owner();
}

void Core::disown() {
  const std::scoped_lock lock(mutex_);
  owner_ = nullptr;
}

Prolog& Core::owner() const {
  if (owner_ == nullptr) throw Misuse("the engine has been destroyed");
  return *owner_;
}

template <class Action>
auto Core::translating(Action action) {
  std::optional<Term> ball;
  try {
    return action();
  } catch (const PrologError& error) {
    try {
      ball = Bridge(*engine_).to_host(error.ball(*engine_));
    } catch (const PrologError&) {
      throw error_of("resource_error", {Term::atom("memory")});
    }
  } catch (const Halt& halt) {
    throw Stopped(Stopped::Reason::Halted, halt.exit_code);
  }
  throw_ball(*ball, message_of(*ball));
}

std::optional<Answer> Core::advance(const std::shared_ptr<Run>& run) {
  if (run->is_abandoned || run->state == Run::State::Finished) return std::nullopt;
  if (run->state == Run::State::Evicted) {
    throw Misuse("the query ended when the predicate that opened it returned");
  }
  if (run->state == Run::State::Running) throw Misuse("the query is running already");
  if (run->state == Run::State::Waiting && run != open_runs_.back()) {
    throw Misuse("a query cannot advance while a later one is open");
  }
  if (running_predicate_ != nullptr && running_predicate_->purity != Purity::Effect) {
    throw Misuse(running_predicate_->own_name + " must be of class Effect to call back");
  }
  const auto close = [&] {
    if (run->query) close_latest(Run::State::Finished);
    run->state = Run::State::Finished;
    close_abandoned();
    flush_output();
  };
  try {
    return translating([&]() -> std::optional<Answer> {
      if (run->state == Run::State::Fresh) open(run);
      std::optional<Answer> answer;
      if (find_answer(*run)) {
        const std::vector<Cell> cells = expect_list(run->variable_cells->get());
        Bridge bridge(*engine_);
        // A variable that is still free stays itself.
        for (std::size_t i = 0; i < cells.size(); ++i) bridge.link(run->variables[i], cells[i]);
        answer.emplace();
        for (std::size_t i = 0; i < cells.size(); ++i) {
          answer->values_.emplace_back(run->variables[i], bridge.to_host(cells[i]));
        }
      }
      if (run->is_abandoned || !run->query->has_alternatives()) close();
      flush_output();
      return answer;
    });
  } catch (...) {
    close();
    throw;
  }
}

void Core::open(const std::shared_ptr<Run>& run) {
  Bridge bridge(*engine_);
  Cell goal = bridge.to_engine(run->goal);
  if (!run->options.strategy.empty()) {
    const Cell spec = engine_->atom_cell(checked_text(run->options.strategy));
    goal = engine_->compound("with_strategy", {spec, goal});
  }
  goal = engine_->compound("$query", {goal});
  const Cell cells = engine_->heap().make_list(bridge.variable_cells());
  run->variables = bridge.variables();
  open_runs_.push_back(run);
  run->variable_cells.emplace(*engine_, cells);
  run->query.emplace(*engine_, goal);
}

bool Core::find_answer(Run& run) {
  Machine& machine = engine_->machine();
  if (run.options.stop_token.stop_requested()) throw Stopped(Stopped::Reason::Cancelled);
  run.state = Run::State::Running;
  switch_meters(run, machine);
  machine.request_poll();
  const bool is_found = run.query->next();
  // The exception that stopped it may have been swallowed, by a cleanup goal for one.
  throw_if_stopped();
  switch_meters(run, machine);
  run.state = Run::State::Waiting;
  return is_found;
}

std::int64_t Core::check() {
  const std::uint64_t now = engine_->machine().inferences();
  std::uint64_t calls = std::numeric_limits<std::int64_t>::max();
  // A library loads under its own flags and operators, which must be put back.
  if (reading_library_->clause_count() > 0) return 0;
  for (const auto& run : open_runs_) {
    if (run->state != Run::State::Running) continue;
    if (run->stop_reason) {
      if (now > run->grace_end) throw Stopped(*run->stop_reason);
    } else if (const auto reason = reason_to_stop(*run, now)) {
      run->stop_reason = reason;
      run->grace_end = now + grace;
      throw Stopped(*reason);
    } else if (const auto limit = run->options.inference_limit) {
      calls = std::min(calls, *limit - (now - run->inferences));
    }
  }
  return static_cast<std::int64_t>(calls);
}

void Core::throw_if_stopped() const {
  const Run& latest = *open_runs_.back();
  if (latest.stop_reason) throw Stopped(*latest.stop_reason);
}

void Core::abandon(Run& run) noexcept {
  const std::scoped_lock lock(mutex_);
  run.is_abandoned = true;
  close_abandoned();
  flush_output();
}

void Core::close_abandoned() noexcept {
  while (!open_runs_.empty() && open_runs_.back()->is_abandoned &&
         open_runs_.back()->state == Run::State::Waiting) {
    close_latest(Run::State::Finished);
  }
}

void Core::close_latest(Run::State state) noexcept {
  const std::shared_ptr<Run> run = open_runs_.back();
  // Its cleanup goals are about to run, under its limits.
  if (run->state == Run::State::Waiting) switch_meters(*run, engine_->machine());
  run->state = Run::State::Running;
  run->query.reset();
  run->variable_cells.reset();
  run->state = state;
  open_runs_.pop_back();
  // A query that halts runs no cleanup goals.
  if (open_runs_.empty()) std::exchange(generators_, {}).clear();
}

void Core::flush_output() { engine_->part<StreamTable>().user_output().flush_in_passing(); }

void Core::throw_ball(const Term& ball, const std::string& message) const {
  if (ball.is("error", 2) && ball[0].is("host_exception", 2)) {
    const auto found = exceptions_.find(Node::of(ball[0].arguments()[1]).integer);
    if (found != exceptions_.end()) std::rethrow_exception(found->second);
  }
  throw Error(ball, message);
}

std::string Core::message_of(const Term& ball) {
  if (running_predicate_ != nullptr && running_predicate_->purity != Purity::Effect) {
    return ball.to_string();
  }
  try {
    Bridge bridge(*engine_);
    const Term text = Term::variable();
    const Cell goal = bridge.to_engine(host_goal("message", {ball, text}));
    const Handle result(*engine_, bridge.to_engine(text));
    Query query(*engine_, goal);
    if (query.next()) return std::string(result.get().as_string());
  } catch (const std::exception&) {
    // There may be no memory or no time left to word it.
  }
  return ball.to_string();
}

Term Core::parse(std::string_view text, const Bindings& inputs) {
  return translating([&] {
    Cell* const top = engine_->heap().top();
    const ReadResult read = read_term(*engine_, checked_text(text));
    if (read.is_end_of_file) throw syntax_error("end_of_file");
    Bridge bridge(*engine_);
    std::vector<std::pair<Term, Term>> values;
    for (const ReadVariable& variable : read.variables) {
      bridge.link(Term::variable(variable.name ? engine_->text(*variable.name) : ""),
                  variable.variable);
    }
    for (const auto& input : inputs) {
      const auto named = std::ranges::find_if(bridge.variables(), [&](const Term& variable) {
        return !input.first.empty() && Node::of(variable).text == input.first;
      });
      if (named == bridge.variables().end()) {
        throw Misuse("the text has no variable named " + input.first);
      }
      values.emplace_back(*named, input.second);
    }
    const Term term = bridge.to_host(read.term);
    engine_->heap().set_top(top);
    return substitute(term, values);
  });
}

std::string Core::to_string(const Term& term) {
  return translating([&] { return written_text(*engine_, term); });
}

void Core::load(const Term& source, const QueryOptions& options) {
  const Term problems = Term::variable();
  const std::optional<Answer> answer = owner().once(host_goal("load", {source, problems}), options);
  const std::vector<Term> found = answer.value()[problems].as_list();
  if (found.empty()) return;
  std::string message;
  for (const Term& problem : found) message += (message.empty() ? "" : "\n") + problem[1].as_text();
  throw_ball(found.front()[0], message);
}

}  // namespace sidetrack::inline v1::detail
