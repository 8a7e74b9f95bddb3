#include "engine/terms/walk.hpp"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <algorithm>
#include <utility>

namespace sidetrack {
namespace {

/// A depth-first search that looks for a term among its own ancestors.
bool has_cycle(Cell term) {
  struct Step {
    Cell term;
    std::uint32_t next_argument;
  };
  absl::flat_hash_map<std::uint64_t, bool> is_ancestor{{term.bits(), true}};
  std::vector<Step> path{{term, 0}};
  while (!path.empty()) {
    Step& step = path.back();
    if (step.next_argument == step.term.functor().arity) {
      is_ancestor[step.term.bits()] = false;
      path.pop_back();
      continue;
    }
    const Cell child = step.term.argument(step.next_argument++);
    if (!child.is_compound()) continue;
    const auto [entry, is_new] = is_ancestor.try_emplace(child.bits(), true);
    if (is_new) {
      path.push_back({child, 0});
    } else if (entry->second) {
      return true;
    }
  }
  return false;
}

}  // namespace

struct CycleGuard::Visited : absl::flat_hash_set<std::pair<std::uint64_t, std::uint64_t>> {};

void CycleGuard::Deleter::operator()(Visited* visited) const { delete visited; }

bool CycleGuard::remember(Cell term, Cell partner) {
  if (!visited_) visited_.reset(new Visited);
  return visited_->emplace(term.bits(), partner.bits()).second;
}

bool is_ground(const Heap& heap, Cell term) {
  return all_subterms(heap, term, [](Cell subterm) { return !subterm.is_variable(); });
}

bool is_acyclic(const Heap& heap, Cell term) {
  std::size_t steps_left = CycleGuard::patience(heap) + 1;
  const bool ended = all_subterms(heap, term, [&](Cell) { return steps_left-- > 0; });
  return ended || !has_cycle(term.deref());
}

std::vector<Cell> term_variables(const Heap& heap, Cell term) {
  constexpr std::size_t few = 16;
  std::vector<Cell> variables;
  absl::flat_hash_set<std::uint64_t> later_ones;
  all_subterms(heap, term, [&](Cell subterm) {
    if (!subterm.is_variable()) return true;
    variables.reserve(few);
    const std::span first_ones(variables.data(), std::min(variables.size(), few));
    if (std::ranges::find(first_ones, subterm) != first_ones.end()) return true;
    if (variables.size() < few || later_ones.insert(subterm.bits()).second) {
      variables.push_back(subterm);
    }
    return true;
  });
  return variables;
}

}  // namespace sidetrack
