// From a term to tokens (ISO 13211-1, 7.10.5). What remains to be written waits on a stack of
// tasks, so that depth costs no C++ stack.
#include "engine/syntax/writer.hpp"

#include <absl/container/flat_hash_map.h>
#include <absl/container/inlined_vector.h>

#include <cmath>
#include <limits>

#include "engine/engine.hpp"
#include "engine/syntax/cycles.hpp"
#include "engine/syntax/number_syntax.hpp"
#include "engine/syntax/operators.hpp"
#include "engine/syntax/quoting.hpp"
#include "engine/syntax/token_sink.hpp"
#include "engine/terms/attributed.hpp"
#include "engine/terms/big_integer.hpp"
#include "engine/terms/utf8.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

bool has_minus_sign(Cell number) {
  if (number.is_small()) return number.as_small() < 0;
  if (number.is_float()) return std::signbit(number.as_float()) && !std::isnan(number.as_float());
  return number.box_kind() == BoxKind::NegativeInteger;
}

CharacterClass first_class(std::string_view name) {
  if (name.empty()) return CharacterClass::End;
  std::size_t offset = 0;
  return classify(static_cast<int>(next_utf8(name, offset)));
}

class Writer {
 public:
  Writer(Engine& engine, TokenSink& sink, const WriteOptions& options)
      : engine_(engine), operators_(engine.part<OperatorTable>()), sink_(sink), options_(options) {
    for (const VariableName& named : options.variable_names) {
      names_.try_emplace(named.variable.bits(), named.name);
    }
  }

  void write(Cell term) {
    const bool is_limited = options_.max_depth > 0;
    if (!is_limited && term.is_compound() && !is_acyclic(engine_.heap(), term)) {
      term = factor_shared_subterms(engine_, term);
    }
    const Depth depth = is_limited ? options_.max_depth : std::numeric_limits<Depth>::max();
    // Below the priority of an argument, the caller is writing an operand.
    const Step step = options_.priority < argument_priority ? Step::Operand : Step::Term;
    tasks_.push_back({step, term, depth, options_.priority});
    while (!tasks_.empty()) {
      const Task task = tasks_.back();
      tasks_.pop_back();
      perform(task);
      if (tasks_.size() == tasks_.capacity()) {
        engine_.budget().require(3 * tasks_.size() * sizeof(Task));
      }
    }
    if (options_.fullstop) sink_.token(".");
    if (options_.fullstop || options_.newline) sink_.punctuation(options_.newline ? '\n' : ' ');
    sink_.pass_on();
  }

 private:
  /// How many levels may still be written.
  using Depth = std::size_t;

  enum class Step : std::uint8_t {
    Term,       ///< `number` is the highest priority that needs no brackets.
    Operand,    ///< As Term, and an atom that is an operator needs them too.
    Arguments,  ///< Those of `term` from position `number` on, and the closing bracket.
    ListRest,   ///< `term` is the tail after an element.
    Infix,      ///< `term` is the name.
    Postfix,
    Close,  ///< `number` is the bracket.
  };

  struct Task {
    Step step;
    Cell term;
    Depth depth = 0;
    int number = 0;
  };

  void perform(const Task& task) {
    switch (task.step) {
      case Step::Term:
      case Step::Operand: return write_subterm(task);
      case Step::Arguments: return write_arguments(task.term, task.number, task.depth);
      case Step::ListRest: return write_list_rest(task.term, task.depth);
      case Step::Infix: return write_infix_name(task.term.as_atom());
      case Step::Postfix: return write_atom(task.term.as_atom());
      case Step::Close: return sink_.punctuation(static_cast<char>(task.number));
    }
  }

  void write_subterm(const Task& task) {
    const Cell term = task.term;
    if (task.depth == 0) return sink_.token("...");
    if (term.is_compound()) return write_compound(term, task.number, task.depth);
    if (term.is_variable()) return write_variable(term);
    if (term.is_number()) return sink_.token(number_text(term));
    if (term.is_string()) {
      if (options_.quoted) return sink_.token(in_quotes(term.as_string(), '"'));
      return sink_.token(term.as_string());
    }
    if (task.step == Step::Operand && operators_.is_operator(term.as_atom())) enclose('(', ')');
    write_atom(term.as_atom());
  }

