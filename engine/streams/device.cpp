// The devices that the engine itself provides: file descriptors and bytes in memory.
#include "engine/streams/device.hpp"

#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <system_error>
#include <utility>

namespace sidetrack {
namespace {

[[noreturn]] void throw_errno(int code = errno) {
  throw std::system_error(code, std::generic_category());
}

/// While it lives, a write to a closed pipe or past the file size limit fails instead of killing
/// the process. Ignoring the signals would change them for a host and for child processes too.
class WriteSignalsBlocked {
 public:
  WriteSignalsBlocked() {
    sigemptyset(&signals_);
    sigaddset(&signals_, SIGPIPE);
    sigaddset(&signals_, SIGXFSZ);
    pthread_sigmask(SIG_BLOCK, &signals_, &previous_);
  }
  ~WriteSignalsBlocked() { pthread_sigmask(SIG_SETMASK, &previous_, nullptr); }
  WriteSignalsBlocked(const WriteSignalsBlocked&) = delete;
  WriteSignalsBlocked& operator=(const WriteSignalsBlocked&) = delete;

  void discard_pending() const {
    const timespec no_wait{};
    sigtimedwait(&signals_, nullptr, &no_wait);
  }

 private:
  sigset_t signals_{};
  sigset_t previous_{};
};

enum class Ownership : std::uint8_t { Owned, Borrowed };

/// What reading and writing a file descriptor have in common.
template <class Direction>
class Descriptor : public Direction {
 public:
  Descriptor(int descriptor, Ownership ownership)
      : descriptor_(descriptor), ownership_(ownership), is_terminal_(isatty(descriptor) != 0) {}
  ~Descriptor() override {
    if (ownership_ == Ownership::Owned) ::close(descriptor_);
  }

  bool is_terminal() const override { return is_terminal_; }
  std::optional<std::uint64_t> size() const override {
    // A borrowed descriptor shares its offset with other processes, so we never move it.
    struct stat status {};
    if (ownership_ == Ownership::Borrowed || fstat(descriptor_, &status) != 0) return std::nullopt;
    if (!S_ISREG(status.st_mode)) return std::nullopt;
    return status.st_size;
  }
  void seek(std::uint64_t offset) override {
    if (lseek(descriptor_, static_cast<off_t>(offset), SEEK_SET) < 0) throw_errno();
  }
  void close() override {
    if (std::exchange(ownership_, Ownership::Borrowed) == Ownership::Borrowed) return;
    if (::close(std::exchange(descriptor_, -1)) != 0 && errno != EINTR) throw_errno();
  }

 protected:
  int descriptor() const { return descriptor_; }
  /// After a transfer has failed: whether to try again, now that the descriptor is ready.
  bool recovers(int error, short event) const {
    if (error != EAGAIN) return error == EINTR;
    pollfd request{descriptor_, event, 0};
    poll(&request, 1, -1);
    return true;
  }

 private:
  int descriptor_;
  Ownership ownership_;
  bool is_terminal_;
};

class DescriptorSource final : public Descriptor<Source> {
 public:
  using Descriptor::Descriptor;

  std::size_t read(std::span<char> buffer) override {
    while (true) {
      const ssize_t count = ::read(descriptor(), buffer.data(), buffer.size());
      if (count >= 0) return count;
      if (const int error = errno; !recovers(error, POLLIN)) throw_errno(error);
    }
  }
};

class DescriptorSink final : public Descriptor<Sink> {
 public:
  using Descriptor::Descriptor;

  void write(std::string_view bytes) override {
    const WriteSignalsBlocked blocked;
    while (!bytes.empty()) {
      const ssize_t count = ::write(descriptor(), bytes.data(), bytes.size());
      if (count >= 0) {
        bytes.remove_prefix(count);
      } else if (const int error = errno; !recovers(error, POLLOUT)) {
        blocked.discard_pending();
        throw_errno(error);
      }
    }
  }
};

class MemorySource final : public Source {
 public:
  explicit MemorySource(std::string bytes) : bytes_(std::move(bytes)) {}

  std::size_t read(std::span<char> buffer) override {
    const std::size_t count = bytes_.copy(buffer.data(), buffer.size(), next_);
    next_ += count;
    return count;
  }
  std::optional<std::uint64_t> size() const override { return bytes_.size(); }
  void seek(std::uint64_t offset) override { next_ = std::min<std::size_t>(offset, bytes_.size()); }

 private:
  std::string bytes_;
  std::size_t next_ = 0;
};

int open_file(const std::string& path, int flags) {
  if (path.find('\0') != std::string::npos) throw_errno(ENOENT);
  const int descriptor = open(path.c_str(), flags | O_CLOEXEC, 0666);
  if (descriptor < 0) throw_errno();
  return descriptor;
}

}  // namespace

std::unique_ptr<Source> memory_source(std::string bytes) {
  return std::make_unique<MemorySource>(std::move(bytes));
}

std::unique_ptr<Source> file_source(const std::string& path) {
  const int descriptor = open_file(path, O_RDONLY);
  auto source = std::make_unique<DescriptorSource>(descriptor, Ownership::Owned);
  struct stat status {};
  if (fstat(descriptor, &status) == 0 && S_ISDIR(status.st_mode)) throw_errno(EISDIR);
  return source;
}

std::unique_ptr<Source> standard_source(int descriptor) {
  return std::make_unique<DescriptorSource>(descriptor, Ownership::Borrowed);
}

std::unique_ptr<Sink> file_sink(const std::string& path, StreamMode mode) {
  int flags = O_WRONLY | O_CREAT;
  if (mode == StreamMode::Write) flags |= O_TRUNC;
  if (mode == StreamMode::Append) flags |= O_APPEND;
  return std::make_unique<DescriptorSink>(open_file(path, flags), Ownership::Owned);
}

std::unique_ptr<Sink> standard_sink(int descriptor) {
  return std::make_unique<DescriptorSink>(descriptor, Ownership::Borrowed);
}

}  // namespace sidetrack
