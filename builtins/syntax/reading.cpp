// read_term/3 and its kin, from streams and from text.
#include <algorithm>
#include <optional>

#include "builtins/io/stream_arguments.hpp"
#include "builtins/topics.hpp"
#include "engine/streams/stream_table.hpp"
#include "engine/syntax/number_syntax.hpp"
#include "engine/syntax/reader.hpp"
#include "engine/syntax/writer.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

/// A list of Name = Variable, for the named variables that `is_wanted` accepts.
template <class Filter>
Cell named_variables(Engine& engine, const ReadResult& result, Filter is_wanted) {
  Heap& heap = engine.heap();
  Cell list = nil;
  for (auto at = result.variables.rbegin(); at != result.variables.rend(); ++at) {
    const std::optional<Atom> name = at->name;
    if (!name || !is_wanted(*at, engine.text(*name))) continue;
    list = heap.cons(heap.make_compound("="_atom, {Cell::atom(*name), at->variable}), list);
  }
  return list;
}

Cell variable_names(Engine& engine, const ReadResult& result) {
  return named_variables(engine, result,
                         [](const ReadVariable&, std::string_view) { return true; });
}

Cell singletons(Engine& engine, const ReadResult& result) {
  return named_variables(engine, result, [](const ReadVariable& variable, std::string_view) {
    return variable.is_singleton;
  });
}

Cell variables(Engine& engine, const ReadResult& result) {
  std::vector<Cell> all;
  all.reserve(result.variables.size());
  for (const ReadVariable& each : result.variables) all.push_back(each.variable);
  return engine.heap().make_list(all);
}

Cell term_position(Engine& engine, const ReadResult& result) {
  return make_position(engine, result.start);
}

/// What a list of read options asks for.
class ReadRequest {
 public:
  ReadRequest(Engine& engine, Cell list) : engine_(engine) {
    for (const Cell option : expect_options(list)) add(option);
  }

  /// `source` is a stream or a text.
  template <class Source>
  bool read(Source& source, Cell term) {
    try {
      return deliver(read_term(engine_, source, options_), term);
    } catch (const PrologError& error) {
      if (on_error_ == OnError::Throw || !is_syntax_error(error.ball(engine_))) throw;
      if (on_error_ == OnError::Quiet) return false;
      return report(error.ball(engine_));
    }
  }

  /// The goal that reads the next term, for syntax_errors(dec10).
  void set_retry(Cell goal) { retry_ = goal; }
  bool retries() const { return on_error_ == OnError::ReportAndRetry; }

 private:
  enum class OnError : std::uint8_t { Throw, ReportAndFail, Quiet, ReportAndRetry };

  struct Output {
    Cell (*make)(Engine&, const ReadResult&);
    Cell argument;
  };

  void add(Cell term) {
    const Option option(engine_, "read_option", term);
    const std::string_view name = option.name();
    const auto add_list = [&](auto make) {
      const Cell tail = list_shape(term.argument(0)).tail;
      if (tail != nil && !tail.is_variable()) option.reject();
      outputs_.push_back({make, term.argument(0)});
    };
    if (name == "variables") {
      add_list(variables);
    } else if (name == "variable_names") {
      add_list(variable_names);
    } else if (name == "singletons") {
      add_list(singletons);
    } else if (name == "term_position") {
      outputs_.push_back({term_position, term.argument(0)});
    } else if (name == "double_quotes") {
      options_.double_quotes =
          static_cast<TextForm>(option.choice({"codes", "chars", "atom", "string"}));
    } else if (name == "syntax_errors") {
      on_error_ = static_cast<OnError>(option.choice({"error", "fail", "quiet", "dec10"}));
    } else if (name != "module") {  // All modules have the same operators.
      option.reject();
    }
  }

  bool deliver(const ReadResult& result, Cell term) {
    return engine_.unify(term, result.term) &&
           std::ranges::all_of(outputs_, [&](const Output& output) {
             return engine_.unify(output.argument, output.make(engine_, result));
           });
  }

  bool is_syntax_error(Cell ball) const {
    return ball.is("error"_atom, 2) && ball.argument(0).is(engine_.atom("syntax_error"), 1);
  }

  bool report(Cell ball) {
    const Cell message = engine_.compound("print_message", {Cell::atom("error"_atom), ball});
    engine_.continue_with(engine_.compound(",", {message, retry_}));
    return true;
  }

  Engine& engine_;
  ReadOptions options_;
  OnError on_error_ = OnError::Throw;
  Cell retry_ = Cell::atom("fail"_atom);
  std::vector<Output> outputs_;
};

