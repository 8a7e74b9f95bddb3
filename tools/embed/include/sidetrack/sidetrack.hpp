// Sidetrack as a C++20 library. This header is the whole interface; embedding.md is its manual.
//
//   sidetrack::Prolog prolog;
//   prolog.consult_text("likes(ann, tea). likes(bob, rum).");
//   for (const auto& answer : prolog.query("likes(Who, _)")) std::cout << answer["Who"] << '\n';
#pragma once

#include <chrono>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <iosfwd>
#include <iterator>
#include <memory>
#include <optional>
#include <span>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace sidetrack {
inline namespace v1 {

namespace detail {
class Core;
struct Invocation;
struct Node;
struct Run;
}  // namespace detail

/// A Prolog term as an immutable value, which is cheap to copy. It belongs to no engine: a term is
/// copied on its way in and on its way out. So it outlives collection, backtracking, its query and
/// its engine, and any thread may pass it to any engine. All text is UTF-8.
class Term {
 public:
  enum class Kind : std::uint8_t { Variable, Integer, Float, Atom, String, Compound };

  /// The empty list.
  Term();
  template <std::integral Integer>
  Term(Integer value)
      : Term(std::in_range<std::int64_t>(value) ? from(static_cast<std::int64_t>(value))
                                                : integer(std::to_string(value))) {}
  Term(double value);
  // There is no move, so that no term is ever left empty.
  Term(const Term&) = default;
  Term& operator=(const Term&) = default;

  /// A new variable, whatever its name. Its copies are the same variable.
  static Term variable(std::string_view name = {});
  /// An integer of any size, from its decimal digits.
  static Term integer(std::string_view digits);
  static Term atom(std::string_view name);
  static Term string(std::string_view text);
  /// An atom if there are no arguments.
  static Term compound(std::string_view name, std::vector<Term> arguments);
  static Term list(const std::vector<Term>& elements, const Term& tail = {});

  Kind kind() const;
  bool is_variable() const { return kind() == Kind::Variable; }
  /// Whether it is a compound term, or with arity 0 an atom, of this name.
  bool is(std::string_view name, std::size_t arity = 0) const;
  /// 0 unless it is compound.
  std::size_t arity() const { return arguments().size(); }
  std::span<const Term> arguments() const;

  // For a term of another kind, these throw the Error that a built-in predicate would.
  /// An argument, counted from 0.
  Term operator[](std::size_t position) const;
  /// Of an atom or a compound term. A list cell is '.'/2.
  std::string name() const;
  std::int64_t as_integer() const;
  /// Of any number.
  double as_double() const;
  /// Of an atom, a string, or a list of codes or characters.
  std::string as_text() const;
  std::vector<Term> as_list() const;

  /// What writeq/1 prints, under the standard operators.
  std::string to_string() const;
  /// As ==/2.
  bool operator==(const Term& other) const;

 private:
  friend struct detail::Node;
  explicit Term(std::shared_ptr<const detail::Node> node) : node_(std::move(node)) {}
  static Term from(std::int64_t value);

  std::shared_ptr<const detail::Node> node_;
};

std::ostream& operator<<(std::ostream& stream, const Term& term);

/// A ball that Prolog threw and did not catch, or that a host's predicate throws into Prolog.
class Error : public std::runtime_error {
 public:
  explicit Error(const Term& ball);
  Error(const Term& ball, const std::string& message) : runtime_error(message), ball_(ball) {}
  const Term& ball() const { return ball_; }

 private:
  Term ball_;
};

/// A query was ended from outside, or by halt/1. No catch/3 sees this; the engine stays usable.
class Stopped : public std::runtime_error {
 public:
  enum class Reason : std::uint8_t { Cancelled, TimeLimit, InferenceLimit, Halted };

  explicit Stopped(Reason reason, int exit_code = 0);
  Reason reason() const { return reason_; }
  /// The argument of halt/1.
  int exit_code() const { return exit_code_; }

 private:
  Reason reason_;
  int exit_code_;
};

/// The host has broken a rule of this interface. Nothing has changed.
class Misuse : public std::logic_error {
 public:
  using logic_error::logic_error;
};

/// Values for variables, by name.
using Bindings = std::vector<std::pair<std::string, Term>>;

/// What one answer binds the variables of its goal to. Like a Term, it is a value.
class Answer {
 public:
  /// The value of the goal's variable of this name.
  Term operator[](std::string_view name) const;
  /// A variable of the goal, or any other term, with the answer's values put in.
  Term operator[](const Term& term) const;
  /// The named variables, in the order of their first occurrence.
  Bindings bindings() const;

 private:
  friend class detail::Core;
  std::vector<std::pair<Term, Term>> values_;
};

/// The answers to a goal, found one at a time. A query is open from its first answer until it has
/// given its last, has thrown or is destroyed. Queries nest: only the latest open one may advance.
class Answers {
 public:
  class Iterator {
   public:
    using value_type = Answer;
    using difference_type = std::ptrdiff_t;

    const Answer& operator*() const { return answer_.value(); }
    const Answer* operator->() const { return &answer_.value(); }
    Iterator& operator++();
    void operator++(int) { ++*this; }
    bool operator==(std::default_sentinel_t /*end*/) const { return !answer_; }

   private:
    friend class Answers;
    std::shared_ptr<detail::Run> run_;
    std::optional<Answer> answer_;
  };

  Answers(Answers&& other) noexcept = default;
  Answers& operator=(Answers&& other) noexcept;
  ~Answers() { close(); }

  /// Empty once there are no more.
  std::optional<Answer> next();
  /// Gives up the remaining answers, as a cut would.
  void close() noexcept;

  /// Finds the next answer.
  Iterator begin();
  std::default_sentinel_t end() const { return {}; }

 private:
  friend class Prolog;
  explicit Answers(std::shared_ptr<detail::Run> run) : run_(std::move(run)) {}

  std::shared_ptr<detail::Run> run_;
};

/// The limits hold for all of a query's answers together, and for the queries inside it.
struct QueryOptions {
  /// As for with_strategy/2. If empty, the flag `strategy` decides.
  std::string strategy = {};
  std::optional<std::uint64_t> inference_limit = {};
  /// By the clock, but only while the query runs.
  std::optional<std::chrono::duration<double>> time_limit = {};
  /// Any thread may cancel the query through the token's source.
  std::stop_token stop_token = {};
};

/// What the strategies may assume about a host's predicate. When in doubt, say Effect.
enum class EffectClass : std::uint8_t {
  /// Its answers depend on its inputs alone. It may be run early, late, again or not at all.
  Logical,
  /// The same, but it also matters how far the arguments are bound, as for var/1.
  OrderSensitive,
  /// It runs exactly when it would in plain Prolog. Only this class may call back.
  Effect,
};

class Prolog;

/// One call of a host's predicate.
class Call {
 public:
  Call(const Call&) = delete;
  Call& operator=(const Call&) = delete;

  /// An argument as it was at the call, counted from 0.
  Term operator[](std::size_t position) const;
  /// Unifies an argument with `value` when the function returns true; that answer fails if they do
  /// not unify. A variable that came from an argument is the caller's own.
  void unify(std::size_t position, const Term& value);
  /// For a generator: this answer is the last, so no choice point need remain.
  void finish();
  /// For calling back.
  Prolog& prolog() const;

 private:
  friend struct detail::Invocation;
  explicit Call(detail::Invocation& invocation) : invocation_(invocation) {}

  detail::Invocation& invocation_;
};

/// Returns whether there is an answer.
using Function = std::function<bool(Call&)>;
/// Returns the function that gives one call's answers, one each time, until it returns false. That
/// is destroyed as soon as the call is exhausted, cut or abandoned.
using Generator = std::function<Function(Call&)>;

struct PrologOptions {
  /// In bytes. Beyond it a query raises resource_error(memory).
  std::size_t memory_limit = std::size_t{2} << 30;
  std::string strategy = "chronological";
  std::string index = "dnet";
  bool iso = false;
};

/// An engine. Engines share nothing, and each may be used by one thread at a time.
class Prolog {
 public:
  explicit Prolog(const PrologOptions& options = {});
  ~Prolog();
  Prolog(const Prolog&) = delete;
  Prolog& operator=(const Prolog&) = delete;

  /// Loads all that can be loaded, and then throws if there were errors.
  void consult(const std::filesystem::path& file, const QueryOptions& options = {});
  /// The same for a text. It replaces any that was loaded under this name, unless that is empty.
  void consult_text(std::string_view text, std::string_view name = {},
                    const QueryOptions& options = {});

  /// Nothing runs until the first answer is asked for. `inputs` give variables of the text a value.
  [[nodiscard]] Answers query(std::string_view goal, const Bindings& inputs = {},
                              const QueryOptions& options = {});
  [[nodiscard]] Answers query(const Term& goal, const QueryOptions& options = {});
  /// The first answer, if there is one.
  std::optional<Answer> once(std::string_view goal, const Bindings& inputs = {},
                             const QueryOptions& options = {});
  std::optional<Answer> once(const Term& goal, const QueryOptions& options = {});

  /// Reading and writing, under this engine's operators and flags.
  Term parse(std::string_view text, const Bindings& inputs = {});
  std::string to_string(const Term& term);

  /// Sets the flag `strategy`, for the queries that open later.
  void set_strategy(std::string_view spec);

  /// Defines a deterministic predicate in module user. `modes` has a letter for each argument:
  /// + for an input, - for an output, and : for a goal, which arrives as Module:Goal.
  void define(std::string_view name, std::string_view modes, EffectClass effect, Function function);
  /// Defines a nondeterministic one.
  void define_generator(std::string_view name, std::string_view modes, EffectClass effect,
                        Generator generator);

 private:
  std::shared_ptr<detail::Core> core_;
};

}  // namespace v1
}  // namespace sidetrack
