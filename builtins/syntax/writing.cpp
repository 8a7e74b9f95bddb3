// write_term/3 and its kin. The calls of portray/1 are made in library/core/syntax.pl.
#include "builtins/io/stream_arguments.hpp"
#include "builtins/topics.hpp"
#include "engine/database/database.hpp"
#include "engine/streams/stream_table.hpp"
#include "engine/syntax/cycles.hpp"
#include "engine/syntax/operators.hpp"
#include "engine/syntax/writer.hpp"
#include "engine/terms/expect.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

/// What a list of write options asks for. Of two that conflict, the later one counts.
class WriteRequest {
 public:
  WriteRequest(Engine& engine, Cell list) {
    for (const Cell option : expect_options(list)) add(Option(engine, "write_option", option));
  }

  WriteOptions options() const {
    WriteOptions options = options_;
    options.variable_names = names_;
    return options;
  }

 private:
  void add(const Option& option) {
    if (bool* setting = switch_named(option.name())) {
      *setting = option.boolean();
    } else if (option.name() == "variable_names") {
      set_names(option);
    } else if (option.name() == "max_depth") {
      options_.max_depth = number_up_to(Cell::max_small, option);
    } else if (option.name() == "priority") {
      options_.priority = static_cast<int>(number_up_to(max_priority, option));
    } else if (option.name() == "spacing") {
      options_.spacing = option.choice({"standard", "next_argument"}) == 1;
    } else if (option.name() == "cycles") {  // A cyclic term is always written in finite form.
      option.boolean();
    } else if (option.name() == "attributes") {
      option.choice({"ignore"});
    } else if (option.name() != "module") {  // All modules have the same operators.
      option.reject();
    }
  }

  bool* switch_named(std::string_view name) {
    if (name == "quoted") return &options_.quoted;
    if (name == "ignore_ops") return &options_.ignore_ops;
    if (name == "numbervars") return &options_.numbervars;
    if (name == "fullstop") return &options_.fullstop;
    if (name == "nl") return &options_.newline;
    return name == "portray" || name == "portrayed" ? &options_.portrayed : nullptr;
  }

  static std::int64_t number_up_to(std::int64_t most, const Option& option) {
    const Cell value = option.value();
    if (value.is_small() && value.as_small() >= 0 && value.as_small() <= most) {
      return value.as_small();
    }
    option.reject();
  }

  void set_names(const Option& option) {
    const Cell tail = list_shape(option.value()).tail;
    if (tail != nil && !tail.is_variable()) option.reject();
    names_.clear();
    for (const Cell pair : expect_list(option.value())) {
      const bool is_pair = pair.is("="_atom, 2);
      const Cell name = is_pair ? pair.argument(0) : pair;
      if (name.is_variable()) throw instantiation_error();
      if (!is_pair || !name.is_atom()) option.reject();
      if (pair.argument(1).is_variable()) names_.push_back({pair.argument(1), name.as_atom()});
    }
  }

  WriteOptions options_;
  std::vector<VariableName> names_;
};

bool has_portray_clauses(Engine& engine) {
  const Predicate* portray = engine.database().user().resolve({engine.atom("portray"), 1});
  return portray != nullptr && portray->kind == Predicate::Kind::Clauses &&
         portray->clause_count() > 0;
}

bool write_with_options(Engine& engine, Cell stream, Cell term, Cell list) {
  if (stream.is_variable()) throw instantiation_error();
  const WriteRequest request(engine, list);
  const WriteOptions options = request.options();
  Stream& output = streams(engine).output(stream);
  if (!options.portrayed || !has_portray_clauses(engine)) {
    write_term(engine, output, term, options);
    return true;
  }
  const bool is_limited = options.max_depth > 0;
  if (!is_limited && !is_acyclic(engine.heap(), term)) term = factor_shared_subterms(engine, term);
  const auto depth = is_limited ? static_cast<std::int64_t>(options.max_depth) : Cell::max_small;
  engine.continue_with(
      engine.compound("$portray_and_write", {stream, term, Cell::small(depth), list}));
  return true;
}

