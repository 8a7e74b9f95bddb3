// The property that the fuzzer and the seeded tests share: writing and then reading is the
// identity.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "engine/engine.hpp"
#include "engine/syntax/operators.hpp"
#include "engine/syntax/reader.hpp"
#include "engine/syntax/writer.hpp"

namespace sidetrack {

/// Operators of equal priority, with two meanings, and with names that could join a number.
inline void define_awkward_operators(Engine& engine) {
  auto& operators = engine.part<OperatorTable>();
  const auto define = [&](int priority, std::string_view specifier, std::string_view name) {
    operators.define(engine.atom(name), priority, specifier_named(specifier).value_or(Specifier{}));
  };
  for (const auto* name : {"fx", "fy", "xfx", "xfy", "yfx", "xf", "yf"}) define(200, name, name);
  define(9, "fy", "f");
  define(9, "yf", "f");
  define(700, "fy", "p");
  define(700, "yfx", "p");
  define(100, "xf", "e");
  define(100, "xfx", "");
  define(1100, "yf", "!");
  define(300, "fy", "a b");
  define(500, "yfx", "..");
}

/// For acyclic terms.
inline bool are_variants(Cell left, Cell right) {
  std::map<std::uint64_t, Cell> forward;
  std::map<std::uint64_t, Cell> backward;
  for (std::vector pending{std::pair(left, right)}; !pending.empty();) {
    const Cell a = pending.back().first.deref();
    const Cell b = pending.back().second.deref();
    pending.pop_back();
    if (a.is_variable() && b.is_variable()) {
      if (forward.try_emplace(a.bits(), b).first->second != b) return false;
      if (backward.try_emplace(b.bits(), a).first->second != a) return false;
    } else if (a.is_compound() && b.is_compound() && a.functor() == b.functor()) {
      for (std::uint32_t i = 0; i < a.functor().arity; ++i) {
        pending.emplace_back(a.argument(i), b.argument(i));
      }
    } else if (a.is_box() && b.is_box() ? !same_box(a, b) : a != b) {
      return false;
    }
  }
  return true;
}

/// Says what went wrong, if the term does not read back both with and without operators.
inline std::optional<std::string> round_trip_complaint(Engine& engine, Cell term) {
  const auto canonical = [&](Cell any) {
    return term_text(engine, any, WriteOptions::canonical());
  };
  for (const bool ignore_ops : {false, true}) {
    const std::string text =
        term_text(engine, term, {.quoted = true, .ignore_ops = ignore_ops, .fullstop = true});
    Cell outcome;
    try {
      outcome = read_term(engine, text).term;
      if (are_variants(term, outcome)) continue;
    } catch (const PrologError& error) {
      outcome = error.ball(engine);
    }
    return canonical(term) + " is written as " + text + "which gives " + canonical(outcome);
  }
  return std::nullopt;
}

}  // namespace sidetrack
