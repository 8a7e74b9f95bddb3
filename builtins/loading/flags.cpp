// Access to the flags that C++ code reads. library/core/flags.pl checks values, and keeps the rest.
#include <algorithm>
#include <array>

#include "builtins/topics.hpp"
#include "engine/engine.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

struct EngineFlag {
  std::string_view name;
  /// In the order of the field's own values.
  std::array<std::string_view, 4> values;
  std::size_t (*get)(const Flags&);
  void (*set)(Flags&, std::size_t);
};

template <auto field>
constexpr EngineFlag flag(std::string_view name, std::array<std::string_view, 4> values) {
  return {name, values, [](const Flags& flags) { return static_cast<std::size_t>(flags.*field); },
          [](Flags& flags, std::size_t value) {
            flags.*field = static_cast<std::remove_reference_t<decltype(flags.*field)>>(value);
          }};
}

constexpr EngineFlag engine_flags[] = {
    flag<&Flags::iso>("iso", {"false", "true"}),
    flag<&Flags::char_conversion>("char_conversion", {"off", "on"}),
    flag<&Flags::double_quotes>("double_quotes", {"codes", "chars", "atom", "string"}),
    flag<&Flags::back_quotes>("back_quotes", {"codes", "chars", "atom", "string"}),
    flag<&Flags::unknown>("unknown", {"error", "fail", "warning"}),
};

const EngineFlag& expect_flag(Engine& engine, Cell name) {
  const auto* found =
      std::ranges::find(engine_flags, engine.text(expect_atom(name)), &EngineFlag::name);
  if (found == std::end(engine_flags)) throw domain_error("prolog_flag", name);
  return *found;
}

bool get_engine_flag(Engine& engine, Arguments arguments) {
  const EngineFlag& found = expect_flag(engine, arguments[0]);
  return engine.unify(arguments[1], engine.atom_cell(found.values.at(found.get(engine.flags()))));
}

bool set_engine_flag(Engine& engine, Arguments arguments) {
  const EngineFlag& found = expect_flag(engine, arguments[0]);
  const auto* value = std::ranges::find(found.values, engine.text(expect_atom(arguments[1])));
  if (value == found.values.end() || value->empty()) throw domain_error("flag_value", arguments[1]);
  found.set(engine.flags(), value - found.values.begin());
  return true;
}

/// '$version'(-Major, -Minor, -Patch)
bool version(Engine& engine, Arguments arguments) {
  return engine.unify(arguments[0], Cell::small(VERSION_MAJOR)) &&
         engine.unify(arguments[1], Cell::small(VERSION_MINOR)) &&
         engine.unify(arguments[2], Cell::small(VERSION_PATCH));
}

bool max_arity(Engine& engine, Arguments arguments) {
  return engine.unify(arguments[0], Cell::small(Functor::max_arity));
}

constexpr Builtin table[] = {
    {"$get_engine_flag", "+-", Purity::Effect, get_engine_flag},
    {"$set_engine_flag", "++", Purity::Effect, set_engine_flag},
    {"$version", "---", Purity::Logical, version},
    {"$max_arity", "-", Purity::Logical, max_arity},
};

}  // namespace

BuiltinTable flag_builtins() { return table; }

}  // namespace sidetrack
