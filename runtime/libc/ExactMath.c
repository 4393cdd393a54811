//===- ExactMath.c - The functions of math.h that round at most once ------===//
//
// newlib's versions work on halves of 32 bits, and its `fma` rounds twice.
//
//===----------------------------------------------------------------------===//

#include "Floats.h"

#include <limits.h>
#include <math.h>

// The back end has instructions for these.
double sqrt(double x) { return __builtin_sqrt(x); }
double fabs(double x) { return __builtin_fabs(x); }
double floor(double x) { return __builtin_floor(x); }
double ceil(double x) { return __builtin_ceil(x); }
double trunc(double x) { return __builtin_trunc(x); }
double rint(double x) { return __builtin_rint(x); }
double nearbyint(double x) { return __builtin_nearbyint(x); }
double copysign(double x, double sign) { return __builtin_copysign(x, sign); }

double nan(const char *payload) { return __builtin_nan(""); }
double fdim(double x, double y) { return x <= y ? 0 : x - y; }
double fmax(double x, double y) { return x > y || isNaN(y) ? x : y; }
double fmin(double x, double y) { return x < y || isNaN(y) ? x : y; }

double round(double x) {
  double whole = trunc(x);
  return fabs(x - whole) >= 0.5 ? whole + copysign(1, x) : whole;
}

static long toLong(double x) { return fabs(x) < 0x1p63 ? (long)x : LONG_MIN; }

long lrint(double x) { return toLong(rint(x)); }
long lround(double x) { return toLong(round(x)); }
long long llrint(double x) { return lrint(x); }
long long llround(double x) { return lround(x); }

double modf(double x, double *whole) {
  *whole = trunc(x);
  return copysign(x == *whole ? 0 : x - *whole, x);
}

static bool isOrdinary(double x) { return x != 0 && isFinite(x); }

/// Returns significand * 2^exponent, with the sign of `sign`.
static double compose(double sign, uint64_t significand, int64_t exponent,
                      bool isSingle) {
  bool isOutOfRange;
  return copysign(roundToFormat(significand, exponent, isSingle, &isOutOfRange),
                  sign);
}

int ilogb(double x) {
  if (!isOrdinary(x))
    return x == 0 ? FP_ILOGB0 : isNaN(x) ? FP_ILOGBNAN : INT_MAX;
  return getExponent(x) + countBits(getSignificand(x)) - 1;
}

double logb(double x) {
  if (x == 0)
    return -HUGE_VAL;
  return isFinite(x) ? ilogb(x) : x * x;
}

double scalbln(double x, long power) {
  // Multiplying by a normal power of two rounds once.
  if (power >= -1022 && power <= 1023)
    return x * fromBits((uint64_t)(power + 1023) << FractionBits);
  if (!isOrdinary(x))
    return x;
  return compose(x, getSignificand(x),
                 getExponent(x) + maximum(minimum(power, INT_MAX), INT_MIN),
                 false);
}

double scalbn(double x, int power) { return scalbln(x, power); }
double ldexp(double x, int power) { return scalbln(x, power); }

double frexp(double x, int *power) {
  *power = isOrdinary(x) ? ilogb(x) + 1 : 0;
  return scalbln(x, -*power);
}

double nextafter(double x, double y) {
  if (isNaN(x) || isNaN(y))
    return x + y;
  if (x == y)
    return y;
  if (x == 0)
    return copysign(fromBits(1), y);
  return fromBits((x < y) == (x > 0) ? getBits(x) + 1 : getBits(x) - 1);
}

double nexttoward(double x, long double y) { return nextafter(x, y); }

