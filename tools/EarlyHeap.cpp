//===- EarlyHeap.cpp - Sets up the heap of every tool ---------------------===//
//
// This is no part of a library, as a user's own tool should keep its own heap.
//
//===----------------------------------------------------------------------===//

#include "Support/Tool.h"
#include "tools/SmallBlocks.h"

#include "llvm/Support/Alignment.h"

#include <cstdlib>
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

constexpr int kFirstStep = 512 << 20;
constexpr int kLaterStep = 16 << 20;
constexpr uint64_t kLargePageSize = 2 << 20;

static void *volatile firstPage;

/// Page faults are much of a short compilation, and large pages need few. This
/// runs before LLVM's and ANTLR's constructors, which fill megabytes.
__attribute__((constructor(101))) static void prepareHeap() {
  mallopt(M_TRIM_THRESHOLD, 2 * kFirstStep);
  mallopt(M_MMAP_THRESHOLD, kLaterStep);
  // Fast bins scatter the ops of a function over a large heap.
  mallopt(M_MXFAST, 0);

  // Under `ulimit -v` or `-d`, the step would take a program's room.
  if (prev::getMemoryLimit())
    return;

  prev::enableSmallBlocks();
  sbrk(static_cast<intptr_t>(
      llvm::offsetToAlignedAddr(sbrk(0), llvm::Align(kLargePageSize))));
  void *start = sbrk(0);
  // This is more than is left, so the heap takes its first step, if it can.
  mallopt(M_TOP_PAD, kFirstStep);
  firstPage = std::malloc(kLargePageSize / 2);
  mallopt(M_TOP_PAD, kLaterStep);
  madvise(start, kFirstStep, MADV_HUGEPAGE);
  // That has written to the first page, which is now too late to be large.
  if (void *filled = std::realloc(firstPage, kLargePageSize))
    firstPage = filled;
}
