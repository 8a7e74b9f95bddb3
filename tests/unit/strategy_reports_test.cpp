// What the strategies report of their jumps, and of the goals that they put aside and wake.
#include <string>
#include <vector>

#include "engine/machine/listener.hpp"
#include "engine/machine/machine.hpp"
#include "engine/syntax/term_text.hpp"
#include "tests/unit/catch.hpp"
#include "tests/unit/engine_fixture.hpp"

namespace sidetrack {
namespace {

using Lines = std::vector<std::string>;

class Reports : public EngineFixture, private Listener {
 public:
  Reports() {
    REQUIRE(
        succeeds("maplist(assertz, [colour(red), colour(blue), size(1), size(2), warm(pink), "
                 "(noisy(1) :- true), (noisy(2) :- write(''))])"));
  }

  /// The reports up to the goal's first answer.
  Lines of(const std::string& strategy, const std::string& goal) {
    lines_.clear();
    attach_listener(engine.machine(), *this);
    succeeds("with_strategy(" + strategy + ", (" + goal + "))");
    detach_listener(engine.machine(), *this);
    return lines_;
  }

 private:
  std::string name(const Predicate& predicate) {
    return std::string(engine.text(predicate.functor.name));
  }
  std::string name(const Invocation* goal) {
    return goal != nullptr ? name(goal->predicate()) : "nothing";
  }

  void on_jump(const Jump& jump) override {
    std::string line = "jump to " + name(jump.to);
    for (const Cell binding : jump.bindings) line += " because of " + show(binding);
    for (const Invocation* goal : jump.skipped) line += " over " + name(goal);
    lines_.push_back(line);
  }
  void on_blocked_jump(const Invocation& kept, const Cause& cause) override {
    lines_.push_back("keep " + name(&kept) + " for " +
                     (cause.predicate != nullptr ? name(*cause.predicate) : "nothing"));
  }
  void on_delay(const Waiting& goal, std::span<const Cell> variables) override {
    lines_.push_back("delay " + name(goal.predicate) + (variables.empty() ? "" : " on a variable"));
  }
  void on_wake(const Waiting& goal, Cell variable) override {
    lines_.push_back("wake " + name(goal.predicate) + " by " + show(variable));
  }

  Lines lines_;
};

}  // namespace

TEST_CASE_METHOD(Reports, "a jump names its target, the bindings to blame and what it skips") {
  CHECK(of("intelligent", "colour(C), size(_), C = blue") ==
        Lines{"jump to colour because of red over size"});
  CHECK(of("intelligent", "colour(_), size(_), warm(red)") ==
        Lines{"jump to nothing over size over colour"});
  CHECK(of("chronological", "colour(C), size(_), C = blue").empty());
}

TEST_CASE_METHOD(Reports, "a blocked jump names its obstacle") {
  CHECK(of("intelligent", "colour(C), size(_), write(''), C = blue") ==
        Lines{"keep size for write"});
  CHECK(of("intelligent", "colour(C), noisy(_), C = blue") == Lines{"keep noisy for noisy"});
  CHECK(of("intelligent", "size(N), write(''), M is 2 * N, M > 2").empty());
}

TEST_CASE_METHOD(Reports, "a goal that is put aside is woken by a binding") {
  CHECK(of("sidetracking", "colour(C), C = blue") ==
        Lines{"delay colour on a variable", "wake colour by blue"});
}

}  // namespace sidetrack
