// The embedding interface, used as a host would: through its one header.
#include <array>
#include <atomic>
#include <sidetrack/sidetrack.hpp>
#include <thread>

#include "tests/unit/catch.hpp"

namespace {

using sidetrack::Answers;
using sidetrack::Call;
using sidetrack::EffectClass;
using sidetrack::Error;
using sidetrack::Function;
using sidetrack::Misuse;
using sidetrack::Prolog;
using sidetrack::Stopped;
using sidetrack::Term;

constexpr std::array strategies = {"chronological", "intelligent",  "sidetracking",
                                   "circular",      "fewest_first", "sidetracking+intelligent",
                                   "deepening"};

/// The values of X, as one text.
std::string all(Answers answers) {
  std::string text;
  for (const auto& answer : answers) text += (text.empty() ? "" : " ") + answer["X"].to_string();
  return text;
}

template <class Exception, class Action>
Exception thrown_by(Action action) {
  try {
    action();
  } catch (const Exception& exception) {
    return exception;
  }
  throw std::logic_error("nothing was thrown");
}

/// count(+Last, -Number). Each open call holds a copy of `token`.
void define_count(Prolog& prolog, const std::shared_ptr<int>& token) {
  const std::weak_ptr<int> weak = token;
  prolog.define_generator("count", "+-", EffectClass::Logical, [weak](Call& first) -> Function {
    return [held = weak.lock(), last = first[0].as_integer(), now = 0](Call& call) mutable {
      call.unify(1, ++now);
      if (now == last) call.finish();
      return now <= last;
    };
  });
}

}  // namespace

TEST_CASE("terms are built and inspected without an engine") {
  const Term x = Term::variable("X");
  const Term term = Term::compound("f", {1, 2.5, Term::atom("a b"), Term::list({x, x}), Term()});
  CHECK(term.to_string() == "f(1,2.5,'a b',[X,X],[])");
  CHECK(term.is("f", 5));
  CHECK(term[0].as_integer() == 1);
  CHECK(term[3].as_list().at(1) == x);
  CHECK(x != Term::variable("X"));
  CHECK(Term(1) != Term(1.0));
  CHECK(Term::list({104, Term::atom("é")}).as_text() == "hé");
  CHECK(Term(~std::uint64_t{0}) == Term::integer("018446744073709551615"));
  CHECK(thrown_by<Error>([&] { term[2].as_integer(); }).ball()[0].to_string() ==
        "type_error(integer,'a b')");
  CHECK_THROWS_AS(term[5], Error);
  CHECK_THROWS_AS(Term::atom("\xff"), Error);
  CHECK_THROWS_AS(Term::integer("1x"), Error);
}

TEST_CASE("answers come one at a time, from text or from terms") {
  Prolog prolog;
  prolog.consult_text("likes(ann, tea). likes(bob, rum). likes(eve, tea).");
  CHECK(all(prolog.query("likes(X, tea)")) == "ann eve");
  CHECK(all(prolog.query("likes(X, Drink)", {{"Drink", Term::atom("rum")}})) == "bob");
  const Term who = Term::variable();
  const Term goal = Term::compound("likes", {who, Term::variable()});
  CHECK(prolog.once(goal).value()[goal].to_string() == "likes(ann,tea)");
  CHECK(prolog.once(goal).value()[who] == Term::atom("ann"));
  CHECK_FALSE(prolog.once("likes(_, gin)"));
  CHECK(all(prolog.query("X is 2 ** 100 ; string_concat(a, b, X)")) ==
        "1267650600228229401496703205376 \"ab\"");
  const auto answer = prolog.once("X = f(Y, Y)").value();
  CHECK(answer["X"][1] == answer["Y"]);
  CHECK(answer.bindings().size() == 2);
  CHECK_THROWS_AS(answer["Z"], Misuse);
  CHECK_THROWS_AS(prolog.parse("f(X)", {{"Y", 1}}), Misuse);
  prolog.once("op(700, xfx, likes)");
  CHECK(prolog.to_string(prolog.parse("likes(a, B)")) == "a likes B");
}

