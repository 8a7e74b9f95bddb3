// The cuts, effects and tests that cost a strategy something, and how often each did.
#pragma once

#include <map>
#include <optional>
#include <tuple>

#include "engine/machine/listener.hpp"
#include "tools/observe/notebook.hpp"

namespace sidetrack::compare {

class Hindrances {
 public:
  /// A position in the notebook.
  using Entry = std::size_t;

  Hindrances(Engine& engine, Notebook& notebook) : engine_(engine), notebook_(notebook) {}

  /// `victim` is the goal whose choice may be in vain. There is no entry if there is no room, or if
  /// no change to the program would remove the cause.
  std::optional<Entry> entry_for(Hindrance::Kind kind, const Listener::Cause& cause,
                                 const Predicate& victim);
  void count(Entry entry) { ++notebook_.obstacles[entry].count; }

 private:
  std::string culprit_text(const Listener::Cause& cause) const;

  Engine& engine_;
  Notebook& notebook_;
  using Key =
      std::tuple<Hindrance::Kind, Observer::Obstacle, const Predicate*, Atom, std::uint32_t>;
  std::map<Key, Entry> entries_;
};

/// A loop that is driven by failure means to cross its effect.
inline bool drives_loop(Cell goal) { return goal.is("fail"_atom) || goal.is("false"_atom); }

}  // namespace sidetrack::compare
