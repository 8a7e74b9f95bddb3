// The text that format/2 is making, with its column stops.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "engine/terms/memory.hpp"

namespace sidetrack {

/// Columns count from 0 here, as they do in a format.
class ColumnText {
 public:
  ColumnText(const MemoryBudget& budget, std::size_t column) : budget_(budget), column_(column) {}

  void append(std::string_view text);
  void repeat(char32_t code, std::size_t count);

  /// Marks a place where the next stop may pad with this character.
  void add_fill(char32_t code) { fills_.push_back({text_.size(), code}); }
  /// Pads to the column at the places marked since the last stop, or else at the end.
  void stop_at(std::size_t column);

  std::size_t column() const { return column_; }
  std::size_t last_stop() const { return last_stop_; }
  /// Whether a stop may still change the text so far.
  bool has_fills() const { return !fills_.empty(); }
  /// Hands over the text so far. Columns go on counting from its end.
  std::string take();

 private:
  struct Fill {
    std::size_t offset;
    char32_t code;
  };

  std::string repeated(char32_t code, std::size_t count) const;

  const MemoryBudget& budget_;
  std::string text_;
  std::vector<Fill> fills_;
  std::size_t column_;
  std::size_t last_stop_ = 0;
};

}  // namespace sidetrack
