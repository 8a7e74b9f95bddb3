// The walk over an expression. What each functor computes is in the *_functions.cpp files.
#include "engine/arithmetic/evaluate.hpp"

#include <algorithm>
#include <array>
#include <boost/container/small_vector.hpp>

#include "engine/arithmetic/evaluable.hpp"
#include "engine/engine.hpp"

namespace sidetrack {
namespace {

/// The evaluable functors, by this engine's atoms. The table is sparse and never changes, so
/// nearly every look-up is one comparison; a general hash table would cost more than most
/// functions.
class Evaluables {
 public:
  explicit Evaluables(Engine& engine) {
    for (const EvaluableTable table :
         {mixed_evaluables(), integer_evaluables(), float_evaluables(), impure_evaluables()}) {
      for (const Evaluable& row : table) {
        const Functor functor{engine.atoms().retain(engine.atom(row.name)), row.arity};
        slots_[place_of(functor)] = {functor, &row};
      }
    }
  }

  /// Null if the functor is not evaluable.
  const Evaluable* find(Functor functor) const { return slots_[place_of(functor)].row; }

 private:
  struct Slot {
    Functor functor;
    const Evaluable* row;
  };
  static constexpr std::size_t size = 512;

  std::size_t place_of(Functor functor) const {
    std::size_t place = (3 * static_cast<std::size_t>(functor.name) + functor.arity) % size;
    while (slots_[place].row != nullptr && slots_[place].functor != functor) {
      place = (place + 1) % size;
    }
    return place;
  }

  std::array<Slot, size> slots_{};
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
      const Evaluable* row = is_singleton ? &sole_element : evaluables_.find(term.functor());
      if (row == nullptr) throw type_error("evaluable", heap_.make_indicator(term.functor()));
      if (row->arity == 0) return row->constant(engine_);
      // An endless descent is periodic, so it meets the term that lies halfway down (Floyd).
      if (!pending_.empty() && pending_[pending_.size() / 2].term == term) {
        throw type_error("expression", term).because("the term is cyclic");
      }
      pending_.push_back({term, row, heap_.top(), nil});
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

/// Nearly every expression is shallow and well formed, and recursion is the cheapest way through
/// it. Evaluation takes whatever is not.
Cell evaluate_shallow(Engine& engine, const Evaluables& evaluables, Cell term, int depth_left) {
  const bool is_simple = term.tag() == Tag::Structure && depth_left > 0;
  const Evaluable* row = is_simple ? evaluables.find(term.functor()) : nullptr;
  if (row == nullptr) return Evaluation(engine).run(term);
  const auto operand = [&](std::size_t position) {
    const Cell part = term.argument(position);
    return part.is_number() ? part : evaluate_shallow(engine, evaluables, part, depth_left - 1);
  };
  const Cell first = operand(0);
  return row->arity == 1 ? row->unary(engine, first) : row->binary(engine, first, operand(1));
}

}  // namespace

Cell evaluate(Engine& engine, Cell expression) {
  constexpr int shallow_depth = 6;
  expression = expression.deref();
  if (expression.is_number()) return expression;
  return evaluate_shallow(engine, engine.part<Evaluables>(), expression, shallow_depth);
}

}  // namespace sidetrack
