#include "tools/toplevel/completion.hpp"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <set>

#include "engine/database/database.hpp"
#include "engine/engine.hpp"

namespace sidetrack {
namespace {

bool is_in_word(char byte) {
  const auto code = static_cast<unsigned char>(byte);
  return absl::ascii_isalnum(code) || code == '_' || code >= 0x80;
}

bool continues_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) == 0x80; }

}  // namespace

std::string_view last_word(std::string_view text) {
  std::size_t start = text.size();
  while (start > 0 && is_in_word(text[start - 1])) --start;
  return text.substr(start);
}

std::vector<std::string> completions(Engine& engine, std::span<const std::string> library_names,
                                     std::string_view prefix) {
  std::set<std::string> names;
  const auto offer = [&](std::string_view name) {
    if (name.starts_with(prefix) && std::ranges::all_of(name, is_in_word)) names.emplace(name);
  };
  for (const std::string& name : library_names) offer(name);
  for (const Module* module = &engine.database().user(); module != nullptr;
       module = module->parent) {
    for (const auto& entry : module->predicates()) {
      if (entry->is_defined() || entry->imported != nullptr) {
        offer(engine.text(entry->functor.name));
      }
    }
  }
  return {names.begin(), names.end()};
}

std::string common_prefix(std::span<const std::string> names) {
  const std::string& first = names.front();
  std::size_t length = std::ranges::mismatch(first, names.back()).in1 - first.begin();
  while (length > 0 && continues_character(first[length])) --length;
  return first.substr(0, length);
}

std::string in_columns(std::span<const std::string> names, std::size_t width) {
  constexpr std::size_t most_shown = 120;
  const std::span shown = names.first(std::min(names.size(), most_shown));
  std::size_t column_width = 1;
  for (const std::string& name : shown) column_width = std::max(column_width, name.size() + 2);
  const std::size_t columns = std::max<std::size_t>(1, width / column_width);

  std::string table;
  for (std::size_t i = 0; i < shown.size(); ++i) {
    const bool ends_row = (i + 1) % columns == 0 || i + 1 == shown.size();
    table += shown[i] + (ends_row ? "\n" : std::string(column_width - shown[i].size(), ' '));
  }
  if (shown.size() < names.size()) {
    table += "and " + std::to_string(names.size() - shown.size()) + " more\n";
  }
  return table;
}

}  // namespace sidetrack
