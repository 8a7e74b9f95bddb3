// A check either succeeds or raises an error, and no strategy has to reproduce an error. So these
// rows are logical, which the same checks written with var/1 and throw/1 would not be: a program
// that uses them can still be reordered, and can still jump back.
//
// The last argument of each is an atom that names a place in the source. runtime.c has the same
// messages.
#include "languages/bsl/checks.hpp"

#include <absl/strings/str_cat.h>

#include <cstdint>
#include <limits>

#include "engine/engine.hpp"
#include "engine/syntax/term_text.hpp"
#include "engine/terms/errors.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

PrologError fault(Cell place, std::string message) {
  return {"bsl_error", {place, std::move(message)}};
}

std::string name_of(Engine& engine, Cell name) {
  return std::string(engine.text(expect_atom(name)));
}

/// '$bsl_assigned'(+Value, +Name, +Place)
bool check_assigned(Engine& engine, Arguments arguments) {
  if (!arguments[0].is_variable()) return true;
  throw fault(arguments[2], name_of(engine, arguments[1]) + " is used before it is assigned");
}

/// '$bsl_assign'(-Variable, +Value, +Name, +Place)
bool assign(Engine& engine, Arguments arguments) {
  if (arguments[0].is_variable()) return engine.unify(arguments[0], arguments[1]);
  throw fault(arguments[3], name_of(engine, arguments[2]) + " is assigned twice");
}

/// '$bsl_subscript'(+Subscript, +Size, +Place)
bool check_subscript(Engine& engine, Arguments arguments) {
  const std::int64_t subscript = expect_integer(arguments[0]);
  const std::int64_t size = expect_integer(arguments[1]);
  if (subscript >= 0 && subscript < size) return true;
  throw fault(arguments[2], absl::StrCat("the subscript ", quoted_text(engine, arguments[0]),
                                         " is out of the range 0 to ", size - 1));
}

/// '$bsl_divisor'(+Divisor, +Place)
bool check_divisor(Engine& /*engine*/, Arguments arguments) {
  if (expect_integer(arguments[0]) != 0) return true;
  throw fault(arguments[1], "division by zero");
}

/// '$bsl_storable'(+Value, +Place)
bool check_storable(Engine& engine, Arguments arguments) {
  constexpr std::int64_t largest = std::numeric_limits<std::int32_t>::max();
  const std::int64_t value = expect_integer(arguments[0]);
  if (value >= -largest && value <= largest) return true;
  throw fault(arguments[1],
              quoted_text(engine, arguments[0]) + " does not fit in a variable of 32 bits");
}

/// '$bsl_overflow'(+Place)
bool report_overflow(Engine& /*engine*/, Arguments arguments) {
  throw fault(arguments[0], "the result does not fit in 64 bits");
}

constexpr Builtin table[] = {
    {"$bsl_assigned", "+++", Purity::Logical, check_assigned},
    {"$bsl_assign", "-+++", Purity::Logical, assign},
    {"$bsl_subscript", "+++", Purity::Logical, check_subscript},
    {"$bsl_divisor", "++", Purity::Logical, check_divisor},
    {"$bsl_storable", "++", Purity::Logical, check_storable},
    {"$bsl_overflow", "+", Purity::Logical, report_overflow},
};

}  // namespace

std::span<const Builtin> bsl_check_builtins() { return table; }

}  // namespace sidetrack
