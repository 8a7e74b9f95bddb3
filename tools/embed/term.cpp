// The host's terms, answers and exceptions: values that need no engine.
#include <absl/container/flat_hash_set.h>
#include <gmpxx.h>
#include <utf8proc.h>

#include <algorithm>
#include <bit>
#include <charconv>
#include <cmath>
#include <ostream>

#include "engine/terms/utf8.hpp"
#include "tools/embed/node.hpp"

namespace sidetrack::inline v1 {

using detail::checked_text;
using detail::error_of;
using detail::Node;

namespace {

Term make(Term::Kind kind, std::string_view text, std::vector<Term> arguments = {}) {
  return Node::term(std::make_shared<Node>(kind, checked_text(text), std::move(arguments)));
}

Error wrong_kind(std::string_view wanted, const Term& term) {
  if (term.is_variable()) return error_of("instantiation_error");
  return error_of("type_error", {Term::atom(wanted), term});
}

std::string describe(Stopped::Reason reason, int exit_code) {
  switch (reason) {
    case Stopped::Reason::Cancelled: return "the query was cancelled";
    case Stopped::Reason::TimeLimit: return "the query reached its time limit";
    case Stopped::Reason::InferenceLimit: return "the query reached its inference limit";
    case Stopped::Reason::Halted: break;
  }
  return "the program called halt(" + std::to_string(exit_code) + ")";
}

}  // namespace

namespace detail {

/// The outermost destructor takes over the arguments of the inner ones, so that none recurses.
Node::~Node() {
  thread_local std::vector<std::vector<Term>>* orphans = nullptr;
  if (arguments.empty()) return;
  if (orphans != nullptr) {
    orphans->push_back(std::move(arguments));
    return;
  }
  std::vector<std::vector<Term>> adopted;
  orphans = &adopted;
  for (arguments.clear(); !adopted.empty(); arguments.clear()) {
    arguments.swap(adopted.back());
    adopted.pop_back();
  }
  orphans = nullptr;
}

Term substitute(const Term& term, std::span<const std::pair<Term, Term>> values) {
  if (values.empty()) return term;
  absl::flat_hash_map<const Node*, const Term*> partners;
  for (const auto& [variable, value] : values) partners[&Node::of(variable)] = &value;
  return fold<Term>(term, [&](const Term& part, std::span<const Term> arguments) {
    const auto found = partners.find(&Node::of(part));
    if (found != partners.end()) return *found->second;
    return arguments.empty() ? part
                             : Term::compound(part.name(), {arguments.begin(), arguments.end()});
  });
}

Error error_of(std::string_view name, std::vector<Term> arguments) {
  return Error(
      Term::compound("error", {Term::compound(name, std::move(arguments)), Term::variable("_")}));
}

std::string_view checked_text(std::string_view text) {
  for (std::string_view rest = text; !rest.empty();) {
    utf8proc_int32_t code = 0;
    const auto size = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(rest.data()),
                                       std::ssize(rest), &code);
    if (size < 0) {
      throw Error(error_of("representation_error", {Term::atom("character")}).ball(),
                  "the text is not UTF-8 at byte " + std::to_string(text.size() - rest.size()));
    }
    rest.remove_prefix(size);
  }
  return text;
}

}  // namespace detail

Term::Term() : Term(atom("[]")) {}

Term::Term(double value) {
  const auto node = std::make_shared<Node>(Kind::Float);
  node->real = value;
  node_ = node;
}

Term Term::from(std::int64_t value) {
  const auto node = std::make_shared<Node>(Kind::Integer);
  node->integer = value;
  return Node::term(node);
}

Term Term::integer(std::string_view digits) {
  std::int64_t value = 0;
  const char* const end = digits.data() + digits.size();
  const auto [stop, problem] = std::from_chars(digits.data(), end, value);
  if (stop != end || problem == std::errc::invalid_argument) {
    throw error_of("syntax_error", {atom("illegal_number")});
  }
  if (problem == std::errc()) return from(value);
  return make(Kind::Integer, mpz_class(std::string(digits), 10).get_str());
}

Term Term::variable(std::string_view name) { return make(Kind::Variable, name); }
Term Term::atom(std::string_view name) { return make(Kind::Atom, name); }
Term Term::string(std::string_view text) { return make(Kind::String, text); }

Term Term::compound(std::string_view name, std::vector<Term> arguments) {
  if (arguments.empty()) return atom(name);
  return make(Kind::Compound, name, std::move(arguments));
}

Term Term::list(const std::vector<Term>& elements, const Term& tail) {
  Term list = tail;
  for (std::size_t i = elements.size(); i-- > 0;) list = compound(".", {elements[i], list});
  return list;
}