TEST_CASE("a term outlives collection, backtracking, its query and its engine") {
  std::vector<Term> kept;
  {
    Prolog prolog;
    for (const auto& answer :
         prolog.query("between(1, 3, N), atom_concat(fresh, N, A), X = f(A), garbage_collect")) {
      kept.push_back(answer["X"]);
      prolog.once("numlist(1, 100000, _), garbage_collect");
    }
  }
  Prolog other;
  CHECK(all(other.query("member(f(X), L)", {{"L", Term::list(kept)}})) == "fresh1 fresh2 fresh3");
}

TEST_CASE("deep, shared and cyclic terms") {
  Prolog prolog;
  prolog.consult_text("twice(0, a) :- !. twice(N, f(T, T)) :- M is N - 1, twice(M, T).");
  const Term deep = prolog.once("numlist(1, 300000, X)").value()["X"];
  CHECK(all(prolog.query("length(L, X)", {{"L", deep}})) == "300000");
  const Term wide = prolog.once("twice(80, X)").value()["X"];
  CHECK(bool(prolog.once("X = T", {{"T", wide}}).value()["X"] == wide));
  CHECK_THROWS_AS(prolog.once("X = f(X)"), Error);
  CHECK_THROWS_AS(prolog.once("X = f(X), throw(X)"), Error);
  CHECK(prolog.once("true"));
}

TEST_CASE("Prolog's errors reach the host") {
  Prolog prolog({.memory_limit = std::size_t{32} << 20});
  CHECK(thrown_by<Error>([&] { prolog.once("throw(oops(1))"); }).ball().is("oops", 1));
  CHECK(thrown_by<Error>([&] { prolog.once("X is 1 / 0"); }).ball()[0].is("evaluation_error", 1));
  CHECK(thrown_by<Error>([&] { prolog.once("foo("); }).ball()[0].is("syntax_error", 1));
  CHECK(
      thrown_by<Error>([&] { prolog.consult("no/such/file"); }).ball()[0].is("existence_error", 2));
  const auto error = thrown_by<Error>([&] { prolog.consult_text("a.\n:- b.\nc(.\nd.", "mine"); });
  CHECK(std::string(error.what()).starts_with("mine:2: "));
  CHECK(std::string(error.what()).find("mine:3:") != std::string::npos);
  CHECK(prolog.once("a, d"));
  prolog.consult_text("grow(X) :- grow(f(X)), X = a.");
  CHECK(thrown_by<Error>([&] { prolog.once("grow(a)"); }).ball()[0].is("resource_error", 1));
  CHECK(thrown_by<Stopped>([&] { prolog.once("halt(3)"); }).exit_code() == 3);
  CHECK(prolog.once("a"));
  CHECK_THROWS_AS(prolog.set_strategy("guessing"), Error);
  CHECK_THROWS_AS(Prolog({.index = "guessing"}), Misuse);
}

TEST_CASE("a strategy is chosen for an engine or for a query") {
  Prolog prolog;
  prolog.consult_text("n(z). n(s(N)) :- n(N). no(a). p :- n(_), no(b).");
  CHECK_FALSE(prolog.once("p", {}, {.strategy = "intelligent", .inference_limit = 10000}));
  CHECK_THROWS_AS(prolog.once("p", {}, {.inference_limit = 10000}), Stopped);
  prolog.set_strategy("sidetracking");
  CHECK_FALSE(prolog.once("p", {}, {.inference_limit = 10000}));
}

