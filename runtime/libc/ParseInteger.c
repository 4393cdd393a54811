//===- ParseInteger.c - Conversions of text to integers -------------------===//

#include "Cursor.h"

#include <inttypes.h>
#include <stdlib.h>

uint64_t parseInteger(Cursor *cursor, int64_t base, bool isSigned) {
  bool isNegative = acceptSign(cursor);
  if ((base == 0 || base == 16) && accept(cursor, '0')) {
    cursor->numberEnd = cursor->count;
    if (accept(cursor, 'x'))
      base = 16;
    else if (base == 0)
      base = 8;
  }
  if (base == 0)
    base = 10;

  uint64_t value = 0;
  bool overflows = false;
  for (int64_t digit; (digit = getDigitValue(peek(cursor))) < base;) {
    // The first test spares most numbers a division.
    if (value >> 58 != 0 && value > (UINT64_MAX - digit) / base)
      overflows = true;
    value = value * base + digit;
    advance(cursor);
    cursor->numberEnd = cursor->count;
  }

  uint64_t largest = isSigned ? (uint64_t)INT64_MAX + isNegative : UINT64_MAX;
  if (overflows || value > largest) {
    errno = ERANGE;
    return largest;
  }
  return isNegative ? -value : value;
}

static uint64_t convert(const char *text, char **end, int64_t base,
                        bool isSigned) {
  if (base < 0 || base == 1 || base > NotADigit) {
    errno = EINVAL;
    return 0;
  }
  Cursor cursor;
  startCursor(&cursor, NULL, text);
  skipSpaces(&cursor);
  uint64_t value = parseInteger(&cursor, base, isSigned);
  if (end)
    *end = (char *)text + cursor.numberEnd;
  return value;
}

long strtol(const char *text, char **end, int base) {
  return convert(text, end, base, true);
}

long long strtoll(const char *text, char **end, int base) {
  return convert(text, end, base, true);
}

intmax_t strtoimax(const char *text, char **end, int base) {
  return convert(text, end, base, true);
}

unsigned long strtoul(const char *text, char **end, int base) {
  return convert(text, end, base, false);
}

unsigned long long strtoull(const char *text, char **end, int base) {
  return convert(text, end, base, false);
}

uintmax_t strtoumax(const char *text, char **end, int base) {
  return convert(text, end, base, false);
}

int atoi(const char *text) { return convert(text, NULL, 10, true); }
long atol(const char *text) { return convert(text, NULL, 10, true); }
long long atoll(const char *text) { return convert(text, NULL, 10, true); }
