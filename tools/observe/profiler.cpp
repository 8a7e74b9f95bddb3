#include "tools/observe/profiler.hpp"

#include <utility>

#include "tools/observe/names.hpp"

namespace sidetrack::compare {

PredicateCounts& Profiler::counts_of(const Predicate& predicate) {
  PredicateCounts*& counts = counts_[&predicate];
  if (counts != nullptr) return *counts;
  if (!notebook_.rows.has_room()) {
    notebook_.has_more_rows = true;
    return discarded_;
  }
  const bool has_source = predicate.kind == Predicate::Kind::Clauses &&
                          !predicate.module.is_library && !predicate.clauses().empty();
  const SourcePosition position =
      has_source ? predicate.clauses().front()->position() : SourcePosition{};
  notebook_.rows.push_back({notebook_.keep(predicate_text(engine_, predicate)),
                            notebook_.keep(place_text(engine_, position)),
                            {}});
  counts = &notebook_.rows[notebook_.rows.size() - 1].counts;
  return *counts;
}

void Profiler::on_port(Port port, const Invocation& invocation) {
  just_called_ = port == Port::Call ? &invocation.predicate() : nullptr;
  switch (port) {
    case Port::Call: ++counts_of(invocation.predicate()).calls; break;
    case Port::Enter: ++counts_of(invocation.predicate()).resolutions; break;
    case Port::Redo: ++counts_of(invocation.predicate()).redos; break;
    case Port::Fail: ++counts_of(invocation.predicate()).failures; break;
    case Port::Exit: break;
  }
}

void Profiler::on_jump(const Jump& jump) {
  for (const Invocation* skipped : jump.skipped) {
    if (skipped != nullptr) ++counts_of(skipped->predicate()).choices_skipped;
  }
}

void Profiler::on_delay(const Waiting& goal, std::span<const Cell> /*variables*/) {
  on_defer(goal);
  // A disjunction is counted with the predicate in whose clause it stands.
  if (!goal.predicate.is_auxiliary) {
    ++counts_of(goal.predicate).delays;
  } else if (goal.parent != nullptr) {
    ++counts_of(goal.parent->predicate()).delays;
  }
}

/// A built-in that is put aside after its Call port will have that port again.
void Profiler::on_defer(const Waiting& goal) {
  if (std::exchange(just_called_, nullptr) == &goal.predicate &&
      goal.predicate.builtin != nullptr) {
    --counts_of(goal.predicate).calls;
  }
}

}  // namespace sidetrack::compare
