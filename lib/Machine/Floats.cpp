//===- Floats.cpp - MMIX's floating-point arithmetic ----------------------===//
//
// An operation works on 128-bit integers, and `pack` rounds the outcome. Where
// bits are lost on the way, the lowest one is set, far below what is kept.
//
//===----------------------------------------------------------------------===//

#include "Machine/Floats.h"

#include "llvm/ADT/bit.h"

#include <algorithm>
#include <cmath>

using namespace prev::mmix;
using namespace prev::mmix::fp;
using llvm::bit_cast;

using Word = uint64_t;
using Wide = __uint128_t;

constexpr Word kSign = Word(1) << 63;
constexpr Word kInfinity = Word(0x7FF) << 52;
constexpr Word kQuiet = Word(1) << 51;

namespace {

struct Format {
  int fractionBits;
  int exponentBits;

  /// The weight of the last bit of a subnormal number is 2 to this power.
  constexpr int getLeastExponent() const {
    return 2 - (1 << (exponentBits - 1)) - fractionBits;
  }
  constexpr Word getLeastNormal() const { return Word(1) << fractionBits; }
  constexpr Word getSign() const { return getLeastNormal() << exponentBits; }
  constexpr Word getInfinity() const { return getSign() - getLeastNormal(); }
};

/// A finite number: `digits` times 2 to the power of `exponent`.
struct Number {
  Wide digits;
  int exponent;
  bool isNegative;
};

struct Rounded {
  Wide digits;
  bool isInexact;
};

} // namespace

constexpr Format kDouble = {52, 11};
constexpr Format kShort = {23, 8};

static Word magnitude(Word x) { return x & ~kSign; }
static bool isNegative(Word x) { return x >= kSign; }
static bool isZero(Word x) { return magnitude(x) == 0; }
static bool isInfinite(Word x) { return magnitude(x) == kInfinity; }
static bool isNaN(Word x) { return magnitude(x) > kInfinity; }
static bool isSignalling(Word x) { return isNaN(x) && (x & kQuiet) == 0; }

static Result invalid(Word sign) {
  return {(sign & kSign) | kInfinity | kQuiet, Invalid};
}

static Result passNaN(Word y, Word z) {
  return {(isNaN(z) ? z : y) | kQuiet,
          isSignalling(y) || isSignalling(z) ? Invalid : 0U};
}

//===----------------------------------------------------------------------===//
// Rounding
//===----------------------------------------------------------------------===//

static int countDigits(Wide digits) {
  Word high = digits >> 64;
  return high != 0 ? 64 + llvm::bit_width(high) : llvm::bit_width(Word(digits));
}

static Number unpack(Word x, Format format = kDouble) {
  Word bits = x & (format.getSign() - 1);
  Word binade = std::max<Word>(bits >> format.fractionBits, 1) - 1;
  return {bits - (binade << format.fractionBits),
          format.getLeastExponent() + static_cast<int>(binade), bits != x};
}

/// Gives a number that is not zero `count` digits, which are no fewer than now.
static Number stretch(Number x, int count) {
  int shift = count - countDigits(x.digits);
  return {x.digits << shift, x.exponent - shift, x.isNegative};
}

/// Rounds to a multiple of 2^`exponent`. There are fewer than 127 digits.
static Rounded roundAt(Number x, int exponent, Rounding mode) {
  if (exponent <= x.exponent)
    return {x.digits << (x.exponent - exponent), false};
  int shift = std::min(exponent - x.exponent, 127);
  Wide kept = x.digits >> shift;
  Wide lost = x.digits - (kept << shift);
  Rounding outwards = x.isNegative ? Rounding::Down : Rounding::Up;
  bool grows = mode == Rounding::Near ? lost + kept % 2 > Wide(1) << (shift - 1)
                                      : mode == outwards && lost != 0;
  return {kept + grows, lost != 0};
}

static Result pack(Number x, Rounding mode, Format format = kDouble) {
  Word sign = x.isNegative ? format.getSign() : 0;
  if (x.digits == 0)
    return {sign};
  int binade = std::max(x.exponent + countDigits(x.digits) - 1 -
                            format.fractionBits - format.getLeastExponent(),
                        0);
  auto [digits, isInexact] =
      roundAt(x, format.getLeastExponent() + binade, mode);
  // The leading digit, and a carry out of it, add to the exponent.
  Wide bits = (Wide(binade) << format.fractionBits) + digits;
  if (bits >= format.getInfinity())
    return {sign | format.getInfinity(), Overflow | Inexact};
  return {sign | Word(bits),
          (isInexact ? Inexact : 0U) |
              (bits < format.getLeastNormal() ? Underflow : 0U)};
}

