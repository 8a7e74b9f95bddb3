#include "tools/observe/observation.hpp"

#include <algorithm>

#include "tools/observe/forced_choices.hpp"
#include "tools/observe/profiler.hpp"
#include "tools/observe/tree_recorder.hpp"
#include "tools/observe/vain_retries.hpp"

namespace sidetrack::compare {
namespace {

/// Attaches the listeners in the trial's process.
class Audience final : public Probe {
 public:
  Audience(Notebook& notebook, std::size_t most_steps)
      : notebook_(notebook), most_steps_(most_steps) {}

  void begin(Engine& engine, const Handle& bindings) override {
    machine_ = &engine.machine();
    Hindrances& hindrances = hindrances_.emplace(engine, notebook_);
    listeners_ = {&profiler_.emplace(engine, notebook_),
                  &forced_choices_.emplace(engine, hindrances),
                  &vain_retries_.emplace(engine, hindrances)};
    if (most_steps_ > 0)
      listeners_.push_back(&tree_.emplace(engine, bindings, most_steps_, notebook_));
    for (Listener* listener : listeners_) attach_listener(*machine_, *listener);
  }
  void answered() override {
    forced_choices_->on_answer();
    vain_retries_->on_answer();
    if (tree_) tree_->on_answer();
  }
  void end() override {
    for (Listener* listener : listeners_) detach_listener(*machine_, *listener);
  }

 private:
  Notebook& notebook_;
  std::size_t most_steps_;
  Machine* machine_ = nullptr;
  std::optional<Profiler> profiler_;
  std::optional<Hindrances> hindrances_;
  std::optional<ForcedChoices> forced_choices_;
  std::optional<VainRetries> vain_retries_;
  std::optional<TreeRecorder> tree_;
  std::vector<Listener*> listeners_;
};

void copy_out(const Notebook& notebook, Observation& observation) {
  for (const Notebook::Row& row : notebook.rows.items()) {
    observation.profile.push_back(
        {notebook.text(row.predicate), notebook.text(row.place), row.counts});
  }
  std::ranges::stable_sort(observation.profile, std::greater(), [](const ProfileRow& row) {
    return std::pair(row.counts.resolutions, row.counts.calls);
  });

  for (const Notebook::Obstacle& obstacle : notebook.obstacles.items()) {
    if (obstacle.count == 0) continue;
    observation.hindrances.push_back({obstacle.kind, notebook.text(obstacle.culprit),
                                      notebook.text(obstacle.place), notebook.text(obstacle.victim),
                                      obstacle.count});
  }
  std::ranges::stable_sort(observation.hindrances, std::greater(), &Hindrance::count);

  for (const Notebook::Event& event : notebook.events.items()) {
    const auto skipped = notebook.nodes.items().subspan(event.skipped.start, event.skipped.size);
    observation.steps.push_back({event.kind,
                                 event.node,
                                 event.from,
                                 {skipped.begin(), skipped.end()},
                                 notebook.text(event.goal),
                                 notebook.text(event.place),
                                 notebook.text(event.bindings)});
  }
}

}  // namespace

Observation observe(const Task& task, const Configuration& configuration, std::size_t most_steps) {
  const Shared<Notebook> notebook;
  Audience audience(*notebook, most_steps);
  const Status status = run_trial(task, configuration, {.probe = &audience}, {}).status;

  Observation observation;
  observation.configuration = configuration;
  observation.is_complete = status == Status::Done && !notebook->has_more_rows;
  observation.has_more_steps =
      notebook->has_more_events || status == Status::Timeout || status == Status::Memory;
  copy_out(*notebook, observation);
  return observation;
}

}  // namespace sidetrack::compare
