// An operator-precedence parser with explicit stacks, so that depth costs no C++ stack.
//
// It alternates between two states. Wanting an operand, it pushes a frame for each opening bracket
// and prefix operator until it meets a simple term. Having an operand, it takes an operator, a
// separator or a closing bracket, and first completes the operators that cannot reach past it.
// It never backtracks: only a prefix operator is ambiguous, and the next tokens settle that.
#include "engine/syntax/parser.hpp"

#include <absl/container/inlined_vector.h>

#include <algorithm>

#include "engine/engine.hpp"
#include "engine/syntax/number_syntax.hpp"
#include "engine/syntax/operators.hpp"

namespace sidetrack {
namespace {

/// In strict mode, the priority of an atom that is an operator: too high for any operand.
constexpr int bare_operator_priority = max_priority + 1;

enum class Construct : std::uint8_t { Clause, Group, Curly, Arguments, List, ListTail, Operation };

/// A term that has begun and is waiting for an operand.
struct Frame {
  Construct construct;
  /// The innermost bracket, which decides what a comma or a bar means.
  Construct enclosure;
  Atom name;
  int priority;
  /// The highest priority of the awaited operand.
  int limit;
  /// Where its finished operands begin on the stack of operands.
  std::size_t first_operand;
  const Token* opening;
};

constexpr bool separates_by_comma(Construct enclosure) { return enclosure >= Construct::Arguments; }

class Parser {
 public:
  Parser(Engine& engine, std::span<const Token> tokens)
      : engine_(engine),
        heap_(engine.heap()),
        operators_(engine.part<OperatorTable>()),
        is_strict_(engine.flags().iso),
        next_(tokens.data()) {}

  Cell parse() {
    open(Construct::Clause, *next_);
    while (!frames_.empty()) {
      while (!take_operand()) {
      }
      while (take_continuation()) {
      }
    }
    return term_;
  }

 private:
  // Wanting an operand. Each returns true when it has one.

  bool take_operand() {
    const Token& token = *next_++;
    switch (token.kind) {
      case TokenKind::Variable:
      case TokenKind::Number:
      case TokenKind::Text: return found(token.value);
      case TokenKind::Name: return take_name(token, token.value.as_atom());
      case TokenKind::Open: return open(Construct::Group, token);
      case TokenKind::OpenList:
        if (next_->kind != TokenKind::CloseList) return open(Construct::List, token);
        return take_name(*next_++, "[]"_atom);
      case TokenKind::OpenCurly:
        if (next_->kind != TokenKind::CloseCurly) return open(Construct::Curly, token);
        return take_name(*next_++, "{}"_atom);
      default: reject(token, "term_expected", spelling(token.kind));
    }
  }

  bool take_name(const Token& token, Atom name) {
    if (next_->opens_arguments()) return open(Construct::Arguments, *next_++, name);
    if (name == "-"_atom && next_->kind == TokenKind::Number) {
      return found(negated_number(heap_, next_++->value));
    }
    if (!next_->is_delimiter()) {
      const Operator prefix =
          begins_directive() ? operators_.declaration(name) : operators_.prefix(name);
      if (prefix && (is_strict_ || has_operand(prefix))) return push_prefix(token, name, prefix);
    }
    found(Cell::atom(name));
    if (is_strict_ && operators_.is_operator(name)) {
      priority_ = bare_operator_priority;
      bare_operator_ = &token;
    }
    return true;
  }

  bool found(Cell term) {
    term_ = term;
    priority_ = 0;
    return true;
  }

  bool open(Construct bracket, const Token& token, Atom name = {}) {
    const int limit = is_strict_ && separates_by_comma(bracket) ? argument_priority : max_priority;
    frames_.push_back({bracket, bracket, name, 0, limit, operands_.size(), &token});
    return false;
  }

