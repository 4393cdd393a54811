//===- Strings.c - Strings and blocks of memory ---------------------------===//
//
// A comparison gives the difference of the first unequal bytes, as in glibc.
//
//===----------------------------------------------------------------------===//

#include "Digits.h"

#include <stdlib.h>
#include <string.h>

void *memcpy(void *to, const void *from, size_t count) {
  return __builtin_memcpy(to, from, count);
}

void *memmove(void *to, const void *from, size_t count) {
  return __builtin_memmove(to, from, count);
}

void *memset(void *to, int c, size_t count) {
  return __builtin_memset(to, c, count);
}

void bcopy(const void *from, void *to, size_t count) {
  __builtin_memmove(to, from, count);
}

void bzero(void *to, size_t count) { __builtin_memset(to, 0, count); }

void *memccpy(void *to, const void *from, int c, size_t count) {
  const char *last = memchr(from, c, count);
  if (last)
    count = last - (const char *)from + 1;
  __builtin_memcpy(to, from, count);
  return last ? (char *)to + count : NULL;
}

// Lengths

size_t strlen(const char *text) {
  size_t length = 0;
  while (text[length])
    ++length;
  return length;
}

static size_t measure(const char *text, size_t limit) {
  size_t length = 0;
  while (length != limit && text[length])
    ++length;
  return length;
}

size_t strnlen(const char *text, size_t limit) { return measure(text, limit); }

// Copying

/// Returns the end of the copy.
static char *copy(char *to, const char *from) {
  size_t i = 0;
  while ((to[i] = from[i]) != 0)
    ++i;
  return to + i;
}

static char *copyAndEnd(char *to, const char *from, size_t length) {
  __builtin_memcpy(to, from, length);
  to[length] = 0;
  return to;
}

char *stpcpy(char *to, const char *from) { return copy(to, from); }

char *strcpy(char *to, const char *from) {
  copy(to, from);
  return to;
}

char *strncpy(char *to, const char *from, size_t count) {
  size_t i = 0;
  for (; i != count && from[i]; ++i)
    to[i] = from[i];
  __builtin_memset(to + i, 0, count - i);
  return to;
}

char *strcat(char *to, const char *from) {
  copy(to + strlen(to), from);
  return to;
}

char *strncat(char *to, const char *from, size_t limit) {
  copyAndEnd(to + strlen(to), from, measure(from, limit));
  return to;
}

static char *duplicate(const char *text, size_t length) {
  char *memory = malloc(length + 1);
  return memory ? copyAndEnd(memory, text, length) : NULL;
}

char *strdup(const char *text) { return duplicate(text, strlen(text)); }

char *strndup(const char *text, size_t limit) {
  return duplicate(text, measure(text, limit));
}

size_t strxfrm(char *to, const char *from, size_t capacity) {
  size_t length = strlen(from);
  if (capacity != 0)
    __builtin_memcpy(to, from, length < capacity ? length + 1 : capacity);
  return length;
}

// Comparing

int memcmp(const void *left, const void *right, size_t count) {
  const unsigned char *a = left, *b = right;
  for (size_t i = 0; i != count; ++i)
    if (a[i] != b[i])
      return a[i] - b[i];
  return 0;
}

int bcmp(const void *left, const void *right, size_t count) {
  return memcmp(left, right, count);
}

int strcmp(const char *left, const char *right) {
  const unsigned char *a = (const void *)left, *b = (const void *)right;
  size_t i = 0;
  while (a[i] == b[i] && a[i])
    ++i;
  return a[i] - b[i];
}

int strcoll(const char *left, const char *right) { return strcmp(left, right); }

int strncmp(const char *left, const char *right, size_t limit) {
  const unsigned char *a = (const void *)left, *b = (const void *)right;
  for (size_t i = 0; i != limit; ++i)
    if (a[i] != b[i] || !a[i])
      return a[i] - b[i];
  return 0;
}

static int compareWithoutCase(const char *left, const char *right,
                              size_t limit) {
  for (size_t i = 0; i != limit; ++i) {
    int64_t a = toLower((unsigned char)left[i]);
    int64_t b = toLower((unsigned char)right[i]);
    if (a != b || !a)
      return a - b;
  }
  return 0;
}

int strcasecmp(const char *left, const char *right) {
  return compareWithoutCase(left, right, SIZE_MAX);
}

int strncasecmp(const char *left, const char *right, size_t limit) {
  return compareWithoutCase(left, right, limit);
}

// Searching

void *memchr(const void *block, int c, size_t count) {
  const unsigned char *bytes = block;
  for (size_t i = 0; i != count; ++i)
    if (bytes[i] == (unsigned char)c)
      return (void *)(bytes + i);
  return NULL;
}

char *strchr(const char *text, int c) {
  for (; *text != (char)c; ++text)
    if (!*text)
      return NULL;
  return (char *)text;
}

char *strrchr(const char *text, int c) {
  const char *last = NULL;
  do {
    if (*text == (char)c)
      last = text;
  } while (*text++);
  return (char *)last;
}

char *index(const char *text, int c) { return strchr(text, c); }
char *rindex(const char *text, int c) { return strrchr(text, c); }

size_t strspn(const char *text, const char *set) {
  size_t length = 0;
  while (text[length] && strchr(set, text[length]))
    ++length;
  return length;
}

size_t strcspn(const char *text, const char *set) {
  size_t length = 0;
  while (!strchr(set, text[length]))
    ++length;
  return length;
}

char *strpbrk(const char *text, const char *set) {
  text += strcspn(text, set);
  return *text ? (char *)text : NULL;
}

char *strstr(const char *text, const char *part) {
  for (;; ++text) {
    size_t i = 0;
    while (part[i] && text[i] == part[i])
      ++i;
    if (!part[i])
      return (char *)text;
    if (!text[i])
      return NULL;
  }
}

// Splitting

static char *takeToken(char *text, const char *separators, char **rest) {
  if (!text)
    text = *rest;
  text += strspn(text, separators);
  char *end = text + strcspn(text, separators);
  *rest = *end ? end + 1 : end;
  if (*end)
    *end = 0;
  return end == text ? NULL : text;
}

char *strtok_r(char *text, const char *separators, char **rest) {
  return takeToken(text, separators, rest);
}

char *strtok(char *text, const char *separators) {
  static char *rest = "";
  return takeToken(text, separators, &rest);
}

char *strsep(char **rest, const char *separators) {
  char *token = *rest;
  char *end = token ? strpbrk(token, separators) : NULL;
  if (end)
    *end++ = 0;
  *rest = end;
  return token;
}
