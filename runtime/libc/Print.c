//===- Print.c - Formatted output to streams ------------------------------===//

#include "Format.h"
#include "Printer.h"

NOT_INLINED void printBytes(Printer *printer, const char *bytes,
                            int64_t count) {
  printer->count += count;
  if (!printer->stream->write(printer->stream, bytes, count))
    printer->hasFailed = true;
}

static NOT_INLINED void printPadding(Printer *printer, char c, int64_t count) {
  enum { Run = 16 };
  const char *run = c == ' ' ? "                " : "0000000000000000";
  for (; count > 0; count -= Run)
    printBytes(printer, run, minimum(count, Run));
}

void printCopies(Printer *printer, char c, int64_t count) {
  if (count > 0)
    printPadding(printer, c, count);
}

NOT_INLINED int64_t startField(Printer *printer, char sign, char baseLetter,
                               int64_t length) {
  char prefix[3];
  int64_t prefixLength = 0;
  if (sign)
    prefix[prefixLength++] = sign;
  if (baseLetter) {
    prefix[prefixLength++] = '0';
    prefix[prefixLength++] = baseLetter;
  }
  int64_t padding = printer->width - prefixLength - length;
  if (!(printer->flags & (AlignsLeft | PadsWithZeros)))
    printCopies(printer, ' ', padding);
  if (prefixLength != 0)
    printBytes(printer, prefix, prefixLength);
  if (printer->flags & AlignsLeft)
    return padding;
  if (printer->flags & PadsWithZeros)
    printCopies(printer, '0', padding);
  return 0;
}

static NOT_INLINED void printText(Printer *printer, const char *text,
                                  int64_t length) {
  printer->flags &= ~PadsWithZeros;
  int64_t padding =
      printer->width > length ? startField(printer, 0, 0, length) : 0;
  printBytes(printer, text, length);
  printCopies(printer, ' ', padding);
}

static void printString(Printer *printer, const char *text) {
  uint64_t limit = printer->precision;
  if (!text)
    text = limit < sizeof "(null)" - 1 ? "" : "(null)";
  uint64_t length = 0;
  while (length != limit && text[length])
    ++length;
  printText(printer, text, length);
}

static void failToPrint(Printer *printer, int error) {
  printer->hasFailed = true;
  errno = error;
}

static void printWideString(Printer *printer, const wchar_t *text) {
  int64_t length = 0;
  for (; length != printer->precision && text[length]; ++length) {
    if ((uint32_t)text[length] > SCHAR_MAX) {
      failToPrint(printer, EILSEQ);
      return;
    }
  }
  printer->flags &= ~PadsWithZeros;
  int64_t padding = startField(printer, 0, 0, length);
  for (int64_t i = 0; i != length; ++i) {
    char c = (char)text[i];
    printBytes(printer, &c, 1);
  }
  printCopies(printer, ' ', padding);
}

static void printInteger(Printer *printer, uint64_t cell, int64_t size) {
  int64_t letter = printer->letter;
  int64_t unusedBits = 64 - 8 * size;
  uint64_t value = cell << unusedBits >> unusedBits;
  char sign = 0;
  if (letter == 'd' || letter == 'i') {
    int64_t number = (int64_t)(cell << unusedBits) >> unusedBits;
    sign = getSign(printer, number < 0);
    value = number < 0 ? -(uint64_t)number : (uint64_t)number;
  } else if (letter == 'p') {
    sign = getSign(printer, false);
    printer->flags |= IsAlternative;
    letter = 'x';
  }

  char digits[64];
  char *end = digits + sizeof digits;
  char *start;
  char baseLetter = 0;
  if (letter == 'd' || letter == 'i' || letter == 'u') {
    start = spellDecimal(end, value);
  } else {
    int64_t bits = (letter | ' ') == 'x' ? 4 : letter == 'o' ? 3 : 1;
    start = spellBits(end, value, bits, letter == 'X');
    if (printer->flags & IsAlternative && value != 0) {
      if (letter == 'o')
        *--start = '0';
      else
        baseLetter = (char)letter;
    }
  }

  int64_t length = end - start;
  int64_t zeros = 0;
  if (printer->precision >= 0) {
    printer->flags &= ~PadsWithZeros;
    if (value == 0 && !(letter == 'o' && printer->flags & IsAlternative))
      length = 0;
    zeros = maximum(printer->precision - length, 0);
  }
  int64_t padding = 0;
  if (printer->width != 0 || sign || baseLetter)
    padding = startField(printer, sign, baseLetter, zeros + length);
  printCopies(printer, '0', zeros);
  printBytes(printer, start, length);
  printCopies(printer, ' ', padding);
}