  bool push_prefix(const Token& token, Atom name, Operator prefix) {
    const int room = frames_.back().limit;
    push_operation(token, name, prefix);
    if (prefix.priority <= room) return false;
    if (is_strict_) reject(token, "priority_clash", name);
    // X = \+ a: the operator is taken to fit, and its operand stops where an argument would.
    Frame& frame = frames_.back();
    frame.priority = room;
    frame.limit = std::min(frame.limit, std::max(room, argument_priority));
    return false;
  }

  void push_operation(const Token& token, Atom name, Operator meaning) {
    frames_.push_back({Construct::Operation, frames_.back().enclosure, name, meaning.priority,
                       meaning.right_limit(), operands_.size(), &token});
  }

  bool begins_directive() const {
    return frames_.size() == 2 && operands_.empty() &&
           frames_.back().construct == Construct::Operation &&
           (frames_.back().name == ":-"_atom || frames_.back().name == "?-"_atom);
  }

  /// Where an operator may be a bare operand: whether the prefix operator just taken applies to
  /// what follows, as in `- - a` and `dynamic as/2`, or is an atom, as in `- = a` and `table-X`.
  bool has_operand(Operator prefix) const {
    if (next_->kind != TokenKind::Name || !operators_.infix(next_->value.as_atom())) return true;
    if (!begins_term(next_ + 1)) return true;
    const bool is_functor = next_[1].opens_arguments();
    if (prefix.scope == Operator::Scope::Always) {
      return is_functor || operators_.prefix(next_->value.as_atom());
    }
    // A standard program knows nothing of this operator, and means the atom.
    return is_functor && prefix.scope == Operator::Scope::Extension && begins_directive();
  }

  bool begins_term(const Token* token) const {
    if (token->is_delimiter()) return false;
    if (token->kind != TokenKind::Name) return true;
    const Atom name = token->value.as_atom();
    return !operators_.infix(name) || operators_.prefix(name) || token[1].opens_arguments() ||
           token[1].is_delimiter();
  }

  // Having an operand. Each returns true while it still has one.

  bool take_continuation() {
    const Token& token = *next_++;
    const Construct enclosure = frames_.back().enclosure;
    switch (token.kind) {
      case TokenKind::Name: return take_operator(token);
      case TokenKind::Comma:
        if (!separates_by_comma(enclosure)) return take_operator(token);
        return take_separator(token, enclosure);
      case TokenKind::Bar:
        if (enclosure != Construct::List && enclosure != Construct::ListTail) {
          return take_operator(token);
        }
        return take_separator(token, Construct::ListTail);
      default:
        if (token.is_delimiter()) return close(token);
        reject_adjacent_term(token);
    }
  }

  bool take_operator(const Token& token) {
    const Atom name = token.value.as_atom();
    const Operator infix = operators_.infix(name);
    const Operator meaning = infix ? infix : operators_.postfix(name);
    if (!meaning) reject_adjacent_term(token);
    while (frames_.back().construct == Construct::Operation &&
           frames_.back().limit < meaning.priority) {
      complete_operation();
    }
    require_priority(meaning.left_limit(), token);
    if (meaning.priority > frames_.back().limit) reject(token, "argument_priority", name);
    if (infix) {
      push_operation(token, name, infix);
      operands_.push_back(term_);
      return false;
    }
    term_ = heap_.make_compound(name, {term_});
    priority_ = meaning.priority;
    return true;
  }

  bool take_separator(const Token& token, Construct continues_as) {
    Frame& bracket = complete_operations();
    if (bracket.construct == Construct::ListTail) reject(token, "end_of_list_expected");
    bracket.construct = bracket.enclosure = continues_as;
    operands_.push_back(term_);
    return false;
  }

