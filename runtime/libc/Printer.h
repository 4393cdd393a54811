//===- Printer.h - The state of one call of printf ----------------*- C -*-===//

#ifndef PREV_RUNTIME_LIBC_PRINTER_H
#define PREV_RUNTIME_LIBC_PRINTER_H

#include "Stream.h"

#include <stdarg.h>

enum {
  AlignsLeft = 1,
  PadsWithZeros = 2,
  ShowsPlus = 4,
  ShowsSpace = 8,
  IsAlternative = 16
};

typedef struct {
  FILE *stream;
  va_list arguments;
  int64_t count;
  bool hasFailed;

  // The current conversion.
  uint64_t flags;
  int64_t width;
  /// Negative if there is none.
  int64_t precision;
  int64_t letter;
} Printer;

void printBytes(Printer *printer, const char *bytes, int64_t count)
    INTERNAL(printBytes);
/// Prints spaces or zeros, and nothing if `count` is negative.
void printCopies(Printer *printer, char c, int64_t count) INTERNAL(printCopies);

/// Prints what precedes the `length` bytes of a field: the padding, the sign
/// unless it is zero, and `0` with `baseLetter` unless that is zero. Returns
/// the number of spaces that must follow.
int64_t startField(Printer *printer, char sign, char baseLetter, int64_t length)
    INTERNAL(startField);

static inline char getSign(const Printer *printer, bool isNegative) {
  if (isNegative)
    return '-';
  if (printer->flags & ShowsPlus)
    return '+';
  return printer->flags & ShowsSpace ? ' ' : 0;
}

/// Prints the next argument. The linker drops the body from programs that pass
/// no `double` to a variadic function, so it may only be called directly.
void formatFloat(Printer *printer) INTERNAL(formatFloat);

#endif // PREV_RUNTIME_LIBC_PRINTER_H
