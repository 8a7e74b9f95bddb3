// The host's functions as predicates.
//
// A function never touches the heap. It gets copies of the arguments, and its results are unified
// once it has returned, so whatever queries it runs in between cannot disturb either.
#include "engine/database/procedure.hpp"
#include "engine/terms/expect.hpp"
#include "tools/embed/core.hpp"

namespace sidetrack::inline v1::detail {
namespace {

/// A program that catches exceptions in a loop must not fill the memory with them.
constexpr std::size_t most_exceptions_kept = 64;

/// Copies the goal for the host, and returns the frame Goal-Variables by which results come back.
Cell begin_call(Engine& engine, Invocation& invocation, Cell goal) {
  Bridge bridge(engine);
  try {
    invocation.goal = bridge.to_host(goal);
  } catch (const Error&) {
    throw type_error("acyclic_term", goal);
  }
  invocation.variables = bridge.variables();
  return engine.heap().make_compound("-"_atom,
                                     {goal, engine.heap().make_list(bridge.variable_cells())});
}

bool unify_results(Engine& engine, const Invocation& invocation, Cell frame) {
  Bridge bridge(engine);
  const std::vector<Cell> cells = expect_list(frame.argument(1));
  for (std::size_t i = 0; i < cells.size(); ++i) bridge.link(invocation.variables[i], cells[i]);
  return std::ranges::all_of(invocation.results, [&](const auto& result) {
    return engine.unify(frame.argument(0).argument(result.first), bridge.to_engine(result.second));
  });
}

Purity purity_of(EffectClass effect) {
  if (effect == EffectClass::Logical) return Purity::Logical;
  return effect == EffectClass::OrderSensitive ? Purity::OrderSensitive : Purity::Effect;
}

}  // namespace

/// An engine part, through which the rows find the core.
struct HostBuiltins {
  Core* core = nullptr;

  static Core& core_of(Engine& engine) { return *engine.part<HostBuiltins>().core; }

  static bool call_function(Engine& engine, Arguments arguments) {
    const Predicate& running = *engine.machine().running_builtin;
    const auto& predicate = static_cast<const HostPredicate&>(*running.builtin);
    const Cell goal = engine.heap().new_compound(running.functor);
    for (std::size_t i = 0; i < running.functor.arity; ++i) goal.arguments()[i] = arguments[i];
    Invocation invocation(predicate);
    const Handle frame(engine, begin_call(engine, invocation, goal));
    return predicate.core->run_host(predicate, [&] {
      return predicate.function(invocation.call);
    }) && unify_results(engine, invocation, frame.get());
  }

  /// '$host_open'(+Predicate, +Goal, -Generator, -Frame)
  static bool open(Engine& engine, Arguments arguments) {
    Core& core = core_of(engine);
    const auto index = static_cast<std::size_t>(expect_integer(arguments[0]));
    if (index >= core.predicates_.size() || !core.predicates_[index].generator ||
        expect_callable(arguments[1]).functor().arity != core.predicates_[index].modes.size()) {
      throw existence_error("generator", arguments[0]);
    }
    const HostPredicate& predicate = core.predicates_[index];
    auto invocation = std::make_unique<Invocation>(predicate);
    const std::int64_t number = ++core.last_number_;
    const bool is_open =
        engine.unify(arguments[2], Cell::small(number)) &&
        engine.unify(arguments[3], begin_call(engine, *invocation, arguments[1])) &&
        core.run_host(predicate, [&] {
          invocation->next_answer = predicate.generator(invocation->call);
          return invocation->next_answer != nullptr;
        });
    if (is_open) core.generators_[number] = std::move(invocation);
    return is_open;
  }

  static Invocation& generator_of(Engine& engine, Cell number) {
    const auto& generators = core_of(engine).generators_;
    const auto found = generators.find(expect_integer(number));
    if (found == generators.end()) throw existence_error("generator", number);
    return *found->second;
  }

  /// '$host_next'(+Generator)
  static bool next(Engine& engine, Arguments arguments) {
    Invocation& invocation = generator_of(engine, arguments[0]);
    invocation.results.clear();
    return core_of(engine).run_host(invocation.predicate,
                                    [&] { return invocation.next_answer(invocation.call); });
  }

  static bool is_finished(Engine& engine, Arguments arguments) {
    return generator_of(engine, arguments[0]).is_finished;
  }

  /// '$host_unify'(+Generator, +Frame)
  static bool unify(Engine& engine, Arguments arguments) {
    return unify_results(engine, generator_of(engine, arguments[0]), arguments[1]);
  }

  static bool close(Engine& engine, Arguments arguments) {
    return !core_of(engine).generators_.extract(expect_integer(arguments[0])).empty();
  }

