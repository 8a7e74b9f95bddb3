#include "tools/observe/hindrances.hpp"

#include "engine/machine/machine.hpp"
#include "tools/observe/names.hpp"

namespace sidetrack::compare {

using Obstacle = Observer::Obstacle;

std::string Hindrances::culprit_text(const Listener::Cause& cause) const {
  const bool is_named = cause.predicate != nullptr && !cause.predicate->is_auxiliary;
  const std::string name = is_named ? predicate_text(engine_, *cause.predicate) : "";
  switch (cause.obstacle) {
    case Obstacle::Cut: return is_named ? "the cut in " + name : "the cut";
    case Obstacle::Test:
      return is_named ? "the order-sensitive " + name : "an order-sensitive test";
    case Obstacle::Effect: return is_named ? "the effect of " + name : "an effect";
    case Obstacle::Attributes: return "attributed variables, as of dif/2 or freeze/2";
    default: return is_named ? "an effect that " + name + " may reach" : "an effect in a branch";
  }
}

std::optional<Hindrances::Entry> Hindrances::entry_for(Hindrance::Kind kind,
                                                       const Listener::Cause& cause,
                                                       const Predicate& victim) {
  // These are in the nature of the query.
  if (cause.obstacle == Obstacle::Answer || cause.obstacle == Obstacle::Boundary)
    return std::nullopt;
  const Key key{kind, cause.obstacle, cause.predicate, cause.position.file, cause.position.line};
  if (const auto found = entries_.find(key); found != entries_.end()) return found->second;
  if (!notebook_.obstacles.has_room()) return std::nullopt;
  notebook_.obstacles.push_back(
      {kind, notebook_.keep(culprit_text(cause)),
       notebook_.keep(place_text(engine_, cause.position)),
       notebook_.keep(victim.is_auxiliary ? "a disjunction" : predicate_text(engine_, victim)), 0});
  return entries_[key] = notebook_.obstacles.size() - 1;
}

}  // namespace sidetrack::compare
