//===- Heap.c - The allocator ---------------------------------------------===//
//
// Sizes are rounded up to classes, and each class keeps a list of its freed
// objects. A new object is cut from a chunk of the host's memory, after a cell
// that points to its class's list: a pointer may be cast before it is freed, so
// its type does not tell its size.
//
// `allocate` inlines, and for a constant size the class is then a constant too.
//
//===----------------------------------------------------------------------===//

#include "Host.h"

enum {
  /// Up to this many cells, each size has a class of its own.
  ExactBits = 5,
  /// After that, each doubling of the size has 2^StepBits classes.
  StepBits = 3,
  ClassCount = (1 << ExactBits) + ((64 - ExactBits) << StepBits),
  /// So few are zeroed on every path, which lets the optimiser drop the zeroing
  /// of those that the program then writes.
  FewCells = 8,
  ChunkCells = 1 << 17
};

typedef struct FreeObject {
  struct FreeObject *next;
} FreeObject;

typedef struct {
  FreeObject **freeList;
} Header;

typedef struct {
  uint64_t index;
  uint64_t cells;
} SizeClass;

FreeObject *freeLists[ClassCount] SYMBOL(freeLists);
static Cell *chunk;
static uint64_t chunkCellsLeft;

static SizeClass classify(uint64_t cells) {
  uint64_t last = cells - 1;
  if (last >> ExactBits == 0)
    return (SizeClass){last, cells};
  uint64_t doubling = 63 - __builtin_clzll(last);
  uint64_t shift = doubling - StepBits;
  uint64_t steps = last >> shift;
  return (SizeClass){(1 << ExactBits) + ((doubling - ExactBits) << StepBits) +
                         (steps - (1 << StepBits)),
                     (steps + 1) << shift};
}

static Cell *grow(uint64_t cells) {
  Cell *memory = hostGrowHeap(cells * sizeof(Cell));
  if (!memory)
    fail("runtime error: the heap is exhausted");
  return memory;
}

/// Returns zeroed cells that were never used.
static Cell *cut(uint64_t cells) {
  if (cells > chunkCellsLeft) {
    // A large object would waste too much of a chunk.
    if (cells > ChunkCells / 8)
      return grow(cells);
    chunk = grow(ChunkCells);
    chunkCellsLeft = ChunkCells;
  }
  chunk += cells;
  chunkCellsLeft -= cells;
  return chunk - cells;
}

Cell *allocateFresh(SizeClass sizeClass) SYMBOL(allocateFresh);

__attribute__((noinline)) Cell *allocateFresh(SizeClass sizeClass) {
  Header *header = (Header *)cut(sizeClass.cells + 1);
  header->freeList = &freeLists[sizeClass.index];
  return (Cell *)(header + 1);
}

INLINED Cell *allocate(int64_t size) {
  uint64_t cells = size < 1 ? 1 : ((uint64_t)size - 1) / sizeof(Cell) + 1;
  SizeClass sizeClass = classify(cells);
  FreeObject *object = freeLists[sizeClass.index];
  if (__builtin_expect(object != 0, 1))
    freeLists[sizeClass.index] = object->next;
  else if (cells > FewCells)
    return allocateFresh(sizeClass);
  else
    object = (FreeObject *)allocateFresh(sizeClass);
  return __builtin_memset(object, 0, cells * sizeof(Cell));
}

INLINED void release(Cell *object) {
  if (!object)
    return;
  FreeObject **freeList = ((Header *)object - 1)->freeList;
  FreeObject *freed = (FreeObject *)object;
  freed->next = *freeList;
  *freeList = freed;
}
