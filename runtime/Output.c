//===- Output.c - Buffered output -----------------------------------------===//

#include "Host.h"

enum { Capacity = 1 << 16, LongestInt = 20 };

char buffer[Capacity] SYMBOL(output);
uint64_t length SYMBOL(outputLength);
bool flushesLines SYMBOL(flushesLines);

#define PAIRS(tens)                                                            \
  tens "0" tens "1" tens "2" tens "3" tens "4" tens "5" tens "6" tens "7" tens \
       "8" tens "9"
static const char kPairs[] = PAIRS("0") PAIRS("1") PAIRS("2") PAIRS("3")
    PAIRS("4") PAIRS("5") PAIRS("6") PAIRS("7") PAIRS("8") PAIRS("9");

/// The store is volatile because a fault handler may flush at any moment.
static void setLength(uint64_t value) { *(volatile uint64_t *)&length = value; }

void flushAtLineEnds(void) { flushesLines = true; }

__attribute__((noinline)) void flushOutput(void) {
  uint64_t count = length;
  setLength(0);
  if (count > 0 && !hostWrite(StandardOutput, buffer, count))
    fail("runtime error: cannot write the output");
}

INLINED void putChar(unsigned char c) {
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

  // A division is most of the work, so each gives two digits.
  char *digit = buffer + end;
  for (; magnitude >= 100; magnitude /= 100) {
    const char *pair = &kPairs[2 * (magnitude % 100)];
    *--digit = pair[1];
    *--digit = pair[0];
  }
  digit[-1] = kPairs[2 * magnitude + 1];
  if (magnitude >= 10)
    digit[-2] = kPairs[2 * magnitude];
  setLength(end);
  if (hostSharesStreams)
    flushOutput();
}

__attribute__((noinline)) void putString(const Cell *string) {
  for (; *string; ++string)
    putChar((unsigned char)*string);
}

__attribute__((noinline)) void putByteString(const unsigned char *string) {
  for (; *string; ++string)
    putChar(*string);
}
