// Predicates, places and goals as short texts.
#pragma once

#include <string>
#include <vector>

#include "engine/machine/listener.hpp"
#include "engine/syntax/writer.hpp"

namespace sidetrack::compare {

/// Such as "next/2", with its module unless that is user or of the library.
std::string predicate_text(Engine& engine, const Predicate& predicate);
/// Such as "map.pl:15". Empty if the position is not known.
std::string place_text(Engine& engine, SourcePosition position);

/// Writes the terms of one moment of a search, in time that does not depend on their size. A
/// variable has its name from the query, or else from the outermost clause that knows it.
class TermNamer {
 public:
  /// `bindings` is the query's list of Name = Variable, and `running` may be null.
  TermNamer(Engine& engine, Cell bindings, const Invocation* running);
  /// Takes back what it has put on the heap.
  ~TermNamer();
  TermNamer(const TermNamer&) = delete;
  TermNamer& operator=(const TermNamer&) = delete;

  std::string goal_text(Cell goal);
  /// Such as "X = f(Y), Z = 1", without the variables that are unbound.
  std::string bindings_text();

 private:
  void learn(Cell pair);
  void name(Cell variable, std::string_view wish);
  Cell pruned(Cell term, int& budget);
  std::string text(Cell term, int priority);

  Engine& engine_;
  Cell bindings_;
  Cell* heap_top_;
  std::vector<VariableName> wishes_;
  std::vector<VariableName> names_;
};

}  // namespace sidetrack::compare