  bool close(const Token& token) {
    const Frame bracket = complete_operations();
    if (token.kind != closing(bracket.construct)) {
      if (bracket.construct == Construct::Clause) {
        reject(token, "unmatched_bracket", spelling(token.kind));
      }
      reject(token, "closing_bracket_expected", spelling(closing(bracket.construct)));
    }
    frames_.pop_back();
    priority_ = 0;
    switch (bracket.construct) {
      case Construct::Curly: term_ = heap_.make_compound("{}"_atom, {term_}); break;
      case Construct::Arguments: complete_compound(bracket); break;
      case Construct::List:
        operands_.push_back(term_);
        term_ = nil;
        [[fallthrough]];
      case Construct::ListTail:
        term_ = heap_.make_list(operands_of(bracket), term_);
        operands_.resize(bracket.first_operand);
        break;
      default: break;
    }
    return !frames_.empty();
  }

  /// Returns the bracket that they stood in.
  Frame& complete_operations() {
    while (frames_.back().construct == Construct::Operation) complete_operation();
    return frames_.back();
  }

  void complete_operation() {
    const Frame& operation = frames_.back();
    require_priority(operation.limit, *operation.opening);
    complete_compound(operation);
    priority_ = operation.priority;
    frames_.pop_back();
  }

  void complete_compound(const Frame& frame) {
    operands_.push_back(term_);
    term_ = heap_.make_compound(frame.name, operands_of(frame));
    operands_.resize(frame.first_operand);
  }

  std::span<const Cell> operands_of(const Frame& frame) const {
    return std::span(operands_.data(), operands_.size()).subspan(frame.first_operand);
  }

  static TokenKind closing(Construct bracket) {
    switch (bracket) {
      case Construct::Clause: return TokenKind::End;
      case Construct::Curly: return TokenKind::CloseCurly;
      case Construct::List:
      case Construct::ListTail: return TokenKind::CloseList;
      default: return TokenKind::Close;
    }
  }

  // Faults.

  void require_priority(int limit, const Token& user) const {
    if (priority_ <= limit) return;
    if (priority_ != bare_operator_priority) reject(user, "priority_clash", user.value.as_atom());
    reject(*bare_operator_, "operator_as_operand", bare_operator_->value.as_atom());
  }

  /// One term follows another. The usual reasons have causes of their own.
  [[noreturn]] void reject_adjacent_term(const Token& token) const {
    const Token& previous = (&token)[-1];
    if (token.kind == TokenKind::Open && previous.kind == TokenKind::Name) {
      reject(token, "space_before_arguments", previous.value.as_atom());
    }
    if (token.opens_arguments() && previous.kind == TokenKind::Variable) {
      reject(previous, "variable_as_functor");
    }
    if (token.is_name("."_atom)) reject(token, "space_expected_after_full_stop");
    if (token.place.column == 1 && frames_.back().enclosure == Construct::Clause) {
      reject(token, "full_stop_expected");
    }
    reject(token, "operator_expected");
  }

  Atom spelling(TokenKind delimiter) const {
    constexpr std::string_view delimiters = ")]},|.";
    const auto index = static_cast<int>(delimiter) - static_cast<int>(TokenKind::Close);
    return engine_.atom(delimiters.substr(index, 1));
  }

  [[noreturn]] void reject(const Token& token, std::string_view cause) const {
    throw SyntaxFault{engine_.atom_cell(cause), token.place};
  }
  [[noreturn]] void reject(const Token& token, std::string_view cause, Atom detail) const {
    throw SyntaxFault{engine_.compound(cause, {Cell::atom(detail)}), token.place};
  }

  Engine& engine_;
  Heap& heap_;
  const OperatorTable& operators_;
  bool is_strict_;
  const Token* next_;

  absl::InlinedVector<Frame, 32> frames_;
  absl::InlinedVector<Cell, 64> operands_;
  Cell term_ = nil;  ///< The operand in hand.
  int priority_ = 0;
  const Token* bare_operator_ = nullptr;  ///< The latest, for the error that it may cause.
};

}  // namespace

Cell parse_tokens(Engine& engine, std::span<const Token> tokens) {
  return Parser(engine, tokens).parse();
}

}  // namespace sidetrack
