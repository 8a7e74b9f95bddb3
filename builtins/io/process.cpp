// The process's surroundings: environment variables, the shell and the clock.
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <ctime>
#include <thread>

#include "builtins/io/file_names.hpp"
#include "builtins/io/stream_arguments.hpp"
#include "builtins/topics.hpp"
#include "engine/arithmetic/evaluate.hpp"
#include "engine/syntax/term_text.hpp"
#include "engine/terms/expect.hpp"

namespace sidetrack {
namespace {

using Seconds = std::chrono::duration<double>;

/// The system would end the text at a zero byte, and so act on other text than was given.
std::string system_text(Engine& engine, Cell term) {
  std::string text = term.is_number() ? quoted_text(engine, term) : expect_text(engine, term);
  if (text.find('\0') != std::string::npos) throw representation_error("nul_character");
  return text;
}

bool get_variable(Engine& engine, Arguments arguments) {
  const char* value = std::getenv(system_text(engine, arguments[0]).c_str());
  return value != nullptr && engine.unify(arguments[1], engine.atom_cell(from_system(value)));
}

bool set_variable(Engine& engine, Arguments arguments) {
  const std::string name = system_text(engine, arguments[0]);
  if (setenv(name.c_str(), system_text(engine, arguments[1]).c_str(), 1) == 0) return true;
  throw domain_error("variable_name", arguments[0]);
}

bool unset_variable(Engine& engine, Arguments arguments) {
  if (unsetenv(system_text(engine, arguments[0]).c_str()) == 0) return true;
  throw domain_error("variable_name", arguments[0]);
}

/// The exit status, or 128 and the number of the signal that ended the command, as shells have it.
int run_command(Engine& engine, Cell command) {
  std::array<std::string, 3> words = {"sh", "-c", system_text(engine, command)};
  std::array<char*, 4> pointers = {words[0].data(), words[1].data(), words[2].data(), nullptr};
  streams(engine).flush_all();

  // Pipelines rely on SIGPIPE, which a host may ignore for its own sake.
  sigset_t defaults;
  sigemptyset(&defaults);
  sigaddset(&defaults, SIGPIPE);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigdefault(&attributes, &defaults);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF);
  pid_t child = 0;
  int error = posix_spawn(&child, "/bin/sh", nullptr, &attributes, pointers.data(), environ);
  posix_spawnattr_destroy(&attributes);

  int status = 0;
  while (error == 0 && waitpid(child, &status, 0) < 0) error = errno == EINTR ? 0 : errno;
  if (error != 0)
    throw system_error("cannot run the shell: " + std::generic_category().message(error));
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

bool shell(Engine& engine, Arguments arguments) { return run_command(engine, arguments[0]) == 0; }

bool shell_with_status(Engine& engine, Arguments arguments) {
  return engine.unify(arguments[1], Cell::small(run_command(engine, arguments[0])));
}

bool get_time(Engine& engine, Arguments arguments) {
  const Seconds now = std::chrono::system_clock::now().time_since_epoch();
  return engine.unify(arguments[0], engine.heap().make_float(now.count()));
}

/// '$local_zone'(+Seconds, -SecondsWest, -Name, -IsSummerTime): the time zone at that moment.
bool local_zone(Engine& engine, Arguments arguments) {
  const std::time_t moment = expect_integer(arguments[0]);
  std::tm parts{};
  tzset();
  if (localtime_r(&moment, &parts) == nullptr) throw representation_error("time");
  return engine.unify(arguments[1], Cell::small(-parts.tm_gmtoff)) &&
         engine.unify(arguments[2], engine.atom_cell(from_system(parts.tm_zone))) &&
         engine.unify(arguments[3], engine.atom_cell(parts.tm_isdst > 0 ? "true" : "false"));
}

// Sleeps for a moment at most, and fails if no time was left. Between two naps, the machine can
// notice an interrupt or a time limit.
bool nap(Engine& engine, Arguments arguments) {
  constexpr double longest = 0.02;
  const double wanted =
      evaluate(engine, engine.heap().make_compound("float"_atom, {arguments[0]})).as_float();
  if (!(wanted > 0)) return false;
  streams(engine).user_output().flush();
  const auto start = std::chrono::steady_clock::now();
  std::this_thread::sleep_for(Seconds(std::min(wanted, longest)));
  const Seconds slept = std::chrono::steady_clock::now() - start;
  return engine.unify(arguments[1], engine.heap().make_float(wanted - slept.count()));
}

constexpr Builtin table[] = {
    {"getenv", "+-", Purity::Effect, get_variable,
     "getenv(+Name, ?Value): The environment variable is set, to this atom."},
    {"setenv", "++", Purity::Effect, set_variable,
     "setenv(+Name, +Value): Sets an environment variable."},
    {"unsetenv", "+", Purity::Effect, unset_variable,
     "unsetenv(+Name): Removes an environment variable."},
    {"shell", "+", Purity::Effect, shell,
     "shell(+Command): Runs Command with /bin/sh, and succeeds if its status is 0."},
    {"shell", "+-", Purity::Effect, shell_with_status,
     "shell(+Command, ?Status): Runs Command with /bin/sh, after flushing every stream."},
    {"get_time", "-", Purity::Effect, get_time,
     "get_time(-Seconds): The time since 1970 began in UTC, as a float."},
    {"$local_zone", "+---", Purity::Effect, local_zone},
    {"$nap", "+-", Purity::Effect, nap},
};

}  // namespace

BuiltinTable process_builtins() { return table; }

}  // namespace sidetrack
