//===- Calendar.h - The Gregorian calendar ------------------------*- C -*-===//

#ifndef PREV_RUNTIME_LIBC_CALENDAR_H
#define PREV_RUNTIME_LIBC_CALENDAR_H

#include "Library.h"

enum { BaseYear = 1900 };

/// The divisor must be positive.
static inline int64_t divideDown(int64_t a, int64_t b) {
  return a / b - (a % b < 0);
}

static inline int64_t modulo(int64_t a, int64_t b) {
  return a % b + (a % b < 0 ? b : 0);
}

static inline bool isLeapYear(int64_t year) {
  return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
}

#endif // PREV_RUNTIME_LIBC_CALENDAR_H
