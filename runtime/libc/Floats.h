//===- Floats.h - The bits of floating-point numbers --------------*- C -*-===//

#ifndef PREV_RUNTIME_LIBC_FLOATS_H
#define PREV_RUNTIME_LIBC_FLOATS_H

#include "Library.h"

enum { FractionBits = 52, LeastExponent = -1074 };

static inline uint64_t getBits(double x) {
  return __builtin_bit_cast(uint64_t, x);
}
static inline double fromBits(uint64_t bits) {
  return __builtin_bit_cast(double, bits);
}

static const uint64_t kSignBit = 1UL << 63;
static const uint64_t kInfinityBits = 0x7FFUL << FractionBits;

static inline bool isNegative(double x) { return getBits(x) & kSignBit; }
static inline bool isFinite(double x) {
  return (getBits(x) & ~kSignBit) < kInfinityBits;
}
static inline bool isNaN(double x) {
  return (getBits(x) & ~kSignBit) > kInfinityBits;
}

/// The magnitude of a finite `x` is getSignificand(x) * 2^getExponent(x).
static inline int64_t getExponent(double x) {
  return maximum((getBits(x) & ~kSignBit) >> FractionBits, 1) - 1 +
         LeastExponent;
}

static inline uint64_t getSignificand(double x) {
  return (getBits(x) & ~kSignBit) -
         ((uint64_t)(getExponent(x) - LeastExponent) << FractionBits);
}

static inline int64_t countBits(uint64_t value) {
  return value == 0 ? 0 : 64 - __builtin_clzl(value);
}

/// Rounds significand * 2^exponent to a `double`, or to one that a `float`
/// holds. The lowest bit may stand for any that were dropped, if there are at
/// least 55 bits. Sets `*isOutOfRange` on overflow and on inexact underflow.
double roundToFormat(uint64_t significand, int64_t exponent, bool isSingle,
                     bool *isOutOfRange) INTERNAL(roundToFormat);

/// Divides by 2^shift, to the nearest and then to the even.
static inline uint64_t shiftAndRound(uint64_t value, int64_t shift) {
  if (shift >= 64)
    return shift == 64 && value > kSignBit;
  uint64_t kept = value >> shift;
  uint64_t rest = value << (64 - shift);
  return kept + (rest > kSignBit || (rest == kSignBit && kept & 1));
}

#endif // PREV_RUNTIME_LIBC_FLOATS_H
