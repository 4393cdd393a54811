// regex: matches patterns with '.', '*' and '?' by backtracking. Size:
// patterns.
#include "../bench.h"

#include <stdbool.h>

typedef struct Item {
  char symbol;
  bool repeats;
  bool isOptional;
} Item;
static Item pattern[16];
static long itemCount;
static char lines[40][64];
static long lengths[40];
static long seed;

static long draw(long limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

static char drawLetter(void) { return (char)('a' + draw(4)); }

static void writeLines(void) {
  for (long i = 0; i < 40; i++) {
    lengths[i] = 20 + draw(40);
    for (long j = 0; j < lengths[i]; j++)
      lines[i][j] = drawLetter();
  }
}

static void writePattern(void) {
  itemCount = 5 + draw(6);
  for (long i = 0; i < itemCount; i++) {
    long kind = draw(12);
    pattern[i].symbol = drawLetter();
    if (draw(7) == 0)
      pattern[i].symbol = '.';
    pattern[i].repeats = kind < 2;
    pattern[i].isOptional = kind == 2;
  }
}

static bool accepts(Item *item, char c) {
  return item->symbol == '.' || item->symbol == c;
}

// Returns where the match ends, or -1.
static long matchHere(char line[64], long length, long at, long next) {
  while (next < itemCount) {
    Item *item = &pattern[next];
    if (item->repeats || item->isOptional) {
      long last = at;
      while (last < length && accepts(item, line[last]) &&
             (item->repeats || last == at))
        last++;
      for (; last >= at; last--) {
        long stop = matchHere(line, length, last, next + 1);
        if (stop >= 0)
          return stop;
      }
      return -1;
    }
    if (at == length)
      return -1;
    if (!accepts(item, line[at]))
      return -1;
    at++;
    next++;
  }
  return at;
}

static long countMatches(char line[64], long length, long *longest) {
  long count = 0;
  long at = 0;
  while (at < length) {
    long stop = matchHere(line, length, at, 0);
    if (stop > at) {
      count++;
      if (stop - at > *longest)
        *longest = stop - at;
      at = stop;
    } else
      at++;
  }
  return count;
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  long patterns = getInt();
  long matches = 0;
  long longest = 0;
  seed = patterns;
  writeLines();
  for (long n = 0; n < patterns; n++) {
    writePattern();
    for (long i = 0; i < 40; i++)
      matches += countMatches(lines[i], lengths[i], &longest);
  }
  report(matches);
  report(longest);
  return 0;
}