Term::Kind Term::kind() const { return node_->kind; }
std::span<const Term> Term::arguments() const { return node_->arguments; }

bool Term::is(std::string_view name, std::size_t arity) const {
  return kind() == (arity == 0 ? Kind::Atom : Kind::Compound) && this->arity() == arity &&
         node_->text == name;
}

Term Term::operator[](std::size_t position) const {
  if (kind() != Kind::Compound) throw wrong_kind("compound", *this);
  if (position >= arity()) throw error_of("existence_error", {atom("argument"), position});
  return node_->arguments[position];
}

std::string Term::name() const {
  if (kind() != Kind::Atom && kind() != Kind::Compound) throw wrong_kind("callable", *this);
  return node_->text;
}

std::int64_t Term::as_integer() const {
  if (kind() != Kind::Integer) throw wrong_kind("integer", *this);
  if (!node_->text.empty()) {
    throw error_of("representation_error",
                   {atom(node_->text.starts_with('-') ? "min_integer" : "max_integer")});
  }
  return node_->integer;
}

double Term::as_double() const {
  if (kind() == Kind::Float) return node_->real;
  if (kind() != Kind::Integer) throw wrong_kind("number", *this);
  if (node_->text.empty()) return static_cast<double>(node_->integer);
  const double value = std::strtod(node_->text.c_str(), nullptr);
  if (std::isinf(value)) throw error_of("evaluation_error", {atom("float_overflow")});
  return value;
}

std::string Term::as_text() const {
  if (kind() == Kind::String || (kind() == Kind::Atom && !is("[]"))) return node_->text;
  if (!is(".", 2) && !is("[]")) throw wrong_kind("text", *this);
  std::string text;
  for (const Term& element : as_list()) {
    const Node& node = Node::of(element);
    if (node.kind == Kind::Atom && utf8_length(node.text) == 1) {
      text += node.text;
    } else if (node.kind == Kind::Integer && node.text.empty() && is_character_code(node.integer)) {
      append_utf8(text, static_cast<char32_t>(node.integer));
    } else {
      throw wrong_kind("character", element);
    }
  }
  return text;
}

std::vector<Term> Term::as_list() const {
  std::vector<Term> elements;
  const Term* rest = this;
  for (; rest->is(".", 2); rest = &rest->arguments()[1]) elements.push_back(rest->arguments()[0]);
  if (!rest->is("[]")) throw wrong_kind("list", rest->is_variable() ? *rest : *this);
  return elements;
}

std::string Term::to_string() const {
  if (kind() == Kind::Integer) {
    return node_->text.empty() ? std::to_string(node_->integer) : node_->text;
  }
  // There is one writer, and it works on an engine's heap. A bare engine is soon made.
  Engine scratch;
  return detail::written_text(scratch, *this);
}

bool Term::operator==(const Term& other) const {
  absl::flat_hash_set<std::pair<const Node*, const Node*>> seen;
  for (std::vector pending{std::pair(this, &other)}; !pending.empty();) {
    const bool is_shared = Node::is_shared(*pending.back().first);
    const Node& left = Node::of(*pending.back().first);
    const Node& right = Node::of(*pending.back().second);
    pending.pop_back();
    if (&left == &right) continue;
    if (left.kind != right.kind || left.kind == Kind::Variable || left.integer != right.integer ||
        std::bit_cast<std::uint64_t>(left.real) != std::bit_cast<std::uint64_t>(right.real) ||
        left.text != right.text || left.arguments.size() != right.arguments.size()) {
      return false;
    }
    if (left.arguments.empty() || (is_shared && !seen.emplace(&left, &right).second)) continue;
    for (std::size_t i = left.arguments.size(); i-- > 0;) {
      pending.emplace_back(&left.arguments[i], &right.arguments[i]);
    }
  }
  return true;
}

std::ostream& operator<<(std::ostream& stream, const Term& term) {
  return stream << term.to_string();
}

Error::Error(const Term& ball) : Error(ball, ball.to_string()) {}

Stopped::Stopped(Reason reason, int exit_code)
    : runtime_error(describe(reason, exit_code)), reason_(reason), exit_code_(exit_code) {}

Term Answer::operator[](std::string_view name) const {
  for (const auto& [variable, value] : values_) {
    if (!name.empty() && Node::of(variable).text == name) return value;
  }
  throw Misuse("the goal has no variable named " + std::string(name));
}

Term Answer::operator[](const Term& term) const { return detail::substitute(term, values_); }

Bindings Answer::bindings() const {
  Bindings named;
  for (const auto& [variable, value] : values_) {
    if (!Node::of(variable).text.empty()) named.emplace_back(Node::of(variable).text, value);
  }
  return named;
}

}  // namespace sidetrack::inline v1
