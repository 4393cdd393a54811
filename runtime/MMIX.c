//===- MMIX.c - The host layer and start-up code for MMIX -----------------===//

#include "Host.h"
#include "MMIXHeap.h"

/// Instruction selection turns a call of `prev.trap.Y.Z` into `TRAP 0,Y,Z`.
#define TRAP(y, z) __asm__("prev.trap." #y "." #z)

_Noreturn void trapHalt(int64_t status) TRAP(0, 0);
int64_t trapRead(const uint64_t *bufferAndSize) TRAP(3, 0);
int64_t trapWrite(const uint64_t *bufferAndSize) TRAP(6, 1);
int64_t trapWriteError(const uint64_t *bufferAndSize) TRAP(6, 2);

// What the emitted code refers to.
_Noreturn void start(void) SYMBOL(start);
void fillBytes(char *to, unsigned char value, uint64_t count) SYMBOL(memset);
void moveBytes(char *to, const char *from, uint64_t count) SYMBOL(memmove);
void putLine(const char *text) SYMBOL(puts);
void abortProgram(void) SYMBOL(abort);

static uint64_t heapSize;

const bool hostSharesStreams = false;

bool hostWrite(Stream stream, const char *bytes, uint64_t count) {
  uint64_t arguments[] = {(uint64_t)bytes, count};
  return (stream == StandardOutput ? trapWrite(arguments)
                                   : trapWriteError(arguments)) == 0;
}

/// `Fread` waits until the buffer is full, and `Fgets` loses what follows a
/// zero byte, so only one byte at a time is both prompt and exact.
int64_t hostRead(char *bytes, uint64_t capacity) {
  uint64_t arguments[] = {(uint64_t)bytes, 1};
  return trapRead(arguments) + 1;
}

Cell *hostGrowHeap(uint64_t size) {
  if (size > kMMIXHeapSize - heapSize)
    return 0;
  heapSize += size;
  return (Cell *)(kMMIXHeapStart + heapSize - size);
}

void hostExit(int status) { trapHalt(status); }

void start(void) { exitProgram(programMain()); }

void putLine(const char *text) {
  for (; *text; ++text)
    putChar(*text);
  putChar('\n');
}

void abortProgram(void) { fail("runtime error: the program was aborted"); }

void fillBytes(char *to, unsigned char value, uint64_t count) {
  char *end = to + count;
  Cell pattern = value * 0x0101010101010101U;
  if (__builtin_expect(((uint64_t)to | count) % sizeof(Cell) != 0, 0)) {
    while (to != end && (uint64_t)to % sizeof(Cell) != 0)
      *to++ = (char)value;
    while (to != end && (uint64_t)end % sizeof(Cell) != 0)
      *--end = (char)value;
  }
  for (; (end - to) % (4 * sizeof(Cell)) != 0; to += sizeof(Cell))
    *(Cell *)to = pattern;
  for (Cell *cells = (Cell *)to; cells != (Cell *)end; cells += 4)
    cells[0] = cells[1] = cells[2] = cells[3] = pattern;
}

void moveBytes(char *to, const char *from, uint64_t count) {
  if ((uint64_t)to - (uint64_t)from < count) {
    while (count-- > 0)
      to[count] = from[count];
  } else if (((uint64_t)to | (uint64_t)from | count) % sizeof(Cell) == 0) {
    for (uint64_t i = 0; i < count; i += sizeof(Cell))
      *(Cell *)(to + i) = *(const Cell *)(from + i);
  } else {
    for (uint64_t i = 0; i < count; ++i)
      to[i] = from[i];
  }
}