TEST_CASE("no catch/3 holds up a limit or a cancellation, and cleanup goals run") {
  Prolog prolog;
  prolog.consult_text(
      "spin :- spin. stubborn :- catch(spin, _, true), stubborn."
      " run :- call_cleanup(stubborn, (numlist(1, 5000, L), last(L, _), flag(cleaned, N, N + "
      "1))).");
  const auto reason = [&](const char* goal, const sidetrack::QueryOptions& options) {
    return thrown_by<Stopped>([&] { prolog.once(goal, {}, options); }).reason();
  };
  CHECK(reason("run", {.inference_limit = 5000}) == Stopped::Reason::InferenceLimit);
  CHECK(all(prolog.query("flag(cleaned, X, X)")) == "1");
  CHECK(reason("run", {.time_limit = std::chrono::milliseconds(20)}) == Stopped::Reason::TimeLimit);
  CHECK(reason("call_cleanup(spin, spin)", {.inference_limit = 5000}) ==
        Stopped::Reason::InferenceLimit);
  CHECK_THROWS_AS(all(prolog.query("repeat, X = 1", {}, {.inference_limit = 200})), Stopped);

  std::atomic<bool> has_started = false;
  prolog.define("started", "", EffectClass::Effect, [&](Call&) {
    has_started = true;
    has_started.notify_all();
    return true;
  });
  std::stop_source source;
  const std::jthread canceller([&] {
    has_started.wait(false);
    source.request_stop();
  });
  CHECK(reason("started, run", {.stop_token = source.get_token()}) == Stopped::Reason::Cancelled);
  CHECK(prolog.once("true"));
}

TEST_CASE("a limit never leaves a library half loaded") {
  Prolog prolog;
  const char* const goal = "list_to_assoc([a-1], A), max_assoc(A, _, X)";
  int stops = 0;
  for (std::uint64_t limit = 1;; ++limit) {
    try {
      const std::string found = all(prolog.query(goal, {}, {.inference_limit = limit}));
      CHECK(found == "1");
      break;
    } catch (const Stopped&) {
      ++stops;
    }
  }
  CHECK(stops > 10);
}

TEST_CASE("the host's predicates work under every strategy") {
  for (const char* strategy : strategies) {
    CAPTURE(strategy);
    Prolog prolog({.strategy = strategy});
    const auto token = std::make_shared<int>();
    define_count(prolog, token);
    prolog.define("double", "+-", EffectClass::Logical, [](Call& call) {
      call.unify(1, 2 * call[0].as_integer());
      return true;
    });
    prolog.consult_text("n(1). n(2). n(3). p(X) :- n(A), double(A, B), count(B, X), X > 4.");
    CHECK(all(prolog.query("p(X)")) == "5 6");
    CHECK(all(prolog.query("count(3, 2), X = yes")) == "yes");
    CHECK(all(prolog.query("catch(double(a, _), error(_, context(X, _)), true)")) == "double/2");
    CHECK(token.use_count() == 1);
  }
}

TEST_CASE("a generator's state goes when its call can give no more") {
  Prolog prolog;
  const auto token = std::make_shared<int>();
  define_count(prolog, token);
  prolog.define("open", "-", EffectClass::Effect, [&](Call& call) {
    call.unify(0, token.use_count() - 1);
    return true;
  });
  CHECK(all(prolog.query("count(3, _), open(X)")) == "1 1 0");
  CHECK(all(prolog.query("count(9, _), count(9, _), !, open(X)")) == "0");
  CHECK(all(prolog.query("catch((count(9, _), throw(out)), out, open(X))")) == "0");
  CHECK(all(prolog.query("\\+ count(0, _), open(X)")) == "0");
  Answers answers = prolog.query("count(9, _)");
  answers.next();
  CHECK(token.use_count() == 2);
  answers.close();
  CHECK(token.use_count() == 1);
  CHECK_THROWS_AS(prolog.once("count(9, _), halt"), Stopped);
  CHECK(token.use_count() == 1);
}

TEST_CASE("a predicate calls back") {
  Prolog prolog;
  prolog.define("final", ":", EffectClass::Effect, [](Call& call) {
    std::optional<Term> last;
    for (const auto& answer : call.prolog().query(call[0])) last = answer[call[0]];
    if (last) call.unify(0, *last);
    return last.has_value();
  });
  prolog.define("again", "", EffectClass::Effect,
                [](Call& call) { return call.prolog().once("again").has_value(); });
  CHECK(all(prolog.query("Y = f(Z), final((member(Z, [a, b]), garbage_collect)), X = Y")) ==
        "f(b)");
  CHECK(all(prolog.query("freeze(Z, X = woken(Z)), final(final(member(Z, [a, b])))")) ==
        "woken(b)");
  CHECK(all(prolog.query("catch(final(throw(up)), X, true)")) == "up");
  CHECK_THROWS_AS(
      prolog.once("catch(final((repeat, fail)), _, true)", {}, {.inference_limit = 999}), Stopped);
  CHECK(thrown_by<Error>([&] { prolog.once("again"); }).ball()[0].is("resource_error", 1));
}

