//===- Start.c - The arguments, and what ±C needs besides -----------------===//

#include "../MMIXHeap.h"
#include "Traps.h"

#include <stdlib.h>
#include <string.h>

int64_t getArgumentCount(void) SYMBOL(c.argc);
char **getArguments(void) SYMBOL(c.argv);
void *allocateWithSpareWord(uint64_t size) SYMBOL(c.malloc);
_Noreturn void faultInDivision(const char *message) SYMBOL(c.divisionFault)
    __attribute__((cold));

/// What a shell reports of a process that SIGFPE ended.
enum { DivisionStatus = 136 };

/// The machine has written these in its own byte order, whatever the program's.
static const volatile char *getGivenArgument(int64_t index) {
  const volatile unsigned char *bytes =
      (const unsigned char *)kMMIXArguments + index * sizeof(Cell);
  uint64_t address = 0;
  for (size_t i = 0; i < sizeof(Cell); ++i)
    address = address << 8 | bytes[i];
  return (const char *)address;
}

int64_t getArgumentCount(void) {
  int64_t count = 0;
  while (getGivenArgument(count))
    ++count;
  return count;
}

/// A second null after the arguments is the environment, which is empty.
char **getArguments(void) {
  int64_t count = getArgumentCount();
  char **vector = (char **)malloc((count + 2) * sizeof *vector);
  for (int64_t i = 0; i < count; ++i) {
    const volatile char *given = getGivenArgument(i);
    size_t length = 0;
    while (given[length])
      ++length;
    vector[i] = allocateWithSpareWord(length);
    while (length-- > 0)
      vector[i][length] = given[length];
  }
  return vector;
}

/// A program in ±C reaches the last byte through a whole word.
void *allocateWithSpareWord(uint64_t size) {
  return malloc(size > SIZE_MAX - sizeof(Cell) ? size : size + sizeof(Cell));
}

void faultInDivision(const char *message) {
  flushOutput();
  writeError(message, strlen(message));
  writeError("\n", 1);
  trapHalt(DivisionStatus);
}
