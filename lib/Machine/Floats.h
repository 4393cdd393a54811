//===- Floats.h - MMIX's floating-point arithmetic --------------*- C++ -*-===//
//
// Numbers are the bits of IEEE 754 doubles, or of singles where they are
// "short". MMIX settles some things in its own way:
//
//  - An overflow gives an infinity in every rounding mode.
//  - An invalid operation gives a quiet NaN with no payload, and with a sign.
//  - Of two NaNs, the second is the result.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_MACHINE_FLOATS_H
#define PREV_MACHINE_FLOATS_H

#include <cstdint>

namespace prev::mmix::fp {

/// Numbered as in bits 16 and 17 of rA.
enum class Rounding : uint8_t { Near, Off, Up, Down };

/// The bits of rA. `Underflow` comes with every tiny result, though MMIX
/// ignores it for an exact one unless its trip is enabled.
enum Event : unsigned {
  Inexact = 0x01,
  DivisionByZero = 0x02,
  Underflow = 0x04,
  Overflow = 0x08,
  Invalid = 0x10,
  FixOverflow = 0x20
};

struct Result {
  uint64_t bits;
  unsigned events = 0;
};

/// `FADD`, `FSUB`, `FMUL`, `FDIV` and `FREM`. The last is IEEE's remainder,
/// which is exact, and is not C's `fmod`.
Result add(uint64_t y, uint64_t z, Rounding mode = Rounding::Near);
Result subtract(uint64_t y, uint64_t z, Rounding mode = Rounding::Near);
Result multiply(uint64_t y, uint64_t z, Rounding mode = Rounding::Near);
Result divide(uint64_t y, uint64_t z, Rounding mode = Rounding::Near);
Result remainder(uint64_t y, uint64_t z);

/// `FSQRT` and `FINT`.
Result squareRoot(uint64_t z, Rounding mode = Rounding::Near);
Result roundToIntegral(uint64_t z, Rounding mode);

/// `FIX` and `FIXU` give the integer modulo 2^64, and leave an infinity or a
/// NaN as it is.
Result toSigned(uint64_t z, Rounding mode);
Result toUnsigned(uint64_t z, Rounding mode);

/// `FLOT`, `FLOTU`, `SFLOT` and `SFLOTU`. The last two round to the precision
/// of a short float, but give a double.
Result fromSigned(uint64_t z, Rounding mode = Rounding::Near);
Result fromUnsigned(uint64_t z, Rounding mode = Rounding::Near);
Result shortFromSigned(uint64_t z, Rounding mode = Rounding::Near);
Result shortFromUnsigned(uint64_t z, Rounding mode = Rounding::Near);

/// The conversions of `LDSF` and `STSF`.
uint64_t widen(uint32_t z);
Result narrow(uint64_t z, Rounding mode = Rounding::Near);

/// `FCMP`, `FEQL` and `FUN`.
Result compare(uint64_t y, uint64_t z);
Result equal(uint64_t y, uint64_t z);
Result unordered(uint64_t y, uint64_t z);

/// `FCMPE`, `FEQLE` and `FUNE`.
Result compareWithin(uint64_t y, uint64_t z, uint64_t epsilon);
Result equalWithin(uint64_t y, uint64_t z, uint64_t epsilon);
Result unorderedWithin(uint64_t y, uint64_t z, uint64_t epsilon);

} // namespace prev::mmix::fp

#endif // PREV_MACHINE_FLOATS_H
