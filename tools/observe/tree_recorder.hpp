// Records the first steps of a search, as a tree in which each call hangs below the one before it
// on the same branch. The end of the branch is kept in a register that backtracking restores, so
// the tree is right however the search comes back: by a jump, an exception or the end of findall/3.
#pragma once

#include <unordered_map>
#include <vector>

#include "engine/machine/listener.hpp"
#include "tools/observe/notebook.hpp"

namespace sidetrack::compare {

class TreeRecorder final : public Listener {
 public:
  TreeRecorder(Engine& engine, const Handle& bindings, std::size_t most_steps, Notebook& notebook);

  void on_port(Port port, const Invocation& invocation) override;
  void on_jump(const Jump& jump) override;
  void on_delay(const Waiting& goal, std::span<const Cell> variables) override;
  void on_defer(const Waiting& goal) override;
  void on_wake(const Waiting& goal, Cell variable) override;
  void on_answer();

 private:
  using Node = std::int32_t;

  bool is_full() const { return notebook_.has_more_events; }
  Node tip() const { return tip_ == nil ? Step::no_node : static_cast<Node>(tip_.as_small()); }
  void set_tip(Node node);
  Node node_of(const Invocation* invocation) const;
  Node new_node();

  /// Adds the texts. `goal` is [] if there is none.
  void record(Notebook::Event event, Cell goal, const Invocation* running,
              SourcePosition position = {});
  void record_waiting(Step::Kind kind, const Waiting& goal);

  Engine& engine_;
  const Handle& bindings_;
  const std::size_t most_steps_;
  Notebook& notebook_;
  Cell& tip_;
  std::vector<Node> parents_;
  std::unordered_map<std::int64_t, Node> nodes_;  ///< By the number of the invocation.
  Node latest_ = Step::no_node;                   ///< The node of the last step.
  /// One failure has a Fail port for each goal that it leaves, but is one step.
  bool is_failing_ = false;
  const Predicate* just_called_ = nullptr;
};

}  // namespace sidetrack::compare
