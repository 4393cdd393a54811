//===- Cursor.h - Reading numbers from a string or a stream -------*- C -*-===//
//
// A parser looks only one character ahead, since a stream cannot go back. It
// notes where the number ends, which may be before the last character it took.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_RUNTIME_LIBC_CURSOR_H
#define PREV_RUNTIME_LIBC_CURSOR_H

#include "Digits.h"
#include "Stream.h"

typedef struct {
  /// If this is null, the cursor reads `text`.
  FILE *stream;
  const char *text;
  /// How many characters were taken.
  int64_t count;
  /// The input seems to end at this count, unless it is negative.
  int64_t limit;
  /// The count at the end of the longest number seen.
  int64_t numberEnd;
  /// Whether `parseFloat` stopped after "0x" or within "infinity".
  bool isInWord;
} Cursor;

static inline void startCursor(Cursor *cursor, FILE *stream, const char *text) {
  cursor->stream = stream;
  cursor->text = text;
  cursor->count = cursor->numberEnd = 0;
  cursor->limit = -1;
}

int64_t peek(Cursor *cursor) INTERNAL(peek);

/// Takes the character that `peek` returned.
static inline void advance(Cursor *cursor) {
  ++cursor->count;
  if (cursor->stream)
    ++cursor->stream->next;
}

/// Takes the next character if it is `c`, or the capital of that.
bool accept(Cursor *cursor, char c) INTERNAL(accept);
/// Takes a sign, if any, and returns whether it was a minus.
bool acceptSign(Cursor *cursor) INTERNAL(acceptSign);
void skipSpaces(Cursor *cursor) INTERNAL(skipSpaces);

/// These give what `strtol`, `strtoul`, `strtod` and `strtof` give.
uint64_t parseInteger(Cursor *cursor, int64_t base, bool isSigned)
    INTERNAL(parseInteger);
double parseFloat(Cursor *cursor, bool isSingle) INTERNAL(parseFloat);

#endif // PREV_RUNTIME_LIBC_CURSOR_H
