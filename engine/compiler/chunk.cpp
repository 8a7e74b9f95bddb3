#include "engine/compiler/chunk.hpp"

#include <algorithm>
#include <limits>
#include <optional>

#include "engine/database/predicate.hpp"
#include "engine/terms/errors.hpp"

namespace sidetrack {
namespace {

using Draft = Chunk::Draft;

constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

/// Calls `visit` with each field of the draft that has this role.
template <class SomeDraft, class Visit>
void for_each_field(SomeDraft& draft, char role, Visit visit) {
  for (std::size_t i = 0; i < draft.fields.size(); ++i) {
    if (info(draft.opcode).operands[i] == role) visit(draft.fields[i]);
  }
}

/// Appends instructions, and joins two loads or two stores where one instruction does both.
class Encoder {
 public:
  explicit Encoder(std::vector<Instruction>& words) : words_(words) {}

  void add(const Draft& draft) {
    if (std::ranges::max(draft.fields) >= code::self_sized && draft.opcode != Opcode::call) {
      throw resource_error("clause_size").because("the clause has too many variables");
    }
    const Operation next{draft.opcode, draft.flags, static_cast<std::uint16_t>(draft.fields[0]),
                         static_cast<std::uint16_t>(draft.fields[1]),
                         static_cast<std::uint16_t>(draft.fields[2])};
    if (previous_ && joins(words_[*previous_].op, next)) return;
    previous_ = words_.size();
    words_.push_back({.op = next});
    if (info(draft.opcode).size() == 2) words_.push_back(draft.operand);
  }

 private:
  static bool joins(Operation& previous, Operation next) {
    const bool can_join = next.opcode == Opcode::load || next.opcode == Opcode::store;
    if (!can_join || previous.opcode != next.opcode || previous.a + 1 != next.a) return false;
    previous.opcode = next.opcode == Opcode::load ? Opcode::load_two : Opcode::store_two;
    previous.c = next.b;
    return true;
  }

  std::vector<Instruction>& words_;
  std::optional<std::size_t> previous_;
};

/// Gives each value, as it is defined, the argument register that it is bound for if that is free,
/// and else a register above all the arguments.
class Allocator {
 public:
  Allocator(std::uint32_t value_count, std::uint32_t argument_registers)
      : values_(value_count), is_taken_(argument_registers), next_spare_(argument_registers) {}

  void need_until(std::uint32_t value, std::size_t time) {
    values_[value].needed_until = std::max(values_[value].needed_until, time);
  }
  void prefer(std::uint32_t value, std::uint32_t target) {
    if (values_[value].preferred == none) values_[value].preferred = target;
  }
  std::uint32_t place_of(std::uint32_t value) const { return values_[value].place; }

  void define(std::uint32_t value) {
    State& state = values_[value];
    state.is_held = true;
    if (state.preferred != none && !is_taken_[state.preferred]) {
      is_taken_[state.place = state.preferred] = true;
    } else {
      state.place = take_spare();
    }
  }
  void release_if_dead(std::uint32_t value, std::size_t time) {
    State& state = values_[value];
    if (!state.is_held || state.needed_until > time) return;
    state.is_held = false;
    if (state.place < is_taken_.size()) {
      is_taken_[state.place] = false;
    } else {
      spare_.push_back(state.place);
    }
  }
  void define_argument(std::uint32_t value) {
    values_[value].preferred = value;
    define(value);
  }
  std::uint32_t take_spare() {
    if (spare_.empty()) return next_spare_++;
    const std::uint32_t place = spare_.back();
    spare_.pop_back();
    return place;
  }

 private:
  struct State {
    std::size_t needed_until = 0;  ///< Instructions are counted from 1.
    std::uint32_t preferred = none;
    std::uint32_t place = none;
    bool is_held = false;
  };

  std::vector<State> values_;
  std::vector<bool> is_taken_;
  std::vector<std::uint32_t> spare_;
  std::uint32_t next_spare_;
};

/// Sets register i to what register sources[i] holds now, for all i at once.
void move_in_parallel(std::vector<std::uint32_t> sources, std::uint32_t scratch, Encoder& encoder) {
  for (std::uint32_t target = 0; target < sources.size(); ++target) {
    if (sources[target] == target) sources[target] = none;
  }
  for (;;) {
    std::optional<std::uint32_t> blocked;
    bool has_moved = false;
    for (std::uint32_t target = 0; target < sources.size(); ++target) {
      if (sources[target] == none) continue;
      if (std::ranges::find(sources, target) != sources.end()) {
        blocked = target;
        continue;
      }
      encoder.add({Opcode::move, 0, {target, std::exchange(sources[target], none)}});
      has_moved = true;
    }
    if (!blocked) return;
    if (has_moved) continue;
    encoder.add({Opcode::move, 0, {scratch, *blocked}});
    std::ranges::replace(sources, *blocked, scratch);
  }
}

}  // namespace

void Chunk::finish(std::span<const Argument> arguments, const Draft& last,
                   std::vector<Instruction>& words) {
  Allocator allocator(value_count_, std::max<std::uint32_t>(arity_, arguments.size()));
  for (std::size_t time = 1; time <= drafts_.size(); ++time) {
    for_each_field(drafts_[time - 1], 'r',
                   [&](std::uint32_t value) { allocator.need_until(value, time); });
  }
  for (std::uint32_t position = 0; position < arguments.size(); ++position) {
    const Draft& source = arguments[position].source;
    if (source.opcode != Opcode::move) continue;
    allocator.need_until(source.fields[1], drafts_.size() + 1);
    allocator.prefer(source.fields[1], position);
  }
  for (std::uint32_t value = 0; value < arity_; ++value) allocator.define_argument(value);

  Encoder encoder(words);
  for (std::size_t time = 1; time <= drafts_.size(); ++time) {
    if (time == preserved_until_ + 1) {
      for (std::uint32_t value = 0; value < arity_; ++value) {
        allocator.release_if_dead(value, time - 1);
      }
    }
    const Draft& draft = drafts_[time - 1];
    const auto release = [&](std::uint32_t value) {
      if (value >= arity_ || time > preserved_until_) allocator.release_if_dead(value, time);
    };
    // Every instruction reads before it writes, so a result may take the place of an input.
    for_each_field(draft, 'r', release);
    for_each_field(draft, 'w', [&](std::uint32_t value) { allocator.define(value); });
    for_each_field(draft, 'w', release);
    Draft placed = draft;
    for (const char role : {'r', 'w'}) {
      for_each_field(placed, role,
                     [&](std::uint32_t& field) { field = allocator.place_of(field); });
    }
    encoder.add(placed);
  }

  std::vector<std::uint32_t> sources;
  for (const auto& [source] : arguments) {
    sources.push_back(source.opcode == Opcode::move ? allocator.place_of(source.fields[1]) : none);
  }
  move_in_parallel(std::move(sources), allocator.take_spare(), encoder);
  for (std::uint32_t position = 0; position < arguments.size(); ++position) {
    Draft source = arguments[position].source;
    source.fields[0] = position;
    if (source.opcode != Opcode::move) encoder.add(source);
  }
  if (last.opcode != Opcode::proceed && last.opcode != Opcode::deallocate_proceed) {
    const Predicate& callee = *last.operand.predicate;
    const bool is_own_meta = callee.is_defined() && !callee.meta_arguments.empty();
    if (is_own_meta) encoder.add({Opcode::qualify, 0, {}, last.operand});
  }
  encoder.add(last);
}

}  // namespace sidetrack
