#include "engine/terms/memory.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <bit>
#include <cstdint>
#include <new>

#include "engine/terms/errors.hpp"

namespace sidetrack {

Region::Region(std::size_t bytes) : size_(bytes) {
  void* memory = mmap(nullptr, bytes, PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (memory == MAP_FAILED) throw std::bad_alloc();
  begin_ = static_cast<std::byte*>(memory);
  // Page faults are much of the cost of growth. Small pages at both ends keep a small run small.
  constexpr std::size_t small_part = std::size_t{8} << 20;
  if (bytes > 2 * small_part) madvise(begin_ + small_part, bytes - 2 * small_part, MADV_HUGEPAGE);
}

Region::~Region() { munmap(begin_, size_); }

void Region::release(void* from, void* to) {
  const auto page = static_cast<std::uintptr_t>(sysconf(_SC_PAGESIZE));
  const std::uintptr_t first = (std::bit_cast<std::uintptr_t>(from) + page - 1) / page * page;
  const std::uintptr_t last = std::bit_cast<std::uintptr_t>(to) / page * page;
  if (first < last) madvise(std::bit_cast<void*>(first), last - first, MADV_DONTNEED);
}

void MemoryBudget::require(std::size_t bytes) const {
  // The machine raises the error at the limit itself. The margin lets it be thrown, caught and
  // reported when clauses or atoms are what filled the memory.
  const std::size_t ceiling = limit_ + limit_ / 16;
  if (bytes > ceiling || charged_ > ceiling - bytes) throw resource_error("memory");
}

}  // namespace sidetrack