  static constexpr Builtin table[] = {
      {"$host_open", "++--", Purity::Effect, open},
      {"$host_next", "+", Purity::Effect, next},
      {"$host_is_finished", "+", Purity::Effect, is_finished},
      {"$host_unify", "++", Purity::Effect, unify},
      {"$host_close", "+", Purity::Effect, close},
  };
};

void Core::add_host_builtins() {
  engine_->part<HostBuiltins>().core = this;
  engine_->database().add_builtins(HostBuiltins::table, {.program = true, .terms = true});
}

bool Core::run_host(const HostPredicate& predicate, const std::function<bool()>& function) {
  flush_output();
  const std::size_t runs = open_runs_.size();
  const HostPredicate* const outer = std::exchange(running_predicate_, &predicate);
  bool succeeded = false;
  std::exception_ptr thrown;
  try {
    succeeded = function();
  } catch (...) {
    thrown = std::current_exception();
  }
  running_predicate_ = outer;
  while (open_runs_.size() > runs) close_latest(Run::State::Evicted);
  // The function may have taken as long as any number of inferences.
  if (!open_runs_.empty()) {
    const Run& run = *open_runs_.back();
    if (run.options.time_limit || run.options.stop_token.stop_requested()) {
      engine_->machine().request_poll();
    }
  }
  if (!thrown) return succeeded;

  try {
    std::rethrow_exception(thrown);
  } catch (const Stopped& stopped) {
    if (stopped.reason() == Stopped::Reason::Halted) throw Halt(stopped.exit_code());
    throw;
  } catch (const Error& error) {
    throw error_for(predicate, error.ball());
  } catch (const std::exception& error) {
    throw error_for(predicate, ball_for_exception(error.what()));
  } catch (...) {
    throw error_for(predicate, ball_for_exception("an exception that is no std::exception"));
  }
}

/// For the exception that is being handled.
Term Core::ball_for_exception(std::string_view message) {
  exceptions_[++last_number_] = std::current_exception();
  if (exceptions_.size() > most_exceptions_kept) exceptions_.erase(exceptions_.begin());
  Term text;
  try {
    text = Term::atom(message);
  } catch (const Error& error) {
    text = Term::atom(error.what());
  }
  return Term::compound("error",
                        {Term::compound("host_exception", {text, last_number_}), Term::variable()});
}

PrologError Core::error_for(const HostPredicate& predicate, const Term& ball) {
  if (ball.is_variable()) return instantiation_error();
  Term placed = ball;
  if (ball.is("error", 2) && ball[1].is_variable()) {
    const Term culprit = Term::compound("/", {Term::atom(predicate.name), predicate.modes.size()});
    placed =
        Term::compound("error", {ball[0], Term::compound("context", {culprit, Term::variable()})});
  }
  return PrologError(Bridge(*engine_).to_engine(placed));
}

void Core::define(std::string_view name, std::string_view modes, EffectClass effect,
                  Function function, Generator generator) {
  const std::string indicator = std::string(name) + "/" + std::to_string(modes.size());
  if (!function && !generator) throw Misuse("there is no function for " + indicator);
  if (modes.find_first_not_of("+-:") != std::string_view::npos) {
    throw Misuse("each mode of " + indicator + " must be +, - or :");
  }
  if (effect != EffectClass::Effect && modes.find(':') != std::string_view::npos) {
    throw Misuse(indicator + " takes a goal, so it must be of class Effect");
  }
  Database& database = engine_->database();
  Heap& heap = engine_->heap();
  try {
    const Functor functor{engine_->atom(checked_text(name)),
                          static_cast<std::uint32_t>(modes.size())};
    const Predicate* own = database.user().find(functor);
    if (own != nullptr && own->is_defined()) throw Misuse(indicator + " is defined already");
    Predicate& predicate = database.define(database.user(), functor);
    HostPredicate& row = predicates_.emplace_back(
        HostPredicate{{{}, {}, purity_of(effect), HostBuiltins::call_function},
                      this,
                      std::move(function),
                      std::move(generator),
                      std::string(name),
                      std::string(modes)});
    row.name = row.own_name;
    row.modes = row.own_modes;
    if (modes.find(':') != std::string_view::npos) database.declare_meta(predicate, row.own_modes);

    if (row.function) {
      predicate.kind = Predicate::Kind::Builtin;
      predicate.counted = 0;
      predicate.builtin = &row;
      predicate.builtin_changes = {effect == EffectClass::Effect, effect == EffectClass::Effect};
      predicate.entry = code::run_builtin;
      return;
    }
    const Cell head = heap.new_compound(functor);
    const Cell number = Cell::small(std::ssize(predicates_) - 1);
    const Cell body = engine_->compound(
        ":", {engine_->atom_cell("$host"), engine_->compound("generate", {number, head})});
    database.add_clause(predicate, {database.user(), head, body}, Placement::Last);
    if (effect != EffectClass::Effect) database.declare_purity(predicate, row.purity);
  } catch (const PrologError& error) {
    throw Misuse(indicator + " cannot be defined: " +
                 Bridge(*engine_).to_host(error.ball(*engine_))[0].to_string());
  }
}

}  // namespace sidetrack::inline v1::detail
