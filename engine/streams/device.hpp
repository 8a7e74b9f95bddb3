// Where a stream's bytes come from and go to. A host implements these to edit lines under
// user_input or to capture user_output. Failures are thrown as std::system_error.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace sidetrack {

class Device {
 public:
  Device() = default;
  virtual ~Device() = default;
  Device(const Device&) = delete;
  Device& operator=(const Device&) = delete;

  virtual bool is_terminal() const { return false; }
  /// The size in bytes of a device that can seek, and nothing for any other.
  virtual std::optional<std::uint64_t> size() const { return std::nullopt; }
  /// Called only if there is a size().
  virtual void seek(std::uint64_t /*offset*/) {}
  /// Called at most once. The destructor must free the device too, but cannot report a failure.
  virtual void close() {}
};

class Source : public Device {
 public:
  /// Waits for one byte at least, and returns how many it stored: 0 at the end.
  virtual std::size_t read(std::span<char> buffer) = 0;
  /// A terminal is offered the prompt before each read(). A line editor takes it and returns true.
  virtual bool take_prompt(std::string_view /*prompt*/) { return false; }
};

class Sink : public Device {
 public:
  /// Writes all of the bytes.
  virtual void write(std::string_view bytes) = 0;
};

std::unique_ptr<Source> memory_source(std::string bytes);
std::unique_ptr<Source> file_source(const std::string& path);
std::unique_ptr<Source> standard_source(int descriptor);

enum class StreamMode : std::uint8_t { Read, Write, Append, Update };

std::unique_ptr<Sink> file_sink(const std::string& path, StreamMode mode);
std::unique_ptr<Sink> standard_sink(int descriptor);

}  // namespace sidetrack
