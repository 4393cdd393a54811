//===- Stream.h - What a FILE is ----------------------------------*- C -*-===//
//
// A stream reaches its device through pointers, so that a program has only the
// code of the devices that it uses.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_RUNTIME_LIBC_STREAM_H
#define PREV_RUNTIME_LIBC_STREAM_H

#include "Library.h"

#include <stdio.h>

/// A buffer keeps this much room before its contents for `ungetc`.
enum { PushBackRoom = 8 };

struct __stream {
  /// Gets at least one unread byte, or else sets `isAtEnd` or `hasError`.
  bool (*refill)(FILE *stream);
  /// Takes all the bytes, or else sets `hasError`.
  bool (*write)(FILE *stream, const char *bytes, size_t count);
  /// Null if the stream never holds anything back.
  bool (*flush)(FILE *stream);

  unsigned char *buffer;
  /// The unread bytes. There are none while any wait to be written.
  unsigned char *next, *end;
  uint64_t unwrittenCount;

  int64_t descriptor;
  /// The flags of `open`.
  int64_t flags;
  int64_t bufferMode;
  FILE *nextFile;
  bool isAtEnd;
  bool hasError;
  bool isAllocated;
};

bool refuseRead(FILE *stream) INTERNAL(refuseRead);
bool refuseWrite(FILE *stream, const char *bytes, size_t count)
    INTERNAL(refuseWrite);

/// The `write` of the standard output while it is fully buffered.
bool writeToRuntime(FILE *stream, const char *bytes, size_t count)
    INTERNAL(writeToRuntime);

static inline bool hasInput(FILE *stream) {
  return stream->next != stream->end ||
         (!stream->isAtEnd && stream->refill(stream));
}

/// Whether the stream's buffering mode lets it hold back these bytes.
bool mayHoldBack(const FILE *stream, const char *bytes, size_t count)
    INTERNAL(mayHoldBack);

#endif // PREV_RUNTIME_LIBC_STREAM_H
