// A deterministic built-in predicate, and the table row that describes it to the strategies and
// to the user. Built-ins with several answers are written in Prolog, on top of these.
#pragma once

#include <string_view>

#include "engine/terms/cell.hpp"

namespace sidetrack {

class Engine;

/// The machine's argument registers. They are overwritten when the built-in runs a query.
class Arguments {
 public:
  explicit Arguments(const Cell* registers) : registers_(registers) {}
  /// Counted from 0, and dereferenced.
  Cell operator[](std::size_t position) const { return registers_[position].deref(); }

 private:
  const Cell* registers_;
};

/// How much a goal cares about when it runs. Each class includes the ones before it.
enum class Purity : std::uint8_t {
  /// Binding its arguments further never turns failure into success, nor success into an error.
  Logical,
  /// Its outcome depends on its arguments alone, but also on how far they are bound.
  OrderSensitive,
  /// It reads or changes something besides its arguments, or runs a query of its own.
  Effect,
};

struct Builtin {
  std::string_view name;
  /// One letter for each argument, which says when that input is ready:
  ///   +  all of it is inspected; ready when ground
  ///   n  only its principal symbol is inspected; ready when bound
  ///   -  it is only unified with a result, perhaps after a type check; always ready
  ///   :  as +, and it arrives qualified with the caller's module
  /// A built-in that is no effect must give the same result whenever its inputs are ready.
  std::string_view modes;
  Purity purity;
  /// Returns whether the goal succeeded. Throws PrologError.
  bool (*function)(Engine&, Arguments);
  /// For help/1: a template, a colon and a sentence or two. Empty if the name begins with $.
  std::string_view help = {};
};

}  // namespace sidetrack
