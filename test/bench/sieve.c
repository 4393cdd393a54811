// sieve: stresses strided stores and scans of a bool array. Size: rounds, at
// most 100000.
#include "bench.h"

static void report(char *label, long value) {
  putString(label);
  putInt(value);
  putChar('\n');
}

enum { MAX = 300000 };
static _Bool composite[MAX + 1];

static void sieve(long limit) {
  for (long i = 0; i <= limit; i++)
    composite[i] = 0;
  for (long i = 2; i * i <= limit; i++)
    if (!composite[i])
      for (long j = i * i; j <= limit; j += i)
        composite[j] = 1;
}

int main(void) {
  long rounds = getInt();
  long count = 0, sum = 0;
  for (long round = 0; round < rounds; round++) {
    long limit = MAX - round;
    sieve(limit);
    for (long i = 2; i <= limit; i++)
      if (!composite[i]) {
        count++;
        sum += i;
      }
  }
  report("primes ", count);
  report("sum ", sum);
  return 0;
}
