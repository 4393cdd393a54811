// suffixes: sorts the suffixes of a text, and searches in them. Size: texts.
#include "../bench.h"

#include <stdbool.h>

static char text[2048];
static long order[2048];
static long rank[2048];
static long spare[2048];
static long counts[2049];
static long length;
static long seed;

static long draw(long limit) {
  seed = (seed * 1103515245 + 12345) % 2147483648;
  return seed / 65536 % limit;
}

static long rankAt(long at) {
  if (at >= length)
    return 0;
  return rank[at];
}

// A stable sort by the rank of what stands so far into each suffix.
static void sortBy(long offset) {
  for (long i = 0; i <= 2048; i++)
    counts[i] = 0;
  for (long i = 0; i < length; i++)
    counts[rankAt(i + offset)]++;
  for (long i = 1; i <= 2048; i++)
    counts[i] += counts[i - 1];
  for (long i = length - 1; i >= 0; i--) {
    long key = rankAt(order[i] + offset);
    counts[key]--;
    spare[counts[key]] = order[i];
  }
  for (long i = 0; i < length; i++)
    order[i] = spare[i];
}

static void sortSuffixes(void) {
  for (long i = 0; i < length; i++) {
    order[i] = i;
    rank[i] = text[i];
  }
  for (long span = 1; span < length; span *= 2) {
    long classes = 1;
    sortBy(span);
    sortBy(0);
    spare[order[0]] = 1;
    for (long i = 1; i < length; i++) {
      long a = order[i - 1];
      long b = order[i];
      if (rank[a] != rank[b] || rankAt(a + span) != rankAt(b + span))
        classes++;
      spare[b] = classes;
    }
    for (long i = 0; i < length; i++)
      rank[i] = spare[i];
    if (classes == length)
      return;
  }
}

static long findLongestRepeat(void) {
  long best = 0;
  long common = 0;
  for (long i = 0; i < length; i++)
    if (rank[i] > 1) {
      long j = order[rank[i] - 2];
      while (i + common < length && j + common < length &&
             text[i + common] == text[j + common])
        common++;
      if (common > best)
        best = common;
      if (common > 0)
        common--;
    }
  return best;
}

static long compare(char word[8], long at) {
  for (long i = 0; i < 6; i++) {
    if (at + i == length)
      return 1;
    if (word[i] != text[at + i])
      return word[i] - text[at + i];
  }
  return 0;
}

static bool occurs(char word[8]) {
  long low = 0;
  long high = length - 1;
  while (low <= high) {
    long middle = (low + high) / 2;
    long side = compare(word, order[middle]);
    if (side == 0)
      return true;
    if (side < 0)
      high = middle - 1;
    else
      low = middle + 1;
  }
  return false;
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  char word[8];
  long texts = getInt();
  long repeats = 0;
  long found = 0;
  seed = texts;
  for (long n = 0; n < texts; n++) {
    length = 1900 + draw(100);
    for (long i = 0; i < length; i++)
      text[i] = (char)('a' + draw(4));
    sortSuffixes();
    repeats += findLongestRepeat();
    for (long query = 0; query < 300; query++) {
      for (long i = 0; i < 6; i++)
        word[i] = (char)('a' + draw(4));
      if (occurs(word))
        found++;
    }
  }
  report(repeats);
  report(found);
  return 0;
}
