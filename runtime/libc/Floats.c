//===- Floats.c - Rounding an exact number to floating point --------------===//

#include "Floats.h"

#include <float.h>

double roundToFormat(uint64_t significand, int64_t exponent, bool isSingle,
                     bool *isOutOfRange) {
  if (significand == 0)
    return 0;
  int64_t precision = isSingle ? FLT_MANT_DIG : DBL_MANT_DIG;
  int64_t leastNormal = isSingle ? FLT_MIN_EXP : DBL_MIN_EXP;
  // From here on, the number is below 2^top and at least half of that.
  int64_t top = exponent + countBits(significand);
  significand <<= 64 - countBits(significand);

  int64_t shift = 64 - precision;
  if (top < leastNormal) {
    // As on x86, a number is not tiny if its full precision rounds to normal.
    bool isTiny =
        top + (int64_t)(shiftAndRound(significand, shift) >> precision) <
        leastNormal;
    shift += leastNormal - top;
    if (isTiny && (shift >= 64 || significand << (64 - shift) != 0))
      *isOutOfRange = true;
  }
  uint64_t rounded = shiftAndRound(significand, shift);
  exponent = top - 64 + shift;
  if (rounded == 0)
    return 0;
  if (exponent + countBits(rounded) > (isSingle ? FLT_MAX_EXP : DBL_MAX_EXP)) {
    *isOutOfRange = true;
    return fromBits(kInfinityBits);
  }
  if (exponent == LeastExponent)
    return fromBits(rounded);
  return fromBits(getBits((double)rounded) +
                  ((uint64_t)exponent << FractionBits));
}
