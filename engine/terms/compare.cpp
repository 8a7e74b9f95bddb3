// The standard order: variables by age, numbers, atoms and strings by their characters, and
// compound terms by arity, name and arguments. Numbers go by value, a float before an equal
// integer; with the flag iso every float precedes every integer.
#include "engine/terms/compare.hpp"

#include <boost/container/small_vector.hpp>
#include <cmath>

#include "engine/arithmetic/evaluate.hpp"
#include "engine/engine.hpp"
#include "engine/terms/attributed.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

enum class Rank : std::uint8_t { Variable, Number, Atom, String, Compound };

Rank rank_of(Cell term) {
  if (term.is_compound()) return Rank::Compound;
  if (term.is_atom()) return Rank::Atom;
  if (term.is_variable()) return Rank::Variable;
  return term.is_string() ? Rank::String : Rank::Number;
}

bool is_nan(Cell number) { return number.is_float() && std::isnan(number.as_float()); }

std::strong_ordering order_numbers(Engine& engine, Cell left, Cell right) {
  const std::strong_ordering by_type = right.is_float() <=> left.is_float();
  if (by_type != 0 && engine.flags().iso) return by_type;
  const std::partial_ordering by_value = compare_numbers(left, right);
  if (by_value < 0) return std::strong_ordering::less;
  if (by_value > 0) return std::strong_ordering::greater;
  if (is_nan(left) != is_nan(right)) return is_nan(right) <=> is_nan(left);
  if (by_type != 0 || !left.is_float()) return by_type;
  // Floats that do not unify must differ here too: -0.0 and 0.0, or two kinds of NaN.
  return std::bit_cast<std::int64_t>(left.as_float()) <=>
         std::bit_cast<std::int64_t>(right.as_float());
}

/// UTF-8 sorts by bytes as its characters sort by code.
std::strong_ordering order_atoms(Engine& engine, Atom left, Atom right) {
  if (left == right) return std::strong_ordering::equal;
  const std::string_view first = engine.text(left);
  const std::string_view second = engine.text(right);
  if (!first.empty() && !second.empty() && first[0] != second[0]) {
    return static_cast<unsigned char>(first[0]) <=> static_cast<unsigned char>(second[0]);
  }
  return first <=> second;
}

/// Looks at no arguments.
std::strong_ordering order_symbols(Engine& engine, Cell left, Cell right) {
  if (left.is_small() && right.is_small()) return left.as_small() <=> right.as_small();
  const Rank rank = rank_of(left);
  if (rank != rank_of(right)) return rank <=> rank_of(right);
  switch (rank) {
    case Rank::Variable: return birthplace(left) <=> birthplace(right);
    case Rank::Number: return order_numbers(engine, left, right);
    case Rank::Atom: return order_atoms(engine, left.as_atom(), right.as_atom());
    case Rank::String: return left.as_string() <=> right.as_string();
    case Rank::Compound: break;
  }
  const Functor first = left.functor();
  const Functor second = right.functor();
  if (first.arity != second.arity) return first.arity <=> second.arity;
  return order_atoms(engine, first.name, second.name);
}

/// For two compound terms with the same functor.
std::strong_ordering order_arguments(Engine& engine, Cell left, Cell right) {
  struct Siblings {
    const Cell* left;
    const Cell* right;
    std::size_t count;
  };
  boost::container::small_vector<Siblings, 16> pending;
  CycleGuard guard(engine.heap());
  for (Siblings current{left.arguments(), right.arguments(), left.functor().arity};;) {
    if (current.count == 0) {
      if (pending.empty()) return std::strong_ordering::equal;
      current = pending.back();
      pending.pop_back();
    }
    --current.count;
    left = (current.left++)->deref();
    right = (current.right++)->deref();
    if (left == right) continue;
    if (!left.is_compound() || !right.is_compound() || left.functor() != right.functor()) {
      if (const auto order = order_symbols(engine, left, right); order != 0) return order;
    }
    if (!left.is_compound() || guard.revisits(left, right)) continue;
    if (current.count != 0) pending.push_back(current);
    current = {left.arguments(), right.arguments(), left.functor().arity};
  }
}

}  // namespace

std::strong_ordering compare_terms(Engine& engine, Cell left, Cell right) {
  left = left.deref();
  right = right.deref();
  if (left == right) return std::strong_ordering::equal;
  if (left.is_atom() && right.is_atom())
    return order_atoms(engine, left.as_atom(), right.as_atom());
  const std::strong_ordering order = order_symbols(engine, left, right);
  return order == 0 && left.is_compound() ? order_arguments(engine, left, right) : order;
}

}  // namespace sidetrack
