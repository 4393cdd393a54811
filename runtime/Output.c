//===- Output.c - Buffered output -----------------------------------------===//

#include "Host.h"

enum { Capacity = 1 << 16, LongestInt = 20 };

static char buffer[Capacity];
static uint64_t length;
static bool flushesLines;

/// The store is volatile because a fault handler may flush at any moment.
static void setLength(uint64_t value) { *(volatile uint64_t *)&length = value; }

void flushAtLineEnds(void) { flushesLines = true; }

__attribute__((noinline)) void flushOutput(void) {
  uint64_t count = length;
  setLength(0);
  if (count > 0 && !hostWrite(StandardOutput, buffer, count))
    fail("runtime error: cannot write the output");
}

void putChar(unsigned char c) {
  uint64_t next = length + 1;
  buffer[next - 1] = (char)c;
  setLength(next);
  if (hostSharesStreams ||
      __builtin_expect(next == Capacity || (c == '\n' && flushesLines), 0))
    flushOutput();
}

__attribute__((noinline)) void putInt(int64_t n) {
  if (length + LongestInt >= Capacity)
    flushOutput();

  uint64_t end = length;
  if (n < 0)
    buffer[end++] = '-';
  uint64_t magnitude = n < 0 ? -(uint64_t)n : (uint64_t)n;
  // The magnitude is at most 2^63, so the power cannot overflow.
  ++end;
  for (uint64_t power = 10; power <= magnitude; power *= 10)
    ++end;

  char *digit = buffer + end;
  do
    *--digit = (char)('0' + magnitude % 10);
  while (magnitude /= 10);
  setLength(end);
  if (hostSharesStreams)
    flushOutput();
}

__attribute__((noinline)) void putString(const Cell *string) {
  for (; *string; ++string)
    putChar((unsigned char)*string);
}
