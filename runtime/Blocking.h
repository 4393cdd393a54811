//===- Blocking.h - Makes the standard streams wait ---------------*- C -*-===//
//
// Whoever starts a program may hand it streams that do not wait for their other
// end. Neither C's library nor LLVM's copes with that, so native programs and
// the tools put it right as they start. This uses only `syscall`, so that a
// program may still export names such as `open`.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_RUNTIME_BLOCKING_H
#define PREV_RUNTIME_BLOCKING_H

#include <fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

static inline void makeStreamsBlock(void) {
  for (long stream = STDIN_FILENO; stream <= STDERR_FILENO; ++stream) {
    long flags = syscall(SYS_fcntl, stream, F_GETFL);
    if (flags < 0 || !(flags & O_NONBLOCK) ||
        syscall(SYS_lseek, stream, 0L, SEEK_CUR) >= 0)
      continue;
    // Other processes share the flag. A pipe or a terminal can be opened anew,
    // with a flag of our own.
    char path[] = "/proc/self/fd/0";
    path[sizeof path - 2] = (char)('0' + stream);
    long own = syscall(SYS_openat, AT_FDCWD, path, flags | O_NOCTTY);
    if (own >= 0) {
      syscall(SYS_dup3, own, stream, 0L);
      syscall(SYS_close, own);
    }
    syscall(SYS_fcntl, stream, F_SETFL, flags & ~O_NONBLOCK);
  }
}

#endif // PREV_RUNTIME_BLOCKING_H
