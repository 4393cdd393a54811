// print: stresses the output routines, with many putInt and putChar calls.
// Size: lines.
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

static void putWord(long letters, long length) {
  for (; length > 0; length--) {
    putChar('a' + letters % 16);
    letters /= 16;
  }
}

int main(void) {
  long n = getInt();
  long sum = 0;
  seed = 5;
  for (long i = 0; i < n; i++) {
    long r = nextRandom();
    sum += r;
    putInt(i);
    putChar(' ');
    putInt(r % 2001 - 1000);
    putChar(' ');
    putWord(r, 1 + i % 6);
    putChar(' ');
    putInt(r);
    putChar('\n');
  }
  report("lines ", n);
  report("sum ", sum);
  return 0;
}
