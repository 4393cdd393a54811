//===- Digits.h - Characters and the digits of integers -----------*- C -*-===//

#ifndef PREV_RUNTIME_LIBC_DIGITS_H
#define PREV_RUNTIME_LIBC_DIGITS_H

#include "Library.h"

/// An octa has 22 octal digits.
enum { MostDigits = 22, NotADigit = 36 };

static inline bool isDigit(int64_t c) { return (uint64_t)c - '0' < 10; }
static inline bool isLower(int64_t c) { return (uint64_t)c - 'a' < 26; }
static inline bool isUpper(int64_t c) { return (uint64_t)c - 'A' < 26; }
static inline bool isLetter(int64_t c) { return isLower(c | ' '); }
static inline bool isSpace(int64_t c) {
  return c == ' ' || (uint64_t)c - '\t' < 5;
}
static inline int64_t toLower(int64_t c) { return isUpper(c) ? c | ' ' : c; }

static inline int64_t getDigitValue(int64_t c) {
  if (isDigit(c))
    return c - '0';
  return isLetter(c) ? (c | ' ') - 'a' + 10 : NotADigit;
}

/// Writes the digits so that they stop before `end`, and returns their start.
static inline char *spellDecimal(char *end, uint64_t value) {
  for (; value >= 10; value /= 10)
    *--end = (char)('0' + value % 10);
  *--end = (char)('0' + value);
  return end;
}

/// Likewise, in the base 2^bits.
static inline char *spellBits(char *end, uint64_t value, int64_t bits,
                              bool usesCapitals) {
  int64_t ten = usesCapitals ? 'A' : 'a';
  do {
    int64_t digit = value & ((1UL << bits) - 1);
    *--end = (char)(digit < 10 ? '0' + digit : ten + digit - 10);
    value >>= bits;
  } while (value != 0);
  return end;
}

#endif // PREV_RUNTIME_LIBC_DIGITS_H
