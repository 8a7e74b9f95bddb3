#include "strategies/agenda/readiness.hpp"

#include <boost/container/small_vector.hpp>

#include "engine/compiler/goals.hpp"
#include "engine/database/purity.hpp"

namespace sidetrack {
namespace {

/// A barrier is looked at again after every choice, so the look must be short.
constexpr std::size_t most_subterms = 512;

void examine(std::span<const Cell> terms, bool is_expression, Readiness& readiness) {
  boost::container::small_vector<Cell, 32> pending(terms.begin(), terms.end());
  for (std::size_t budget = most_subterms; !pending.empty() && readiness.is_ready;) {
    const Cell term = pending.back().deref();
    pending.pop_back();
    if (term.is_small()) continue;
    if (term.is_variable()) readiness.variable = term;
    readiness.is_volatile = is_expression && is_volatile(term);
    const std::uint32_t arity = term.is_compound() ? term.functor().arity : 0;
    readiness.is_ready = !term.is_variable() && !readiness.is_volatile && arity <= budget;
    if (!readiness.is_ready || arity == 0) continue;
    budget -= arity;
    pending.insert(pending.end(), term.arguments(), term.arguments() + arity);
  }
}

}  // namespace

Readiness readiness_of(const Predicate& builtin, const Cell* arguments) {
  Readiness readiness;
  const std::string_view modes = builtin.builtin->modes;
  for (std::size_t i = 0; i < modes.size() && readiness.is_ready; ++i) {
    const bool needs_whole = modes[i] == '+' || modes[i] == ':';
    if (needs_whole || (modes[i] == 'n' && arguments[i].deref().is_variable())) {
      examine({arguments + i, 1}, is_arithmetic(builtin.functor), readiness);
    }
  }
  return readiness;
}

bool are_ground(std::span<const Cell> terms) {
  Readiness readiness;
  examine(terms, false, readiness);
  return readiness.is_ready;
}

}  // namespace sidetrack
