//===- SmallBlocks.cpp - A quicker malloc for small blocks ----------------===//
//
// A compilation makes and frees millions of small objects, on several threads.
// Here each thread keeps lists of free blocks by size, and takes no lock. A
// block joins the lists of the thread that frees it. Larger blocks, and those
// of `calloc` and `aligned_alloc`, are glibc's.
//
//===----------------------------------------------------------------------===//

#include "tools/SmallBlocks.h"

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <cstring>
#include <dlfcn.h>
#include <sys/mman.h>

// NOLINTBEGIN(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" {
void *__libc_malloc(size_t size);
void *__libc_realloc(void *block, size_t size);
void __libc_free(void *block);
}
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming)

constexpr size_t kGrain = 16;
constexpr size_t kMaxSize = 512;
constexpr size_t kPageSize = 16 << 10;
constexpr size_t kLargePageSize = 2 << 20;
/// Only addresses are reserved. Beyond this much, glibc takes over.
constexpr size_t kRegionSize = size_t(4) << 30;

namespace {

/// The blocks of one size that a thread has at hand.
struct Supply {
  /// Each freed block holds the address of the next.
  void *freed;
  char *fresh, *freshEnd;
};

} // namespace

static char *region;
static size_t regionSize;
static std::atomic<size_t> takenPages;
/// The size of the blocks in each page, in grains.
static uint8_t grainsOfPage[kRegionSize / kPageSize];
static thread_local Supply supplies[kMaxSize / kGrain + 1];

void prev::enableSmallBlocks() {
  void *start =
      mmap(nullptr, kRegionSize + kLargePageSize, PROT_READ | PROT_WRITE,
           MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (start == MAP_FAILED)
    return;
  region = static_cast<char *>(start) +
           -reinterpret_cast<uintptr_t>(start) % kLargePageSize;
  madvise(region, kRegionSize, MADV_HUGEPAGE);
  regionSize = kRegionSize;
}

/// Returns 0 for a block of glibc's.
static size_t getGrains(const void *block) {
  size_t offset =
      reinterpret_cast<uintptr_t>(block) - reinterpret_cast<uintptr_t>(region);
  return offset < regionSize ? grainsOfPage[offset / kPageSize] : 0;
}

static bool takePage(Supply &supply, size_t grains) {
  size_t page = takenPages.fetch_add(1, std::memory_order_relaxed);
  if (page >= regionSize / kPageSize)
    return false;
  grainsOfPage[page] = grains;
  supply.fresh = region + page * kPageSize;
  supply.freshEnd = supply.fresh + kPageSize - kPageSize % (grains * kGrain);
  return true;
}

// NOLINTBEGIN(readability-identifier-naming)
extern "C" {

void *malloc(size_t size) noexcept {
  if (size > kMaxSize || regionSize == 0)
    return __libc_malloc(size);
  size_t grains = (std::max<size_t>(size, 1) + kGrain - 1) / kGrain;
  Supply &supply = supplies[grains];
  if (void *block = supply.freed) {
    std::memcpy(static_cast<void *>(&supply.freed), block, sizeof(void *));
    return block;
  }
  if (supply.fresh == supply.freshEnd && !takePage(supply, grains))
    return __libc_malloc(size);
  supply.fresh += grains * kGrain;
  return supply.fresh - grains * kGrain;
}

void free(void *block) noexcept {
  size_t grains = getGrains(block);
  if (grains == 0)
    return __libc_free(block);
  std::memcpy(block, static_cast<void *>(&supplies[grains].freed),
              sizeof(void *));
  supplies[grains].freed = block;
}

void *realloc(void *block, size_t size) noexcept {
  size_t old = getGrains(block) * kGrain;
  if (old == 0)
    return block ? __libc_realloc(block, size) : malloc(size);
  void *moved = size > 0 ? malloc(size) : nullptr;
  if (moved)
    std::memcpy(moved, block, std::min(old, size));
  if (moved || size == 0)
    free(block);
  return moved;
}

size_t malloc_usable_size(void *block) noexcept {
  if (size_t grains = getGrains(block))
    return grains * kGrain;
  using Measure = size_t (*)(void *);
  return reinterpret_cast<Measure>(dlsym(RTLD_NEXT, "malloc_usable_size"))(
      block);
}

} // extern "C"
// NOLINTEND(readability-identifier-naming)
