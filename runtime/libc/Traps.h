//===- Traps.h - The services of MMIX's operating system ----------*- C -*-===//

#ifndef PREV_RUNTIME_LIBC_TRAPS_H
#define PREV_RUNTIME_LIBC_TRAPS_H

#include "Library.h"

/// Instruction selection turns a call of `prev.trap.Y.Z` into `TRAP 0,Y,Z`.
#define TRAP(y, z) __asm__("prev.trap." #y "." #z)

enum { Fopen = 1, Fclose = 2, Fread = 3, Fwrite = 6, Fseek = 9, Ftell = 10 };
enum { BinaryRead = 2, BinaryWrite = 3, BinaryReadWrite = 4 };

/// The lower handles are the standard streams.
enum { FirstFileHandle = 3, HandleCount = 16 };

_Noreturn void trapHalt(int64_t status) TRAP(0, 0);
int64_t trapWriteOutput(const uint64_t *bufferAndSize) TRAP(6, 1);
int64_t trapWriteError(const uint64_t *bufferAndSize) TRAP(6, 2);

/// Calls a service for the handle of a file.
int64_t trap(int64_t service, int64_t handle, void *argumentOrNumber)
    INTERNAL(trap);

static inline bool writeOutput(const void *bytes, uint64_t count) {
  uint64_t arguments[] = {(uint64_t)bytes, count};
  return trapWriteOutput(arguments) == 0;
}

static inline bool writeError(const void *bytes, uint64_t count) {
  uint64_t arguments[] = {(uint64_t)bytes, count};
  return trapWriteError(arguments) == 0;
}

#endif // PREV_RUNTIME_LIBC_TRAPS_H
