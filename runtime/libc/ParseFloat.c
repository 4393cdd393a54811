//===- ParseFloat.c - Conversions of text to floating point ---------------===//
//
// The digits are gathered exactly and rounded once.
//
//===----------------------------------------------------------------------===//

#include "BigNumber.h"
#include "Cursor.h"
#include "Floats.h"

#include <stdlib.h>

/// The number is digits * base^scale, and a little more if it is inexact.
typedef struct {
  BigNumber digits;
  int64_t digitCount;
  int64_t scale;
  bool isInexact;
} Significand;

/// Returns whether there was a digit.
static bool parseSignificand(Cursor *cursor, int64_t base, bool hasDigit,
                             Significand *number) {
  // No number halfway between two doubles has as many, so of the others it
  // only matters whether they are zeros.
  int64_t mostDigits = base == 10 ? 800 : 16;
  setBig(&number->digits, 0);
  number->digitCount = number->scale = 0;
  number->isInexact = false;
  for (bool hasPoint = false;;) {
    int64_t c = peek(cursor);
    int64_t digit = getDigitValue(c);
    if (c == '.' && !hasPoint) {
      hasPoint = true;
    } else if (digit >= base) {
      return hasDigit;
    } else if (number->digitCount < mostDigits) {
      hasDigit = true;
      multiplyAndAdd(&number->digits, base, digit);
      number->digitCount += number->digits.count != 0;
      number->scale -= hasPoint;
    } else {
      number->isInexact |= digit != 0;
      number->scale += !hasPoint;
    }
    advance(cursor);
  }
}

static int64_t parseExponent(Cursor *cursor, char letter) {
  if (!accept(cursor, letter))
    return 0;
  bool isMinus = acceptSign(cursor);
  int64_t exponent = 0;
  for (int64_t c; isDigit(c = peek(cursor));) {
    if (exponent >> 40 == 0)
      exponent = exponent * 10 + (c - '0');
    advance(cursor);
    cursor->numberEnd = cursor->count;
  }
  return isMinus ? -exponent : exponent;
}

/// Rounds digits * 2^exponent.
static double roundBinary(Significand *number, int64_t exponent,
                          bool isSingle) {
  int64_t excess = countBigBits(&number->digits) - 64;
  number->isInexact |= scaleByTwos(&number->digits, -excess);
  bool isOutOfRange = false;
  double x = roundToFormat(getSmall(&number->digits) | number->isInexact,
                           exponent + excess, isSingle, &isOutOfRange);
  if (isOutOfRange)
    errno = ERANGE;
  return x;
}

/// Rounds digits * 10^exponent.
static double roundDecimal(Significand *number, int64_t exponent,
                           bool isSingle) {
  // Beyond these, every number overflows or vanishes alike.
  exponent = maximum(minimum(exponent, 310 - number->digitCount),
                     -325 - number->digitCount);
  // The quotient must keep 64 bits, and log2(5) is below 19 / 8.
  int64_t shift =
      maximum(66 - (exponent * 19 >> 3) - countBigBits(&number->digits), 0);
  if (exponent >= 0)
    shift = 0;
  scaleByTwos(&number->digits, shift);
  number->isInexact |= scaleByFives(&number->digits, exponent);
  return roundBinary(number, exponent - shift, isSingle);
}

static double parseFinite(Cursor *cursor, bool isSingle) {
  bool hasZero = accept(cursor, '0');
  if (hasZero)
    cursor->numberEnd = cursor->count;
  // glibc leaves the x if the width has no room for a digit after it.
  bool isHexadecimal =
      hasZero && cursor->count + 1 != cursor->limit && accept(cursor, 'x');
  Significand number;
  if (!parseSignificand(cursor, isHexadecimal ? 16 : 10,
                        hasZero && !isHexadecimal, &number)) {
    cursor->isInWord = isHexadecimal && cursor->count == cursor->numberEnd + 1;
    return 0;
  }
  cursor->numberEnd = cursor->count;
  int64_t exponent = parseExponent(cursor, isHexadecimal ? 'p' : 'e');
  if (isHexadecimal)
    return roundBinary(&number, 4 * number.scale + exponent, isSingle);
  return roundDecimal(&number, number.scale + exponent, isSingle);
}

static bool acceptWord(Cursor *cursor, const char *word) {
  for (; *word; ++word)
    if (!accept(cursor, *word))
      return false;
  cursor->numberEnd = cursor->count;
  return true;
}

double parseFloat(Cursor *cursor, bool isSingle) {
  int64_t start = cursor->count;
  cursor->isInWord = false;
  bool isMinus = acceptSign(cursor);
  int64_t first = toLower(peek(cursor));
  double x = __builtin_nan("");
  if (first == 'n') {
    acceptWord(cursor, "nan");
  } else if (first == 'i') {
    x = __builtin_inf();
    if (acceptWord(cursor, "inf"))
      acceptWord(cursor, "inity");
    cursor->isInWord = cursor->count != cursor->numberEnd;
  } else {
    x = parseFinite(cursor, isSingle);
  }
  if (cursor->numberEnd <= start)
    return 0;
  return isMinus ? -x : x;
}

/// Skips the parentheses that may follow "nan".
static const char *skipPayload(const char *text) {
  if (*text != '(')
    return text;
  const char *last = text + 1;
  while (*last == '_' || getDigitValue(*last) != NotADigit)
    ++last;
  return *last == ')' ? last + 1 : text;
}

static double convert(const char *text, char **end, bool isSingle) {
  Cursor cursor;
  startCursor(&cursor, NULL, text);
  skipSpaces(&cursor);
  double x = parseFloat(&cursor, isSingle);
  text += cursor.numberEnd;
  if (end)
    *end = (char *)(isNaN(x) ? skipPayload(text) : text);
  return x;
}

double strtod(const char *text, char **end) {
  return convert(text, end, false);
}

float strtof(const char *text, char **end) {
  return (float)convert(text, end, true);
}

long double strtold(const char *text, char **end) {
  return convert(text, end, false);
}

double atof(const char *text) { return convert(text, NULL, false); }
