// The reader and the writer on random terms, and on terms too deep for the C++ stack.
#include <rapidcheck.h>
#include <rapidcheck/detail/TestListenerAdapter.h>

#include <bit>
#include <cmath>
#include <sstream>
#include <string>

#include "engine/terms/big_integer.hpp"
#include "engine/terms/utf8.hpp"
#include "tests/fuzz/round_trip.hpp"
#include "tests/unit/catch.hpp"
#include "tests/unit/engine_fixture.hpp"

namespace sidetrack {
namespace {

constexpr const char* names[] = {
    "a",  "A",  "",    "a b", "[]",  "{}", ".",  ",", "|",  ";",       "!",    "-",
    "-",  "+",  "\\+", "\\",  "*",   "^",  "**", "=", ":-", "?-",      "->",   ":",
    "is", "as", "$",   "/*",  "/",   "..", "e",  "f", "p",  "dynamic", "mode", "$VAR",
    "fx", "fy", "xfx", "xfy", "yfx", "xf", "yf", "é", "É",  "→"};

/// Draws from RapidCheck's generators, which shrink each draw when a case fails.
class TermMaker {
 public:
  explicit TermMaker(Engine& engine) : engine_(engine), heap_(engine.heap()) {
    for (Cell& variable : variables_) variable = heap_.new_variable();
  }

  Cell term(int depth) {
    const int arity = depth == 0 ? 0 : *rc::gen::element(0, 1, 1, 2, 2, 2, 3);
    if (arity == 0) return leaf();
    std::vector<Cell> arguments(arity);
    for (Cell& argument : arguments) argument = term(depth - 1);
    return heap_.make_compound(name(), arguments);
  }

 private:
  static int below(std::size_t limit) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, static_cast<int>(limit)));
  }
  static std::int64_t word() { return *rc::gen::arbitrary<std::int64_t>(); }

  Atom name() { return engine_.atom(names[below(std::size(names))]); }

  static std::string text() {
    std::string made;
    for (int length = below(5); length > 0; --length) {
      const int code = below(*rc::gen::element(0x80, 0x80, 0x3000, 0x110000));
      if (is_character_code(code)) append_utf8(made, code);
    }
    return made;
  }

  Cell leaf() {
    switch (below(10)) {
      case 0: return variables_[below(std::size(variables_))];
      case 1:
      case 2: return Cell::small(below(5) - 2);
      case 3: return make_integer(heap_, mpz_class(word()) * word());
      case 4: {
        const auto value = std::bit_cast<double>(word());
        return heap_.make_float(std::isfinite(value) ? value : -0.0);
      }
      case 5: return engine_.atom_cell(text());
      case 6: return heap_.make_string(text());
      default: return Cell::atom(name());
    }
  }

  Engine& engine_;
  Heap& heap_;
  Cell variables_[3];
};

std::string repeated(std::string_view part, std::size_t count) {
  std::string whole;
  while (count-- > 0) whole += part;
  return whole;
}

}  // namespace

TEST_CASE_METHOD(EngineFixture, "writing and then reading is the identity") {
  if (GENERATE(false, true)) define_awkward_operators(engine);
  engine.flags().iso = GENERATE(false, true);
  engine.flags().double_quotes = TextForm::String;
  const auto property = [&] {
    const Cell term = TermMaker(engine).term(*rc::gen::element(1, 2, 3, 4));
    if (const auto complaint = round_trip_complaint(engine, term)) RC_FAIL(*complaint);
  };
  rc::detail::TestParams parameters;
  parameters.seed = 13211;
  parameters.maxSuccess = 4000;
  rc::detail::TestListenerAdapter quiet;
  const rc::detail::TestMetadata nameless;
  const auto result = rc::detail::checkTestable(property, nameless, parameters, quiet);
  std::ostringstream report;
  rc::detail::printResultMessage(result, report);
  INFO(report.str());
  const bool holds = result.is<rc::detail::SuccessResult>();
  CHECK(holds);
}

TEST_CASE_METHOD(EngineFixture, "a term a million deep is read and written") {
  constexpr std::size_t depth = 1'000'000;
  const auto [before, after] = GENERATE(table<std::string, std::string>({{"f(", ")"},
                                                                         {"f(", ",b)"},
                                                                         {"f(b,", ",c)"},
                                                                         {"[", "]"},
                                                                         {"{", "}"},
                                                                         {"", "+b"},
                                                                         {"b^", ""},
                                                                         {"b,", ""},
                                                                         {"- (b,", ")"}}));
  const std::string text = repeated(before, depth) + "a" + repeated(after, depth);
  const bool is_same = show(parse(text)) == text;
  INFO(before + "a" + after);
  CHECK(is_same);
}

}  // namespace sidetrack
