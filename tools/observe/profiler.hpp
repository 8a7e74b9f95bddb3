// Counts the events of a run by predicate.
#pragma once

#include <unordered_map>

#include "engine/machine/listener.hpp"
#include "tools/observe/notebook.hpp"

namespace sidetrack::compare {

class Profiler final : public Listener {
 public:
  Profiler(Engine& engine, Notebook& notebook) : engine_(engine), notebook_(notebook) {}

  void on_port(Port port, const Invocation& invocation) override;
  void on_jump(const Jump& jump) override;
  void on_delay(const Waiting& goal, std::span<const Cell> variables) override;
  void on_defer(const Waiting& goal) override;

 private:
  PredicateCounts& counts_of(const Predicate& predicate);

  Engine& engine_;
  Notebook& notebook_;
  std::unordered_map<const Predicate*, PredicateCounts*> counts_;
  PredicateCounts discarded_{};  ///< For the predicates that the notebook has no room for.
  /// Whose Call port was the last event.
  const Predicate* just_called_ = nullptr;
};

}  // namespace sidetrack::compare
