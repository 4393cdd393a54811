//===- Exit.c - The ways in which a program ends --------------------------===//

#include "Host.h"

void exitProgram(int64_t status) {
  flushOutput();
  hostExit((unsigned char)status);
}

void fail(const char *message) {
  flushOutput();
  uint64_t length = 0;
  while (message[length])
    ++length;
  hostWrite(StandardError, message, length);
  hostWrite(StandardError, "\n", 1);
  hostExit(RuntimeErrorStatus);
}
