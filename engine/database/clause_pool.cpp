#include "engine/database/clause_pool.hpp"

#include <sys/mman.h>

#include <bit>
#include <new>
#include <utility>

namespace sidetrack {
namespace {

constexpr std::size_t page_bytes = std::size_t{16} << 10;
/// The size of a huge page.
constexpr std::size_t chunk_bytes = std::size_t{2} << 20;
constexpr std::size_t pages_per_chunk = chunk_bytes / page_bytes;
/// So many chunks keep their memory when they fall empty, for a program that refills them.
constexpr std::size_t chunks_kept = 16;

// The address sanitizer can watch only what comes from the allocator that it knows.
#ifdef __SANITIZE_ADDRESS__
constexpr bool uses_pages = false;
#else
constexpr bool uses_pages = true;
#endif

std::byte* round_down(void* address, std::size_t unit) {
  return std::bit_cast<std::byte*>(std::bit_cast<std::uintptr_t>(address) / unit * unit);
}

}  // namespace

struct ClausePool::Chunk {
  Chunk() {
    for (std::size_t i = pages_per_chunk; i-- > 0;) spare_pages.push_back(begin + i * page_bytes);
  }

  Region region{2 * chunk_bytes};
  std::byte* begin = round_down(region.begin() + chunk_bytes, chunk_bytes);
  std::vector<std::byte*> spare_pages;
};

/// Its blocks follow it.
struct ClausePool::Page {
  struct FreeBlock {
    FreeBlock* next;
  };

  void link(Page*& list) {
    previous = nullptr;
    next = std::exchange(list, this);
    if (next != nullptr) next->previous = this;
  }
  void unlink(Page*& list) const {
    (previous != nullptr ? previous->next : list) = next;
    if (next != nullptr) next->previous = previous;
  }

  Chunk* chunk;
  std::byte* untouched;
  std::size_t capacity;
  std::size_t used = 0;
  FreeBlock* freed = nullptr;
  Page* previous = nullptr;
  Page* next = nullptr;
};

ClausePool::ClausePool(AtomTable& atoms) : atoms_(atoms) {}
ClausePool::~ClausePool() = default;

void* ClausePool::allocate(std::size_t bytes) {
  if (!uses_pages || bytes >= size_count * sizeof(Cell)) return ::operator new(bytes);
  Page*& open = open_pages_[bytes / sizeof(Cell)];
  if (open == nullptr) new_page(bytes).link(open);
  Page& page = *open;
  if (++page.used == page.capacity) page.unlink(open);
  if (page.freed != nullptr) return std::exchange(page.freed, page.freed->next);
  return std::exchange(page.untouched, page.untouched + bytes);
}

void ClausePool::free(void* block, std::size_t bytes) {
  if (!uses_pages || bytes >= size_count * sizeof(Cell)) return ::operator delete(block);
  Page*& open = open_pages_[bytes / sizeof(Cell)];
  Page& page = *reinterpret_cast<Page*>(round_down(block, page_bytes));
  page.freed = new (block) Page::FreeBlock{page.freed};
  if (page.used-- == page.capacity) page.link(open);
  if (page.used > 0) return;

  page.unlink(open);
  Chunk& chunk = *page.chunk;
  if (chunk.spare_pages.empty()) open_chunks_.push_back(&chunk);
  chunk.spare_pages.push_back(reinterpret_cast<std::byte*>(&page));
  if (chunk.spare_pages.size() == pages_per_chunk && open_chunks_.size() > chunks_kept) {
    Region::release(chunk.begin, chunk.begin + chunk_bytes);
  }
}

ClausePool::Page& ClausePool::new_page(std::size_t block_bytes) {
  if (open_chunks_.empty()) {
    open_chunks_.reserve(2 * chunks_.size());  // So that free() cannot fail.
    open_chunks_.push_back(chunks_.emplace_back(std::make_unique<Chunk>()).get());
    // The library alone touches enough small pages to pay for a huge one.
    madvise(chunks_.back()->begin, chunk_bytes, MADV_HUGEPAGE);
  }
  Chunk& chunk = *open_chunks_.back();
  std::byte* const memory = chunk.spare_pages.back();
  chunk.spare_pages.pop_back();
  if (chunk.spare_pages.empty()) open_chunks_.pop_back();
  return *new (memory)
      Page{&chunk, memory + sizeof(Page), (page_bytes - sizeof(Page)) / block_bytes};
}

}  // namespace sidetrack
