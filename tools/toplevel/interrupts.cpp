#include "tools/toplevel/interrupts.hpp"

#include <poll.h>
#include <sys/time.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <utility>

#include "builtins/io/terminal.hpp"
#include "engine/machine/machine.hpp"
#include "engine/streams/stream_table.hpp"

namespace sidetrack {
namespace {

/// A signal handler can be given no argument.
struct HandlerState {
  std::atomic<Machine*> machine = nullptr;
  std::atomic<int> unanswered_presses = 0;
};

HandlerState& handler_state() {
  static constinit HandlerState state;
  return state;
}

void set_reminder(suseconds_t microseconds) {
  const itimerval once{{}, {0, microseconds}};
  setitimer(ITIMER_VIRTUAL, &once, nullptr);
}

// A strategy that reorders goals may fail past the call of '$interrupt'/0, as past any other goal.
// So the request is repeated until somebody has asked the user.
void remind_machine(int /*number*/) {
  constexpr suseconds_t interval = 2000;
  if (handler_state().unanswered_presses == 0) return;
  handler_state().machine.load()->request_interrupt();
  set_reminder(interval);
}

// A single built-in can take very long, and the user must still have a way out.
void on_interrupt(int number) {
  constexpr std::string_view advice = "\nA built-in is busy. Ctrl-C once more ends the process.\n";
  HandlerState& state = handler_state();
  const int saved_errno = errno;
  const int presses = ++state.unanswered_presses;
  if (presses == 3) {
    [[maybe_unused]] const ssize_t count = write(STDERR_FILENO, advice.data(), advice.size());
  } else if (presses > 3) {
    std::signal(number, SIG_DFL);
    std::raise(number);
  }
  remind_machine(number);
  errno = saved_errno;
}

bool take_press() { return handler_state().unanswered_presses.exchange(0) > 0; }

std::optional<std::string_view> action_for(int key) {
  constexpr int control_c = 3;
  constexpr int control_d = 4;
  constexpr std::array<std::string_view, 5> actions = {"abort", "break", "continue", "exit",
                                                       "trace"};
  if (key == control_c) return "abort";
  if (key == control_d || key == Stream::end_of_file) return "exit";
  for (const std::string_view action : actions) {
    if (key == action.front()) return action;
  }
  return std::nullopt;
}

}  // namespace

Interrupts::Interrupts(Engine& engine) : engine_(engine) {
  handler_state().machine = &engine.machine();
  struct sigaction action {};
  action.sa_handler = remind_machine;
  action.sa_flags = SA_RESTART;
  sigaction(SIGVTALRM, &action, nullptr);
  action.sa_handler = on_interrupt;
  action.sa_flags = 0;
  sigaction(SIGINT, &action, &previous_);
}

Interrupts::~Interrupts() {
  sigaction(SIGINT, &previous_, nullptr);
  take_press();
  set_reminder(0);
}

// The signal is blocked between the look at the count and the wait, so that no press is missed.
bool Interrupts::wait_for_input() {
  sigset_t blocked;
  sigset_t usual;
  sigemptyset(&blocked);
  sigaddset(&blocked, SIGINT);
  pthread_sigmask(SIG_BLOCK, &blocked, &usual);
  pollfd input{STDIN_FILENO, POLLIN, 0};
  bool is_pressed = take_press();
  while (!is_pressed && ppoll(&input, 1, nullptr, &usual) < 0 && errno == EINTR) {
    is_pressed = take_press();
  }
  pthread_sigmask(SIG_SETMASK, &usual, nullptr);
  return !is_pressed;
}

std::string_view Interrupts::ask() {
  Stream& output = engine_.part<StreamTable>().at(StreamId::StandardOutput);
  // A newline flushes, and the question must not show before the terminal takes single keys.
  output.put('\n');
  output.write("Interrupted: (a)bort, (c)ontinue, (t)race, (b)reak or (e)xit? ");
  std::optional<std::string_view> action;
  while (!action) action = action_for(read_terminal_key(output));
  take_press();
  output.write(*action);
  output.put('\n');
  output.flush_in_passing();
  return *action;
}

void Interrupts::defer(std::string_view action) {
  deferred_ = action;
  // The toplevel asks for this one itself, once the query has been unwound.
  if (action == "exit") return;
  engine_.machine().request_interrupt();
  engine_.machine().request_poll();
}

std::string_view Interrupts::next_action() {
  const std::string_view deferred = std::exchange(deferred_, std::nullopt).value_or("continue");
  return take_press() ? ask() : deferred;
}

}  // namespace sidetrack
