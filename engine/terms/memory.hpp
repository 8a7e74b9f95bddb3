// Where an engine's memory comes from, and how much of it the engine may use.
#pragma once

#include <cstddef>

namespace sidetrack {

/// Address space that costs memory only where it is touched. A stack in a region grows in place,
/// so that pointers into it stay valid.
class Region {
 public:
  explicit Region(std::size_t bytes);
  ~Region();
  Region(const Region&) = delete;
  Region& operator=(const Region&) = delete;

  std::byte* begin() const { return begin_; }
  std::byte* end() const { return begin_ + size_; }
  /// Hands the whole pages between two addresses back to the system.
  static void release(void* from, void* to);

 private:
  std::byte* begin_;
  std::size_t size_;
};

/// Counts what lives outside the stacks (atoms, clauses, stored terms) against the memory limit.
class MemoryBudget {
 public:
  explicit MemoryBudget(std::size_t limit) : limit_(limit) {}

  /// Throws resource_error(memory) if the bytes do not fit.
  void require(std::size_t bytes) const;
  void charge(std::size_t bytes) {
    if (charged_ + bytes > limit_) require(bytes);
    charged_ += bytes;
  }
  void refund(std::size_t bytes) { charged_ -= bytes; }

  std::size_t limit() const { return limit_; }
  std::size_t charged() const { return charged_; }

  /// While it lives, the work in hand may prove needless, so huge numbers are refused.
  class Thrift {
   public:
    explicit Thrift(MemoryBudget& budget) : budget_(budget) { ++budget_.thrifts_; }
    ~Thrift() { --budget_.thrifts_; }
    Thrift(const Thrift&) = delete;
    Thrift& operator=(const Thrift&) = delete;

   private:
    MemoryBudget& budget_;
  };
  bool is_thrifty() const { return thrifts_ > 0; }

 private:
  std::size_t limit_;
  std::size_t charged_ = 0;
  int thrifts_ = 0;
};

}  // namespace sidetrack
