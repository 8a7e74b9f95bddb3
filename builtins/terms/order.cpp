// Comparing and sorting by the standard order of terms.
#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <span>

#include "builtins/topics.hpp"
#include "engine/engine.hpp"
#include "engine/terms/compare.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

template <bool (*Holds)(std::partial_ordering)>
bool comparison(Engine& engine, Arguments arguments) {
  return Holds(compare_terms(engine, arguments[0], arguments[1]));
}

bool compare(Engine& engine, Arguments arguments) {
  const Cell given = arguments[0];
  if (!given.is_variable()) {
    const Atom name = expect_atom(given);
    if (name != "<"_atom && name != "="_atom && name != ">"_atom) {
      throw domain_error("order", given);
    }
  }
  const std::strong_ordering order = compare_terms(engine, arguments[1], arguments[2]);
  return engine.unify(given, Cell::atom(order < 0 ? "<"_atom : order > 0 ? ">"_atom : "="_atom));
}

struct SortOrder {
  bool descending = false;
  bool unique = false;
  std::int64_t position = 0;  ///< Of the argument that is the key, or 0 for the whole element.

  Cell key_of(Cell element) const {
    return position == 0 ? element.deref() : element.deref().argument(position - 1);
  }
};

struct Item {
  Cell lead;  ///< The key, or that part of it which decides first.
  Cell element;
};

/// Where all keys have one functor, their first arguments decide most comparisons. Having those at
/// hand saves two cache misses in each. Returns whether the leads are still the whole keys.
bool shorten_leads(std::span<Item> items) {
  constexpr int most_levels = 4;
  const auto is_like_first = [&](const Item& item) {
    return item.lead.is_compound() && item.lead.functor() == items.front().lead.functor();
  };
  int level = 0;
  for (; level < most_levels && std::ranges::all_of(items, is_like_first); ++level) {
    for (Item& item : items) item.lead = item.lead.argument(0);
  }
  return level == 0;
}

/// Stable. It also stays in bounds on cyclic terms, for which the order is not transitive.
template <class Precedes>
void sort_items(std::span<Item> items, Precedes precedes) {
  // Below this size the buffer that std::stable_sort allocates costs more than it saves.
  constexpr std::ptrdiff_t few = 24;
  auto next = std::is_sorted_until(items.begin(), items.end(), precedes);
  if (items.end() - next > few) return std::stable_sort(items.begin(), items.end(), precedes);
  for (; next != items.end(); ++next) {
    const Item item = *next;
    const auto place = std::upper_bound(items.begin(), next, item, precedes);
    std::move_backward(place, next, next + 1);
    *place = item;
  }
}

Cell sorted_list(Engine& engine, std::span<Item> items, SortOrder order) {
  const bool leads_are_keys = shorten_leads(items);
  const auto precedes = [&engine, order, leads_are_keys](const Item& left, const Item& right) {
    const Item& first = order.descending ? right : left;
    const Item& second = order.descending ? left : right;
    const std::strong_ordering by_lead = first.lead.is_small() && second.lead.is_small()
                                             ? first.lead.as_small() <=> second.lead.as_small()
                                             : compare_terms(engine, first.lead, second.lead);
    if (by_lead != 0 || leads_are_keys) return by_lead < 0;
    return compare_terms(engine, order.key_of(first.element), order.key_of(second.element)) < 0;
  };
  sort_items(items, precedes);
  if (order.unique) {
    const auto same = [&](const Item& left, const Item& right) { return !precedes(left, right); };
    items = {items.begin(), std::unique(items.begin(), items.end(), same)};
  }
  Cell list = nil;
  Cell* tail = &list;
  Cell* pair = engine.heap().allocate(2 * items.size());
  for (const Item& item : items) {
    *tail = Cell::pointer(Tag::List, pair);
    pair[0] = item.element;
    tail = &pair[1];
    pair += 2;
  }
  *tail = nil;
  return list;
}

