// matmul: stresses 2-D indexing and multiply-add loops. Size: matrix order, at
// most 900.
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

enum { MAX = 900 };
static long a[MAX][MAX], b[MAX][MAX], c[MAX][MAX];

static void fill(long m[MAX][MAX], long n) {
  for (long i = 0; i < n; i++)
    for (long j = 0; j < n; j++)
      m[i][j] = nextRandom() % 1000;
}

static void multiply(long n) {
  for (long i = 0; i < n; i++)
    for (long j = 0; j < n; j++) {
      long sum = 0;
      for (long k = 0; k < n; k++)
        sum += a[i][k] * b[k][j];
      c[i][j] = sum;
    }
}

int main(void) {
  long n = getInt();
  seed = 1;
  fill(a, n);
  fill(b, n);
  multiply(n);
  long trace = 0, hash = 0;
  for (long i = 0; i < n; i++) {
    trace += c[i][i];
    for (long j = 0; j < n; j++)
      hash = (hash * 31 + c[i][j]) % 1000000007;
  }
  report("trace ", trace);
  report("hash ", hash);
  return 0;
}