//===----------------------------------------------------------------------===//
// Arithmetic
//===----------------------------------------------------------------------===//

/// Adds two finite numbers, with 64 more digits than the larger has.
static Number addFinite(Word y, Word z) {
  if (magnitude(y) < magnitude(z))
    std::swap(y, z);
  Number large = unpack(y);
  Number small = unpack(z);
  int exponent = large.exponent - 64;
  auto [digits, isInexact] = roundAt(small, exponent, Rounding::Off);
  digits |= isInexact;
  return {(large.digits << 64) + (isNegative(y ^ z) ? -digits : digits),
          exponent, large.isNegative};
}

Result fp::add(Word y, Word z, Rounding mode) {
  if (isNaN(y) || isNaN(z))
    return passNaN(y, z);
  if (y == (z ^ kSign))
    return isInfinite(z) ? invalid(z)
                         : Result{mode == Rounding::Down ? kSign : 0};
  if (isInfinite(y) || isInfinite(z))
    return {isInfinite(y) ? y : z};
  return pack(addFinite(y, z), mode);
}

Result fp::subtract(Word y, Word z, Rounding mode) {
  return add(y, isNaN(z) ? z : z ^ kSign, mode);
}

Result fp::multiply(Word y, Word z, Rounding mode) {
  if (isNaN(y) || isNaN(z))
    return passNaN(y, z);
  Word sign = (y ^ z) & kSign;
  if (isInfinite(y) || isInfinite(z))
    return isZero(y) || isZero(z) ? invalid(sign) : Result{sign | kInfinity};
  Number a = unpack(y);
  Number b = unpack(z);
  return pack({a.digits * b.digits, a.exponent + b.exponent, sign != 0}, mode);
}

Result fp::divide(Word y, Word z, Rounding mode) {
  if (isNaN(y) || isNaN(z))
    return passNaN(y, z);
  Word sign = (y ^ z) & kSign;
  if (isInfinite(y))
    return isInfinite(z) ? invalid(sign) : Result{sign | kInfinity};
  if (isZero(z))
    return isZero(y) ? invalid(sign) : Result{sign | kInfinity, DivisionByZero};
  if (isZero(y) || isInfinite(z))
    return {sign};
  Number a = stretch(unpack(y), 53 + 60);
  Number b = stretch(unpack(z), 53);
  Wide quotient = a.digits / b.digits;
  return pack({quotient | (quotient * b.digits != a.digits),
               a.exponent - b.exponent, sign != 0},
              mode);
}

Result fp::remainder(Word y, Word z) {
  if (isNaN(y) || isNaN(z))
    return passNaN(y, z);
  if (isInfinite(y) || isZero(z))
    return invalid(y);
  if (isInfinite(z))
    return {y};
  // IEEE 754 leaves the host no choice here.
  auto x =
      bit_cast<Word>(std::remainder(bit_cast<double>(y), bit_cast<double>(z)));
  return isZero(x) ? Result{y & kSign} : pack(unpack(x), Rounding::Off);
}

Result fp::squareRoot(Word z, Rounding mode) {
  if (isNegative(z) && !isZero(z))
    return invalid(z);
  if (isNaN(z))
    return passNaN(z, z);
  if (isZero(z) || isInfinite(z))
    return {z};
  Number x = stretch(unpack(z), 120);
  if (x.exponent % 2 != 0)
    x = stretch(x, 121);
  // From the host's estimate, a step of Newton's method is at most 1 too high.
  Wide root = static_cast<Word>(std::sqrt(static_cast<double>(x.digits)));
  root = (root + x.digits / root) / 2;
  root -= root * root > x.digits;
  return pack({root | (root * root != x.digits), x.exponent / 2, false}, mode);
}

//===----------------------------------------------------------------------===//
// Conversions
//===----------------------------------------------------------------------===//

static Number toInteger(Word z, Rounding mode) {
  Number x = unpack(z);
  return x.exponent >= 0 ? x
                         : Number{roundAt(x, 0, mode).digits, 0, x.isNegative};
}

Result fp::roundToIntegral(Word z, Rounding mode) {
  if (isNaN(z))
    return passNaN(z, z);
  return isInfinite(z) ? Result{z} : pack(toInteger(z, mode), mode);
}

