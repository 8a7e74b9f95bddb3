// Where a watched run writes what it sees. It lies in shared memory, starts as zeros and is never
// constructed, so what has been written is there for the parent however the run ends.
#pragma once

#include <array>
#include <span>
#include <string_view>

#include "tools/observe/observation.hpp"

namespace sidetrack::compare {

template <class Item, std::size_t capacity>
class FixedList {
 public:
  std::size_t size() const { return size_; }
  bool has_room(std::size_t count = 1) const { return count <= capacity - size_; }
  void push_back(const Item& item) {
    items_[size_] = item;
    ++size_;
  }
  void pop_back() { --size_; }
  Item& operator[](std::size_t position) { return items_[position]; }
  std::span<const Item> items() const { return {items_.data(), size_}; }

 private:
  std::size_t size_;
  std::array<Item, capacity> items_;
};

struct Notebook {
  /// A part of `characters` or of `nodes`.
  struct Range {
    std::uint32_t start;
    std::uint32_t size;
  };
  // These are the records of observation.hpp, without pointers.
  struct Row {
    Range predicate;
    Range place;
    PredicateCounts counts;
  };
  struct Obstacle {
    Hindrance::Kind kind;
    Range culprit;
    Range place;
    Range victim;
    std::uint64_t count;
  };
  struct Event {
    Step::Kind kind;
    std::int32_t node;
    std::int32_t from;
    Range skipped;
    Range goal;
    Range place;
    Range bindings;
  };
  static constexpr std::size_t most_obstacles = 4096;

  /// Empty if there is no room.
  Range keep(std::string_view text) {
    if (!characters.has_room(text.size())) return {};
    const Range range{static_cast<std::uint32_t>(characters.size()),
                      static_cast<std::uint32_t>(text.size())};
    for (const char character : text) characters.push_back(character);
    return range;
  }
  std::string text(Range range) const {
    return {characters.items().data() + range.start, range.size};
  }

  bool has_more_events;
  bool has_more_rows;
  FixedList<Row, std::size_t{1} << 16> rows;
  FixedList<Obstacle, most_obstacles> obstacles;
  FixedList<Event, most_tree_steps> events;
  /// A node is skipped at most once for each step that made a choice in it.
  FixedList<std::int32_t, most_tree_steps> nodes;
  FixedList<char, std::size_t{128} << 20> characters;
};

}  // namespace sidetrack::compare
