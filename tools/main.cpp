// The executable: reads the command line, runs the command, and turns what escapes into a message.
#include <csignal>
#include <cstdio>
#include <exception>
#include <new>

#include "tools/allocator.hpp"
#include "tools/cli/command_line.hpp"
#include "tools/user_error.hpp"

int main(int argc, char** argv) {
  sidetrack::start_allocator_on_huge_page();
  // A closed pipe becomes a write error, so that the program unwinds and its files are flushed.
  std::signal(SIGPIPE, SIG_IGN);
  try {
    return sidetrack::run_command_line({argv + 1, argv + argc});
  } catch (const sidetrack::UserError& error) {
    std::fprintf(stderr, "sidetrack: %s\n", error.what());
  } catch (const std::bad_alloc&) {
    std::fputs("sidetrack: the system has no more memory to give\n", stderr);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "sidetrack: internal error: %s\n", error.what());
  }
  return sidetrack::error_exit_code;
}
