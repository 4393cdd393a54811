//===- Scan.c - Formatted input -------------------------------------------===//

#include "Cursor.h"
#include "Format.h"

#include <stdarg.h>

typedef enum { Matched, Mismatched, InputEnded } Outcome;

typedef struct {
  Cursor cursor;
  va_list arguments;
  const char *format;
  int64_t assignedCount;
} Scanner;

/// Returns the `]` of the set that starts after a `[`, or the format's end.
static const char *findSetEnd(const char *set) {
  set += *set == '^';
  set += *set == ']';
  while (*set && *set != ']')
    ++set;
  return set;
}

static bool isInSet(const char *set, int64_t c) {
  const unsigned char *end = (const unsigned char *)findSetEnd(set);
  bool isInverted = *set == '^';
  const unsigned char *first = (const unsigned char *)set + isInverted;
  for (const unsigned char *item = first; item != end; ++item) {
    bool isRange =
        *item == '-' && item != first && item + 1 != end && item[-1] <= item[1];
    if (isRange ? item[-1] <= c && c <= item[1] : *item == c)
      return !isInverted;
  }
  return isInverted;
}

/// Scans `%c`, `%s` or `%[`, whose letter is at `conversion`.
static bool scanText(Cursor *cursor, const char *conversion, bool isWide,
                     void *place) {
  int64_t size = isWide ? sizeof(wchar_t) : sizeof(char);
  int64_t length = 0;
  for (int64_t c; (c = peek(cursor)) != EOF; ++length) {
    if (*conversion == 's' ? isSpace(c)
                           : *conversion == '[' && !isInSet(conversion + 1, c))
      break;
    if (place)
      storeInteger((char *)place + length * size, size, c);
    advance(cursor);
  }
  if (place && length > 0 && *conversion != 'c')
    storeInteger((char *)place + length * size, size, 0);
  return length > 0;
}

static bool scanInteger(Cursor *cursor, char letter, int64_t size,
                        void *place) {
  int64_t start = cursor->count;
  uint64_t value = 0;
  if (letter == 'p' && peek(cursor) == '(') {
    for (const char *rest = "(nil)"; *rest; ++rest)
      if (!accept(cursor, *rest))
        return false;
  } else {
    int64_t base = letter == 'd' || letter == 'u' ? 10
                   : letter == 'i'                ? 0
                   : letter == 'o'                ? 8
                                                  : 16;
    value = parseInteger(cursor, base, letter == 'd' || letter == 'i');
    if (cursor->numberEnd <= start)
      return false;
  }
  if (place)
    storeInteger(place, letter == 'p' ? (int64_t)sizeof(void *) : size, value);
  return true;
}

static bool scanFloat(Cursor *cursor, bool isSingle, void *place) {
  int64_t start = cursor->count;
  double x = parseFloat(cursor, isSingle);
  // glibc forgives an unfinished exponent, but not "0x" or "infin".
  if (cursor->numberEnd <= start || cursor->isInWord)
    return false;
  if (place && isSingle)
    *(float *)place = (float)x;
  else if (place)
    *(double *)place = x;
  return true;
}

static bool scanValue(Cursor *cursor, const char *conversion, int64_t size,
                      void *place) {
  switch (*conversion) {
  case 'c':
  case 's':
  case '[':
    return scanText(cursor, conversion, size == sizeof(long), place);
  case 'd':
  case 'i':
  case 'o':
  case 'p':
  case 'u':
  case 'x':
  case 'X':
    return scanInteger(cursor, *conversion, size, place);
  case 'a':
  case 'A':
  case 'e':
  case 'E':
  case 'f':
  case 'F':
  case 'g':
  case 'G':
    return scanFloat(cursor, size != sizeof(long), place);
  }
  return false;
}

static Outcome scanLiteral(Cursor *cursor, unsigned char expected) {
  int64_t c = peek(cursor);
  if (c != expected)
    return c == EOF ? InputEnded : Mismatched;
  advance(cursor);
  return Matched;
}

/// The format is just after the `%`.
static Outcome scanConversion(Scanner *scanner) {
  Cursor *cursor = &scanner->cursor;
  bool assigns = *scanner->format != '*';
  scanner->format += !assigns;
  int64_t width = parseCount(&scanner->format);
  int64_t size = parseSize(&scanner->format);
  const char *conversion = scanner->format;
  char letter = *conversion;
  const char *last = letter == '[' ? findSetEnd(conversion + 1) : conversion;
  if (*last == 0)
    return Mismatched;
  scanner->format = last + 1;

  if (letter != 'c' && letter != '[' && letter != 'n')
    skipSpaces(cursor);
  if (letter == '%')
    return scanLiteral(cursor, '%');
  void *place = assigns ? va_arg(scanner->arguments, void *) : NULL;
  if (letter == 'n') {
    if (place)
      storeInteger(place, size, cursor->count);
    return Matched;
  }
  if (peek(cursor) == EOF)
    return InputEnded;

  if (width > 0 || letter == 'c')
    cursor->limit = cursor->count + maximum(width, 1);
  bool matches = scanValue(cursor, conversion, size, place);
  cursor->limit = -1;
  scanner->assignedCount += matches && assigns;
  return matches ? Matched : Mismatched;
}

static int scan(FILE *stream, const char *text, const char *format,
                va_list arguments) {
  Scanner scanner;
  startCursor(&scanner.cursor, stream, text);
  va_copy(scanner.arguments, arguments);
  scanner.format = format;
  scanner.assignedCount = 0;
  Outcome outcome = Matched;
  while (outcome == Matched && *scanner.format) {
    char c = *scanner.format++;
    if (c == '%')
      outcome = scanConversion(&scanner);
    else if (isSpace(c))
      skipSpaces(&scanner.cursor);
    else
      outcome = scanLiteral(&scanner.cursor, c);
  }
  va_end(scanner.arguments);
  return outcome == InputEnded && scanner.assignedCount == 0
             ? EOF
             : scanner.assignedCount;
}

/// Defines the family. glibc's headers give its names a prefix.
#define DEFINE_SCANF(prefix)                                                   \
  int prefix##vscanf(const char *format, va_list arguments) {                  \
    return scan(stdin, NULL, format, arguments);                               \
  }                                                                            \
  int prefix##vfscanf(FILE *stream, const char *format, va_list arguments) {   \
    return scan(stream, NULL, format, arguments);                              \
  }                                                                            \
  int prefix##vsscanf(const char *text, const char *format,                    \
                      va_list arguments) {                                     \
    return scan(NULL, text, format, arguments);                                \
  }                                                                            \
  int prefix##scanf(const char *format, ...) { SCAN_REST(stdin, NULL); }       \
  int prefix##fscanf(FILE *stream, const char *format, ...) {                  \
    SCAN_REST(stream, NULL);                                                   \
  }                                                                            \
  int prefix##sscanf(const char *text, const char *format, ...) {              \
    SCAN_REST(NULL, text);                                                     \
  }

#define SCAN_REST(stream, text)                                                \
  va_list arguments;                                                           \
  va_start(arguments, format);                                                 \
  int count = scan(stream, text, format, arguments);                           \
  va_end(arguments);                                                           \
  return count

DEFINE_SCANF()
DEFINE_SCANF(__isoc99_)