Result fp::toSigned(Word z, Rounding mode) {
  if (isNaN(z) || isInfinite(z))
    return {z, Invalid};
  Number x = toInteger(z, mode);
  Wide size = x.digits << std::min(x.exponent, 64);
  bool fits = size < Wide(kSign) + x.isNegative;
  return {Word(x.isNegative ? -size : size), fits ? 0U : FixOverflow};
}

Result fp::toUnsigned(Word z, Rounding mode) {
  auto [bits, events] = toSigned(z, mode);
  return {bits, events & ~FixOverflow};
}

static Number unpackSigned(Word z) {
  return {isNegative(z) ? -z : z, 0, isNegative(z)};
}

static Result packAsShort(Number x, Rounding mode) {
  auto [bits, events] = pack(x, mode, kShort);
  return {widen(bits), events};
}

Result fp::fromSigned(Word z, Rounding mode) {
  return pack(unpackSigned(z), mode);
}

Result fp::fromUnsigned(Word z, Rounding mode) {
  return pack({z, 0, false}, mode);
}

Result fp::shortFromSigned(Word z, Rounding mode) {
  return packAsShort(unpackSigned(z), mode);
}

Result fp::shortFromUnsigned(Word z, Rounding mode) {
  return packAsShort({z, 0, false}, mode);
}

constexpr int kExtraFractionBits = kDouble.fractionBits - kShort.fractionBits;

Word fp::widen(uint32_t z) {
  // The host would make a signalling NaN quiet.
  if ((z & kShort.getInfinity()) == kShort.getInfinity())
    return (Word(z) << 32 & kSign) | kInfinity | Word(z) << kExtraFractionBits;
  return bit_cast<Word>(static_cast<double>(bit_cast<float>(z)));
}

Result fp::narrow(Word z, Rounding mode) {
  if (!isNaN(z) && !isInfinite(z))
    return pack(unpack(z), mode, kShort);
  auto [bits, events] = isNaN(z) ? passNaN(z, z) : Result{z};
  return {(z & kSign) >> 32 | (bits >> kExtraFractionBits) % kShort.getSign(),
          events};
}

//===----------------------------------------------------------------------===//
// Comparisons
//===----------------------------------------------------------------------===//

Result fp::unordered(Word y, Word z) { return {isNaN(y) || isNaN(z)}; }

Result fp::equal(Word y, Word z) {
  return {bit_cast<double>(y) == bit_cast<double>(z)};
}

Result fp::compare(Word y, Word z) {
  if (isNaN(y) || isNaN(z))
    return {0, Invalid};
  auto a = bit_cast<double>(y);
  auto b = bit_cast<double>(z);
  return {Word(a > b) - Word(a < b)};
}

/// Returns true if `x` is in the neighbourhood of `centre`. Its radius is
/// `epsilon` times the power of 2 above `centre`; zero has only itself.
static bool isNear(Word x, Word centre, Word epsilon) {
  if (x == centre || isZero(centre))
    return equal(x, centre).bits != 0;
  if (isInfinite(centre))
    return bit_cast<double>(epsilon) >= (isInfinite(x) ? 2 : 1);
  if (isInfinite(x))
    return false;
  if (isZero(epsilon) || isInfinite(epsilon))
    return isInfinite(epsilon);

  // Knuth's simulator disregards an operand that is far smaller than the other.
  int gap = unpack(x).exponent - unpack(centre).exponent;
  Number distance = stretch(std::abs(gap) > 54 ? unpack(gap > 0 ? x : centre)
                                               : addFinite(x, centre ^ kSign),
                            120);
  Number radius = stretch(unpack(epsilon), 120);
  radius.exponent += unpack(centre).exponent + kDouble.fractionBits + 1;
  return std::pair(distance.exponent, distance.digits) <=
         std::pair(radius.exponent, radius.digits);
}

Result fp::unorderedWithin(Word y, Word z, Word epsilon) {
  return {isNaN(y) || isNaN(z) || isNaN(epsilon) || isNegative(epsilon)};
}

Result fp::equalWithin(Word y, Word z, Word epsilon) {
  if (unorderedWithin(y, z, epsilon).bits != 0)
    return {0, Invalid};
  return {isNear(y, z, epsilon) && isNear(z, y, epsilon)};
}

Result fp::compareWithin(Word y, Word z, Word epsilon) {
  if (unorderedWithin(y, z, epsilon).bits != 0)
    return {0, Invalid};
  bool areClose = magnitude(y) < magnitude(z) ? isNear(y, z, epsilon)
                                              : isNear(z, y, epsilon);
  return areClose ? Result{0} : compare(y, z);
}
