//===- Library.h - What every part of the C library stands on -----*- C -*-===//
//
// One bitcode file serves programs of both byte orders, and the interpreter
// checks each access. So the library reads memory only in the size in which it
// was written, reads variadic arguments as whole cells, and never looks beyond
// the end of an object.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_RUNTIME_LIBC_LIBRARY_H
#define PREV_RUNTIME_LIBC_LIBRARY_H

#include "../Runtime.h"

#include <errno.h>
#include <stdbool.h>
#include <stddef.h>

/// Names what the library's files share, apart from any name of a program.
#define INTERNAL(name) __asm__("prev.c." #name)

#define NOT_INLINED __attribute__((noinline))

/// The largest class of Heap.c that fits into the heap.
enum { LargestAllocation = 960 << 20 };

static inline int64_t minimum(int64_t a, int64_t b) { return a < b ? a : b; }
static inline int64_t maximum(int64_t a, int64_t b) { return a > b ? a : b; }

static inline int64_t failWith(int number) {
  errno = number;
  return -1;
}

/// Null until a file is opened, so that `exit` does not pull in the files.
extern int (*flushFiles)(void) INTERNAL(flushFiles);

#endif // PREV_RUNTIME_LIBC_LIBRARY_H
