// RUN: %check-c %s

// math.h, and the products and quotients of complex numbers.

#include <math.h>
#include <stdio.h>

/// Hides a constant from the optimiser.
static double hide(double x) {
  volatile double hidden = x;
  return hidden;
}

static void show(double a, double b, double c, double d) {
  printf("%.12g %.12g %.12g %.12g\n", a, b, c, d);
}

int main(void) {
  double x = hide(0.75), y = hide(-2.5);
  show(sin(x), cos(x), tan(x), sin(hide(1e22)));
  show(asin(x), acos(x), atan(y), atan2(x, y));
  show(sinh(y), cosh(y), tanh(x), hypot(x, y));
  show(asinh(y), acosh(-y), atanh(x), cbrt(y));
  show(exp(y), exp2(x), expm1(x), pow(x, y));
  show(log(x), log2(x), log10(x), log1p(x));
  show(erf(x), erfc(x), lgamma(y), tgamma(y));
  show(floor(y), ceil(y), round(y), rint(y));
  show(fmod(hide(1e300), 7), remainder(y, 1), sqrt(x), tgamma(hide(11)));
  show(fmax(y, NAN), fdim(x, y), copysign(x, y), log(hide(0)));

  int exponent;
  double whole, fraction = modf(y, &whole), half = frexp(hide(48), &exponent);
  show(whole, fraction, half, exponent);
  printf("%a %a %a\n", fma(hide(0.1), 10, -1), ldexp(x, -1073),
         nextafter(x, 0));
  printf("%ld %d %.5f %.5f\n", lround(y), ilogb(y), sinf(x), powf(x, 2));
  printf("%d %d %d\n", isnan(sqrt(y)) != 0, isinf(exp(hide(1e3))) != 0,
         fpclassify(hide(1e-310)) == FP_SUBNORMAL);

  _Complex double z = __builtin_complex(x, y), w = __builtin_complex(y, 1.0);
  show(__real__(z * w), __imag__(z * w), __real__(z / w), __imag__(z / w));
}

// CHECK: 0.681638760023 0.731688868874 0.931596459944 -0.852200849767
// CHECK-NEXT: 0.848062078981 0.722734247813 -1.19028994968 2.85013585911
// CHECK-NEXT: -6.05020448104 6.13228947966 0.635148952387 2.61007662723
// CHECK-NEXT: -1.64723114637 1.56679923697 0.972955074528 -1.3572088083
// CHECK-NEXT: 0.0820849986239 1.68179283051 1.11700001661 2.05280095712
// CHECK-NEXT: -0.287682072452 -0.415037499279 -0.124938736608 0.559615787935
// CHECK-NEXT: 0.711155633654 0.288844366346 -0.0562437164977 -0.945308720483
// CHECK-NEXT: -3 -2 -3 -2
// CHECK-NEXT: 1 -0.5 0.866025403784 3628800
// CHECK-NEXT: -2.5 3.25 -0.75 -inf
// CHECK-NEXT: -2 -0.5 0.75 6
// CHECK-NEXT: 0x1p-54 0x0.0000000000002p-1022 0x1.7ffffffffffffp-1
// CHECK-NEXT: -3 1 0.68164 0.56250
// CHECK-NEXT: 1 1 1
// CHECK-NEXT: 0.625 7 -0.603448275862 0.758620689655
