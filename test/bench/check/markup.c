// markup: scans tagged text, and checks that the tags match. Size: documents.
#include "../bench.h"

#include <stdbool.h>

typedef struct Token {
  long kind;
  long start;
  long length;
} Token;
static char text[9000];
static long size;
static long cursor;
static long wordLengths[16];
static long seed;

static long draw(long limit) {
  seed = (seed * 1103515245 + 12345) % 2147483648;
  return seed / 65536 % limit;
}

static void put(char c) { text[size++] = c; }

static void putName(long name) {
  for (long i = 0; i <= name % 5; i++)
    put((char)('a' + (name + 5 * i) % 26));
}

static void writeElement(long depth) {
  long name = draw(40);
  put('<');
  putName(name);
  put('>');
  for (long parts = 1 + draw(6); parts > 0 && size < 8000; parts--) {
    if (draw(3) > 0 && depth > 0)
      writeElement(depth - 1);
    else {
      putName(draw(200));
      put(' ');
    }
  }
  put('<');
  put('/');
  putName(name);
  put('>');
}

static bool isLetter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

// The kinds are 0 for the end, 1 for a word, 2 and 3 for the two tags, and 4
// for an error.
static void scan(Token *token) {
  while (text[cursor] == ' ')
    cursor++;
  token->kind = cursor == size ? 0 : 1;
  if (text[cursor] == '<') {
    cursor++;
    token->kind = 2;
    if (text[cursor] == '/') {
      cursor++;
      token->kind = 3;
    }
  }
  token->start = cursor;
  while (isLetter(text[cursor]))
    cursor++;
  token->length = cursor - token->start;
  if (token->kind >= 2) {
    if (text[cursor] == '>')
      cursor++;
    else
      token->kind = 4;
  }
  if (token->kind > 0 && token->length == 0)
    token->kind = 4;
}

static bool isSame(long a, long b, long length) {
  for (long i = 0; i < length; i++)
    if (text[a + i] != text[b + i])
      return false;
  return true;
}

// Returns the greatest depth, or -1 if the text is malformed.
static long validate(void) {
  Token open[32];
  Token token;
  long depth = 0;
  long deepest = 0;
  cursor = 0;
  scan(&token);
  while (token.kind != 0) {
    if (token.kind == 1)
      wordLengths[token.length]++;
    else if (token.kind == 2) {
      open[depth].start = token.start;
      open[depth].length = token.length;
      depth++;
      if (depth > deepest)
        deepest = depth;
    } else if (token.kind == 4 || depth == 0)
      return -1;
    else {
      depth--;
      if (open[depth].length != token.length ||
          !isSame(open[depth].start, token.start, token.length))
        return -1;
    }
    scan(&token);
  }
  return deepest;
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  long documents = getInt();
  long depths = 0;
  long rejected = 0;
  seed = documents;
  for (long n = 0; n < documents; n++) {
    size = 0;
    while (size < 6000)
      writeElement(6);
    text[size] = '.';
    for (long trial = 0; trial < 12; trial++) {
      long place = draw(size);
      char kept = text[place];
      text[place] = 'Q';
      long depth = validate();
      text[place] = kept;
      if (depth < 0)
        rejected++;
      else
        depths += depth;
    }
  }
  report(depths);
  report(rejected);
  report(wordLengths[3]);
  return 0;
}
