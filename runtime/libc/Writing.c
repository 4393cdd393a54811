//===- Writing.c - Unformatted output -------------------------------------===//

#include "Stream.h"

#include <string.h>

static NOT_INLINED int writeByte(char c, FILE *stream) {
  return stream->write(stream, &c, 1) ? (unsigned char)c : EOF;
}

int fputc(int c, FILE *stream) {
  if (__builtin_expect(stream->write != writeToRuntime, 0))
    return writeByte((char)c, stream);
  putChar(c);
  return (unsigned char)c;
}

int putc(int c, FILE *stream) { return fputc(c, stream); }
int putchar(int c) { return fputc(c, stdout); }

int fputs(const char *text, FILE *stream) {
  return stream->write(stream, text, strlen(text)) ? 1 : EOF;
}

int puts(const char *text) {
  FILE *stream = stdout;
  size_t length = strlen(text);
  if (!stream->write(stream, text, length) || !stream->write(stream, "\n", 1))
    return EOF;
  return length + 1;
}

size_t fwrite(const void *items, size_t size, size_t count, FILE *stream) {
  return size != 0 && count != 0 && stream->write(stream, items, size * count)
             ? count
             : 0;
}
