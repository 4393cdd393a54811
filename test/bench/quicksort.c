// quicksort: stresses array scans, swaps and unpredictable branches. Size:
// keys, sorted 200000 at a time.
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

enum { BATCH = 200000 };
static long data[BATCH];

static void swap(long *p, long *q) {
  long t = *p;
  *p = *q;
  *q = t;
}

static void sort(long low, long high) {
  if (low >= high)
    return;
  long pivot = data[(low + high) / 2];
  long i = low, j = high;
  while (i <= j) {
    while (data[i] < pivot)
      i++;
    while (data[j] > pivot)
      j--;
    if (i <= j)
      swap(&data[i++], &data[j--]);
  }
  sort(low, j);
  sort(i, high);
}

int main(void) {
  long left = getInt();
  long hash = 0, misplaced = 0;
  seed = 2;
  while (left > 0) {
    long n = left > BATCH ? BATCH : left;
    for (long i = 0; i < n; i++)
      data[i] = nextRandom();
    sort(0, n - 1);
    for (long i = 1; i < n; i++) {
      if (data[i - 1] > data[i])
        misplaced++;
      hash = (hash * 31 + data[i]) % 1000000007;
    }
    left -= n;
  }
  report("misplaced ", misplaced);
  report("hash ", hash);
  return 0;
}
