#include "builtins/io/terminal.hpp"

#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>

#include "builtins/io/stream_arguments.hpp"
#include "builtins/topics.hpp"

namespace sidetrack {
namespace {

/// While it lives, the terminal hands over each key at once, Ctrl-C too, and does not show it.
class SingleKeyMode {
 public:
  SingleKeyMode() {
    tcgetattr(STDIN_FILENO, &previous_);
    termios single = previous_;
    single.c_lflag &= ~(ICANON | ECHO | ISIG);
    single.c_cc[VMIN] = 1;
    single.c_cc[VTIME] = 0;
    tcsetattr(STDIN_FILENO, TCSANOW, &single);
  }
  ~SingleKeyMode() { tcsetattr(STDIN_FILENO, TCSANOW, &previous_); }
  SingleKeyMode(const SingleKeyMode&) = delete;
  SingleKeyMode& operator=(const SingleKeyMode&) = delete;

 private:
  termios previous_{};
};

int next_byte() {
  unsigned char byte = 0;
  ssize_t count = 0;
  do {
    count = read(STDIN_FILENO, &byte, 1);
  } while (count < 0 && errno == EINTR);
  return count == 1 ? byte : Stream::end_of_file;
}

bool has_waiting_bytes() {
  int count = 0;
  return ioctl(STDIN_FILENO, FIONREAD, &count) == 0 && count > 0;
}

// An arrow key sends ESC [ A, which must not count as three keys.
int next_key() {
  constexpr int escape = 0x1B;
  const int first = next_byte();
  if (first == escape && has_waiting_bytes()) {
    next_byte();
    while (has_waiting_bytes() && next_byte() < '@') {
    }
  }
  if (first < 0xC0) return first;
  std::string bytes(1, static_cast<char>(first));
  while (decode(Encoding::Utf8, bytes).status == Decoded::Status::Incomplete &&
         has_waiting_bytes()) {
    bytes += static_cast<char>(next_byte());
  }
  const Decoded key = decode(Encoding::Utf8, bytes);
  return key.status == Decoded::Status::Valid ? static_cast<int>(key.code) : first;
}

// Fails unless user_input is the process's terminal.
bool terminal_key(Engine& engine, Arguments arguments) {
  StreamTable& table = streams(engine);
  const bool is_standard = table.user_stream(StreamId::StandardInput) == StreamId::StandardInput;
  if (!is_standard || !table.user_input().is_terminal()) return false;
  return engine.unify(arguments[0], Cell::small(read_terminal_key(table.user_output())));
}

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

bool shows_colour(Engine& engine, Arguments arguments) {
  return expect_stream(engine, arguments[0]).is_terminal() && environment("NO_COLOR").empty() &&
         environment("TERM") != "dumb";
}

// Select Graphic Rendition, of ECMA-48. It takes no room on the line.
bool set_rendition(Engine& engine, Arguments arguments) {
  Stream& stream = streams(engine).output(arguments[0]);
  const std::uint32_t column = stream.column();
  stream.write("\x1B[" + expect_text(engine, arguments[1]) + "m");
  stream.set_column(column);
  return true;
}

constexpr Builtin table[] = {
    {"$terminal_key", "-", Purity::Effect, terminal_key},
    {"$shows_colour", "+", Purity::Effect, shows_colour},
    {"$set_rendition", "++", Purity::Effect, set_rendition},
};

}  // namespace

int read_terminal_key(Stream& question) {
  const SingleKeyMode mode;
  question.flush_in_passing();
  return next_key();
}

BuiltinTable terminal_builtins() { return table; }

}  // namespace sidetrack
