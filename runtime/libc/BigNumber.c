//===- BigNumber.c - Natural numbers for exact conversions ----------------===//

#include "BigNumber.h"
#include "Floats.h"

static void trim(BigNumber *number) {
  while (number->count > 0 && number->limbs[number->count - 1] == 0)
    --number->count;
}

void setBig(BigNumber *number, uint64_t value) {
  number->count = 0;
  for (; value != 0; value >>= LimbBits)
    number->limbs[number->count++] = (uint32_t)value;
}

int64_t countBigBits(const BigNumber *number) {
  int64_t last = number->count - 1;
  return last < 0 ? 0 : last * LimbBits + countBits(number->limbs[last]);
}

void multiplyAndAdd(BigNumber *number, uint64_t factor, uint64_t addend) {
  uint64_t carry = addend;
  for (int64_t i = 0, count = number->count; i < count; ++i) {
    carry += number->limbs[i] * factor;
    number->limbs[i] = (uint32_t)carry;
    carry >>= LimbBits;
  }
  if (carry != 0)
    number->limbs[number->count++] = carry;
}

uint64_t divideBig(BigNumber *number, uint64_t divisor) {
  uint64_t remainder = 0;
  for (int64_t i = number->count - 1; i >= 0; --i) {
    uint64_t dividend = remainder << LimbBits | number->limbs[i];
    number->limbs[i] = dividend / divisor;
    remainder = dividend % divisor;
  }
  trim(number);
  return remainder;
}

static void shiftLeft(BigNumber *number, uint64_t bits) {
  multiplyAndAdd(number, 1UL << bits % LimbBits, 0);
  int64_t places = bits / LimbBits;
  if (number->count == 0)
    return;
  number->count += places;
  for (int64_t i = number->count - 1; i >= 0; --i)
    number->limbs[i] = i < places ? 0 : number->limbs[i - places];
}

static bool shiftRight(BigNumber *number, uint64_t bits) {
  int64_t places = minimum(bits / LimbBits, number->count);
  uint64_t lost = 0;
  for (int64_t i = 0; i < places; ++i)
    lost |= number->limbs[i];
  bits %= LimbBits;
  number->count -= places;
  if (number->count > 0)
    lost |= number->limbs[places] & ((1UL << bits) - 1);
  for (int64_t i = 0; i < number->count; ++i) {
    uint64_t high = i + 1 < number->count ? number->limbs[places + i + 1] : 0;
    number->limbs[i] =
        (uint32_t)((high << LimbBits | number->limbs[places + i]) >> bits);
  }
  trim(number);
  return lost != 0;
}

bool scaleByTwos(BigNumber *number, int64_t power) {
  if (power < 0)
    return shiftRight(number, -power);
  shiftLeft(number, power);
  return false;
}

bool scaleByFives(BigNumber *number, int64_t power) {
  enum { MostInLimb = 13 };
  bool isInexact = false;
  for (int64_t left = power < 0 ? -power : power; left > 0;
       left -= MostInLimb) {
    uint64_t factor = 1;
    for (int64_t i = minimum(left, MostInLimb); i > 0; --i)
      factor *= 5;
    if (power > 0)
      multiplyAndAdd(number, factor, 0);
    else
      isInexact |= divideBig(number, factor) != 0;
  }
  return isInexact;
}
