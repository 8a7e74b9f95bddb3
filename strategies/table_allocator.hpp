// Memory for the hash tables of the indexes.
#pragma once

#include <sys/mman.h>

#include <bit>
#include <cstdint>
#include <memory>

namespace sidetrack {

/// Asks for huge pages for a large table, whose building would otherwise be mostly page faults.
template <class Value>
struct TableAllocator {
  using value_type = Value;

  TableAllocator() = default;
  template <class Other>
  TableAllocator(const TableAllocator<Other>& /*other*/) {}

  Value* allocate(std::size_t count) {
    constexpr std::uintptr_t huge_page = std::uintptr_t{2} << 20;
    Value* const values = std::allocator<Value>().allocate(count);
    const auto first = (std::bit_cast<std::uintptr_t>(values) + huge_page - 1) / huge_page;
    const auto end = std::bit_cast<std::uintptr_t>(values + count) / huge_page;
    if (first < end) {
      madvise(std::bit_cast<void*>(first * huge_page), (end - first) * huge_page, MADV_HUGEPAGE);
    }
    return values;
  }
  void deallocate(Value* values, std::size_t count) {
    std::allocator<Value>().deallocate(values, count);
  }

  friend bool operator==(const TableAllocator&, const TableAllocator&) = default;
};

}  // namespace sidetrack
