//===- Complex.c - Products and quotients of complex numbers --------------===//
//
// Clang calls these for `*` and `/`. They take a + bi and c + di, and follow
// Annex G of the C standard, for which a number with an infinite part is
// infinite even if its other part is NaN.
//
//===----------------------------------------------------------------------===//

#include "Floats.h"

#include <math.h>

_Complex double multiplyDoubles(double a, double b, double c,
                                double d) __asm__("__muldc3");
_Complex double divideDoubles(double a, double b, double c,
                              double d) __asm__("__divdc3");
_Complex float multiplyFloats(float a, float b, float c,
                              float d) __asm__("__mulsc3");
_Complex float divideFloats(float a, float b, float c,
                            float d) __asm__("__divsc3");

static bool isInfinite(double x) { return fabs(x) == HUGE_VAL; }

/// Keeps only the direction of an infinite number, and makes a NaN zero.
static double simplify(double part, bool isOfInfinity) {
  if (isOfInfinity)
    return copysign(isInfinite(part), part);
  return isNaN(part) ? copysign(0, part) : part;
}

_Complex double multiplyDoubles(double a, double b, double c, double d) {
  double real = a * c - b * d, imaginary = a * d + b * c;
  if (!isNaN(real) || !isNaN(imaginary))
    return __builtin_complex(real, imaginary);
  bool isLeftInfinite = isInfinite(a) || isInfinite(b);
  bool isRightInfinite = isInfinite(c) || isInfinite(d);
  if (!isLeftInfinite && !isRightInfinite && !isInfinite(a * c) &&
      !isInfinite(b * d) && !isInfinite(a * d) && !isInfinite(b * c))
    return __builtin_complex(real, imaginary);
  a = simplify(a, isLeftInfinite);
  b = simplify(b, isLeftInfinite);
  c = simplify(c, isRightInfinite);
  d = simplify(d, isRightInfinite);
  return __builtin_complex(HUGE_VAL * (a * c - b * d),
                           HUGE_VAL * (a * d + b * c));
}

_Complex double divideDoubles(double a, double b, double c, double d) {
  // Smith's method, which does not square the divisor.
  double real, imaginary;
  if (fabs(c) < fabs(d)) {
    double ratio = c / d, divisor = c * ratio + d;
    real = (a * ratio + b) / divisor;
    imaginary = (b * ratio - a) / divisor;
  } else {
    double ratio = d / c, divisor = d * ratio + c;
    real = (b * ratio + a) / divisor;
    imaginary = (b - a * ratio) / divisor;
  }
  if (!isNaN(real) || !isNaN(imaginary))
    return __builtin_complex(real, imaginary);

  if (c == 0 && d == 0)
    return __builtin_complex(copysign(HUGE_VAL, c) * a,
                             copysign(HUGE_VAL, c) * b);
  double scale = NAN;
  if ((isInfinite(a) || isInfinite(b)) && isFinite(c) && isFinite(d)) {
    a = simplify(a, true);
    b = simplify(b, true);
    scale = HUGE_VAL;
  } else if ((isInfinite(c) || isInfinite(d)) && isFinite(a) && isFinite(b)) {
    c = simplify(c, true);
    d = simplify(d, true);
    scale = 0;
  }
  return __builtin_complex(scale * (a * c + b * d), scale * (b * c - a * d));
}

_Complex float multiplyFloats(float a, float b, float c, float d) {
  return (_Complex float)multiplyDoubles(a, b, c, d);
}

_Complex float divideFloats(float a, float b, float c, float d) {
  return (_Complex float)divideDoubles(a, b, c, d);
}
