// The walk over an expression. What each functor computes is in the *_functions.cpp files.
#include "engine/arithmetic/evaluate.hpp"

#include <absl/container/flat_hash_map.h>

#include <algorithm>
#include <boost/container/small_vector.hpp>

#include "engine/arithmetic/evaluable.hpp"
#include "engine/engine.hpp"

namespace sidetrack {
namespace {

/// The evaluable functors, by this engine's atoms.
class Evaluables {
 public:
  explicit Evaluables(Engine& engine) {
    for (const EvaluableTable table :
         {mixed_evaluables(), integer_evaluables(), float_evaluables(), impure_evaluables()}) {
      for (const Evaluable& row : table) {
        rows_[key({engine.atoms().retain(engine.atom(row.name)), row.arity})] = &row;
      }
    }
  }

  const Evaluable& find(Heap& heap, Functor functor) const {
    const auto found = rows_.find(key(functor));
    if (found == rows_.end()) throw type_error("evaluable", heap.make_indicator(functor));
    return *found->second;
  }

 private:
  static std::uint64_t key(Functor functor) { return Cell::functor_cell(functor).bits(); }

  absl::flat_hash_map<std::uint64_t, const Evaluable*> rows_;
};

/// Applies a one-element list: [X] has the value of X.
constexpr Evaluable sole_element{".", [](Engine&, Cell x) { return x; }};

class Evaluation {
 public:
  explicit Evaluation(Engine& engine)
      : engine_(engine), heap_(engine.heap()), evaluables_(engine.part<Evaluables>()) {}

  Cell run(Cell expression) {
    for (Cell value = descend(expression); true;) {
      if (pending_.empty()) return value;
      Application& innermost = pending_.back();
      const Evaluable& row = *innermost.row;
      if (row.arity == 2 && innermost.left == nil) {
        innermost.left = value;
        value = descend(innermost.term.argument(1));
        continue;
      }
      value =
          row.arity == 2 ? row.binary(engine_, innermost.left, value) : row.unary(engine_, value);
      value = drop_operands(value, innermost.heap_mark);
      pending_.pop_back();
    }
  }

 private:
  /// A compound term whose arguments are being evaluated.
  struct Application {
    Cell term;
    const Evaluable* row;
    Cell* heap_mark;
    Cell left;  ///< The value of the first of two arguments; [] until it is known.
  };

  /// Goes down the first arguments, and returns the value of the leaf there.
  Cell descend(Cell term) {
    for (; !term.is_number(); term = term.argument(0)) {
      if (term.is_variable()) throw instantiation_error();
      if (term.is_string()) return string_value(term);
      const bool is_singleton = term.is_list_cell() && term.argument(1) == nil;
      if (is_singleton && !engine_.flags().iso) {
        if (const auto code = character_of(engine_, term.argument(0))) return Cell::small(*code);
      }
      const Evaluable& row = is_singleton ? sole_element : evaluables_.find(heap_, term.functor());
      if (row.arity == 0) return row.constant(engine_);
      // An endless descent is periodic, so it meets the term that lies halfway down (Floyd).
      if (!pending_.empty() && pending_[pending_.size() / 2].term == term) {
        throw type_error("expression", term).because("the term is cyclic");
      }
      pending_.push_back({term, &row, heap_.top(), nil});
    }
    return term;
  }

  Cell string_value(Cell string) {
    const Cell codes = make_text(engine_, string.as_string(), TextForm::Codes);
    if (codes == nil || codes.argument(1) != nil) throw type_error("evaluable", string);
    return codes.argument(0);
  }

  /// Frees what the heap has gained since `mark`, except for `value`, which moves down.
  Cell drop_operands(Cell value, Cell* mark) {
    if (!value.is_box() || value.address() < mark || value.address() >= heap_.top()) {
      heap_.set_top(mark);
      return value;
    }
    const Cell* box = value.address();
    if (box != mark) heap_.set_top(std::copy(box, box + value.box_words() + 1, mark));
    return Cell::pointer(Tag::Box, mark);
  }

  Engine& engine_;
  Heap& heap_;
  const Evaluables& evaluables_;
  boost::container::small_vector<Application, 16> pending_;
};

}  // namespace

Cell evaluate(Engine& engine, Cell expression) {
  expression = expression.deref();
  return expression.is_number() ? expression : Evaluation(engine).run(expression);
}

}  // namespace sidetrack