bool read_with_options(Engine& engine, Cell stream, Cell term, Cell options) {
  if (stream.is_variable()) throw instantiation_error();
  ReadRequest request(engine, options);
  if (request.retries()) request.set_retry(engine.compound("read_term", {stream, term, options}));
  return request.read(streams(engine).input(stream), term);
}

bool read_1(Engine& engine, Arguments arguments) {
  return engine.unify(arguments[0], read_term(engine, streams(engine).input()).term);
}

bool read_2(Engine& engine, Arguments arguments) {
  Stream& stream = streams(engine).input(arguments[0]);
  return engine.unify(arguments[1], read_term(engine, stream).term);
}

bool read_term_2(Engine& engine, Arguments arguments) {
  const StreamTable& all = streams(engine);
  return read_with_options(engine, all.term(all.current_input()), arguments[0], arguments[1]);
}

bool read_term_3(Engine& engine, Arguments arguments) {
  return read_with_options(engine, arguments[0], arguments[1], arguments[2]);
}

/// '$read_clause'(+Stream, -Term, -VariableNames, -Singletons, -Line), where the singletons are
/// those that deserve a warning.
bool read_clause(Engine& engine, Arguments arguments) {
  const ReadResult result = read_term(engine, streams(engine).input(arguments[0]));
  const Cell suspects =
      named_variables(engine, result, [](const ReadVariable& variable, std::string_view name) {
        return variable.is_singleton && !name.starts_with('_');
      });
  return engine.unify(arguments[1], result.term) &&
         engine.unify(arguments[2], variable_names(engine, result)) &&
         engine.unify(arguments[3], suspects) &&
         engine.unify(arguments[4], Cell::small(result.start.line));
}

std::string expect_source_text(Engine& engine, Cell term) {
  if (term.is_variable()) throw instantiation_error();
  if (term.is_atom()) return std::string(engine.text(term.as_atom()));
  if (term.is_number()) return number_text(term);
  if (auto text = text_of(engine, term)) return std::move(*text);
  throw type_error("atom", term);
}

template <TextForm form>
bool term_to_text(Engine& engine, Arguments arguments) {
  if (arguments[1].is_variable()) {
    const std::string text = term_text(engine, arguments[0], WriteOptions::writeq());
    return engine.unify(arguments[1], make_text(engine, text, form));
  }
  const std::string text = expect_source_text(engine, arguments[1]);
  return engine.unify(arguments[0], read_term(engine, text).term);
}

bool atom_to_term(Engine& engine, Arguments arguments) {
  const ReadResult result = read_term(engine, expect_source_text(engine, arguments[0]));
  return engine.unify(arguments[1], result.term) &&
         engine.unify(arguments[2], variable_names(engine, result));
}

bool read_term_from_atom(Engine& engine, Arguments arguments) {
  const std::string text = expect_source_text(engine, arguments[0]);
  return ReadRequest(engine, arguments[2]).read(text, arguments[1]);
}

// Those that read text in memory are effects too: they depend on the operators and the flags.
constexpr Builtin table[] = {
    {"read", "-", Purity::Effect, read_1,
     "read(?Term): Reads the next term, which ends with a full stop, from the current input."},
    {"read", "+-", Purity::Effect, read_2,
     "read(+Stream, ?Term): Reads the next term. At the end of the stream it is end_of_file."},
    {"read_term", "-+", Purity::Effect, read_term_2,
     "read_term(?Term, +Options): As read_term/3, from the current input."},
    {"read_term", "+-+", Purity::Effect, read_term_3,
     "read_term(+Stream, ?Term, +Options): Reads the next term. The options are variables, "
     "variable_names, singletons, term_position, double_quotes and syntax_errors."},
    {"$read_clause", "+----", Purity::Effect, read_clause},
    {"term_to_atom", "++", Purity::Effect, term_to_text<TextForm::Atom>,
     "term_to_atom(?Term, ?Atom): Reads Term from Atom, or if Atom is unbound, makes it what "
     "writeq/1 would print."},
    {"term_string", "++", Purity::Effect, term_to_text<TextForm::String>,
     "term_string(?Term, ?String): As term_to_atom/2, for a string."},
    {"atom_to_term", "+--", Purity::Effect, atom_to_term,
     "atom_to_term(+Atom, ?Term, ?Bindings): Reads Term from Atom. Bindings is a list of "
     "Name = Variable."},
    {"read_term_from_atom", "+-+", Purity::Effect, read_term_from_atom,
     "read_term_from_atom(+Atom, ?Term, +Options): As read_term/3, from the text of Atom."},
};

}  // namespace

BuiltinTable reading_builtins() { return table; }

}  // namespace sidetrack
