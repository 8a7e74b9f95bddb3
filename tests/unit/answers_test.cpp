// How compare finds the first difference between the answers of two runs.
#include "tools/compare/answers.hpp"

#include <vector>

#include "tests/unit/catch.hpp"
#include "tests/unit/engine_fixture.hpp"
#include "tools/compare/answer_text.hpp"
#include "tools/compare/process.hpp"

namespace sidetrack::compare {
namespace {

Answers answers_of(const std::vector<std::string>& lines) {
  const Shared<AnswerLog> log;
  for (const std::string& line : lines) log->add(line);
  return log->answers();
}

Side complete(const Answers& answers) { return {"whole", answers, true}; }
Side stopped(const Answers& answers) { return {"part", answers, false}; }

}  // namespace

TEST_CASE("order matters only where it is asked for") {
  const Answers one = answers_of({"a", "b", "c"});
  const Answers other = answers_of({"a", "c", "b"});
  CHECK_FALSE(difference_in_order(complete(one), complete(one)));
  CHECK_FALSE(difference_in_any_order(complete(one), complete(other)));
  CHECK(difference_in_order(complete(one), complete(other)) ==
        "Answer 2 differs:\n  whole  b\n  whole  c");
}

TEST_CASE("an answer counts as often as it is given") {
  CHECK(difference_in_any_order(complete(answers_of({"a", "a", "b"})),
                                complete(answers_of({"a", "b", "b"}))) ==
        "The answer a is given:\n  whole  2 times\n  whole  once");
}

TEST_CASE("a run that was stopped may lack answers, but may not have others") {
  const Answers all = answers_of({"a", "b"});
  for (const auto difference : {difference_in_order, difference_in_any_order}) {
    CHECK_FALSE(difference(complete(all), stopped(answers_of({"a"}))));
    CHECK(difference(complete(all), complete(answers_of({"a"}))));
    CHECK(difference(complete(all), stopped(answers_of({"z"}))));
    CHECK(difference(complete(all), stopped(answers_of({"a", "b", "c"}))));
  }
}

TEST_CASE("answers beyond those that are kept as text are compared too") {
  const std::string huge(std::size_t{17} << 20, 'x');
  const Answers one = answers_of({huge, "a", "b"});
  const Answers swapped = answers_of({huge, "b", "a"});
  REQUIRE(one.lines.empty());
  CHECK_FALSE(difference_in_order(complete(one), complete(one)));
  CHECK(difference_in_order(complete(one), complete(swapped)));
  CHECK_FALSE(difference_in_any_order(complete(one), complete(swapped)));
  CHECK(difference_in_any_order(complete(one), complete(answers_of({huge, "a", "c"}))));
}

TEST_CASE_METHOD(EngineFixture, "the text of an answer shows sharing, but not names") {
  const auto text = [&](const char* bindings) { return answer_text(engine, parse(bindings)); };
  CHECK(text("['X' = f(A, B), 'Y' = A]") == "X = f(_1,_2), Y = _1");
  CHECK(text("['X' = f(Q, P), 'Y' = P]") == "X = f(_1,_2), Y = _2");
  CHECK(text("['X' = '_1', 'Y' = '$VAR'(1)]") == "X = '_1', Y = '$VAR'(1)");
  CHECK(text("['X' = 'two\\nlines']") == "X = 'two\\nlines'");
  CHECK(text("[]") == "true");
}

}  // namespace sidetrack::compare
