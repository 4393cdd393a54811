// RUN: %check-c %s --little-endian
//
// Floats, wide integers and vectors.

#include <math.h>
#include <stdio.h>

typedef unsigned __int128 Wide;
typedef int Four __attribute__((vector_size(16)));
typedef float Floats __attribute__((vector_size(16)));

static void show(Wide n) {
  printf("%016lx%016lx\n", (unsigned long)(n >> 64), (unsigned long)n);
}

__attribute__((noinline)) static Four mix(Four a, Four b) {
  return __builtin_shufflevector(a * b, a > b, 3, 4, 1, 6);
}

static struct {
  char tag;
  Wide wide;
  Four four;
} aligned = {'w', (Wide)3 << 100, {1, 2, 3, 4}};

int main(void) {
  volatile float third = 1.0F / 3;
  volatile double zero = 0;
  volatile long large = 0x7fffffbfffffffff;
  printf("%a %a %a\n", third * third + 1, (float)large,
         (double)(unsigned long)-large);
  printf("%d %d %d %d\n", zero / zero >= 1, !(zero / zero < 1), -zero == zero,
         isnan(zero / zero) != 0);
  printf("%ld %u %g %g %g\n", (long)(zero - 2.9), (unsigned)(zero + 4e9),
         floor(zero - 0.5), fmod(zero - 7.5, 2), sqrtf(third));

  volatile Wide a = (Wide)0x123456789abcdef << 64 | 0xfedcba9876543210,
                b = 1000000007;
  show(a * a);
  show(a / b);
  show((Wide)(-(__int128)a % (__int128)b));
  show(a << (int)(zero + 67) | a >> (int)(zero + 3));
  show((Wide)(zero + 1e30));
  printf("%a %a\n", (double)a, (float)-(__int128)a);
  volatile unsigned _BitInt(200) huge = 1;
  for (int i = 1; i <= 45; ++i)
    huge = huge * i;
  show((Wide)(huge / 1000003 >> 70));

  volatile int lane = 2;
  Four mixed = mix(aligned.four, (Four){4, 1, lane, -1});
  Floats halves = __builtin_convertvector(mixed, Floats) / 2;
  printf("%d %d %g %d\n", mixed[0], mixed[lane], halves[3],
         (int)(aligned.wide >> 100));
}

// CHECK: 0x1.1c71c8p+0 0x1.fffffep+62 0x1.0000008p+63
// CHECK-NEXT: 0 1 1 1
// CHECK-NEXT: -2 4000000000 -1 -1.5 0.57735
// CHECK-NEXT: 422871b7939f74acdeec6cd7a44a4100
// CHECK-NEXT: 0000000004e2fff8a480a8f47507e0e0
// CHECK-NEXT: ffffffffffffffffffffffffdb13b410
// CHECK-NEXT: f6e5fceff3b5f9bdffdb97530eca8642
// CHECK-NEXT: 0000000c9f2c9cd04675000000000000
// CHECK-NEXT: 0x1.23456789abcdfp+120 -0x1.234568p+120
// CHECK-NEXT: 000000014764f73c0d305b690689f91f
// CHECK-NEXT: -4 2 -0.5 3
