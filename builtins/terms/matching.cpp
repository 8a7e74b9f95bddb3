// Relations between two terms that lie between identity and unification.
#include <absl/container/flat_hash_map.h>

#include <boost/container/small_vector.hpp>
#include <boost/container/static_vector.hpp>
#include <utility>

#include "builtins/topics.hpp"
#include "engine/engine.hpp"
#include "engine/terms/attributed.hpp"
#include "engine/terms/compare.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

/// Whether a walk over two terms looks into a part that they share.
enum class SharedParts : std::uint8_t { Skip, Visit };

/// Walks two terms side by side. Wherever one has a variable it calls `meet` with the two
/// subterms. Returns false if that does, or if two symbols clash.
template <class Meet>
bool match(const Heap& heap, Cell left, Cell right, SharedParts shared, Meet meet) {
  struct Siblings {
    const Cell* left;
    const Cell* right;
    std::size_t count;
  };
  boost::container::small_vector<Siblings, 16> pending;
  CycleGuard guard(heap);
  for (Siblings current{&left, &right, 1};;) {
    if (current.count == 0) {
      if (pending.empty()) return true;
      current = pending.back();
      pending.pop_back();
    }
    --current.count;
    const Cell x = (current.left++)->deref();
    const Cell y = (current.right++)->deref();
    if (x == y && (shared == SharedParts::Skip || x.is_atomic())) continue;
    if (x.is_variable() || y.is_variable()) {
      if (!meet(x, y)) return false;
    } else if (x.is_compound() && y.is_compound() && x.functor() == y.functor()) {
      if (guard.revisits(x, y)) continue;
      if (current.count != 0) pending.push_back(current);
      current = {x.arguments(), y.arguments(), x.functor().arity};
    } else if (!x.is_box() || !y.is_box() || !same_box(x, y)) {
      return false;
    }
  }
}

/// Maps variables to terms without binding them. The first few need no allocation.
class Substitution {
 public:
  /// The image of the variable, which becomes `proposed` if it has none yet.
  Cell image(Cell variable, Cell proposed) {
    for (const auto& [known, value] : first_ones_) {
      if (known == variable) return value;
    }
    if (first_ones_.size() < few) return first_ones_.emplace_back(variable, proposed).second;
    return later_ones_.try_emplace(variable.bits(), proposed).first->second;
  }

 private:
  static constexpr std::size_t few = 16;

  boost::container::static_vector<std::pair<Cell, Cell>, few> first_ones_;
  absl::flat_hash_map<std::uint64_t, Cell> later_ones_;
};

bool variant(Engine& engine, Arguments arguments) {
  Substitution forwards;
  Substitution backwards;
  return match(engine.heap(), arguments[0], arguments[1], SharedParts::Visit, [&](Cell x, Cell y) {
    return x.is_variable() && y.is_variable() && forwards.image(x, y) == y &&
           backwards.image(y, x) == x;
  });
}

bool not_variant(Engine& engine, Arguments arguments) { return !variant(engine, arguments); }

bool subsumes_term(Engine& engine, Arguments arguments) {
  Substitution substitution;
  const auto maps_to = [&](Cell general, Cell specific) {
    return general.is_variable() &&
           std::is_eq(compare_terms(engine, substitution.image(general, specific), specific));
  };
  const auto is_unchanged = [&](Cell part) { return !part.is_variable() || maps_to(part, part); };
  return match(engine.heap(), arguments[0], arguments[1], SharedParts::Skip, maps_to) &&
         all_subterms(engine.heap(), arguments[1], is_unchanged);
}

bool unify_with_occurs_check(Engine& engine, Arguments arguments) {
  return match(engine.heap(), arguments[0], arguments[1], SharedParts::Skip, [&](Cell x, Cell y) {
    if (!x.is_variable()) std::swap(x, y);
    return all_subterms(engine.heap(), y, [x](Cell part) { return part != x; }) &&
           engine.unify(x, y);
  });
}

/// Bindings that last as long as this object, and that wake no goal.
class TrialBindings {
 public:
  TrialBindings() = default;
  TrialBindings(const TrialBindings&) = delete;
  TrialBindings& operator=(const TrialBindings&) = delete;
  ~TrialBindings() {
    for (const Cell variable : bound_) *variable.address() = variable;
  }

  void bind(Cell variable, Cell value) {
    bound_.push_back(variable);
    *variable.address() = value;
  }

 private:
  boost::container::small_vector<Cell, 16> bound_;
};

bool unifiable(Engine& engine, Arguments arguments) {
  Heap& heap = engine.heap();
  Cell unifier = nil;
  {
    TrialBindings trial;
    const auto bind = [&](Cell x, Cell y) {
      if (!x.is_variable() || (y.is_variable() && birthplace(y) > birthplace(x))) std::swap(x, y);
      unifier = heap.cons(heap.make_compound("="_atom, {x, y}), unifier);
      trial.bind(x, y);
      return true;
    };
    if (!match(heap, arguments[0], arguments[1], SharedParts::Skip, bind)) return false;
  }
  return engine.unify(arguments[2], unifier);
}

bool decided(Engine& engine, Arguments arguments) {
  return std::is_eq(compare_terms(engine, arguments[0], arguments[1])) ||
         !engine.unifiable(arguments[0], arguments[1]);
}

bool same_term(Engine&, Arguments arguments) {
  const Cell x = arguments[0];
  const Cell y = arguments[1];
  return x == y || (x.is_box() && y.is_box() && same_box(x, y));
}

constexpr Purity test = Purity::OrderSensitive;

constexpr Builtin table[] = {
    {"=@=", "++", test, variant, "@X =@= @Y: The terms differ only by a renaming of variables."},
    {"\\=@=", "++", test, not_variant, "@X \\=@= @Y: The terms are not variants of each other."},
    {"?=", "++", test, decided, "?=(@X, @Y): The terms are identical, or cannot be unified."},
    {"subsumes_term", "++", test, subsumes_term,
     "subsumes_term(@General, @Specific): Some binding makes General identical to Specific, and "
     "leaves Specific as it is."},
    {"unify_with_occurs_check", "++", test, unify_with_occurs_check,
     "unify_with_occurs_check(?X, ?Y): Unifies, but fails where that would make a cyclic term."},
    {"unifiable", "++-", test, unifiable,
     "unifiable(@X, @Y, ?Unifier): Unifier lists, as Variable = Value, the bindings that X = Y "
     "would make."},
    {"same_term", "nn", test, same_term,
     "same_term(@X, @Y): X and Y are one term in memory, or equal atomic terms."},
};

}  // namespace

BuiltinTable matching_builtins() { return table; }

}  // namespace sidetrack
