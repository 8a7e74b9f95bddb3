// Ctrl-C at the toplevel: engine.part<Interrupts>().
//
// The signal handler only notes the key. Whoever comes by first deals with it: the machine, through
// '$interrupt'/0, or the line editor if the program is waiting for the terminal.
#pragma once

#include <csignal>
#include <optional>
#include <string_view>

namespace sidetrack {

class Engine;

class Interrupts {
 public:
  /// Takes over SIGINT. A process has one terminal, so only one engine at a time may do this.
  explicit Interrupts(Engine& engine);
  ~Interrupts();
  Interrupts(const Interrupts&) = delete;
  Interrupts& operator=(const Interrupts&) = delete;

  /// Waits for the standard input. Returns false instead if Ctrl-C comes first.
  static bool wait_for_input();
  /// Asks what to do: abort, break, continue, exit or trace.
  std::string_view ask();
  /// Has the machine carry out an action when it next can.
  void defer(std::string_view action);
  /// What the machine is to do now. Asks, if Ctrl-C has been pressed and nobody has.
  std::string_view next_action();

 private:
  Engine& engine_;
  struct sigaction previous_ {};
  std::optional<std::string_view> deferred_;
};

}  // namespace sidetrack