  void write_atom(Atom atom) {
    const std::string_view name = engine_.text(atom);
    if (options_.quoted && atom_needs_quotes(name)) return sink_.token(in_quotes(name, '\''));
    sink_.token(name);
  }

  void write_variable(Cell variable) {
    if (const auto named = names_.find(variable.bits()); named != names_.end()) {
      return sink_.token(engine_.text(named->second));
    }
    const auto offset = Cell::reference(birthplace(variable)).bits() -
                        Cell::reference(engine_.heap().base()).bits();
    sink_.token("_" + std::to_string(offset / sizeof(Cell)));
  }

  void write_numbered_variable(Cell number) {
    if (number.is_atom()) return sink_.token(engine_.text(number.as_atom()));
    constexpr int letters = 26;
    const mpz_class value = to_mpz(number);
    const mpz_class round = value / letters;
    const auto letter = static_cast<char>('A' + mpz_class(value % letters).get_si());
    sink_.token(letter + (round == 0 ? "" : round.get_str()));
  }

  void write_compound(Cell term, int limit, Depth depth) {
    if (is_numbered_variable(term)) return write_numbered_variable(term.argument(0));
    if (is_portrayed(term)) return sink_.token(term.argument(0).as_string());
    if (term.is_list_cell() && !options_.ignore_ops) {
      enclose('[', ']');
      return push_element(term, depth - 1);
    }
    if (term.is("{}"_atom, 1) && !options_.ignore_ops) {
      enclose('{', '}');
      return tasks_.push_back({Step::Term, term.argument(0), depth - 1, max_priority});
    }
    if (const Operator meaning = operator_of(term)) {
      if (meaning.priority > limit) enclose('(', ')');
      return write_operation(term, meaning, depth - 1);
    }
    write_atom(term.functor().name);
    sink_.punctuation('(');
    write_arguments(term, 0, depth - 1);
  }

  void write_arguments(Cell term, int position, Depth depth) {
    if (position == static_cast<int>(term.functor().arity)) return sink_.punctuation(')');
    if (position > 0) write_comma();
    tasks_.push_back({Step::Arguments, term, depth, position + 1});
    tasks_.push_back({Step::Term, term.argument(position), depth, argument_priority});
  }

  void push_element(Cell list, Depth depth) {
    tasks_.push_back({Step::ListRest, list.argument(1), depth});
    tasks_.push_back({Step::Term, list.argument(0), depth, argument_priority});
  }

  void write_list_rest(Cell tail, Depth depth) {
    if (tail == nil) return;
    if (tail.is_list_cell() && depth > 1) {
      write_comma();
      return push_element(tail, depth - 1);
    }
    sink_.punctuation('|');
    tasks_.push_back({Step::Term, tail, tail.is_list_cell() ? 0 : depth, argument_priority});
  }

  void write_operation(Cell term, Operator meaning, Depth depth) {
    const Cell name = Cell::atom(term.functor().name);
    const Cell first = term.argument(0);
    switch (meaning.fixity()) {
      case Fixity::Prefix:
        write_atom(name.as_atom());
        sink_.mark_prefix_operator();
        if (!would_mislead(name.as_atom(), meaning, first, depth)) {
          return tasks_.push_back({Step::Operand, first, depth, meaning.right_limit()});
        }
        enclose('(', ')');
        return tasks_.push_back({Step::Term, first, depth, max_priority});
      case Fixity::Infix:
        tasks_.push_back({Step::Operand, term.argument(1), depth, meaning.right_limit()});
        tasks_.push_back({Step::Infix, name});
        break;
      case Fixity::Postfix: tasks_.push_back({Step::Postfix, name});
    }
    tasks_.push_back({Step::Operand, first, depth, left_limit(meaning, first)});
  }

