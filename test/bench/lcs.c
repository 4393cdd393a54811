// lcs: stresses dynamic programming over char arrays. Size: text length, at
// most 30000.
#include "bench.h"

static void report(char *label, long value) {
  putString(label);
  putInt(value);
  putChar('\n');
}

static long seed;

static long nextRandom(void) {
  seed = (seed * 1103515245 + 12345) % 2147483648;
  return seed / 256;
}

enum { MAX = 30000 };
static unsigned char first[MAX], second[MAX];
static long rows[2][MAX + 1];

static void fill(unsigned char *s, long n) {
  for (long i = 0; i < n; i++)
    s[i] = 'a' + nextRandom() / 2097152;
}

static long max(long a, long b) { return a > b ? a : b; }

// The last row of the table of longest common subsequences.
static long *lcs(long n) {
  long *above = rows[0], *current = rows[1];
  for (long i = 0; i < n; i++) {
    for (long j = 0; j < n; j++) {
      if (first[i] == second[j])
        current[j + 1] = above[j] + 1;
      else
        current[j + 1] = max(above[j + 1], current[j]);
    }
    long *t = above;
    above = current;
    current = t;
  }
  return above;
}

int main(void) {
  long n = getInt();
  seed = 4;
  fill(first, n);
  fill(second, n);
  long *last = lcs(n);
  long hash = 0;
  for (long j = 0; j <= n; j++)
    hash = (hash * 31 + last[j]) % 1000000007;
  report("length ", last[n]);
  report("hash ", hash);
  return 0;
}
