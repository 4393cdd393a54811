//===- Native.c - The host layer and start-up code for Linux --------------===//
//
// The program runs on a stack of its own, larger than a process gets, with an
// unmapped guard below it. A fault there is an exhausted stack.
//
//===----------------------------------------------------------------------===//

#define _GNU_SOURCE

#include "Blocking.h"
#include "Host.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <ucontext.h>
#include <unistd.h>

enum {
  MiB = 1 << 20,
  DefaultStackMiB = 1024,
  DefaultHeapMiB = 4096,
  GuardSize = MiB,
  HandlerStackSize = 1 << 17
};

static char *stackGuard;
static uint64_t heapSize;
static bool hasUsedStdout;

static uint64_t getLimit(const char *variable, uint64_t defaultMiB) {
  const char *text = getenv(variable);
  if (!text || !*text)
    return defaultMiB * MiB;
  char *end;
  uint64_t mebibytes = strtoull(text, &end, 10);
  if (*end || mebibytes == 0 || mebibytes > UINT32_MAX)
    fail("runtime error: PREV_STACK_MIB and PREV_HEAP_MIB must be positive "
         "numbers");
  return mebibytes * MiB;
}

static void *mapMemory(uint64_t size, int flags) {
  void *memory = mmap(NULL, size, PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS | flags, -1, 0);
  return memory == MAP_FAILED ? NULL : memory;
}

//===----------------------------------------------------------------------===//
// Host layer
//===----------------------------------------------------------------------===//

bool hostWrite(Stream stream, const char *bytes, uint64_t count) {
  if (hostSharesStreams && stream == StandardOutput)
    return hasUsedStdout = fwrite(bytes, 1, count, stdout) == count;
  if (hostSharesStreams)
    fflush(stdout);
  while (count > 0) {
    ssize_t written = write(stream, bytes, count);
    if (written < 0 && errno != EINTR)
      return false;
    if (written > 0) {
      bytes += written;
      count -= written;
    }
  }
  return true;
}

int64_t hostRead(char *bytes, uint64_t capacity) {
  if (hostSharesStreams) {
    fflush(stdout);
    return fread(bytes, 1, 1, stdin) == 1 ? 1 : ferror(stdin) ? -1 : 0;
  }
  ssize_t count;
  do
    count = read(STDIN_FILENO, bytes, capacity);
  while (count < 0 && errno == EINTR);
  return count;
}

/// Linux promises more memory than it has and kills the process that uses it,
/// so the heap has a limit of its own.
Cell *hostGrowHeap(uint64_t size) {
  uint64_t halfOfMemory =
      sysconf(_SC_PHYS_PAGES) / 2 * sysconf(_SC_PAGESIZE) / MiB;
  uint64_t limit =
      getLimit("PREV_HEAP_MIB",
               halfOfMemory < DefaultHeapMiB ? halfOfMemory : DefaultHeapMiB);
  if (size > limit || heapSize > limit - size)
    return NULL;
  heapSize += size;
  return mapMemory(size, 0);
}

/// C's `exit` would lose the output in silence. As a destructor, this also
/// serves when C code ends the process.
__attribute__((destructor)) static void finishOutput(void) {
  flushOutput();
  if (!hasUsedStdout || (fflush(stdout) == 0 && !ferror(stdout)))
    return;
  static const char kMessage[] = "runtime error: cannot write the output\n";
  hostWrite(StandardError, kMessage, sizeof kMessage - 1);
  _exit(RuntimeErrorStatus);
}

void hostExit(int status) {
  finishOutput();
  exit(status);
}

//===----------------------------------------------------------------------===//
// Start-up
//===----------------------------------------------------------------------===//

static void reportFault(int number, siginfo_t *info, void *context) {
  uintptr_t offset = (uintptr_t)info->si_addr - (uintptr_t)stackGuard;
  fail(offset < GuardSize
           ? "runtime error: the stack is exhausted"
           : "runtime error: invalid memory access; --checks may tell where");
}

static void reportAbort(int number) {
  fail("runtime error: the program was aborted");
}

static void catchFaults(void) {
  static char handlerStack[HandlerStackSize];
  stack_t stack = {.ss_sp = handlerStack, .ss_size = sizeof handlerStack};
  struct sigaction action = {.sa_sigaction = reportFault,
                             .sa_flags = SA_SIGINFO | SA_ONSTACK};
  sigaltstack(&stack, NULL);
  sigaction(SIGSEGV, &action, NULL);
  sigaction(SIGBUS, &action, NULL);
  // Optimised code traps where it has proved that an access must fail.
  sigaction(SIGILL, &action, NULL);
  sigaction(SIGTRAP, &action, NULL);

  struct sigaction aborted = {.sa_handler = reportAbort};
  sigaction(SIGABRT, &aborted, NULL);
  sigaction(SIGFPE, &aborted, NULL);
}

static bool canMap(uint64_t size) {
  void *memory = mapMemory(size, MAP_NORESERVE);
  return memory && syscall(SYS_munmap, memory, size) == 0;
}

/// Where the address space is capped, the stack leaves half of it to the heap.
/// So neither has less under a higher cap.
static uint64_t chooseStackSize(void) {
  uint64_t wanted = getLimit("PREV_STACK_MIB", 0);
  if (wanted > 0 && canMap(GuardSize + wanted))
    return wanted;
  uint64_t most = wanted > 0 ? wanted / MiB : DefaultStackMiB;
  uint64_t least = canMap(2 * most * MiB) ? most : 1;
  while (least < most) {
    uint64_t middle = (least + most + 1) / 2;
    if (canMap(2 * middle * MiB))
      least = middle;
    else
      most = middle - 1;
  }
  return least * MiB;
}

static stack_t createStack(void) {
  uint64_t size = chooseStackSize();
  stackGuard = mapMemory(GuardSize + size, MAP_NORESERVE | MAP_STACK);
  if (!stackGuard || mprotect(stackGuard, GuardSize, PROT_NONE) != 0)
    fail("runtime error: the stack is exhausted");
  return (stack_t){.ss_sp = stackGuard + GuardSize, .ss_size = size};
}

static void runProgram(void) { exitProgram(programMain()); }

int main(void) {
  makeStreamsBlock();
  if (isatty(STDOUT_FILENO))
    flushAtLineEnds();
  catchFaults();

  ucontext_t context;
  getcontext(&context);
  context.uc_stack = createStack();
  context.uc_link = NULL;
  makecontext(&context, runProgram, 0);
  setcontext(&context);
  fail("runtime error: cannot start the program");
}
