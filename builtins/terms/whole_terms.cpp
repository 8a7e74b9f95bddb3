// Predicates that go over a whole term: to copy it, collect its variables, hash or measure it.
#include <absl/container/flat_hash_set.h>

#include <boost/container/small_vector.hpp>
#include <span>

#include "builtins/topics.hpp"
#include "engine/arithmetic/evaluate.hpp"
#include "engine/engine.hpp"
#include "engine/machine/machine.hpp"
#include "engine/terms/copy.hpp"
#include "engine/terms/expect.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

template <Attributes Treatment>
bool copy(Engine& engine, Arguments arguments) {
  // A copy may add waiting goals that the machine has not counted.
  Machine& machine = engine.machine();
  if (Treatment == Attributes::Keep && machine.has_attributes()) machine.note_attributes();
  const Cell term = arguments[0];
  return engine.unify(arguments[1],
                      term.is_atomic() ? term : copy_term(engine.heap(), term, Treatment));
}

bool variables_with_tail(Engine& engine, Cell term, Cell list, Cell tail) {
  return engine.unify(list, engine.heap().make_list(term_variables(engine.heap(), term), tail));
}

bool variables(Engine& engine, Arguments arguments) {
  expect_partial_list(arguments[1]);
  return variables_with_tail(engine, arguments[0], arguments[1], nil);
}

bool variables_before(Engine& engine, Arguments arguments) {
  return variables_with_tail(engine, arguments[0], arguments[1], arguments[2]);
}

bool number_variables(Engine& engine, Cell term, Cell number, Cell end) {
  expect_integer(number);
  Heap& heap = engine.heap();
  for (const Cell variable : term_variables(heap, term)) {
    engine.unify(variable, heap.make_compound("$VAR"_atom, {number}));
    number = number.is_small()
                 ? heap.make_integer(number.as_small() + 1)
                 : evaluate(engine, heap.make_compound("+"_atom, {number, Cell::small(1)}));
  }
  return engine.unify(end, number);
}

bool numbervars(Engine& engine, Arguments arguments) {
  return number_variables(engine, arguments[0], arguments[1], arguments[2]);
}

bool numbervars_from_zero(Engine& engine, Arguments arguments) {
  return number_variables(engine, arguments[0], Cell::small(0), engine.heap().new_variable());
}

/// FNV-1a, by words. It hashes an atom's text, not its index, so that every run agrees.
class TermHash {
 public:
  void add_symbol(Engine& engine, Cell term) {
    if (term.is_small()) {
      add(term.bits());
    } else if (term.is_box()) {
      for (const Cell word : std::span(term.address(), term.box_words() + 1)) add(word.bits());
    } else {
      for (const char byte : engine.text(term.functor().name)) add(static_cast<std::uint8_t>(byte));
      add(term.functor().arity);
    }
  }
  std::int64_t value() const { return static_cast<std::int64_t>((state_ * golden_ratio) >> 34); }

 private:
  static constexpr std::uint64_t golden_ratio = 0x9E3779B97F4A7C15;

  // A product carries only upwards, so the rotation brings the high bits back into play.
  void add(std::uint64_t word) { state_ = std::rotl((state_ ^ word) * 0x100000001B3, 29); }

  std::uint64_t state_ = 0xCBF29CE484222325;
};

bool term_hash(Engine& engine, Arguments arguments) {
  const Cell term = arguments[0];
  if (!is_ground(engine.heap(), term)) return true;
  // Stopping after a fixed number of symbols gives equal terms equal hashes, however their parts
  // are shared and even if they are cyclic.
  constexpr std::size_t most_symbols = std::size_t{1} << 20;
  TermHash hash;
  boost::container::small_vector<std::span<const Cell>, 16> pending{{&term, 1}};
  for (std::size_t seen = 0; seen < most_symbols && !pending.empty(); ++seen) {
    const Cell part = pending.back().front().deref();
    pending.back() = pending.back().subspan(1);
    if (pending.back().empty()) pending.pop_back();
    hash.add_symbol(engine, part);
    if (part.is_compound()) pending.emplace_back(part.arguments(), part.functor().arity);
  }
  return engine.unify(arguments[1], Cell::small(hash.value()));
}

bool term_size(Engine& engine, Arguments arguments) {
  absl::flat_hash_set<std::uint64_t> seen;
  std::size_t cells = 0;
  all_subterms(engine.heap(), arguments[0], [&](Cell part) {
    if ((part.is_box() || part.is_compound()) && seen.insert(part.bits()).second) {
      cells +=
          part.is_list_cell() ? 2 : 1 + (part.is_box() ? part.box_words() : part.functor().arity);
    }
    return true;
  });
  return engine.unify(arguments[1], Cell::small(static_cast<std::int64_t>(cells)));
}

constexpr Purity sensitive = Purity::OrderSensitive;

constexpr Builtin table[] = {
    {"copy_term", "+-", sensitive, copy<Attributes::Keep>,
     "copy_term(@Term, ?Copy): A copy with new variables, which keep their attributes."},
    {"copy_term_nat", "+-", sensitive, copy<Attributes::Drop>,
     "copy_term_nat(@Term, ?Copy): A copy with new variables that have no attributes."},
    {"duplicate_term", "+-", sensitive, copy<Attributes::Keep>,
     "duplicate_term(@Term, ?Copy): A copy that shares no memory with Term, for setarg/3."},
    {"term_variables", "+-", sensitive, variables,
     "term_variables(@Term, ?Variables): The variables of Term, each once, from left to right."},
    {"term_variables", "+--", sensitive, variables_before,
     "term_variables(@Term, ?Variables, ?Tail): As term_variables/2, in a list that ends in Tail."},
    {"numbervars", "+n-", sensitive, numbervars,
     "numbervars(?Term, +Start, ?End): Binds the variables to '$VAR'(Start) and onwards. End is "
     "the first number not used."},
    {"numbervars", "+", sensitive, numbervars_from_zero,
     "numbervars(?Term): Binds the variables to '$VAR'(0) and onwards."},
    {"term_hash", "+-", sensitive, term_hash,
     "term_hash(@Term, ?Hash): A 30-bit hash of a ground term, the same in every run. Hash stays "
     "unbound if Term is not ground."},
    {"term_size", "+-", sensitive, term_size,
     "term_size(@Term, ?Cells): The heap cells that Term takes; a shared part counts once."},
};

}  // namespace

BuiltinTable whole_term_builtins() { return table; }

}  // namespace sidetrack