TEST_CASE("a C++ exception crosses Prolog") {
  struct Special {
    int code;
  };
  Prolog prolog;
  prolog.define("odd", "", EffectClass::Effect, [](Call&) -> bool { throw Special{7}; });
  prolog.define("usual", "", EffectClass::Effect,
                [](Call&) -> bool { throw std::out_of_range("too far"); });
  CHECK(thrown_by<Special>([&] { prolog.once("call_cleanup(odd, assertz(cleaned))"); }).code == 7);
  CHECK(prolog.once("cleaned"));
  CHECK(all(prolog.query("catch(usual, error(host_exception(X, _), _), true)")) == "'too far'");
  CHECK_THROWS_AS(prolog.once("catch(usual, Ball, throw(Ball))"), std::out_of_range);
  CHECK_THROWS_AS(prolog.consult_text(":- usual."), std::out_of_range);
}

TEST_CASE("misuse is an exception") {
  auto prolog = std::make_unique<Prolog>();
  Answers outer = prolog->query("member(X, [1, 2, 3, 4])");
  outer.next();
  Answers inner = prolog->query("member(X, [a, b])");
  inner.next();
  CHECK_THROWS_AS(outer.next(), Misuse);
  inner.close();
  CHECK(outer.next().value()["X"] == 2);

  prolog->define("reenter", "", EffectClass::Effect, [&](Call&) { return bool(inner.next()); });
  inner = prolog->query("reenter");
  CHECK_THROWS_AS(inner.next(), Misuse);
  prolog->define("leak", "", EffectClass::Effect,
                 [&](Call&) { return bool((inner = prolog->query("repeat")).next()); });
  CHECK(prolog->once("leak"));
  CHECK_THROWS_AS(inner.next(), Misuse);
  prolog->define("impure", "", EffectClass::Logical,
                 [](Call& call) { return bool(call.prolog().once("true")); });
  CHECK_THROWS_AS(prolog->once("impure"), Misuse);
  prolog->define("share", "", EffectClass::Effect, [&](Call&) {
    bool is_refused = false;
    std::jthread([&] {
      thrown_by<Misuse>([&] { prolog->once("true"); });
      is_refused = true;
    }).join();
    return is_refused;
  });
  CHECK(prolog->once("share"));

  const Function succeed = [](Call&) { return true; };
  CHECK_THROWS_AS(prolog->define("leak", "", EffectClass::Effect, succeed), Misuse);
  CHECK_THROWS_AS(prolog->define("atom", "+", EffectClass::Effect, succeed), Misuse);
  CHECK_THROWS_AS(prolog->define("p", "x", EffectClass::Effect, succeed), Misuse);

  prolog->define("vanish", "", EffectClass::Effect, [&](Call&) {
    prolog.reset();
    return true;
  });
  inner = prolog->query("vanish, member(_, [1, 2])");
  CHECK(inner.next());
  CHECK_THROWS_AS(inner.next(), Misuse);
  CHECK_THROWS_AS(outer.next(), Misuse);
}

TEST_CASE("two engines run on two threads") {
  const Term shared = Term::list({3, 1, 2});
  std::array<std::string, 2> results;
  const auto work = [&](std::size_t number) {
    Prolog prolog({.strategy = strategies.at(number + 1)});
    prolog.define("mine", "-", EffectClass::Logical, [number](Call& call) {
      call.unify(0, number);
      return true;
    });
    results.at(number) = all(prolog.query(
        "forall(between(1, 20000, N), (mine(M), atom_concat(a, N, A), assertz(f(A, M)))),"
        " garbage_collect, f(a777, Own), aggregate_all(count, f(_, _), C), msort(L, S),"
        " X = Own-C-S",
        {{"L", shared}}));
  };
  {
    const std::jthread first(work, 0);
    const std::jthread second(work, 1);
  }
  CHECK(results[0] == "0-20000-[1,2,3]");
  CHECK(results[1] == "1-20000-[1,2,3]");
}
