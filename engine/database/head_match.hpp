// Whether a head unifies with a call, found where the clause is stored, without binding or copying.
#pragma once

#include <array>
#include <optional>
#include <span>

#include "engine/database/clause_index.hpp"

namespace sidetrack {

class HeadMatch {
 public:
  /// Nothing if it takes real unification to tell: because a variable of the call would be bound
  /// twice, two of its compound terms would meet, or the head is large.
  std::optional<bool> matches(Cell head, const Cell* arguments) {
    const bool has_matched = match_arguments(head, arguments);
    return is_unsure_ ? std::nullopt : std::optional(has_matched);
  }
  /// The variables of the call that unification would bind, or bind others to.
  std::span<const Cell> bound_variables() const { return {bound_.data(), bound_count_}; }

 private:
  static constexpr std::size_t capacity = 24;

  bool give_up() {
    is_unsure_ = true;
    return false;
  }

  /// The budget of compound terms bounds the recursion.
  bool match_arguments(Cell pattern, const Cell* arguments) {
    if (--budget_ < 0) return give_up();
    for (std::uint32_t i = 0, arity = pattern.functor().arity; i < arity; ++i) {
      const Cell part = pattern.argument(i);
      const Cell term = arguments[i].deref();
      if (part.is_variable()) {
        if (!match_variable(part, term)) return false;
      } else if (term.is_variable()) {
        if (!bind(term)) return false;
      } else if (!match_value(part, term)) {
        return false;
      }
    }
    return true;
  }

  bool match_value(Cell part, Cell term) {
    if (index_key(part) != index_key(term)) return false;
    if (part.is_box()) return same_box(part, term);
    return !part.is_compound() || match_arguments(part, term.arguments());
  }

  bool match_variable(Cell variable, Cell term) {
    for (std::size_t i = 0; i < seen_count_; ++i) {
      if (seen_[i].variable != variable) continue;
      const Cell earlier = seen_[i].term;
      if (earlier == term) return true;
      if (earlier.is_variable() || term.is_variable()) {
        return (!earlier.is_variable() || bind(earlier)) && (!term.is_variable() || bind(term));
      }
      return earlier.is_pointer() && term.is_pointer() && give_up();
    }
    if (seen_count_ == capacity) return give_up();
    seen_[seen_count_++] = {variable, term};
    return true;
  }

  bool bind(Cell variable) {
    for (const Cell earlier : bound_variables()) {
      if (earlier == variable) return give_up();
    }
    if (bound_count_ == capacity) return give_up();
    bound_[bound_count_++] = variable;
    return true;
  }

  struct Occurrence {
    Cell variable;
    Cell term;
  };

  std::array<Occurrence, capacity> seen_;
  std::array<Cell, capacity> bound_;
  std::size_t seen_count_ = 0;
  std::size_t bound_count_ = 0;
  int budget_ = 32;
  bool is_unsure_ = false;
};

}  // namespace sidetrack