/// `expect_key` throws for an element that has no key.
template <class ExpectKey>
bool sort_by(Engine& engine, Cell list, Cell sorted, SortOrder order, ExpectKey expect_key) {
  const ListShape shape = list_shape(list);
  if (shape.tail.is_variable()) throw instantiation_error();
  if (shape.tail != nil) throw type_error("list", list);
  expect_partial_list(sorted);
  boost::container::small_vector<Item, 64> items(shape.length, boost::container::default_init);
  for (Item& item : items) {
    expect_key(list.argument(0));
    item = {order.key_of(list.argument(0)), list.arguments()[0]};
    list = list.argument(1);
  }
  return engine.unify(sorted, sorted_list(engine, {items.data(), items.size()}, order));
}

template <bool Unique>
bool sort_terms(Engine& engine, Arguments arguments) {
  return sort_by(engine, arguments[0], arguments[1], {.unique = Unique}, [](Cell /*element*/) {});
}

void expect_pair(Cell pair) {
  if (pair.is_variable()) throw instantiation_error();
  if (!pair.is("-"_atom, 2)) throw type_error("pair", pair);
}

bool keysort(Engine& engine, Arguments arguments) {
  expect_partial_list(arguments[1]);
  for (Cell rest = arguments[1]; rest.is_list_cell(); rest = rest.argument(1)) {
    if (!rest.argument(0).is_variable()) expect_pair(rest.argument(0));
  }
  return sort_by(engine, arguments[0], arguments[1], {.position = 1}, expect_pair);
}

SortOrder expect_sort_order(Cell order) {
  switch (expect_atom(order)) {
    case "@<"_atom:
    case "<"_atom: return {.unique = true};
    case "@=<"_atom:
    case "=<"_atom: return {};
    case "@>"_atom:
    case ">"_atom: return {.descending = true, .unique = true};
    case "@>="_atom:
    case ">="_atom: return {.descending = true};
    default: throw domain_error("order", order);
  }
}

bool sort_on_key(Engine& engine, Arguments arguments) {
  const std::int64_t position = expect_integer(arguments[0]);
  if (position < 0) throw domain_error("not_less_than_zero", arguments[0]);
  const auto expect_key = [&](Cell element) {
    if (position == 0) return;
    if (element.is_variable()) throw instantiation_error();
    if (!element.is_compound()) throw type_error("compound", element);
    if (position > element.functor().arity) {
      throw PrologError("existence_error", {"argument", arguments[0], element});
    }
  };
  SortOrder order = expect_sort_order(arguments[1]);
  order.position = position;
  return sort_by(engine, arguments[2], arguments[3], order, expect_key);
}

constexpr Purity test = Purity::OrderSensitive;

constexpr Builtin table[] = {
    {"==", "++", test, comparison<std::is_eq>, "@X == @Y: The terms are identical."},
    {"\\==", "++", test, comparison<std::is_neq>, "@X \\== @Y: The terms are not identical."},
    {"@<", "++", test, comparison<std::is_lt>, "@X @< @Y: X precedes Y in the standard order."},
    {"@>", "++", test, comparison<std::is_gt>, "@X @> @Y: X follows Y in the standard order."},
    {"@=<", "++", test, comparison<std::is_lteq>, "@X @=< @Y: X precedes Y or is identical to it."},
    {"@>=", "++", test, comparison<std::is_gteq>, "@X @>= @Y: X follows Y or is identical to it."},
    {"compare", "-++", test, compare,
     "compare(?Order, @X, @Y): Order is <, = or >, as X stands to Y in the standard order."},
    {"sort", "+-", test, sort_terms<true>,
     "sort(+List, ?Sorted): Sorts by the standard order and removes duplicates."},
    {"msort", "+-", test, sort_terms<false>,
     "msort(+List, ?Sorted): Sorts by the standard order and keeps duplicates."},
    {"keysort", "+-", test, keysort,
     "keysort(+Pairs, ?Sorted): Sorts Key-Value pairs by key; equal keys keep their order."},
    {"sort", "nn+-", test, sort_on_key,
     "sort(+Key, +Order, +List, ?Sorted): Sorts stably on the argument Key, or on the whole "
     "element if Key is 0. Order is @< or @>, which remove duplicate keys, or @=< or @>=."},
};

}  // namespace

BuiltinTable order_builtins() { return table; }

}  // namespace sidetrack
