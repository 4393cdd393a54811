//===- Integers.c - Arithmetic on integers --------------------------------===//

#include <inttypes.h>
#include <stdlib.h>
#include <strings.h>

/// The least number stays as it is, without overflow.
static long getMagnitude(long n) { return n < 0 ? (long)-(unsigned long)n : n; }

int abs(int n) { return getMagnitude(n); }
long labs(long n) { return getMagnitude(n); }
long long llabs(long long n) { return getMagnitude(n); }
intmax_t imaxabs(intmax_t n) { return getMagnitude(n); }

div_t div(int a, int b) { return (div_t){a / b, a % b}; }
ldiv_t ldiv(long a, long b) { return (ldiv_t){a / b, a % b}; }
lldiv_t lldiv(long long a, long long b) { return (lldiv_t){a / b, a % b}; }
imaxdiv_t imaxdiv(intmax_t a, intmax_t b) { return (imaxdiv_t){a / b, a % b}; }

int ffs(int n) { return __builtin_ffs(n); }
