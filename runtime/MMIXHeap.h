//===- MMIXHeap.h - Where the heap lies on MMIX -------------------*- C -*-===//
//
// The interpreter shares this, as it runs code that has the runtime linked in.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_RUNTIME_MMIXHEAP_H
#define PREV_RUNTIME_MMIXHEAP_H

#include <stdint.h>

/// In the middle of the data segment, far from the globals and the stack.
static const uint64_t kMMIXHeapStart = 0x3000000000000000;
static const uint64_t kMMIXHeapSize = 1 << 30;

/// Where the machine has put the addresses of the program's arguments.
static const uint64_t kMMIXArguments = 0x4000000000000008;

#endif // PREV_RUNTIME_MMIXHEAP_H
