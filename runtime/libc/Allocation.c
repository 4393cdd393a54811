//===- Allocation.c - malloc and its family -------------------------------===//
//
// A block follows a cell whose low half is the block's size. The high half is
// the padding before that cell, which only a block with a large alignment has.
//
//===----------------------------------------------------------------------===//

#include "Library.h"

#include <stdlib.h>

enum { LargestBlock = LargestAllocation - sizeof(Cell), SizeBits = 32 };

static void *refuse(int error) {
  errno = error;
  return NULL;
}

static Cell getHeader(void *block) { return ((Cell *)block)[-1]; }

void *malloc(size_t size) {
  if (__builtin_expect(size > LargestBlock, 0))
    return refuse(ENOMEM);
  Cell *header = allocate(sizeof(Cell) + size);
  *header = size;
  return header + 1;
}

void free(void *block) {
  if (block)
    release((Cell *)((char *)block - (getHeader(block) >> SizeBits)) - 1);
}

void *calloc(size_t count, size_t size) {
  if (count == 0 || size == 0)
    return malloc(0);
  return (count | size) >> SizeBits != 0 ? refuse(ENOMEM)
                                         : malloc(count * size);
}

void *realloc(void *block, size_t size) {
  if (!block)
    return malloc(size);
  if (size == 0) {
    free(block);
    return NULL;
  }
  size_t oldSize = (uint32_t)getHeader(block);
  if (size <= oldSize && size >= oldSize / 2)
    return block;

  // Room to spare keeps a block that grows by small steps from being copied at
  // each, and whole cells are copied faster.
  size_t roomy = (oldSize + oldSize / 4 + sizeof(Cell)) & -sizeof(Cell);
  bool growsSlowly = size > oldSize && size < roomy && roomy <= LargestBlock;
  void *moved = malloc(growsSlowly ? roomy : size);
  if (moved) {
    // A cell that is in the machine's byte order must not be cut.
    size_t kept = size < oldSize ? size : oldSize;
    __builtin_memcpy(moved, block, (kept + sizeof(Cell) - 1) & -sizeof(Cell));
    free(block);
  }
  return moved;
}

static bool isPowerOfTwo(size_t n) { return n != 0 && (n & (n - 1)) == 0; }

void *aligned_alloc(size_t alignment, size_t size) {
  if (!isPowerOfTwo(alignment))
    return refuse(EINVAL);
  if (alignment > LargestBlock || size > LargestBlock - alignment)
    return refuse(ENOMEM);
  char *block = malloc(size + alignment);
  uint64_t padding = -(uint64_t)block & (alignment - 1);
  block += padding;
  ((Cell *)block)[-1] = padding << SizeBits | size;
  return block;
}

int posix_memalign(void **result, size_t alignment, size_t size) {
  if (!isPowerOfTwo(alignment) || alignment < sizeof(void *))
    return EINVAL;
  void *block = aligned_alloc(alignment, size);
  if (!block)
    return ENOMEM;
  *result = block;
  return 0;
}
