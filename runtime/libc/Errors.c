//===- Errors.c - Error numbers and their messages ------------------------===//

#include "Digits.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

static int errorNumber;

static const char *const kMessages[] = {
    [0] = "Success",
    [EPERM] = "Operation not permitted",
    [ENOENT] = "No such file or directory",
    [ESRCH] = "No such process",
    [EINTR] = "Interrupted system call",
    [EIO] = "Input/output error",
    [ENXIO] = "No such device or address",
    [E2BIG] = "Argument list too long",
    [ENOEXEC] = "Exec format error",
    [EBADF] = "Bad file descriptor",
    [ECHILD] = "No child processes",
    [EAGAIN] = "Resource temporarily unavailable",
    [ENOMEM] = "Cannot allocate memory",
    [EACCES] = "Permission denied",
    [EFAULT] = "Bad address",
    [ENOTBLK] = "Block device required",
    [EBUSY] = "Device or resource busy",
    [EEXIST] = "File exists",
    [EXDEV] = "Invalid cross-device link",
    [ENODEV] = "No such device",
    [ENOTDIR] = "Not a directory",
    [EISDIR] = "Is a directory",
    [EINVAL] = "Invalid argument",
    [ENFILE] = "Too many open files in system",
    [EMFILE] = "Too many open files",
    [ENOTTY] = "Inappropriate ioctl for device",
    [ETXTBSY] = "Text file busy",
    [EFBIG] = "File too large",
    [ENOSPC] = "No space left on device",
    [ESPIPE] = "Illegal seek",
    [EROFS] = "Read-only file system",
    [EMLINK] = "Too many links",
    [EPIPE] = "Broken pipe",
    [EDOM] = "Numerical argument out of domain",
    [ERANGE] = "Numerical result out of range",
    [EDEADLK] = "Resource deadlock avoided",
    [ENAMETOOLONG] = "File name too long",
    [ENOLCK] = "No locks available",
    [ENOSYS] = "Function not implemented",
    [ENOTEMPTY] = "Directory not empty",
    [ELOOP] = "Too many levels of symbolic links",
};

int *__errno_location(void) { return &errorNumber; }

static char *describeUnknown(int64_t number) {
  static char message[sizeof "Unknown error -2147483648"];
  const char *words = "Unknown error -";
  size_t length = strlen(words) - (number >= 0);
  char *digits =
      spellDecimal(message + sizeof message - 1, number < 0 ? -number : number);
  return __builtin_memcpy(digits - length, words, length);
}

char *strerror(int number) {
  if ((size_t)number < sizeof kMessages / sizeof *kMessages)
    return (char *)kMessages[number];
  switch (number) {
  case EOVERFLOW:
    return "Value too large for defined data type";
  case EILSEQ:
    return "Invalid or incomplete multibyte or wide character";
  case ENOTSUP:
    return "Operation not supported";
  case ETIMEDOUT:
    return "Connection timed out";
  }
  return describeUnknown(number);
}

void perror(const char *prefix) {
  const char *message = strerror(errno);
  if (prefix && *prefix) {
    fputs(prefix, stderr);
    fputs(": ", stderr);
  }
  fputs(message, stderr);
  fputs("\n", stderr);
}
