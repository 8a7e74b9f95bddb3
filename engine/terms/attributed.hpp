// Variables whose binding has consequences: for put_attr/3, and for goals that a selection rule
// has put aside.
#pragma once

#include "engine/terms/heap.hpp"
#include "engine/terms/trail.hpp"

namespace sidetrack {

/// The block that an Attributed cell points to. Change its fields with Trail::assign().
struct AttributedVariable {
  Cell value;       ///< Points to itself until the variable is bound.
  Cell attributes;  ///< [] or att(Module, Value, More).
  Cell watchers;    ///< A list that belongs to the selection rule.
  Cell origin;      ///< The plain variable that this one replaced, and whose age it keeps.

  static constexpr std::size_t cells = 4;

  static AttributedVariable& of(Cell variable) {
    return *reinterpret_cast<AttributedVariable*>(variable.address());
  }
  /// The block of an unbound variable, which gets one if it is plain.
  static AttributedVariable& ensure(Heap& heap, Trail& trail, Cell variable) {
    if (variable.tag() == Tag::Attributed) return of(variable);
    const Cell made = Cell::pointer(Tag::Attributed, heap.allocate(cells));
    trail.bind(variable.address(), made);
    return of(made) = {made, nil, nil, variable};
  }
};

/// The attributes of an unbound variable, or [].
inline Cell attributes_of(Cell variable) {
  return variable.tag() == Tag::Attributed ? AttributedVariable::of(variable).attributes.deref()
                                           : nil;
}

/// Orders unbound variables: the older one has the lower address.
inline const Cell* birthplace(Cell variable) {
  return (variable.tag() == Tag::Attributed ? AttributedVariable::of(variable).origin : variable)
      .address();
}

}  // namespace sidetrack
