//===- PrintToString.c - Formatted output to memory -----------------------===//

#include "Stream.h"

#include <stdarg.h>
#include <stdlib.h>

typedef struct {
  /// Of this, `vfprintf` uses only `write`.
  FILE stream;
  char *next;
  size_t room;
} StringStream;

static bool writeToString(FILE *stream, const char *bytes, size_t count) {
  StringStream *string = (StringStream *)stream;
  if (count > string->room)
    count = string->room;
  string->room -= count;
  char *next = string->next;
  for (size_t i = 0; i != count; ++i)
    *next++ = bytes[i];
  string->next = next;
  return true;
}

int vsnprintf(char *text, size_t capacity, const char *format,
              va_list arguments) {
  StringStream string;
  string.stream.write = writeToString;
  string.next = text;
  string.room = capacity == 0 ? 0 : capacity - 1;
  int count = vfprintf(&string.stream, format, arguments);
  if (capacity != 0)
    *string.next = 0;
  return count;
}

int vsprintf(char *text, const char *format, va_list arguments) {
  return vsnprintf(text, SIZE_MAX, format, arguments);
}

int vasprintf(char **text, const char *format, va_list arguments) {
  va_list copy;
  va_copy(copy, arguments);
  int count = vsnprintf(NULL, 0, format, copy);
  va_end(copy);
  if (count < 0)
    return -1;
  *text = malloc((size_t)count + 1);
  return *text ? vsprintf(*text, format, arguments) : -1;
}

int snprintf(char *text, size_t capacity, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  int count = vsnprintf(text, capacity, format, arguments);
  va_end(arguments);
  return count;
}

int sprintf(char *text, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  int count = vsprintf(text, format, arguments);
  va_end(arguments);
  return count;
}

int asprintf(char **text, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  int count = vasprintf(text, format, arguments);
  va_end(arguments);
  return count;
}