static uint64_t getFlag(char c) {
  switch (c) {
  case '-':
    return AlignsLeft;
  case '0':
    return PadsWithZeros;
  case '+':
    return ShowsPlus;
  case ' ':
    return ShowsSpace;
  case '#':
    return IsAlternative;
  }
  return 0;
}

static int64_t parseAmount(Printer *printer, const char **format) {
  if (**format != '*')
    return parseCount(format);
  ++*format;
  return (int)va_arg(printer->arguments, long);
}

/// Reads the flags, the width and the precision.
static const char *parseLayout(Printer *printer, const char *format) {
  // The "C" locale has no groups of digits for the apostrophe to show.
  for (uint64_t flag; (flag = getFlag(*format)) || *format == '\''; ++format)
    printer->flags |= flag;
  printer->width = parseAmount(printer, &format);
  if (printer->width < 0) {
    printer->flags |= AlignsLeft;
    printer->width = -printer->width;
  }
  if (*format == '.') {
    ++format;
    printer->precision = parseAmount(printer, &format);
  }
  if (printer->width > INT_MAX || printer->precision > INT_MAX)
    failToPrint(printer, EOVERFLOW);
  return format;
}

/// Returns false if the conversion is unknown.
static bool printArgument(Printer *printer, int64_t size) {
  switch (printer->letter) {
  case 'b':
  case 'B':
  case 'd':
  case 'i':
  case 'o':
  case 'p':
  case 'u':
  case 'x':
  case 'X': {
    long cell = va_arg(printer->arguments, long);
    if (printer->letter == 'p' && cell == 0)
      printText(printer, "(nil)", sizeof "(nil)" - 1);
    else
      printInteger(printer, cell,
                   printer->letter == 'p' ? (int64_t)sizeof(void *) : size);
    return true;
  }
  case 'c': {
    long cell = va_arg(printer->arguments, long);
    char c = (char)cell;
    if (size == sizeof(long) && (uint32_t)cell > SCHAR_MAX)
      failToPrint(printer, EILSEQ);
    else
      printText(printer, &c, 1);
    return true;
  }
  case 's': {
    const void *text = va_arg(printer->arguments, void *);
    if (size == sizeof(long) && text)
      printWideString(printer, text);
    else
      printString(printer, text);
    return true;
  }
  case 'a':
  case 'A':
  case 'e':
  case 'E':
  case 'f':
  case 'F':
  case 'g':
  case 'G':
    formatFloat(printer);
    return true;
  case 'n':
    storeInteger(va_arg(printer->arguments, void *), size, printer->count);
    return true;
  case '%':
    printBytes(printer, "%", 1);
    return true;
  }
  return false;
}

/// Prints the conversion whose `%` is at `start`, and returns its end.
static const char *printConversion(Printer *printer, const char *start) {
  const char *format = start + 1;
  printer->flags = 0;
  printer->width = 0;
  printer->precision = -1;
  if (*format <= '9')
    format = parseLayout(printer, format);
  int64_t size = parseSize(&format);
  printer->letter = (unsigned char)*format++;
  if (printer->letter == 0)
    failToPrint(printer, EINVAL);
  if (!printer->hasFailed && !printArgument(printer, size))
    printBytes(printer, start, format - start);
  return format;
}

NOT_INLINED int vfprintf(FILE *stream, const char *format, va_list arguments) {
  Printer printer;
  printer.stream = stream;
  printer.count = 0;
  printer.hasFailed = false;
  va_copy(printer.arguments, arguments);
  while (!printer.hasFailed && *format) {
    const char *start = format;
    if (*format == '%') {
      format = printConversion(&printer, start);
      continue;
    }
    while (*format && *format != '%')
      ++format;
    printBytes(&printer, start, format - start);
  }
  va_end(printer.arguments);
  if (printer.count > INT_MAX)
    return failWith(EOVERFLOW);
  return printer.hasFailed ? -1 : printer.count;
}

int vprintf(const char *format, va_list arguments) {
  return vfprintf(stdout, format, arguments);
}

int fprintf(FILE *stream, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  int count = vfprintf(stream, format, arguments);
  va_end(arguments);
  return count;
}

int printf(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  int count = vfprintf(stdout, format, arguments);
  va_end(arguments);
  return count;
}
