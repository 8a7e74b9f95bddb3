#include "tools/compare/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>

#include "tools/files.hpp"

namespace sidetrack::compare {
namespace {

constexpr int tick_milliseconds = 100;

/// A pipe that carries nothing. Its end closes when a child dies, and unlike a death that can be
/// waited for with a time limit.
class Lifeline {
 public:
  Lifeline() {
    if (pipe2(ends_.data(), O_CLOEXEC) != 0) fail_to("make a pipe");
  }
  ~Lifeline() {
    for (const int end : ends_) {
      if (end >= 0) close(end);
    }
  }
  Lifeline(const Lifeline&) = delete;
  Lifeline& operator=(const Lifeline&) = delete;

  void leave_to_child() {
    close(ends_[1]);
    ends_[1] = -1;
  }
  bool breaks_within_a_tick() const {
    pollfd watched{ends_[0], POLLIN, 0};
    return poll(&watched, 1, tick_milliseconds) > 0;
  }

 private:
  std::array<int, 2> ends_{};
};

/// Nothing may unwind out of here, into the copy of the parent's stack.
[[noreturn]] void be_child(const std::function<void()>& work, pid_t parent) noexcept {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (getppid() != parent) _exit(1);
  silence(STDIN_FILENO);
  silence(STDOUT_FILENO);
  work();
  _exit(0);
}

void on_deadline(int /*signal*/, siginfo_t* information, void* /*context*/) {
  if (information->si_code != SI_TIMER) return;
  (*static_cast<std::function<void()>*>(information->si_value.sival_ptr))();
  _exit(0);
}

}  // namespace

Seconds cpu_time() {
  timespec now{};
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
  return std::chrono::seconds(now.tv_sec) + std::chrono::nanoseconds(now.tv_nsec);
}

void silence(int descriptor) {
  const int nowhere = open("/dev/null", O_RDWR);
  if (nowhere == descriptor) return;
  dup2(nowhere, descriptor);
  close(nowhere);
}

pid_t start_child(const std::function<void()>& work) {
  // Whoever started us may have had it ignored, and then no child could be waited for.
  std::signal(SIGCHLD, SIG_DFL);
  std::fflush(nullptr);
  const pid_t parent = getpid();
  const pid_t child = fork();
  if (child < 0) fail_to("start a process");
  if (child == 0) be_child(work, parent);
  return child;
}

ChildEnd run_in_child(const std::function<void()>& work, Seconds limit,
                      const std::function<void()>& tick) {
  Lifeline lifeline;
  const pid_t child = start_child(work);
  lifeline.leave_to_child();

  const auto start = std::chrono::steady_clock::now();
  bool overdue = false;
  while (!overdue && !lifeline.breaks_within_a_tick()) {
    tick();
    overdue = std::chrono::steady_clock::now() - start > limit;
  }
  if (overdue) kill(child, SIGKILL);
  int status = 0;
  while (waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) fail_to("wait for a process");
  }
  if (overdue) return {ChildEnd::Cause::Overdue, SIGKILL};
  if (WIFSIGNALED(status)) return {ChildEnd::Cause::Signalled, WTERMSIG(status)};
  return {ChildEnd::Cause::Exited, WEXITSTATUS(status)};
}

void* map_shared(std::size_t bytes) {
  void* memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE,
                      MAP_SHARED | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (memory == MAP_FAILED) throw std::bad_alloc();
  return memory;
}

void unmap_shared(void* memory, std::size_t bytes) { munmap(memory, bytes); }

Deadline::Deadline(Seconds from_now, std::function<void()> last_words)
    : last_words_(std::move(last_words)) {
  // Not SIGALRM, which is left to the program's own time limits.
  struct sigaction action {};
  action.sa_sigaction = on_deadline;
  action.sa_flags = SA_SIGINFO;
  sigaction(SIGRTMIN, &action, nullptr);

  sigevent event{};
  event.sigev_notify = SIGEV_SIGNAL;
  event.sigev_signo = SIGRTMIN;
  event.sigev_value.sival_ptr = &last_words_;
  if (timer_create(CLOCK_MONOTONIC, &event, &timer_) != 0) fail_to("make a timer");

  const auto nanoseconds = std::chrono::ceil<std::chrono::nanoseconds>(from_now).count();
  itimerspec setting{};
  setting.it_value.tv_sec = nanoseconds / std::nano::den;
  setting.it_value.tv_nsec = nanoseconds % std::nano::den;
  timer_settime(timer_, 0, &setting, nullptr);
}

Deadline::~Deadline() { timer_delete(timer_); }

}  // namespace sidetrack::compare
