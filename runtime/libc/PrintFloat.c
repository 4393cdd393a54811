//===- PrintFloat.c - The floating-point conversions of printf ------------===//
//
// The number is scaled to an integer that has one digit more than is printed.
// That digit, and whether anything was lost, decide the rounding exactly.
//
//===----------------------------------------------------------------------===//

#include "BigNumber.h"
#include "Digits.h"
#include "Floats.h"
#include "Printer.h"

/// The number 0.DIGITS * 10^point. Zero has no digits, and its point is 1.
typedef struct {
  char *digits;
  int64_t count;
  int64_t point;
  /// Whether other digits than zeros follow.
  bool isInexact;
  /// No `double` has more than 767 digits from its first to its last.
  char storage[768];
} Decimal;

/// Finds the digits of `x` up to the given place after the point.
static void expand(Decimal *decimal, double x, int64_t places) {
  enum { GroupDigits = 9, Group = 1000000000 };
  places = maximum(minimum(places, -getExponent(x)), 0);
  BigNumber number;
  setBig(&number, getSignificand(x));
  scaleByFives(&number, places);
  decimal->isInexact = scaleByTwos(&number, getExponent(x) + places);

  char *end = decimal->storage + sizeof decimal->storage;
  char *start = end;
  while (number.count > 2) {
    char *groupStart = start - GroupDigits;
    start = spellDecimal(start, divideBig(&number, Group));
    while (start != groupStart)
      *--start = '0';
  }
  if (number.count > 0)
    start = spellDecimal(start, getSmall(&number));
  decimal->digits = start;
  decimal->count = end - start;
  decimal->point = decimal->count - places;
}

/// Rounds to `kept` digits, and drops the zeros at the end.
static void roundDigits(Decimal *decimal, int64_t kept) {
  char *digits = decimal->digits;
  if (kept < 0) {
    decimal->count = 0;
  } else if (kept < decimal->count) {
    bool breaksTieUp = decimal->isInexact || (kept > 0 && digits[kept - 1] & 1);
    for (int64_t i = kept + 1; i < decimal->count; ++i)
      breaksTieUp |= digits[i] != '0';
    if (digits[kept] + breaksTieUp > '5') {
      while (kept > 0 && digits[kept - 1] == '9')
        --kept;
      if (kept == 0) {
        digits[kept++] = '0';
        ++decimal->point;
      }
      ++digits[kept - 1];
    }
    decimal->count = kept;
  }
  while (decimal->count > 0 && digits[decimal->count - 1] == '0')
    --decimal->count;
  if (decimal->count == 0)
    decimal->point = 1;
}

/// Prints `count` digits from the index `first`, with zeros around the digits.
static NOT_INLINED void printDigits(Printer *printer, const Decimal *decimal,
                                    int64_t first, int64_t count) {
  int64_t zeros = minimum(maximum(-first, 0), count);
  printCopies(printer, '0', zeros);
  first += zeros;
  count -= zeros;
  int64_t known = maximum(minimum(decimal->count - first, count), 0);
  if (known > 0)
    printBytes(printer, decimal->digits + first, known);
  printCopies(printer, '0', count - known);
}

/// Prints the digits with a point before the index `point`, and then the
/// exponent, unless its letter is zero.
static NOT_INLINED void printNumber(Printer *printer, const Decimal *decimal,
                                    char sign, int64_t point, int64_t places,
                                    char exponentLetter, int64_t exponent) {
  bool isHexadecimal = (exponentLetter | ' ') == 'p';
  char suffix[sizeof "p-1022"];
  char *end = suffix + sizeof suffix;
  char *start = end;
  if (exponentLetter) {
    start = spellDecimal(end, exponent < 0 ? -exponent : exponent);
    if (end - start == 1 && !isHexadecimal)
      *--start = '0';
    *--start = exponent < 0 ? '-' : '+';
    *--start = exponentLetter;
  }

  int64_t whole = maximum(point, 1);
  bool showsPoint = places > 0 || printer->flags & IsAlternative;
  int64_t padding = startField(printer, sign,
                               isHexadecimal ? exponentLetter + ('x' - 'p') : 0,
                               whole + showsPoint + places + (end - start));
  printDigits(printer, decimal, point - whole, whole);
  if (showsPoint)
    printBytes(printer, ".", 1);
  printDigits(printer, decimal, point, places);
  if (exponentLetter)
    printBytes(printer, start, end - start);
  printCopies(printer, ' ', padding);
}

static void printDecimal(Printer *printer, Decimal *decimal, char sign,
                         double x) {
  int64_t style = printer->letter | ' ';
  int64_t places = printer->precision < 0 ? 6 : printer->precision;
  int64_t significant = style == 'e' ? places + 1 : maximum(places, 1);
  // 1233 / 4096 is log10(2), too nearly to be wrong by more than one digit.
  int64_t leastPoint =
      (getExponent(x) + countBits(getSignificand(x)) - 1) * 1233 >> 12;
  expand(decimal, x, 1 + (style == 'f' ? places : significant - leastPoint));
  roundDigits(decimal, style == 'f' ? decimal->point + places : significant);

  int64_t exponent = decimal->point - 1;
  bool isFixed = style == 'f' ||
                 (style == 'g' && exponent >= -4 && exponent < significant);
  int64_t point = isFixed ? decimal->point : 1;
  if (style == 'g')
    places = maximum(
        (printer->flags & IsAlternative ? significant : decimal->count) - point,
        0);
  char letter = isUpper(printer->letter) ? 'E' : 'e';
  printNumber(printer, decimal, sign, point, places, isFixed ? 0 : letter,
              exponent);
}

static void printHexadecimal(Printer *printer, Decimal *decimal, char sign,
                             double x) {
  enum { FractionDigits = FractionBits / 4 };
  uint64_t significand = getSignificand(x);
  int64_t exponent = significand == 0 ? 0 : getExponent(x) + FractionBits;
  int64_t kept = FractionDigits;
  if (printer->precision < 0) {
    for (; kept > 0 && significand % 16 == 0; --kept)
      significand /= 16;
  } else if (printer->precision < FractionDigits) {
    kept = printer->precision;
    significand = shiftAndRound(significand, 4 * (FractionDigits - kept));
  }
  bool usesCapitals = isUpper(printer->letter);
  char *end = decimal->storage + sizeof decimal->storage;
  decimal->digits = spellBits(end, significand, 4, usesCapitals);
  decimal->count = end - decimal->digits;
  printNumber(printer, decimal, sign, decimal->count - kept,
              maximum(kept, printer->precision), usesCapitals ? 'P' : 'p',
              exponent);
}

static void printNotFinite(Printer *printer, char sign, double x) {
  const char *names = isUpper(printer->letter) ? "INFNAN" : "infnan";
  printer->flags &= ~PadsWithZeros;
  int64_t padding = startField(printer, sign, 0, 3);
  printBytes(printer, isNaN(x) ? names + 3 : names, 3);
  printCopies(printer, ' ', padding);
}

NOT_INLINED void formatFloat(Printer *printer) {
  double x = va_arg(printer->arguments, double);
  char sign = getSign(printer, isNegative(x));
  Decimal decimal;
  if (!isFinite(x))
    printNotFinite(printer, sign, x);
  else if ((printer->letter | ' ') == 'a')
    printHexadecimal(printer, &decimal, sign, x);
  else
    printDecimal(printer, &decimal, sign, x);
}
