//===- Cursor.c - Reading characters from a string or a stream ------------===//

#include "Cursor.h"

int64_t peek(Cursor *cursor) {
  if (cursor->count == cursor->limit)
    return EOF;
  if (cursor->stream)
    return hasInput(cursor->stream) ? *cursor->stream->next : EOF;
  unsigned char c = cursor->text[cursor->count];
  return c ? c : EOF;
}

bool accept(Cursor *cursor, char c) {
  if (toLower(peek(cursor)) != c)
    return false;
  advance(cursor);
  return true;
}

bool acceptSign(Cursor *cursor) {
  int64_t c = peek(cursor);
  if (c == '-' || c == '+')
    advance(cursor);
  return c == '-';
}

void skipSpaces(Cursor *cursor) {
  while (isSpace(peek(cursor)))
    advance(cursor);
}
