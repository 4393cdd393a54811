//===- fdlibm.h - What newlib's mathematical functions include ----*- C -*-===//
//
// This stands in for newlib's header of the same name. It takes numbers apart
// by shifts, where that has unions that depend on the byte order, and it gives
// the functions their public names, as there are no wrappers that set `errno`.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_RUNTIME_LIBC_FDLIBM_H
#define PREV_RUNTIME_LIBC_FDLIBM_H

#include <math.h>
#include <stdint.h>

typedef int32_t __int32_t;
typedef uint32_t __uint32_t;

/// Selects the `exp`, `log` and `pow` that glibc has too.
#define __OBSOLETE_MATH 0
#define WANT_ERRNO 0

// The forms of math.h become an intrinsic that has no instruction.
#undef isinf
#undef isnan
#define isinf(x) (__builtin_fabs(x) == HUGE_VAL)
#define isnan(x) ((x) != (x))

#define __ieee754_acos acos
#define __ieee754_acosh acosh
#define __ieee754_asin asin
#define __ieee754_atan2 atan2
#define __ieee754_atanh atanh
#define __ieee754_cosh cosh
#define __ieee754_exp exp
#define __ieee754_hypot hypot
#define __ieee754_lgamma_r lgamma_r
#define __ieee754_log log
#define __ieee754_log10 log10
#define __ieee754_sinh sinh
#define __ieee754_sqrt sqrt

int32_t __ieee754_rem_pio2(double x, double *remainder);
int __kernel_rem_pio2(double *x, double *remainder, int exponent, int count,
                      int precision, const int32_t *twoOverPi);
double __kernel_cos(double x, double tail);
double __kernel_sin(double x, double tail, int hasTail);
double __kernel_tan(double x, double tail, int sign);

#define HIGH_WORD(x)                                                           \
  ((uint32_t)(__builtin_bit_cast(uint64_t, (double)(x)) >> 32))
#define LOW_WORD(x) ((uint32_t)__builtin_bit_cast(uint64_t, (double)(x)))

#define GET_HIGH_WORD(high, x) ((high) = HIGH_WORD(x))
#define GET_LOW_WORD(low, x) ((low) = LOW_WORD(x))
#define EXTRACT_WORDS(high, low, x) ((high) = HIGH_WORD(x), (low) = LOW_WORD(x))
#define INSERT_WORDS(x, high, low)                                             \
  ((x) = __builtin_bit_cast(double, (uint64_t)(high) << 32 | (uint32_t)(low)))
#define SET_HIGH_WORD(x, high) INSERT_WORDS(x, high, LOW_WORD(x))
#define SET_LOW_WORD(x, low) INSERT_WORDS(x, HIGH_WORD(x), low)

#endif // PREV_RUNTIME_LIBC_FDLIBM_H
