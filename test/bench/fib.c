// fib: stresses calls and returns, through doubly recursive Fibonacci.
#include "bench.h"

static void report(char *label, long value) {
  putString(label);
  putInt(value);
  putChar('\n');
}

static long fib(long n) {
  if (n < 2)
    return n;
  return fib(n - 1) + fib(n - 2);
}

int main(void) {
  long n = getInt();
  long last = 0;
  long sum = 0;
  for (long i = 0; i <= n; i++) {
    last = fib(i);
    sum += last;
  }
  report("fib ", last);
  report("sum ", sum);
  return 0;
}
