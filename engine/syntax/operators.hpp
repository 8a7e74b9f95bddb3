// An engine's operator table: engine.part<OperatorTable>().
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <set>
#include <string_view>
#include <vector>

#include "engine/flags.hpp"
#include "engine/terms/cell.hpp"

namespace sidetrack {

class AtomTable;
class Engine;

inline constexpr int max_priority = 1200;
/// The highest priority of an argument or a list element.
inline constexpr int argument_priority = 999;

enum class Fixity : std::uint8_t { Prefix, Infix, Postfix };
enum class Specifier : std::uint8_t { Fx, Fy, Xfx, Xfy, Yfx, Xf, Yf };

std::string_view specifier_name(Specifier specifier);
std::optional<Specifier> specifier_named(std::string_view name);

constexpr Fixity fixity_of(Specifier specifier) {
  if (specifier <= Specifier::Fy) return Fixity::Prefix;
  return specifier <= Specifier::Yfx ? Fixity::Infix : Fixity::Postfix;
}

struct Operator {
  /// When a definition is in force.
  enum class Scope : std::uint8_t {
    Always,
    Extension,  ///< Unless the flag iso is set.
    Directive,  ///< As Extension, and only for reading the first word of a directive.
  };

  std::uint16_t priority = 0;  ///< 0 if there is no such operator.
  Specifier specifier = Specifier::Fx;
  Scope scope = Scope::Always;

  explicit operator bool() const { return priority != 0; }
  Fixity fixity() const { return fixity_of(specifier); }
  /// The highest priority that an operand may have.
  int left_limit() const {
    return specifier == Specifier::Yfx || specifier == Specifier::Yf ? priority : priority - 1;
  }
  int right_limit() const {
    return specifier == Specifier::Xfy || specifier == Specifier::Fy ? priority : priority - 1;
  }
};

class OperatorTable {
 public:
  struct Definition {
    Atom name;
    Operator meaning;
  };

  /// Holds the predefined operators.
  explicit OperatorTable(Engine& engine);

  Operator find(Atom name, Fixity fixity) const {
    const Operator found = stored(name, fixity);
    if (found.scope == Operator::Scope::Always) return found;
    return found.scope == Operator::Scope::Extension && !flags_.iso ? found : Operator{};
  }
  Operator prefix(Atom name) const { return find(name, Fixity::Prefix); }
  Operator infix(Atom name) const { return find(name, Fixity::Infix); }
  Operator postfix(Atom name) const { return find(name, Fixity::Postfix); }
  bool is_operator(Atom name) const { return prefix(name) || infix(name) || postfix(name); }
  /// As prefix(), for the first word of a directive.
  Operator declaration(Atom name) const {
    return flags_.iso ? prefix(name) : stored(name, Fixity::Prefix);
  }

  /// Priority 0 removes the operator. The caller has made the checks of op/3.
  void define(Atom name, int priority, Specifier specifier,
              Operator::Scope scope = Operator::Scope::Always);
  /// Those in force, of one name or of all.
  std::vector<Definition> definitions(std::optional<Atom> only) const;

  /// All definitions, so that the loader can undo those of a module.
  using Snapshot = std::vector<std::array<Operator, 3>>;
  Snapshot snapshot() const { return by_atom_; }
  void restore(Snapshot snapshot) { by_atom_ = std::move(snapshot); }

 private:
  Operator stored(Atom name, Fixity fixity) const {
    const auto index = static_cast<std::size_t>(name);
    return index < by_atom_.size() ? by_atom_[index][static_cast<std::size_t>(fixity)] : Operator{};
  }

  AtomTable& atoms_;
  const Flags& flags_;
  std::vector<std::array<Operator, 3>> by_atom_;
  std::set<Atom> names_;  ///< Each atom that ever was an operator, retained.
};

}  // namespace sidetrack
