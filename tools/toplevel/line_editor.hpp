// The terminal under user_input, with libedit's editing, history and completion.
#pragma once

#include <histedit.h>

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "engine/streams/device.hpp"

namespace sidetrack {

class Engine;

class LineEditor final : public Source {
 public:
  /// `library_names` are completed although their predicates are not loaded yet.
  LineEditor(Engine& engine, std::vector<std::string> library_names);

  bool is_terminal() const override { return true; }
  bool take_prompt(std::string_view prompt) override;
  /// If Ctrl-C ends the wait, it throws '$cancelled' during a query's text and '$aborted'
  /// otherwise.
  std::size_t read(std::span<char> buffer) override;

  /// The lines between these two calls are a query, and make one entry of the history.
  void begin_query() { query_.emplace(); }
  void end_query();

 private:
  // libedit calls these.
  static LineEditor& owner_of(EditLine* editor);
  static char* prompt_of(EditLine* editor) { return owner_of(editor).prompt_.data(); }
  static int next_character(EditLine* editor, wchar_t* character);
  static unsigned char complete(EditLine* editor, int key);

  /// Empty at the end of the input, and nothing after Ctrl-C.
  std::optional<std::string> next_line();
  void answer_interrupt();
  void remember(const std::string& query);

  Engine& engine_;
  std::vector<std::string> library_names_;
  std::string history_file_;
  std::unique_ptr<History, decltype(&history_end)> history_;
  std::unique_ptr<EditLine, decltype(&el_end)> editor_;
  /// False where the line cannot be redrawn; the terminal's own editing is then all there is.
  bool can_edit_;
  bool is_interrupted_ = false;
  std::string prompt_;
  std::string unread_;
  std::optional<std::string> query_;
};

}  // namespace sidetrack
