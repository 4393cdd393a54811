//===- Host.h - What the runtime needs from a target --------------*- C -*-===//

#ifndef PREV_RUNTIME_HOST_H
#define PREV_RUNTIME_HOST_H

#include "Runtime.h"

#include <stdbool.h>

enum { RuntimeErrorStatus = 70 };

typedef enum { StandardOutput = 1, StandardError = 2 } Stream;

/// True if C code uses the same streams, so that neither side may hold anything
/// back from the other.
extern const bool hostSharesStreams SYMBOL(hostSharesStreams);

/// Writes all the bytes, or returns false.
bool hostWrite(Stream stream, const char *bytes, uint64_t count)
    SYMBOL(hostWrite);

/// Reads at least one byte of input, and returns how many: 0 at its end, and -1
/// for an error.
int64_t hostRead(char *bytes, uint64_t capacity) SYMBOL(hostRead);

/// Returns zeroed memory, or null if there is no more.
Cell *hostGrowHeap(uint64_t size) SYMBOL(hostGrowHeap);

_Noreturn void hostExit(int status) SYMBOL(hostExit);

#endif // PREV_RUNTIME_HOST_H
