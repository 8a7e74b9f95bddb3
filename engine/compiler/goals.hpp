// The first stage of the compiler: a body becomes a flat sequence of goals.
//
// Every control construct turns into a call of an auxiliary predicate, with a clause for each
// branch. So compiled code never joins, and every strategy sees a disjunction as one more goal
// with several clauses.
#pragma once

#include <optional>
#include <vector>

#include "engine/compiler/clause_code.hpp"

namespace sidetrack {

/// ','/2, ;/2, '|'/2, ->/2 or *->/2. These functions take dereferenced terms.
bool is_connective(Functor functor);
inline bool is_connective(Cell term) { return term.is_compound() && is_connective(term.functor()); }
/// is/2 or a comparison.
bool is_arithmetic(Functor functor);
/// The flag::orders that an arithmetic comparison passes; 0 for any other functor.
constexpr std::uint8_t comparison_orders(Functor functor) {
  if (functor.arity != 2) return 0;
  switch (functor.name) {
    case "<"_atom: return flag::less;
    case ">"_atom: return flag::greater;
    case "=<"_atom: return flag::less | flag::equal;
    case ">="_atom: return flag::greater | flag::equal;
    case "=:="_atom: return flag::equal;
    case "=\\="_atom: return flag::less | flag::greater;
    default: return 0;
  }
}
/// The set of types that a type test passes; 0 for any other functor.
std::uint16_t tested_types(Functor functor);
/// Whether random/1 or the like occurs in a term. One too large to look through counts as if so.
bool has_volatile_function(Cell term);
/// A conjunction of arithmetic comparisons.
bool is_simple_condition(Cell term);
/// A call of the library's guard/1.
bool is_guard(const Module& module, Cell term);
/// Whether call/1 of the term is sure to reach a predicate without raising an error itself.
bool is_plain_goal(Cell term);
/// Whether a term has more than so many subterms.
bool is_larger_than(Cell term, std::size_t size);

struct Goal {
  enum class Kind : std::uint8_t {
    Call,
    Builtin,  ///< Needs no call.
    Unify,
    Is,
    Argument,
    Compare,
    Identical,
    TypeTest,
    True,
    Fail,
    NeckCut,
    // The term of each of these is the variable that holds a choice point.
    GetBarrier,
    GetChoice,
    Cut,
    TransparentCut,
    SoftCut,
  };

  Kind kind;
  Cell term;
  Predicate* predicate = nullptr;

  bool is_test() const { return kind >= Kind::Compare && kind <= Kind::TypeTest; }
};

/// An if-then-else whose condition only tests, and so needs no choice point.
struct Branching {
  Cell condition;
  Cell then;
  Cell otherwise;
};
std::optional<Branching> as_branching(Cell body);

/// The goals of `body`, a part of `clause`. The auxiliary predicates go to `code`. For watched
/// code they are given the `names` of the variables.
std::vector<Goal> flatten_body(Engine& engine, const Clause& clause, Cell head, Cell body,
                               ClauseCode& code, std::optional<Cell> names = {});

}  // namespace sidetrack
