//===- SmallBlocks.cpp - A quicker malloc for small blocks ----------------===//
//
// A compilation makes and frees millions of small objects, on several threads.
// Here each thread keeps lists of free blocks by size, and takes no lock. A
// block joins the lists of the thread that frees it. Larger blocks, and those
// of `calloc` and `aligned_alloc`, are glibc's.
//
//===----------------------------------------------------------------------===//

#include "tools/SmallBlocks.h"
#include "Support/Tool.h"

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <cstring>
#include <dlfcn.h>
#include <iterator>
#include <sys/mman.h>
#include <utility>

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
constexpr size_t kSweepStep = 16 << 20;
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
/// How many bytes the thread's lists hold, and at how many it next sweeps them.
static thread_local size_t freedBytes, sweepLimit = kSweepStep;

/// Whoever finds these taken does without them, so nobody ever waits.
static std::atomic_flag isPoolTaken = ATOMIC_FLAG_INIT;
static void *emptyPages;
static uint16_t freedInPage[kRegionSize / kPageSize];

static void *&getNext(void *block) { return *static_cast<void **>(block); }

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
  wantsSmallBlocks = true;
}

/// Returns 0 for a block of glibc's.
static size_t getGrains(const void *block) {
  size_t offset =
      reinterpret_cast<uintptr_t>(block) - reinterpret_cast<uintptr_t>(region);
  return offset < regionSize ? grainsOfPage[offset / kPageSize] : 0;
}

static size_t getPage(const void *block) {
  return (static_cast<const char *>(block) - region) / kPageSize;
}

/// Gives up the pages of which this thread has freed every block, so that what
/// one phase has freed can serve the next, which wants other sizes.
static void sweep() {
  for (size_t grains = 1; grains < std::size(supplies); ++grains) {
    void **link = &supplies[grains].freed;
    for (void *block = *link; block; block = getNext(block))
      ++freedInPage[getPage(block)];
    while (void *block = *link) {
      if (freedInPage[getPage(block)] == kPageSize / (grains * kGrain))
        *link = getNext(block);
      else
        link = &getNext(block);
    }
  }
  size_t pages = std::min(takenPages.load(), regionSize / kPageSize);
  for (size_t page = 0; page < pages; ++page) {
    size_t count = std::exchange(freedInPage[page], 0);
    size_t size = count > 0 ? grainsOfPage[page] * kGrain : 1;
    if (count == kPageSize / size) {
      getNext(region + page * kPageSize) = emptyPages;
      emptyPages = region + page * kPageSize;
      freedBytes -= count * size;
    }
  }
}

static char *findPage() {
  char *page = nullptr;
  if (!isPoolTaken.test_and_set(std::memory_order_acquire)) {
    if (!emptyPages && freedBytes > sweepLimit) {
      sweep();
      sweepLimit = 2 * freedBytes + kSweepStep;
    }
    if (emptyPages)
      page =
          static_cast<char *>(std::exchange(emptyPages, getNext(emptyPages)));
    isPoolTaken.clear(std::memory_order_release);
  }
  if (page)
    return page;
  size_t number = takenPages++;
  return number < regionSize / kPageSize ? region + number * kPageSize
                                         : nullptr;
}

/// It is rare, and would make `malloc` save registers.
__attribute__((noinline)) static bool takePage(Supply &supply, size_t grains) {
  char *page = findPage();
  if (!page)
    return false;
  grainsOfPage[getPage(page)] = grains;
  supply.fresh = page;
  supply.freshEnd = page + kPageSize - kPageSize % (grains * kGrain);
  return true;
}

// NOLINTBEGIN(readability-identifier-naming)
extern "C" {

void *malloc(size_t size) noexcept {
  if (size > kMaxSize || !prev::wantsSmallBlocks)
    return __libc_malloc(size);
  size_t grains = (std::max<size_t>(size, 1) + kGrain - 1) / kGrain;
  Supply &supply = supplies[grains];
  if (void *block = supply.freed) {
    supply.freed = getNext(block);
    freedBytes -= grains * kGrain;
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
  getNext(block) = std::exchange(supplies[grains].freed, block);
  freedBytes += grains * kGrain;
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
