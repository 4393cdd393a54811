//===- Termination.c - The ways in which a C program ends -----------------===//

#include "Digits.h"
#include "Traps.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/// What a shell reports of a process that SIGABRT ended.
enum { AbortStatus = 134 };

typedef struct Handler {
  void (*run)(void);
  struct Handler *next;
} Handler;

static Handler *exitHandlers;
static Handler *quickExitHandlers;

static int addHandler(Handler **list, void (*run)(void)) {
  Handler *handler = (Handler *)allocate(sizeof *handler);
  handler->run = run;
  handler->next = *list;
  *list = handler;
  return 0;
}

/// A handler may add others, or exit.
static void runHandlers(Handler **list) {
  while (*list) {
    Handler *handler = *list;
    *list = handler->next;
    handler->run();
  }
}

int atexit(void (*run)(void)) { return addHandler(&exitHandlers, run); }

int at_quick_exit(void (*run)(void)) {
  return addHandler(&quickExitHandlers, run);
}

void exit(int status) {
  runHandlers(&exitHandlers);
  if (flushFiles)
    flushFiles();
  exitProgram(status);
}

void quick_exit(int status) {
  runHandlers(&quickExitHandlers);
  _Exit(status);
}

void _Exit(int status) { trapHalt((unsigned char)status); }
void _exit(int status) { _Exit(status); }

static NOT_INLINED void report(const char *text) {
  writeError(text, strlen(text));
}

void abort(void) {
  flushOutput();
  report("Aborted\n");
  trapHalt(AbortStatus);
}

void __assert_fail(const char *condition, const char *file, unsigned line,
                   const char *function) {
  char digits[MostDigits + 1];
  digits[MostDigits] = 0;
  flushOutput();
  report(file);
  report(":");
  report(spellDecimal(digits + MostDigits, line));
  report(": ");
  report(function);
  report(": Assertion `");
  report(condition);
  report("' failed.\n");
  abort();
}