/// Also gives the low bits of the quotient's magnitude.
static double divide(double x, double y, uint64_t *quotient) {
  *quotient = 0;
  if (y == 0 || isNaN(y) || !isFinite(x))
    return NAN;
  if (fabs(x) < fabs(y))
    return x;
  // Long division, by as many bits as a cell has to spare.
  uint64_t divisor = getSignificand(y);
  uint64_t rest = getSignificand(x);
  int64_t left = getExponent(x) - getExponent(y);
  do {
    int64_t step = minimum(left, 63 - FractionBits);
    rest <<= step;
    *quotient = (*quotient << step) + rest / divisor;
    rest %= divisor;
    left -= step;
  } while (left > 0);
  return copysign(scalbln((double)rest, getExponent(y)), x);
}

double fmod(double x, double y) {
  uint64_t quotient;
  return divide(x, y, &quotient);
}

double remquo(double x, double y, int *lowBits) {
  uint64_t quotient;
  double rest = divide(x, y, &quotient);
  double twice = 2 * fabs(rest);
  int carry =
      isFinite(y) && (twice > fabs(y) || (twice == fabs(y) && quotient & 1));
  // glibc keeps three bits of the quotient, and then rounds it.
  int bits = (int)(quotient % 8) + carry;
  *lowBits = isNegative(x) == isNegative(y) ? bits : -bits;
  return carry ? rest - copysign(y, x) : rest;
}

double remainder(double x, double y) {
  int lowBits;
  return remquo(x, y, &lowBits);
}

/// The number (high * 2^64 + low) * 2^exponent.
typedef struct {
  uint64_t high, low;
  int64_t exponent;
} Wide;

/// The lowest bit stands for any that are dropped.
static void raiseExponent(Wide *number, int64_t exponent) {
  while (number->exponent < exponent) {
    int64_t step = minimum(exponent - number->exponent, 63);
    bool losesBits = number->low << (64 - step) != 0;
    number->low = number->high << (64 - step) | number->low >> step | losesBits;
    number->high >>= step;
    number->exponent += step;
  }
}

/// Gives the significand `bits` bits.
static uint64_t normalise(double x, int64_t bits, int64_t *exponent) {
  int64_t shift = bits - countBits(getSignificand(x));
  *exponent += getExponent(x) - shift;
  return getSignificand(x) << shift;
}

/// The product has 125 or 126 bits, of which the lowest 20 are zeros.
static void multiply(Wide *product, double x, double y) {
  product->exponent = 0;
  uint64_t a = normalise(x, 63, &product->exponent);
  uint64_t b = normalise(y, 63, &product->exponent);
  uint64_t aLow = (uint32_t)a, bLow = (uint32_t)b;
  uint64_t middle = (a >> 32) * bLow + aLow * (b >> 32) + (aLow * bLow >> 32);
  product->high = (a >> 32) * (b >> 32) + (middle >> 32);
  product->low = a * b;
}

static void negate(Wide *number) {
  number->low = -number->low;
  number->high = ~number->high + (number->low == 0);
}

static double fuse(double x, double y, double z, bool isSingle) {
  if (!isOrdinary(x) || !isOrdinary(y))
    return x * y + z;
  if (!isOrdinary(z))
    return z == 0 ? x * y : z;

  Wide sum, addend;
  multiply(&sum, x, y);
  addend.exponent = -64;
  addend.high = normalise(z, 62, &addend.exponent);
  addend.low = 0;
  raiseExponent(&sum, addend.exponent);
  raiseExponent(&addend, sum.exponent);

  if ((isNegative(x) != isNegative(y)) != isNegative(z))
    negate(&sum);
  sum.low += addend.low;
  sum.high += addend.high + (sum.low < addend.low);
  if (sum.high == 0 && sum.low == 0)
    return 0;
  double sign = sum.high & kSignBit ? -z : z;
  if (sum.high & kSignBit)
    negate(&sum);
  raiseExponent(&sum, sum.exponent + countBits(sum.high));
  return compose(sign, sum.low, sum.exponent, isSingle);
}

double fma(double x, double y, double z) { return fuse(x, y, z, false); }
float fmaf(float x, float y, float z) { return (float)fuse(x, y, z, true); }
