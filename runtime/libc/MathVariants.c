//===- MathVariants.c - math.h for float and long double ------------------===//
//
// MMIX computes only in `double`, and `long double` is the same type.
//
//===----------------------------------------------------------------------===//

#include "Floats.h"

#include <math.h>

/// Defines both variants of a function of one argument, or of two.
#define UNARY(name)                                                            \
  float name##f(float x) { return (float)name((double)x); }                    \
  long double name##l(long double x) { return name((double)x); }
#define BINARY(name)                                                           \
  float name##f(float x, float y) { return (float)name((double)x, y); }        \
  long double name##l(long double x, long double y) {                          \
    return name((double)x, y);                                                 \
  }
#define WITH_SECOND(name, Type)                                                \
  float name##f(float x, Type y) { return (float)name((double)x, y); }         \
  long double name##l(long double x, Type y) { return name((double)x, y); }
#define TO_INTEGER(name, Type)                                                 \
  Type name##f(float x) { return name((double)x); }                            \
  Type name##l(long double x) { return name((double)x); }

UNARY(acos)
UNARY(acosh)
UNARY(asin)
UNARY(asinh)
UNARY(atan)
UNARY(atanh)
UNARY(cbrt)
UNARY(ceil)
UNARY(cos)
UNARY(cosh)
UNARY(erf)
UNARY(erfc)
UNARY(exp)
UNARY(exp2)
UNARY(expm1)
UNARY(fabs)
UNARY(floor)
UNARY(lgamma)
UNARY(log)
UNARY(log10)
UNARY(log1p)
UNARY(log2)
UNARY(logb)
UNARY(nearbyint)
UNARY(rint)
UNARY(round)
UNARY(sin)
UNARY(sinh)
UNARY(sqrt)
UNARY(tan)
UNARY(tanh)
UNARY(tgamma)
UNARY(trunc)

BINARY(atan2)
BINARY(copysign)
BINARY(fdim)
BINARY(fmax)
BINARY(fmin)
BINARY(fmod)
BINARY(hypot)
BINARY(pow)
BINARY(remainder)

WITH_SECOND(frexp, int *)
WITH_SECOND(ldexp, int)
WITH_SECOND(scalbln, long)
WITH_SECOND(scalbn, int)

TO_INTEGER(ilogb, int)
TO_INTEGER(llrint, long long)
TO_INTEGER(llround, long long)
TO_INTEGER(lrint, long)
TO_INTEGER(lround, long)

float nanf(const char *payload) { return NAN; }
long double nanl(const char *payload) { return NAN; }

float modff(float x, float *whole) {
  double wide;
  float fraction = (float)modf((double)x, &wide);
  *whole = (float)wide;
  return fraction;
}

long double modfl(long double x, long double *whole) {
  double narrow;
  double fraction = modf(x, &narrow);
  *whole = narrow;
  return fraction;
}

float remquof(float x, float y, int *lowBits) {
  return (float)remquo((double)x, y, lowBits);
}

long double remquol(long double x, long double y, int *lowBits) {
  return remquo(x, y, lowBits);
}

long double fmal(long double x, long double y, long double z) {
  return fma(x, y, z);
}

float nexttowardf(float x, long double y) {
  if (isNaN(x) || isNaN(y))
    return (float)(x + y);
  if (x == y)
    return (float)y;
  if (x == 0)
    return y < 0 ? -0x1p-149F : 0x1p-149F;
  uint32_t bits = __builtin_bit_cast(uint32_t, x);
  return __builtin_bit_cast(float, (x < y) == (x > 0) ? bits + 1 : bits - 1);
}

float nextafterf(float x, float y) { return nexttowardf(x, y); }
long double nextafterl(long double x, long double y) { return nextafter(x, y); }

long double nexttowardl(long double x, long double y) {
  return nextafter(x, y);
}
