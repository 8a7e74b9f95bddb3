#include "tools/allocator.hpp"

#include <malloc.h>
#include <sys/mman.h>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstdlib>

namespace sidetrack {

void start_allocator_on_huge_page() {
#if defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__)
  constexpr int huge_page = 2 << 20;
  // Setting one threshold stops the other from adapting, so that needs a value too.
  mallopt(M_MMAP_THRESHOLD, 8 * huge_page);
  mallopt(M_TRIM_THRESHOLD, 16 * huge_page);
  auto* const block = static_cast<std::byte*>(std::malloc(std::size_t{3} * huge_page));
  if (block == nullptr) return;
  const std::size_t gap = huge_page - std::bit_cast<std::uintptr_t>(block) % huge_page;
  madvise(block + gap, huge_page, MADV_HUGEPAGE);
  // The gap stays allocated and untouched, so the next blocks come from just after it.
  [[maybe_unused]] static void* const filler = std::realloc(block, gap);
#endif
}

}  // namespace sidetrack
