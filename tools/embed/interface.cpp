// The public classes that need an engine. Each hands its work to the core.
#include "tools/embed/core.hpp"

namespace sidetrack::inline v1 {
namespace {

using Access = detail::Core::Access;

// NOLINTNEXTLINE(performance-unnecessary-value-param): a callback may destroy the caller's pointer.
std::optional<Answer> advance(std::shared_ptr<detail::Run> run) {
  if (!run) throw Misuse("the answers have been moved elsewhere");
  return Access(run->core.lock())->advance(run);
}

void check_position(const detail::Invocation& invocation, std::size_t position) {
  if (position < invocation.goal.arity()) return;
  throw Misuse(invocation.predicate.own_name + " has no argument " + std::to_string(position) +
               ", counted from 0");
}

}  // namespace

Answers::Iterator& Answers::Iterator::operator++() {
  answer_ = advance(run_);
  return *this;
}

Answers& Answers::operator=(Answers&& other) noexcept {
  if (this == &other) return *this;
  close();
  run_ = std::move(other.run_);
  return *this;
}

std::optional<Answer> Answers::next() { return advance(run_); }

void Answers::close() noexcept {
  if (!run_) return;
  if (const auto core = run_->core.lock()) core->abandon(*run_);
}

Answers::Iterator Answers::begin() {
  Iterator first;
  first.run_ = run_;
  return ++first;
}

Term Call::operator[](std::size_t position) const {
  check_position(invocation_, position);
  return invocation_.goal[position];
}

void Call::unify(std::size_t position, const Term& value) {
  check_position(invocation_, position);
  invocation_.results.emplace_back(position, value);
}

void Call::finish() { invocation_.is_finished = true; }
Prolog& Call::prolog() const { return invocation_.predicate.core->owner(); }

Prolog::Prolog(const PrologOptions& options)
    : core_(std::make_shared<detail::Core>(*this, options)) {}

Prolog::~Prolog() { core_->disown(); }

void Prolog::consult(const std::filesystem::path& file, const QueryOptions& options) {
  Access(core_)->load(Term::compound("file", {Term::atom(file.string())}), options);
}

void Prolog::consult_text(std::string_view text, std::string_view name,
                          const QueryOptions& options) {
  const Access core(core_);
  const Term source = name.empty() ? Term::atom("text#" + std::to_string(core->next_text_number()))
                                   : Term::atom(name);
  core->load(Term::compound("text", {source, Term::string(text)}), options);
}

Answers Prolog::query(std::string_view goal, const Bindings& inputs, const QueryOptions& options) {
  return query(parse(goal, inputs), options);
}

Answers Prolog::query(const Term& goal, const QueryOptions& options) {
  auto run = std::make_shared<detail::Run>();
  run->core = core_;
  run->goal = goal;
  run->options = options;
  return Answers(std::move(run));
}

std::optional<Answer> Prolog::once(std::string_view goal, const Bindings& inputs,
                                   const QueryOptions& options) {
  return query(goal, inputs, options).next();
}

std::optional<Answer> Prolog::once(const Term& goal, const QueryOptions& options) {
  return query(goal, options).next();
}

Term Prolog::parse(std::string_view text, const Bindings& inputs) {
  return Access(core_)->parse(text, inputs);
}

std::string Prolog::to_string(const Term& term) { return Access(core_)->to_string(term); }

void Prolog::set_strategy(std::string_view spec) {
  once(Term::compound("$set_default_strategy", {Term::atom(spec)}));
}

void Prolog::define(std::string_view name, std::string_view modes, EffectClass effect,
                    Function function) {
  Access(core_)->define(name, modes, effect, std::move(function), nullptr);
}

void Prolog::define_generator(std::string_view name, std::string_view modes, EffectClass effect,
                              Generator generator) {
  Access(core_)->define(name, modes, effect, nullptr, std::move(generator));
}

}  // namespace sidetrack::inline v1