/// '$write_portrayed'(+Stream, +Term, +Options), once portray/1 has had its turn.
bool write_portrayed(Engine& engine, Arguments arguments) {
  const WriteRequest request(engine, arguments[2]);
  write_term(engine, streams(engine).output(arguments[0]), arguments[1], request.options());
  return true;
}

/// '$factor_shared'(@Term, -Factored); see cycles.hpp.
bool factor_shared(Engine& engine, Arguments arguments) {
  return engine.unify(arguments[1], factor_shared_subterms(engine, arguments[0]));
}

bool write_term_2(Engine& engine, Arguments arguments) {
  const StreamTable& all = streams(engine);
  return write_with_options(engine, all.term(all.current_output()), arguments[0], arguments[1]);
}

bool write_term_3(Engine& engine, Arguments arguments) {
  return write_with_options(engine, arguments[0], arguments[1], arguments[2]);
}

constexpr WriteOptions plain = WriteOptions::write();
constexpr WriteOptions quoted = WriteOptions::writeq();
constexpr WriteOptions canonical = WriteOptions::canonical();
constexpr WriteOptions as_line{.numbervars = true, .newline = true};
constexpr WriteOptions displayed{.ignore_ops = true};

template <const WriteOptions& options>
bool write_1(Engine& engine, Arguments arguments) {
  write_term(engine, streams(engine).output(), arguments[0], options);
  return true;
}

template <const WriteOptions& options>
bool write_2(Engine& engine, Arguments arguments) {
  write_term(engine, streams(engine).output(arguments[0]), arguments[1], options);
  return true;
}

constexpr Builtin table[] = {
    {"write", "+", Purity::Effect, write_1<plain>,
     "write(@Term): Writes Term to the current output, with operators and without quotes."},
    {"write", "++", Purity::Effect, write_2<plain>,
     "write(+Stream, @Term): As write/1, to Stream."},
    {"writeln", "+", Purity::Effect, write_1<as_line>,
     "writeln(@Term): As write/1, and then a newline."},
    {"writeln", "++", Purity::Effect, write_2<as_line>,
     "writeln(+Stream, @Term): As writeln/1, to Stream."},
    {"writeq", "+", Purity::Effect, write_1<quoted>,
     "writeq(@Term): As write/1, with the quotes that read/1 needs."},
    {"writeq", "++", Purity::Effect, write_2<quoted>,
     "writeq(+Stream, @Term): As writeq/1, to Stream."},
    {"write_canonical", "+", Purity::Effect, write_1<canonical>,
     "write_canonical(@Term): Writes Term with quotes and without operators, so that it reads "
     "back whatever the operators are."},
    {"write_canonical", "++", Purity::Effect, write_2<canonical>,
     "write_canonical(+Stream, @Term): As write_canonical/1, to Stream."},
    {"display", "+", Purity::Effect, write_1<displayed>,
     "display(@Term): Writes Term to the current output, without operators or quotes."},
    {"display", "++", Purity::Effect, write_2<displayed>,
     "display(+Stream, @Term): As display/1, to Stream."},
    {"write_term", "++", Purity::Effect, write_term_2,
     "write_term(@Term, +Options): As write_term/3, to the current output."},
    {"write_term", "+++", Purity::Effect, write_term_3,
     "write_term(+Stream, @Term, +Options): Writes Term. The options are quoted, ignore_ops, "
     "numbervars, variable_names, max_depth, priority, spacing, portray, fullstop and nl."},
    {"$write_portrayed", "+++", Purity::Effect, write_portrayed},
    {"$factor_shared", "+-", Purity::OrderSensitive, factor_shared},
};

}  // namespace

BuiltinTable writing_builtins() { return table; }

}  // namespace sidetrack
