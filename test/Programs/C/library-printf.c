// RUN: %check-c %s

// Formatted output, with the cases in which rounding or padding is delicate.

#define _GNU_SOURCE
#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

int main(void) {
  printf("[%d] [%5d] [%-5d] [%05d] [%+d] [% d]\n", -1, 2, 3, -4, 5, 6);
  printf("[%.0d] [%.3d] [%*d] [%.*d]\n", 0, -7, -4, 8, -1, 9);
  printf("[%#x] [%#X] [%#o] [%#.0o] [%#x]\n", 255, 255, 8, 0, 0);
  printf("%hhd %hu %u %ld %zu\n", 200, -1, -1, INT64_MIN, SIZE_MAX);
  printf("%" PRId8 " %" PRIx64 "\n", (int8_t)-3, UINT64_C(1) << 40);
  char unterminated[] = {'a', 'b'};
  printf("[%c] [%4s] [%-4.2s] [%ls] 100%%\n", 'x', "ab", unterminated, L"w");
  printf("[%p] [%p]\n", NULL, (void *)0x1234);

  printf("%.0f %.0f %.0f %.2f %.2f %f\n", 0.5, 1.5, 2.5, 0.125, 1.005, -0.0);
  printf("%.55f\n%.0f\n", 0.1, 1e50);
  printf("%e %.0e %.16E %.3e\n", 0.0, 9.5, DBL_MAX, 5e-324);
  printf("%g %g %g %g %#g %.17g\n", 1e5, 999999.5, 1e-4, 1e-5, 1.0, 0.1);
  printf("%a %.1a %A %a\n", 1.0, 1.96875, -0.1, 5e-324);
  printf("[%08.2f] [%-7.1f] [%05f] [%F]\n", -3.14159, 2.0, INFINITY, NAN);

  char text[4];
  int count = 0;
  int length = snprintf(text, sizeof text, "%d%n!", 12345, &count);
  printf("%s %d %d %d\n", text, length, count, snprintf(NULL, 0, "%f", 1e308));
  char *allocated;
  length = asprintf(&allocated, "%s-%03d", "page", 7);
  printf("%s %d\n", allocated, length);
  free(allocated);
}

// CHECK: [-1] [    2] [3    ] [-0004] [+5] [ 6]
// CHECK-NEXT: [] [-007] [8   ] [9]
// CHECK-NEXT: [0xff] [0XFF] [010] [0] [0]
// CHECK-NEXT: -56 65535 4294967295 -9223372036854775808 18446744073709551615
// CHECK-NEXT: -3 10000000000
// CHECK-NEXT: [x] [  ab] [ab  ] [w] 100%
// CHECK-NEXT: [(nil)] [0x1234]
// CHECK-NEXT: 0 2 2 0.12 1.00 -0.000000
// CHECK-NEXT: 0.1000000000000000055511151231257827021181583404541015625
// CHECK-NEXT: 100000000000000007629769841091887003294964970946560
// CHECK-NEXT: 0.000000e+00 1e+01 1.7976931348623157E+308 4.941e-324
// CHECK-NEXT: 100000 1e+06 0.0001 1e-05 1.00000 0.10000000000000001
// CHECK-NEXT: 0x1p+0 0x2.0p+0 -0X1.999999999999AP-4 0x0.0000000000001p-1022
// CHECK-NEXT: [-0003.14] [2.0    ] [  inf] [NAN]
// CHECK-NEXT: 123 6 5 316
// CHECK-NEXT: page-007 8
