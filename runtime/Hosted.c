//===- Hosted.c - What ±C needs beside the C library ----------------------===//
//
// This is linked only into the native programs that call it.
//
//===----------------------------------------------------------------------===//

#define _GNU_SOURCE

#include "Runtime.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>
#include <unwind.h>

/// `Attempt.ll` knows this layout.
typedef struct {
  const char *kind;
  int64_t payload;
} Exception;

void start(uint64_t literals, uint64_t size) SYMBOL(c.start);
int64_t getArgumentCount(void) SYMBOL(c.argc);
int64_t getArguments(void) SYMBOL(c.argv);
int64_t allocateZeroed(uint64_t size) SYMBOL(c.malloc);
_Noreturn void faultInDivision(int64_t message) SYMBOL(c.divisionFault)
    __attribute__((cold));
_Noreturn void throwException(int64_t kind, int64_t payload) SYMBOL(c.throw)
    __attribute__((cold));
const Exception *land(struct _Unwind_Exception *header) SYMBOL(c.land);

enum { UnhandledStatus = 111 };

//===----------------------------------------------------------------------===//
// Start-up
//===----------------------------------------------------------------------===//

static int argumentCount;
static char **arguments;
static uint64_t literalsStart;
static uint64_t literalsSize;

/// The loader gives each constructor the arguments of `main`.
__attribute__((constructor)) static void keepArguments(int count,
                                                       char **vector) {
  argumentCount = count;
  arguments = vector;
}

int64_t getArgumentCount(void) { return argumentCount; }

int64_t getArguments(void) { return (int64_t)arguments; }

void start(uint64_t literals, uint64_t size) {
  literalsStart = literals;
  literalsSize = size;
  // These are the program's to raise and to handle.
  const int kSignals[] = {SIGABRT, SIGFPE, SIGILL, SIGTRAP};
  for (size_t i = 0; i < sizeof kSignals / sizeof *kSignals; ++i)
    signal(kSignals[i], SIG_DFL);
}

//===----------------------------------------------------------------------===//
// Memory and arithmetic
//===----------------------------------------------------------------------===//

/// A program reaches the last byte through a whole word. The result is an
/// integer, so that LLVM assumes nothing of where the block ends.
__attribute__((noinline)) int64_t allocateZeroed(uint64_t size) {
  volatile int64_t block = size > UINT64_MAX - sizeof(Cell)
                               ? 0
                               : (int64_t)calloc(1, size + sizeof(Cell));
  return block;
}

void faultInDivision(int64_t message) {
  // As after the processor's own fault, a handler that returns is run again.
  for (;;) {
    struct sigaction action;
    sigset_t blocked;
    sigaction(SIGFPE, NULL, &action);
    sigprocmask(SIG_BLOCK, NULL, &blocked);
    if (action.sa_handler == SIG_DFL || action.sa_handler == SIG_IGN ||
        sigismember(&blocked, SIGFPE)) {
      fflush(stdout);
      dprintf(STDERR_FILENO, "%s\n", (const char *)message);
      signal(SIGFPE, SIG_DFL);
      sigdelset(&blocked, SIGFPE);
      sigprocmask(SIG_SETMASK, &blocked, NULL);
    }
    raise(SIGFPE);
  }
}

//===----------------------------------------------------------------------===//
// Exceptions
//===----------------------------------------------------------------------===//

static _Thread_local Exception thrown;
static _Thread_local struct _Unwind_Exception thrownHeader;

static _Noreturn void reportUnhandled(void) {
  fflush(stdout);
  if ((uint64_t)thrown.payload - literalsStart < literalsSize)
    dprintf(STDERR_FILENO, "Unhandled exception %s(\"%s\")\n", thrown.kind,
            (const char *)thrown.payload);
  else
    dprintf(STDERR_FILENO, "Unhandled exception %s(%d)\n", thrown.kind,
            (int32_t)thrown.payload);
  _exit(UnhandledStatus);
}

static _Unwind_Reason_Code visitFrame(int version, _Unwind_Action actions,
                                      _Unwind_Exception_Class exceptionClass,
                                      struct _Unwind_Exception *header,
                                      struct _Unwind_Context *context,
                                      void *parameter) {
  if (actions & _UA_END_OF_STACK)
    reportUnhandled();
  return _URC_NO_REASON;
}

/// Every `try` catches everything, so no search has to come before unwinding.
void throwException(int64_t kind, int64_t payload) {
  thrown = (Exception){(const char *)kind, payload};
  _Unwind_ForcedUnwind(&thrownHeader, visitFrame, NULL);
  reportUnhandled();
}

/// Lets other unwinding pass, such as that of `pthread_exit`.
const Exception *land(struct _Unwind_Exception *header) {
  if (header != &thrownHeader)
    _Unwind_Resume(header);
  return &thrown;
}
