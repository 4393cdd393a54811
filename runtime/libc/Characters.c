//===- Characters.c - Classes of characters -------------------------------===//
//
// A test gives the bit that its class has in little-endian glibc, since
// programs print such results, and IR from Linux has the bits as constants.
//
//===----------------------------------------------------------------------===//

#include "Digits.h"

#include <ctype.h>

enum {
  Blank = 0x1,
  Control = 0x2,
  Punctuation = 0x4,
  Alphanumeric = 0x8,
  Upper = 0x100,
  Lower = 0x200,
  Alphabetic = 0x400,
  Digit = 0x800,
  HexadecimalDigit = 0x1000,
  Space = 0x2000,
  Printable = 0x4000,
  Graphic = 0x8000
};

int isalnum(int c) { return isLetter(c) || isDigit(c) ? Alphanumeric : 0; }
int isalpha(int c) { return isLetter(c) ? Alphabetic : 0; }
int isblank(int c) { return c == ' ' || c == '\t' ? Blank : 0; }
int iscntrl(int c) { return (c >= 0 && c < ' ') || c == 0x7F ? Control : 0; }
int isdigit(int c) { return isDigit(c) ? Digit : 0; }
int isgraph(int c) { return c > ' ' && c <= '~' ? Graphic : 0; }
int islower(int c) { return isLower(c) ? Lower : 0; }
int isprint(int c) { return c >= ' ' && c <= '~' ? Printable : 0; }
int ispunct(int c) { return isgraph(c) && !isalnum(c) ? Punctuation : 0; }
int isspace(int c) { return isSpace(c) ? Space : 0; }
int isupper(int c) { return isUpper(c) ? Upper : 0; }
int isxdigit(int c) { return getDigitValue(c) < 16 ? HexadecimalDigit : 0; }
int isascii(int c) { return (c & ~0x7F) == 0; }
int toascii(int c) { return c & 0x7F; }

/// glibc takes a negative `char` other than EOF for its unsigned value.
static int keepCase(int c) { return c >= -128 && c < -1 ? c + 256 : c; }

int tolower(int c) { return isUpper(c) ? c | ' ' : keepCase(c); }
int toupper(int c) { return isLower(c) ? c & ~' ' : keepCase(c); }

// The tables that glibc's macros index. Each is filled when first asked for.
const uint16_t **locateClasses(void) __asm__("__ctype_b_loc");
const int32_t **locateLowerCase(void) __asm__("__ctype_tolower_loc");
const int32_t **locateUpperCase(void) __asm__("__ctype_toupper_loc");

enum { Negatives = 128, TableSize = Negatives + 256 };

const uint16_t **locateClasses(void) {
  static uint16_t table[TableSize];
  static const uint16_t *zero;
  if (!zero) {
    for (int c = 0; isascii(c); ++c)
      table[Negatives + c] = isalnum(c) | isalpha(c) | isblank(c) | iscntrl(c) |
                             isdigit(c) | isgraph(c) | islower(c) | isprint(c) |
                             ispunct(c) | isspace(c) | isupper(c) | isxdigit(c);
    zero = table + Negatives;
  }
  return &zero;
}

static const int32_t *tabulate(int32_t *table, int (*convert)(int)) {
  for (int i = 0; i < TableSize; ++i)
    table[i] = convert(i - Negatives);
  return table + Negatives;
}

const int32_t **locateLowerCase(void) {
  static int32_t table[TableSize];
  static const int32_t *zero;
  if (!zero)
    zero = tabulate(table, tolower);
  return &zero;
}

const int32_t **locateUpperCase(void) {
  static int32_t table[TableSize];
  static const int32_t *zero;
  if (!zero)
    zero = tabulate(table, toupper);
  return &zero;
}
