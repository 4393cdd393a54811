//===- Input.c - Buffered input -------------------------------------------===//

#include "Host.h"

enum { Capacity = 1 << 16, EndOfInput = -1 };

static char buffer[Capacity];
static uint64_t position;
static uint64_t length;
static bool hasEnded;

__attribute__((noinline)) static bool refill(void) {
  if (hasEnded)
    return false;
  // The read may block, and whoever answers has to see the prompt first.
  flushOutput();
  int64_t count = hostRead(buffer, Capacity);
  if (__builtin_expect(count > 0, 1)) {
    position = 0;
    length = count;
    return true;
  }
  if (count < 0)
    fail("runtime error: cannot read the input");
  hasEnded = true;
  return false;
}

static int peek(void) {
  if (position == length && !refill())
    return EndOfInput;
  return (unsigned char)buffer[position];
}

static int next(void) {
  int c = peek();
  if (c != EndOfInput)
    ++position;
  return c;
}

static bool isSpace(int c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
static bool isDigit(int c) { return c >= '0' && c <= '9'; }

int64_t getByte(void) { return next(); }

unsigned char getChar(void) { return (unsigned char)next(); }

__attribute__((noinline)) int64_t getInt(void) {
  while (isSpace(peek()))
    next();
  bool isNegative = peek() == '-';
  if (isNegative || peek() == '+')
    next();

  uint64_t magnitude = 0;
  while (isDigit(peek()))
    magnitude = magnitude * 10 + (next() - '0');
  return (int64_t)(isNegative ? -magnitude : magnitude);
}

/// Returns a line whose characters take a cell each, or else a byte.
__attribute__((always_inline)) static inline Cell *readLine(bool hasCells) {
  int64_t size = hasCells ? sizeof(Cell) : 1;
  int64_t capacity = 16;
  int64_t count = 0;
  Cell *line = allocate(capacity * size);
  for (int c = next(); c != EndOfInput; c = next()) {
    // The last character stays zero.
    if (count == capacity - 1) {
      capacity *= 2;
      Cell *longer = allocate(capacity * size);
      for (int64_t i = 0; i < count; ++i) {
        if (hasCells)
          longer[i] = line[i];
        else
          ((unsigned char *)longer)[i] = ((unsigned char *)line)[i];
      }
      release(line);
      line = longer;
    }
    if (hasCells)
      line[count++] = c;
    else
      ((unsigned char *)line)[count++] = (unsigned char)c;
    if (c == '\n')
      break;
  }
  return line;
}

__attribute__((noinline)) Cell *readString(void) { return readLine(true); }

__attribute__((noinline)) unsigned char *readByteString(void) {
  return (unsigned char *)readLine(false);
}
