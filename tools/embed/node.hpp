// What a host's Term is made of, and its copying to and from an engine's heap.
#pragma once

#include <absl/container/flat_hash_map.h>

#include <sidetrack/sidetrack.hpp>

#include "engine/engine.hpp"

namespace sidetrack::inline v1::detail {

struct Node {
  explicit Node(Term::Kind kind, std::string_view text = {}, std::vector<Term> arguments = {})
      : kind(kind), text(text), arguments(std::move(arguments)) {}
  ~Node();
  Node(const Node&) = delete;
  Node& operator=(const Node&) = delete;

  static const Node& of(const Term& term) { return *term.node_; }
  static Term term(std::shared_ptr<const Node> node) { return Term(std::move(node)); }
  /// Whether a walk could come to the term's node by more than one way.
  static bool is_shared(const Term& term) { return term.node_.use_count() > 1; }

  Term::Kind kind;
  std::int64_t integer = 0;
  double real = 0;
  /// A name, the text of a string, or the digits of an integer that `integer` cannot hold.
  std::string text;
  std::vector<Term> arguments;
};

/// Makes a value of a term from the leaves up: `combine(term, values of its arguments)`. It is
/// called once for each node, however often the node occurs.
template <class Value, class Combine>
Value fold(const Term& whole, Combine combine) {
  if (whole.arity() == 0) return combine(whole, std::span<const Value>());
  struct Step {
    const Term* term;
    std::size_t next_argument;
  };
  absl::flat_hash_map<const Node*, Value> known;
  std::vector<Value> values;
  for (std::vector<Step> path{{&whole, 0}}; !path.empty();) {
    const Term& term = *path.back().term;
    const std::span<const Term> arguments = term.arguments();
    if (path.back().next_argument < arguments.size()) {
      const Term& argument = arguments[path.back().next_argument++];
      if (const auto found = known.find(&Node::of(argument)); found != known.end()) {
        values.push_back(found->second);
      } else {
        path.push_back({&argument, 0});
      }
      continue;
    }
    const Value value = combine(term, std::span<const Value>(values).last(arguments.size()));
    values.resize(values.size() - arguments.size());
    values.push_back(value);
    if (Node::is_shared(term)) known.emplace(&Node::of(term), value);
    path.pop_back();
  }
  return values.front();
}

/// The term with each of these variables replaced by its partner.
Term substitute(const Term& term, std::span<const std::pair<Term, Term>> values);

/// error(Name(Arguments...), _)
Error error_of(std::string_view name, std::vector<Term> arguments = {});
/// Returns the text if it is valid UTF-8, and throws Error otherwise.
std::string_view checked_text(std::string_view text);

/// Copies terms between the host and an engine, and knows which variable stands for which. It holds
/// bare cells, so Prolog may not run during its life.
class Bridge {
 public:
  explicit Bridge(Engine& engine) : engine_(engine) {}

  void link(const Term& variable, Cell cell);
  Cell to_engine(const Term& term);
  /// Attributes are left behind. Throws Error for a cyclic term.
  Term to_host(Cell term);

  /// Those met so far, in order.
  const std::vector<Term>& variables() const { return variables_; }
  const std::vector<Cell>& variable_cells() const { return variable_cells_; }

 private:
  Term leaf_of(Cell term);

  Engine& engine_;
  std::vector<Term> variables_;
  std::vector<Cell> variable_cells_;
  absl::flat_hash_map<const Node*, Cell> cells_;
  /// For variables and compound terms; empty while a term's arguments are being copied.
  absl::flat_hash_map<std::uint64_t, std::optional<Term>> terms_;
};

/// What writeq/1 prints, with the variables' names.
std::string written_text(Engine& engine, const Term& term);

}  // namespace sidetrack::inline v1::detail
