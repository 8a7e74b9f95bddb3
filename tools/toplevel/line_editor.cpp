#include "tools/toplevel/line_editor.hpp"

#include <absl/strings/ascii.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <array>
#include <clocale>
#include <cstdio>
#include <cstdlib>
#include <cwchar>
#include <filesystem>
#include <new>
#include <utility>

#include "engine/engine.hpp"
#include "tools/toplevel/completion.hpp"
#include "tools/toplevel/interrupts.hpp"

namespace sidetrack {
namespace {

constexpr int history_length = 1000;

std::string history_file() {
  if (const char* named = std::getenv("SIDETRACK_HISTORY")) return named;
  const char* home = std::getenv("HOME");
  return home == nullptr ? "" : std::string(home) + "/.sidetrack_history";
}

// libedit decodes by the locale, and the engine reads UTF-8 whatever the locale is.
EditLine* make_editor() {
  if (std::setlocale(LC_CTYPE, "C.UTF-8") == nullptr) std::setlocale(LC_CTYPE, "");
  return el_init("sidetrack", stdin, stdout, stderr);
}

bool can_redraw() {
  const char* terminal = std::getenv("TERM");
  return isatty(STDOUT_FILENO) != 0 &&
         (terminal == nullptr || terminal != std::string_view("dumb"));
}

std::size_t terminal_width() {
  winsize size{};
  return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

void show(const std::string& text) {
  std::fputs(text.c_str(), stdout);
  std::fflush(stdout);
}

}  // namespace

LineEditor::LineEditor(Engine& engine, std::vector<std::string> library_names)
    : engine_(engine),
      library_names_(std::move(library_names)),
      history_file_(history_file()),
      history_(history_init(), history_end),
      editor_(make_editor(), el_end),
      can_edit_(can_redraw()) {
  if (!history_ || !editor_) throw std::bad_alloc();
  HistEvent event;
  history(history_.get(), &event, H_SETSIZE, history_length);
  history(history_.get(), &event, H_SETUNIQUE, 1);
  history(history_.get(), &event, H_LOAD, history_file_.c_str());

  EditLine* editor = editor_.get();
  el_set(editor, EL_CLIENTDATA, this);
  el_set(editor, EL_EDITOR, "emacs");
  el_set(editor, EL_SIGNAL, 1);
  el_set(editor, EL_PROMPT, prompt_of);
  el_set(editor, EL_HIST, history, history_.get());
  el_wset(editor, EL_GETCFN, next_character);
  // The narrow form of this call leaks its copies of the two texts.
  el_wset(editor, EL_ADDFN, L"complete", L"Complete the name of a predicate", complete);
  constexpr std::array<std::pair<const char*, const char*>, 7> keys = {{
      {"^I", "complete"},
      {"^R", "em-inc-search-prev"},
      {"^U", "vi-kill-line-prev"},
      {"^W", "ed-delete-prev-word"},
      {"\\e[3~", "ed-delete-next-char"},
      {"\\e[1;5C", "em-next-word"},
      {"\\e[1;5D", "ed-prev-word"},
  }};
  for (const auto& [key, command] : keys) el_set(editor, EL_BIND, key, command, nullptr);
  el_source(editor, nullptr);
}

bool LineEditor::take_prompt(std::string_view prompt) {
  prompt_ = prompt;
  return true;
}

std::size_t LineEditor::read(std::span<char> buffer) {
  while (unread_.empty()) {
    std::optional<std::string> line = next_line();
    if (!line) {
      answer_interrupt();
      continue;
    }
    if (line->empty()) {
      // Ctrl-D leaves the cursor after the prompt. After a query, the toplevel sees to that.
      if (!query_ && !prompt_.empty()) show("\n");
      return 0;
    }
    if (query_) *query_ += *line;
    unread_ = std::move(*line);
  }
  const std::size_t count = unread_.copy(buffer.data(), buffer.size());
  unread_.erase(0, count);
  return count;
}

std::optional<std::string> LineEditor::next_line() {
  // Without a prompt the program has written its own, which redrawing the line would wipe out.
  if (!can_edit_ || prompt_.empty()) {
    show(prompt_);
    if (!Interrupts::wait_for_input()) return std::nullopt;
    std::array<char, 4096> bytes{};
    const ssize_t count = ::read(STDIN_FILENO, bytes.data(), bytes.size());
    return std::string(bytes.data(), std::max<ssize_t>(count, 0));
  }
  // A key that is pressed as soon as the prompt shows must find the terminal in editing mode.
  el_set(editor_.get(), EL_PREP_TERM, 1);
  int count = 0;
  const char* line = el_gets(editor_.get(), &count);
  if (std::exchange(is_interrupted_, false)) return std::nullopt;
  return line == nullptr ? "" : line;
}

void LineEditor::answer_interrupt() {
  if (query_) {
    query_->clear();
    show("\n");
    throw PrologError(engine_.atom_cell("$cancelled"));
  }
  auto& interrupts = engine_.part<Interrupts>();
  const std::string_view action = interrupts.ask();
  if (action != "abort") interrupts.defer(action);
  if (action == "abort" || action == "exit") throw PrologError(engine_.atom_cell("$aborted"));
}

void LineEditor::end_query() {
  std::string query = std::exchange(query_, std::nullopt).value_or("");
  absl::StripAsciiWhitespace(&query);
  if (!query.empty()) remember(query);
}

// The file is read again first, so that two toplevels do not lose each other's queries.
void LineEditor::remember(const std::string& query) {
  HistEvent event;
  std::error_code ignored;
  const auto status = std::filesystem::status(history_file_, ignored);
  const bool is_file = std::filesystem::is_regular_file(status);
  if (is_file && access(history_file_.c_str(), R_OK | W_OK) == 0) {
    history(history_.get(), &event, H_CLEAR);
    history(history_.get(), &event, H_LOAD, history_file_.c_str());
  }
  history(history_.get(), &event, H_ENTER, query.c_str());
  if (is_file || !std::filesystem::exists(status)) {
    history(history_.get(), &event, H_SAVE, history_file_.c_str());
  }
}

LineEditor& LineEditor::owner_of(EditLine* editor) {
  void* owner = nullptr;
  el_get(editor, EL_CLIENTDATA, &owner);
  return *static_cast<LineEditor*>(owner);
}

// Returns 1 for a character, 0 at the end, and -1 to give up the line.
int LineEditor::next_character(EditLine* editor, wchar_t* character) {
  constexpr auto invalid = static_cast<std::size_t>(-1);
  constexpr auto incomplete = static_cast<std::size_t>(-2);
  LineEditor& owner = owner_of(editor);
  std::mbstate_t state{};
  while (!owner.is_interrupted_ && Interrupts::wait_for_input()) {
    char byte = 0;
    if (::read(STDIN_FILENO, &byte, 1) != 1) return 0;
    const std::size_t length = std::mbrtowc(character, &byte, 1, &state);
    if (length == invalid) state = {};
    if (length != invalid && length != incomplete) return 1;
  }
  owner.is_interrupted_ = true;
  return -1;
}

unsigned char LineEditor::complete(EditLine* editor, int /*key*/) {
  const LineEditor& owner = owner_of(editor);
  const LineInfo* line = el_line(editor);
  const std::string word(last_word({line->buffer, line->cursor}));
  if (word.empty()) return el_insertstr(editor, "    ") == 0 ? CC_REFRESH : CC_ERROR;
  const std::vector<std::string> names = completions(owner.engine_, owner.library_names_, word);
  if (names.empty()) return CC_ERROR;
  const std::string shared = common_prefix(names);
  if (shared.size() > word.size()) {
    el_insertstr(editor, shared.substr(word.size()).c_str());
  } else if (names.size() > 1) {
    show("\n" + in_columns(names, terminal_width()));
    return CC_REDISPLAY;
  }
  return CC_REFRESH;
}

}  // namespace sidetrack