  void write_infix_name(Atom name) {
    if (name == ","_atom) return write_comma();
    if (name == "|"_atom) return sink_.punctuation('|');
    const std::string_view text = engine_.text(name);
    const bool is_spaced = atom_needs_quotes(text) || first_class(text) == CharacterClass::Small;
    if (is_spaced && !sink_.ends_with(')')) sink_.punctuation(' ');
    write_atom(name);
    if (is_spaced) sink_.punctuation(' ');
  }

  void write_comma() {
    sink_.punctuation(',');
    if (options_.spacing) sink_.punctuation(' ');
  }

  /// Opens a bracket now, and closes it after the tasks that are pushed next.
  void enclose(char opening, char closing) {
    sink_.punctuation(opening);
    tasks_.push_back({Step::Close, nil, 0, closing});
  }

  bool is_numbered_variable(Cell term) const {
    if (!options_.numbervars || !term.is("$VAR"_atom, 1)) return false;
    const Cell label = term.argument(0);
    return label.is_integer() ? !has_minus_sign(label) : is_shown_as_name(label);
  }

  /// Programs show a variable by binding it to '$VAR'('Name'), which the standard does not know.
  /// What is written to be read back is left as the standard has it.
  bool is_shown_as_name(Cell label) const {
    if (!label.is_atom() || engine_.flags().iso) return false;
    if (options_.quoted && !options_.portrayed) return false;
    return first_class(engine_.text(label.as_atom())) == CharacterClass::Capital;
  }

  bool is_portrayed(Cell term) const {
    return options_.portrayed && term.functor().arity == 1 && term.argument(0).is_string() &&
           engine_.text(term.functor().name) == "$portrayed";
  }

  /// The operator that the term is written with, if any.
  Operator operator_of(Cell term) const {
    if (term.tag() != Tag::Structure || options_.ignore_ops || is_numbered_variable(term))
      return {};
    const auto [name, arity] = term.functor();
    if (arity == 2) return operators_.infix(name);
    if (arity != 1) return {};
    const Operator prefix = operators_.prefix(name);
    return prefix ? prefix : operators_.postfix(name);
  }

  /// At equal priority the reader groups to the right, so that a left operand which is open on that
  /// side would take in the operator: (fy 1)yf.
  int left_limit(Operator meaning, Cell operand) const {
    const Operator inner = operator_of(operand);
    const bool is_open =
        inner && inner.fixity() != Fixity::Postfix && inner.right_limit() >= meaning.priority;
    return is_open ? meaning.priority - 1 : meaning.left_limit();
  }

  /// Whether the operand's first token would change the meaning of the prefix operator before it:
  /// - 1 is a number, and in `table -a` the reader takes table for an atom.
  bool would_mislead(Atom name, Operator prefix, Cell operand, Depth depth) const {
    const bool is_extension = prefix.scope != Operator::Scope::Always;
    if (name != "-"_atom && !is_extension) return false;
    for (int limit = prefix.right_limit(); depth > 0; --depth) {
      const Operator inner = operator_of(operand);
      if (inner.priority > limit) return false;
      if (!inner || inner.fixity() == Fixity::Prefix) break;
      operand = operand.argument(0);
      limit = left_limit(inner, operand);
    }
    if (operand.is_number()) return has_minus_sign(operand) == is_extension;
    return is_extension && operand.tag() == Tag::Structure &&
           operators_.infix(operand.functor().name);
  }

  Engine& engine_;
  const OperatorTable& operators_;
  TokenSink& sink_;
  const WriteOptions& options_;
  absl::flat_hash_map<std::uint64_t, Atom> names_;
  absl::InlinedVector<Task, 32> tasks_;
};

}  // namespace

void write_term(Engine& engine, Stream& stream, Cell term, const WriteOptions& options) {
  std::string buffer;
  TokenSink sink(buffer, &stream, engine.budget());
  Writer(engine, sink, options).write(term.deref());
}

void write_term(Engine& engine, std::string& text, Cell term, const WriteOptions& options) {
  TokenSink sink(text, nullptr, engine.budget());
  Writer(engine, sink, options).write(term.deref());
}

std::string term_text(Engine& engine, Cell term, const WriteOptions& options) {
  std::string text;
  write_term(engine, text, term, options);
  return text;
}

}  // namespace sidetrack
