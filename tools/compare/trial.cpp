#include "tools/compare/trial.hpp"

#include <absl/cleanup/cleanup.h>
#include <absl/strings/str_format.h>
#include <unistd.h>

#include <csignal>
#include <cstring>

#include "engine/query.hpp"
#include "engine/syntax/term_text.hpp"
#include "engine/terms/utf8.hpp"
#include "tools/compare/answer_text.hpp"
#include "tools/files.hpp"
#include "tools/user_error.hpp"

namespace sidetrack::compare {
namespace {

enum class Stage : std::uint8_t { Loading, Solving, Ended, Refused };

/// What the child tells its parent.
struct Report {
  Stage stage;
  bool has_started;
  Status status;
  Cost cost;
  std::array<char, 1000> message;
  AnswerLog log;

  void end(Stage last_stage, Status last_status, std::string_view text = {}) {
    constexpr std::size_t longest_character = 4;
    std::size_t size = 0;
    while (size < text.size() && size + longest_character < message.size()) next_utf8(text, size);
    text.copy(message.data(), size);
    status = last_status;
    stage = last_stage;
  }
};

/// Writes to a Cost what has been spent since the meter was made. It does not allocate.
class Meter {
 public:
  Meter(Engine& engine, Cost& cost) : engine_(engine), cost_(cost), before_(counters(engine)) {}
  ~Meter() { read(); }
  Meter(const Meter&) = delete;
  Meter& operator=(const Meter&) = delete;

  void read() const {
    cost_.cpu_time = cpu_time() - start_;
    cost_.peak_bytes = memory_use(engine_).peak;
    const Counters now = counters(engine_);
    for (const NamedCounter& counter : reported_counters) {
      cost_.counters.*counter.member = now.*counter.member - before_.*counter.member;
    }
  }

 private:
  Engine& engine_;
  Cost& cost_;
  Counters before_;
  Seconds start_ = cpu_time();
};

/// The part of a trial that runs in the child.
class Child {
 public:
  Child(const Task& task, const Configuration& configuration, Extras extras, Report& report)
      : task_(task), configuration_(configuration), extras_(extras), report_(report) {}

  void run() {
    if (!extras_.show_load_messages) silence(STDERR_FILENO);
    try {
      if (!task_.folder.empty() && chdir(task_.folder.c_str()) != 0)
        fail_to("enter " + task_.folder);
      engine_ = make_engine(task_.engine);
      load();
      const ParsedGoal goal = parse_goal(*engine_, task_.goal);
      silence(STDERR_FILENO);
      solve(goal);
      report_.end(Stage::Ended, Status::Done);
    } catch (const UserError& error) {
      report_.end(Stage::Refused, Status::Error, error.what());
    } catch (const PrologError& error) {
      report_ball(error.ball(*engine_));
    } catch (const Halt& halt) {
      report_.end(Stage::Ended, Status::Error,
                  absl::StrFormat("the program called halt(%d)", halt.exit_code));
    } catch (const std::bad_alloc&) {
      report_.end(Stage::Ended, Status::Memory);
    }
  }

 private:
  void load() {
    const Deadline deadline(task_.load_limit, [this] {
      report_.end(Stage::Ended, Status::Timeout, "the program was still loading");
    });
    choose_index(*engine_, configuration_.index);
    for (const std::string& file : task_.files) {
      try {
        engine_->solve_once(engine_->compound("consult", {engine_->atom_cell(file)}));
      } catch (const PrologError& error) {
        const Cell ball = error.ball(*engine_);
        if (is_resource_error(ball)) throw;
        throw UserError("cannot load " + file + ": " + describe_ball(*engine_, ball));
      }
    }
    // The program may have set these flags itself, but they are what is being compared.
    choose_index(*engine_, configuration_.index);
    choose_strategy(*engine_, configuration_.strategy);
  }

  void solve(const ParsedGoal& goal) {
    report_.stage = Stage::Solving;
    report_.has_started = true;
    const Handle bindings(*engine_, goal.bindings);
    Query query(*engine_, engine_->compound("$query", {goal.term}));
    const Meter meter(*engine_, report_.cost);
    const Deadline deadline(task_.time_limit, [&] {
      meter.read();
      report_.end(Stage::Ended, Status::Timeout);
    });
    if (extras_.probe != nullptr) extras_.probe->begin(*engine_, bindings);
    const absl::Cleanup end_probe = [this] {
      if (extras_.probe != nullptr) extras_.probe->end();
    };
    while (query.next()) {
      if (extras_.probe != nullptr) extras_.probe->answered();
      record(bindings.get());
      if (task_.first_answer_only) break;
    }
  }

  void record(Cell bindings) {
    if (!extras_.record_answers) return report_.log.add_unseen();
    // Asking for the processor time would take longer than finding most answers.
    const auto start = std::chrono::steady_clock::now();
    report_.log.add(answer_text(*engine_, bindings));
    report_.cost.recording_time += std::chrono::steady_clock::now() - start;
  }

  bool is_resource_error(Cell ball) {
    return ball.is(engine_->atom("error"), 2) &&
           ball.argument(0).is(engine_->atom("resource_error"), 1);
  }

  void report_ball(Cell ball) {
    if (is_resource_error(ball)) return report_.end(Stage::Ended, Status::Memory);
    report_.end(Stage::Ended, Status::Error, describe_ball(*engine_, ball));
  }

  const Task& task_;
  const Configuration& configuration_;
  Extras extras_;
  Report& report_;
  std::unique_ptr<Engine> engine_;
};

}  // namespace

Outcome run_trial(const Task& task, const Configuration& configuration, Extras extras,
                  const TrialWatcher& watcher) {
  const Shared<Report> report;
  // The child keeps its own deadlines. This one is for a child too sick to do so.
  const Seconds last_resort = task.load_limit + task.time_limit + Seconds(5);
  const auto work = [&] { Child(task, configuration, extras, *report).run(); };
  const ChildEnd end = run_in_child(work, last_resort, [&] {
    if (watcher && report->stage == Stage::Solving) watcher(report->log.count());
  });
  if (report->stage == Stage::Refused) throw UserError(report->message.data());

  Outcome outcome{report->status, report->message.data(), report->log.answers(), report->cost,
                  report->has_started};
  if (report->stage == Stage::Ended) return outcome;
  switch (end.cause) {
    case ChildEnd::Cause::Overdue: outcome.status = Status::Timeout; break;
    case ChildEnd::Cause::Signalled:
      outcome.message = absl::StrFormat("the process died: %s", strsignal(end.code));
      outcome.was_killed =
          end.code == SIGKILL || end.code == SIGTERM || end.code == SIGINT || end.code == SIGHUP;
      break;
    case ChildEnd::Cause::Exited:
      outcome.message = absl::StrFormat("the process exited with code %d", end.code);
      break;
  }
  return outcome;
}

}  // namespace sidetrack::compare
