//===- BigNumber.h - Natural numbers for exact conversions --------*- C -*-===//

#ifndef PREV_RUNTIME_LIBC_BIGNUMBER_H
#define PREV_RUNTIME_LIBC_BIGNUMBER_H

#include "Library.h"

/// Reading 800 digits of the least `double` takes fewer than 2,800 bits.
enum { LimbBits = 32, MostLimbs = 96 };

typedef struct {
  /// The highest limb is not zero.
  int64_t count;
  /// From the lowest. Each uses half of its cell, so that a product fits.
  uint64_t limbs[MostLimbs];
} BigNumber;

void setBig(BigNumber *number, uint64_t value) INTERNAL(setBig);
int64_t countBigBits(const BigNumber *number) INTERNAL(countBigBits);

/// The operands must fit into a limb.
void multiplyAndAdd(BigNumber *number, uint64_t factor, uint64_t addend)
    INTERNAL(multiplyAndAdd);
/// Returns the remainder. The divisor must fit into a limb.
uint64_t divideBig(BigNumber *number, uint64_t divisor) INTERNAL(divideBig);

/// These multiply by a power, which may be negative, and round down. They
/// return whether that lost anything.
bool scaleByTwos(BigNumber *number, int64_t power) INTERNAL(scaleByTwos);
bool scaleByFives(BigNumber *number, int64_t power) INTERNAL(scaleByFives);

/// The number must fit into a cell.
static inline uint64_t getSmall(const BigNumber *number) {
  uint64_t low = number->count > 0 ? number->limbs[0] : 0;
  return number->count > 1 ? number->limbs[1] << LimbBits | low : low;
}

#endif // PREV_RUNTIME_LIBC_BIGNUMBER_H
