//===- PrintDate.c - Dates as text ----------------------------------------===//

#include "Calendar.h"
#include "Digits.h"

#include <time.h>

typedef struct {
  char *text;
  size_t capacity;
  /// This goes on counting when the text is full.
  size_t length;
} Writer;

enum { Abbreviated = 3, Whole = -1 };

static const char *const kDays[] = {"Sunday",    "Monday",   "Tuesday",
                                    "Wednesday", "Thursday", "Friday",
                                    "Saturday"};
static const char *const kMonths[] = {
    "January", "February", "March",     "April",   "May",      "June",
    "July",    "August",   "September", "October", "November", "December"};

static NOT_INLINED void writeText(Writer *writer, const char *text,
                                  int64_t limit) {
  for (int64_t i = 0; i != limit && text[i]; ++i, ++writer->length)
    if (writer->length < writer->capacity)
      writer->text[writer->length] = text[i];
}

static NOT_INLINED void writeNumber(Writer *writer, int64_t number,
                                    int64_t width, char padding) {
  char digits[MostDigits];
  char *end = digits + MostDigits;
  char *start = spellDecimal(end, number < 0 ? -number : number);
  if (number < 0)
    *--start = '-';
  while (end - start < width)
    *--start = padding;
  writeText(writer, start, end - start);
}

/// Returns the week of ISO 8601, which belongs to the year of its Thursday.
static int64_t findWeek(const struct tm *date, int64_t *year) {
  int64_t thursday = date->tm_yday - modulo(date->tm_wday - 1L, 7) + 3;
  if (thursday < 0)
    thursday += 365 + isLeapYear(--*year);
  else if (thursday >= 365 + isLeapYear(*year))
    thursday -= 365 + isLeapYear((*year)++);
  return thursday / 7 + 1;
}

/// Returns false if the conversion is not a number.
static bool findNumber(char letter, const struct tm *date, int64_t *number) {
  int64_t year = (int64_t)date->tm_year + BaseYear;
  switch (letter) {
  case 'C':
    *number = divideDown(year, 100);
    break;
  case 'd':
  case 'e':
    *number = date->tm_mday;
    break;
  case 'g':
  case 'G':
    findWeek(date, &year);
    __attribute__((fallthrough));
  case 'y':
  case 'Y':
    *number = isUpper(letter) ? year : modulo(year, 100);
    break;
  case 'H':
  case 'k':
    *number = date->tm_hour;
    break;
  case 'I':
  case 'l':
    *number = modulo(date->tm_hour - 1L, 12) + 1;
    break;
  case 'j':
    *number = date->tm_yday + 1L;
    break;
  case 'm':
    *number = date->tm_mon + 1L;
    break;
  case 'M':
    *number = date->tm_min;
    break;
  case 'S':
    *number = date->tm_sec;
    break;
  case 'u':
    *number = modulo(date->tm_wday - 1L, 7) + 1;
    break;
  case 'U':
    *number = (date->tm_yday + 7L - date->tm_wday) / 7;
    break;
  case 'V':
    *number = findWeek(date, &year);
    break;
  case 'w':
    *number = date->tm_wday;
    break;
  case 'W':
    *number = (date->tm_yday + 7L - modulo(date->tm_wday - 1L, 7)) / 7;
    break;
  default:
    return false;
  }
  return true;
}

static int64_t getWidth(char letter) {
  switch (letter) {
  case 'C':
  case 'G':
  case 'u':
  case 'w':
  case 'Y':
    return 1;
  case 'j':
    return 3;
  }
  return 2;
}

/// Returns the format that a conversion stands for, or null.
static const char *findExpansion(char letter, const struct tm *date) {
  switch (letter) {
  case 'c':
    return "%a %b %e %T %Y";
  case 'D':
  case 'x':
    return "%m/%d/%y";
  case 'F':
    return "%Y-%m-%d";
  case 'n':
    return "\n";
  case 'p':
    return date->tm_hour < 12 ? "AM" : "PM";
  case 'P':
    return date->tm_hour < 12 ? "am" : "pm";
  case 'r':
    return "%I:%M:%S %p";
  case 'R':
    return "%H:%M";
  case 't':
    return "\t";
  case 'T':
  case 'X':
    return "%H:%M:%S";
  case 'z':
    return "+0000";
  case '%':
    return "%";
  }
  return NULL;
}

static void writeDate(Writer *writer, const char *format,
                      const struct tm *date);

/// Returns false if the conversion is unknown.
static bool writeConversion(Writer *writer, char letter,
                            const struct tm *date) {
  const char *expansion = findExpansion(letter, date);
  int64_t limit = isUpper(letter) ? Whole : Abbreviated;
  int64_t number;
  if (expansion)
    writeDate(writer, expansion, date);
  else if (findNumber(letter, date, &number))
    writeNumber(writer, number, getWidth(letter),
                letter == 'e' || letter == 'k' || letter == 'l' ? ' ' : '0');
  else if (letter == 'a' || letter == 'A')
    writeText(writer, (unsigned)date->tm_wday < 7 ? kDays[date->tm_wday] : "?",
              limit);
  else if (letter == 'b' || letter == 'B' || letter == 'h')
    writeText(writer, (unsigned)date->tm_mon < 12 ? kMonths[date->tm_mon] : "?",
              limit);
  else if (letter == 'Z')
    writeText(writer, date->tm_zone ? date->tm_zone : "UTC", Whole);
  else
    return false;
  return true;
}

static void writeDate(Writer *writer, const char *format,
                      const struct tm *date) {
  for (; *format; ++format) {
    if (*format == '%') {
      // The "C" locale has no alternative forms.
      const char *letter = format + 1 + (format[1] == 'E' || format[1] == 'O');
      if (writeConversion(writer, *letter, date)) {
        format = letter;
        continue;
      }
    }
    writeText(writer, format, 1);
  }
}

size_t strftime(char *text, size_t capacity, const char *format,
                const struct tm *date) {
  Writer writer = {text, capacity, 0};
  writeDate(&writer, format, date);
  if (writer.length >= capacity)
    return 0;
  text[writer.length] = 0;
  return writer.length;
}

static char *describe(const struct tm *date) {
  // Enough for any numbers in the fields.
  static char text[80];
  if (!date)
    return NULL;
  strftime(text, sizeof text, "%c\n", date);
  return text;
}

char *asctime(const struct tm *date) { return describe(date); }
char *ctime(const time_t *seconds) { return describe(localtime(seconds)); }
