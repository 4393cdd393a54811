//===- Reading.c - Unformatted input --------------------------------------===//

#include "Stream.h"

#include <stdlib.h>

int fgetc(FILE *stream) { return hasInput(stream) ? *stream->next++ : EOF; }
int getc(FILE *stream) { return fgetc(stream); }
int getchar(void) { return fgetc(stdin); }

int ungetc(int c, FILE *stream) {
  if (c == EOF || (stream->unwrittenCount != 0 && !stream->flush(stream)) ||
      stream->next == stream->buffer)
    return EOF;
  stream->isAtEnd = false;
  return *--stream->next = c;
}

char *fgets(char *line, int capacity, FILE *stream) {
  if (capacity <= 0)
    return NULL;
  char *end = line;
  char *last = line + capacity - 1;
  for (int64_t c = 0; end != last && c != '\n' && hasInput(stream);)
    *end++ = (char)(c = *stream->next++);
  if (end == line && end != last)
    return NULL;
  *end = 0;
  return line;
}

char *gets(char *line) {
  if (!hasInput(stdin))
    return NULL;
  char *end = line;
  for (int64_t c; (c = fgetc(stdin)) != EOF && c != '\n';)
    *end++ = (char)c;
  *end = 0;
  return line;
}

size_t fread(void *items, size_t size, size_t count, FILE *stream) {
  size_t total = size * count;
  for (size_t done = 0; done != total;) {
    if (!hasInput(stream))
      return done / size;
    size_t part = stream->end - stream->next;
    if (part > total - done)
      part = total - done;
    __builtin_memcpy((char *)items + done, stream->next, part);
    stream->next += part;
    done += part;
  }
  return total == 0 ? 0 : count;
}

static bool resize(char **line, size_t *capacity, size_t size) {
  char *resized = realloc(*line, size);
  if (!resized)
    return false;
  *line = resized;
  *capacity = size;
  return true;
}

static ssize_t readDelimited(char **line, size_t *capacity,
                             unsigned char delimiter, FILE *stream) {
  enum { FirstCapacity = 120 };
  if (!line || !capacity)
    return failWith(EINVAL);
  if ((!*line || *capacity == 0) && !resize(line, capacity, FirstCapacity))
    return -1;
  size_t length = 0;
  for (int64_t c = EOF; c != delimiter && hasInput(stream);) {
    if (length + 1 == *capacity && !resize(line, capacity, 2 * *capacity))
      return -1;
    (*line)[length++] = (char)(c = *stream->next++);
  }
  if (length == 0)
    return -1;
  (*line)[length] = 0;
  return length;
}

ssize_t getdelim(char **line, size_t *capacity, int delimiter, FILE *stream) {
  return readDelimited(line, capacity, delimiter, stream);
}

ssize_t getline(char **line, size_t *capacity, FILE *stream) {
  return readDelimited(line, capacity, '\n', stream);
}
