// Running untrusted work in a process of its own, so that a loop or a crash costs nothing else.
#pragma once

#include <sys/types.h>

#include <chrono>
#include <ctime>
#include <functional>
#include <new>
#include <type_traits>

namespace sidetrack::compare {

using Seconds = std::chrono::duration<double>;

/// The processor time that this process has used.
Seconds cpu_time();

struct ChildEnd {
  enum class Cause { Exited, Signalled, Overdue };
  Cause cause;
  int code;  ///< The exit code, or the number of the signal.
};

/// Runs `work` in a copy of this process, with no input and its standard output thrown away. The
/// copy does not outlive this process.
pid_t start_child(const std::function<void()>& work);

/// The same, but waits for it, and kills it if it outlasts `limit`. Meanwhile `tick` is called a
/// few times a second.
ChildEnd run_in_child(const std::function<void()>& work, Seconds limit,
                      const std::function<void()>& tick);

/// Connects a file descriptor to /dev/null.
void silence(int descriptor);

void* map_shared(std::size_t bytes);
void unmap_shared(void* memory, std::size_t bytes);

/// An object that children write and their parent reads, however they end. It starts as zeros, and
/// costs memory only where it is written.
template <class Object>
class Shared {
  static_assert(std::is_trivially_copyable_v<Object>);

 public:
  Shared() : object_(new (map_shared(sizeof(Object))) Object) {}
  ~Shared() { unmap_shared(object_, sizeof(Object)); }
  Shared(const Shared&) = delete;
  Shared& operator=(const Shared&) = delete;

  Object& operator*() const { return *object_; }
  Object* operator->() const { return object_; }

 private:
  Object* object_;
};

/// Ends the process at a set time, unless it is destroyed before. No catch/3 can get in its way.
class Deadline {
 public:
  /// `last_words` runs in a signal handler: it may not allocate or lock.
  Deadline(Seconds from_now, std::function<void()> last_words);
  ~Deadline();
  Deadline(const Deadline&) = delete;
  Deadline& operator=(const Deadline&) = delete;

 private:
  std::function<void()> last_words_;
  timer_t timer_{};
};

}  // namespace sidetrack::compare
