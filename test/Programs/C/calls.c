// RUN: %check-c %s --little-endian
//
// Variadic functions, structs by value, and calls of the wrong type.

#include <stdarg.h>
#include <stdio.h>

typedef struct {
  char letter;
} Tiny;
typedef struct {
  short a, b, c;
} Small;
typedef struct {
  double x;
  long y;
} Pair;
typedef struct {
  long cells[12];
} Large;

static double sum(const char *kinds, ...) {
  va_list list, again;
  va_start(list, kinds);
  va_copy(again, list);
  double total = 0;
  for (const char *kind = kinds; *kind; ++kind) {
    switch (*kind) {
    case 'i':
      total += va_arg(list, int);
      break;
    case 'd':
      total += va_arg(list, double);
      break;
    case 't':
      total += va_arg(list, Tiny).letter;
      break;
    case 's':
      total += va_arg(list, Small).c;
      break;
    case 'p':
      total += va_arg(list, Pair).x;
      break;
    default:
      total += (double)va_arg(list, Large).cells[11];
    }
  }
  total += 1000 * va_arg(again, int);
  va_end(again);
  va_end(list);
  return total;
}

static void say(const char *format, ...) {
  va_list list;
  va_start(list, format);
  vprintf(format, list);
  va_end(list);
}

__attribute__((noinline)) static Large spoil(Large copy, Small small) {
  copy.cells[0] += small.b;
  return copy;
}

__attribute__((noinline)) static long
many(long a, int b, long c, char d, long e, long f, long g, double h, long i,
     long j, long k, long l, long m, long n, long o, long p, short q, float r) {
  return a + b + c + d + e + f + g + (long)h + i + j + k + l + m + n + o + p +
         q + (long)r;
}

int main(void) {
  Large large = {{1, [11] = 70}};
  Small small = {1, 2, 3};
  printf("%g\n", sum("idtspLi", -2, 0.5, (Tiny){'A'}, small, (Pair){0.25, 9},
                     large, 4));
  double (*volatile pointer)(const char *, ...) = sum;
  printf("%g\n", pointer("iiiiiiiidd", 1, 2, 3, 4, 5, 6, 7, 8, 0.5, 0.25));
  say("%s %d %.2f %lld\n", "list", -7, 2.5, 1LL << 40);
  printf("%ld %ld\n", spoil(large, small).cells[0], large.cells[0]);
  volatile int one = 1;
  printf("%ld\n", many(one, -one, 3, 4, 5, 6, 7, 8.5, 9, 10, 11, 12, 13, 14, 15,
                       16, (short)-one, 2.5F * (float)one));
}

// CHECK: -1859.25
// CHECK-NEXT: 1036.75
// CHECK-NEXT: list -7 2.50 1099511627776
// CHECK-NEXT: 3 1
// CHECK-NEXT: 134
