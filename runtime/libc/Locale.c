//===- Locale.c - The empty environment and its "C" locale ----------------===//

#include "Library.h"

#include <limits.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

char *getenv(const char *name) { return NULL; }

char *setlocale(int category, const char *name) {
  if (!name || !*name || strcmp(name, "C") == 0 || strcmp(name, "POSIX") == 0)
    return "C";
  return NULL;
}

struct lconv *localeconv(void) {
  enum { None = CHAR_MAX };
  static struct lconv conventions = {
      ".",  "",   "",   "",   "",   "",   "",   "",   "",   "",   None, None,
      None, None, None, None, None, None, None, None, None, None, None, None};
  return &conventions;
}

// The locale's characters are those of ASCII, of one byte each.

static bool isEncodable(wchar_t c) { return (uint32_t)c <= SCHAR_MAX; }

int mbtowc(wchar_t *wide, const char *text, size_t limit) {
  if (!text)
    return 0;
  if (limit == 0 || !isEncodable((unsigned char)*text))
    return failWith(EILSEQ);
  if (wide)
    *wide = (unsigned char)*text;
  return *text != 0;
}

int mblen(const char *text, size_t limit) { return mbtowc(NULL, text, limit); }

int wctomb(char *text, wchar_t wide) {
  if (!text)
    return 0;
  if (!isEncodable(wide))
    return failWith(EILSEQ);
  *text = (char)wide;
  return 1;
}

size_t mbstowcs(wchar_t *wide, const char *text, size_t capacity) {
  for (size_t i = 0;; ++i) {
    if (wide && i == capacity)
      return i;
    int length = mbtowc(wide ? wide + i : NULL, text + i, 1);
    if (length <= 0)
      return length < 0 ? SIZE_MAX : i;
  }
}

size_t wcstombs(char *text, const wchar_t *wide, size_t capacity) {
  for (size_t i = 0;; ++i) {
    if (text && i == capacity)
      return i;
    char unused;
    if (wctomb(text ? text + i : &unused, wide[i]) < 0)
      return SIZE_MAX;
    if (wide[i] == 0)
      return i;
  }
}

size_t wcslen(const wchar_t *text) {
  size_t length = 0;
  while (text[length])
    ++length;
  return length;
}
