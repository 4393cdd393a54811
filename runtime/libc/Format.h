//===- Format.h - What the formats of printf and scanf share ------*- C -*-===//

#ifndef PREV_RUNTIME_LIBC_FORMAT_H
#define PREV_RUNTIME_LIBC_FORMAT_H

#include "Digits.h"

#include <limits.h>

/// Reads digits, if any. A result above INT_MAX stands for any such number.
static inline int64_t parseCount(const char **format) {
  int64_t count = 0;
  for (; isDigit(**format); ++*format)
    if (count <= INT_MAX)
      count = count * 10 + (**format - '0');
  return count;
}

/// Reads a length modifier, if any, and returns the size of its integer.
static inline int64_t parseSize(const char **format) {
  char letter = **format;
  if (letter != 'h' && letter != 'l' && letter != 'L' && letter != 'j' &&
      letter != 'q' && letter != 't' && letter != 'z')
    return sizeof(int);
  bool isDoubled = *++*format == letter && (letter == 'h' || letter == 'l');
  *format += isDoubled;
  if (letter == 'h')
    return isDoubled ? sizeof(char) : sizeof(short);
  return sizeof(long);
}

static inline void storeInteger(void *place, int64_t size, uint64_t value) {
  if (size == sizeof(uint32_t))
    *(uint32_t *)place = value;
  else if (size == sizeof(uint64_t))
    *(uint64_t *)place = value;
  else if (size == sizeof(uint16_t))
    *(uint16_t *)place = value;
  else
    *(uint8_t *)place = value;
}

#endif // PREV_RUNTIME_LIBC_FORMAT_H
