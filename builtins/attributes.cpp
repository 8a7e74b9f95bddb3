// Reading and changing the attributes of variables. What happens when such a variable is bound is
// in library/core/attributes.pl.
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <vector>

#include "builtins/topics.hpp"
#include "engine/engine.hpp"
#include "engine/machine/machine.hpp"
#include "engine/terms/attributed.hpp"
#include "engine/terms/expect.hpp"
#include "engine/terms/walk.hpp"

namespace sidetrack {
namespace {

struct Attribute {
  Cell module;
  Cell value;
};
using AttributeList = boost::container::small_vector<Attribute, 4>;

/// Off until the first call_residue_vars/2, so that other programs do not pay for it.
struct ResidueWatch {
  bool on = false;
};

Cell expect_variable(Cell term) {
  if (!term.is_variable()) throw uninstantiation_error(term);
  return term;
}

Cell expect_module(Cell term) { return Cell::atom(expect_atom(term)); }

bool has_attributes(Cell term) { return term.is_variable() && attributes_of(term) != nil; }

/// Takes a chain att(Module, Value, More) apart. It may come from the user, so all is checked; a
/// cyclic chain shows by naming a module twice.
AttributeList unchain(Cell chain) {
  AttributeList attributes;
  for (Cell link = chain; link != nil; link = link.argument(2)) {
    if (link.is_variable()) throw instantiation_error();
    if (!link.is("att"_atom, 3)) throw type_error("attributes", chain);
    const Cell module = expect_module(link.argument(0));
    if (std::ranges::find(attributes, module, &Attribute::module) != attributes.end()) {
      throw domain_error("attributes", chain).because("a module occurs twice");
    }
    attributes.push_back({module, link.argument(1)});
  }
  return attributes;
}

/// Builds a new chain, so that one which get_attrs/2 has handed out never changes.
void store(Engine& engine, Cell variable, const AttributeList& attributes) {
  Cell chain = nil;
  for (std::size_t left = attributes.size(); left > 0; --left) {
    const Attribute& last = attributes[left - 1];
    chain = engine.heap().make_compound("att"_atom, {last.module, last.value, chain});
  }
  engine.set_attributes(variable, chain);
  if (engine.part<ResidueWatch>().on) {
    engine.continue_with(engine.compound("$note_residue", {variable}));
  }
}

bool put_attr(Engine& engine, Arguments arguments) {
  const Cell variable = expect_variable(arguments[0]);
  const Cell module = expect_module(arguments[1]);
  AttributeList attributes = unchain(attributes_of(variable));
  const auto found = std::ranges::find(attributes, module, &Attribute::module);
  if (found == attributes.end()) {
    attributes.push_back({module, arguments[2]});
  } else {
    found->value = arguments[2];
  }
  store(engine, variable, attributes);
  return true;
}

bool get_attr(Engine& engine, Arguments arguments) {
  const Cell module = expect_module(arguments[1]);
  if (!has_attributes(arguments[0])) return false;
  const AttributeList attributes = unchain(attributes_of(arguments[0]));
  const auto found = std::ranges::find(attributes, module, &Attribute::module);
  return found != attributes.end() && engine.unify(arguments[2], found->value);
}

bool del_attr(Engine& engine, Arguments arguments) {
  const Cell module = expect_module(arguments[1]);
  if (!has_attributes(arguments[0])) return true;
  AttributeList attributes = unchain(attributes_of(arguments[0]));
  const auto found = std::ranges::find(attributes, module, &Attribute::module);
  if (found == attributes.end()) return true;
  attributes.erase(found);
  store(engine, arguments[0], attributes);
  return true;
}

bool put_attrs(Engine& engine, Arguments arguments) {
  store(engine, expect_variable(arguments[0]), unchain(arguments[1]));
  return true;
}

bool get_attrs(Engine& engine, Arguments arguments) {
  return has_attributes(arguments[0]) && engine.unify(arguments[1], attributes_of(arguments[0]));
}

bool del_attrs(Engine& engine, Arguments arguments) {
  if (has_attributes(arguments[0])) engine.set_attributes(arguments[0], nil);
  return true;
}

bool attvar(Engine& /*engine*/, Arguments arguments) { return has_attributes(arguments[0]); }

bool term_attvars(Engine& engine, Arguments arguments) {
  std::vector<Cell> found;
  absl::flat_hash_set<std::uint64_t> seen;
  const auto collect = [&](Cell subterm) {
    if (has_attributes(subterm) && seen.insert(subterm.bits()).second) found.push_back(subterm);
    return true;
  };
  all_subterms(engine.heap(), arguments[0], collect);
  // The list is its own queue: searching one variable's attributes may lengthen it.
  for (std::size_t searched = 0; searched != found.size();) {
    all_subterms(engine.heap(), attributes_of(found[searched++]), collect);
  }
  return engine.unify(arguments[1], engine.heap().make_list(found));
}

bool watch_residue(Engine& engine, Arguments /*arguments*/) {
  engine.part<ResidueWatch>().on = true;
  return true;
}

// The strategies stand back while any binding may run any goal. As long as the only attributes are
// those of core/coroutines.pl, and none has been copied, Roots::has_attributes counts the goals
// that wait, and so becomes [] again when the last has run.

bool waiting_count(Engine& engine, Arguments arguments) {
  return engine.unify(arguments[0], engine.machine().roots().has_attributes);
}

void set_waiting_count(Engine& engine, Cell old, std::int64_t change) {
  if (old.is("true"_atom)) return;
  const std::int64_t count = (old.is_small() ? old.as_small() : 0) + change;
  engine.trail().assign(&engine.machine().roots().has_attributes,
                        count > 0 ? Cell::small(count) : nil);
}

/// '$count_suspended'(+CountBefore)
bool count_suspended(Engine& engine, Arguments arguments) {
  set_waiting_count(engine, arguments[0], 1);
  return true;
}

bool count_resumed(Engine& engine, Arguments /*arguments*/) {
  set_waiting_count(engine, engine.machine().roots().has_attributes, -1);
  return true;
}

// Attributes are state beside the arguments, so reading them is an effect too.
constexpr Builtin setting_table[] = {
    {"put_attr", "+++", Purity::Effect, put_attr,
     "put_attr(-Variable, +Module, +Value): Sets Module's attribute of Variable, until "
     "backtracking. Binding Variable then calls Module:attr_unify_hook(Value, Other)."},
    {"put_attrs", "++", Purity::Effect, put_attrs,
     "put_attrs(-Variable, +Attributes): Sets all attributes, as att(Module, Value, More) or []."},
};

constexpr Builtin table[] = {
    {"get_attr", "++-", Purity::Effect, get_attr,
     "get_attr(@Variable, +Module, -Value): Value is Module's attribute of Variable."},
    {"del_attr", "++", Purity::Effect, del_attr,
     "del_attr(@Variable, +Module): Removes Module's attribute of Variable, if there is one."},
    {"get_attrs", "+-", Purity::Effect, get_attrs,
     "get_attrs(@Variable, -Attributes): Gives all attributes, as att(Module, Value, More). Fails "
     "if there are none."},
    {"del_attrs", "+", Purity::Effect, del_attrs,
     "del_attrs(@Variable): Removes all attributes of Variable."},
    {"attvar", "+", Purity::Effect, attvar, "attvar(@Term): Term is a variable with attributes."},
    {"term_attvars", "+-", Purity::Effect, term_attvars,
     "term_attvars(@Term, -Variables): Variables are the attributed variables of Term, and of "
     "their attributes in turn."},
    {"$waiting_count", "-", Purity::Effect, waiting_count},
    {"$count_suspended", "+", Purity::Effect, count_suspended},
    {"$count_resumed", "", Purity::Effect, count_resumed},
    {"$watch_residue", "", Purity::Effect, watch_residue},
};

}  // namespace

BuiltinTable attribute_builtins() { return table; }
BuiltinTable attribute_setting_builtins() { return setting_table; }

}  // namespace sidetrack
