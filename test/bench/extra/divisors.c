// divisors: stresses division by variables. Size: the largest number.
#include "../bench.h"

static long gcd(long a, long b) { return b != 0 ? gcd(b, a % b) : a; }

int main(void) {
  long total = 0;
  long n = getInt();
  for (long a = 1; a <= n; a++)
    for (long b = 1; b <= a; b++)
      total += a / gcd(a, b);
  putInt(total);
  return 0;
}
