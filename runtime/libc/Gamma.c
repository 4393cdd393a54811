//===- Gamma.c - The gamma function ---------------------------------------===//
//
// newlib's `tgamma` is exp(lgamma(x)), which misses even the factorials.
//
//===----------------------------------------------------------------------===//

#include "Floats.h"

#include <math.h>

int signgam;

double lgamma(double x) { return lgamma_r(x, &signgam); }

/// From here on, the terms of Stirling's series below are enough.
static const double kLarge = 12;

/// Returns Gamma(x) / root, where `root` is about the square root of that, so
/// that neither overflows.
static double applyStirling(double x, double *root) {
  static const double kTerms[] = {1.0 / 156,   -691.0 / 360360, 1.0 / 1188,
                                  -1.0 / 1680, 1.0 / 1260,      -1.0 / 360,
                                  1.0 / 12};
  const double rootOfTwoPi = 2.50662827463100050242;
  double series = 0;
  for (size_t i = 0; i < sizeof kTerms / sizeof *kTerms; ++i)
    series = series / (x * x) + kTerms[i];
  *root = pow(x, x / 2 - 0.25);
  return *root * exp(-x) * rootOfTwoPi * exp(series / x);
}

/// Uses Gamma(x) = Gamma(x + 1) / x until the argument is large.
static double raiseArgument(double x) {
  double product = 1, steps = 0;
  while (x + steps < kLarge)
    product *= x + steps++;
  double large = x + steps;
  // The sum was rounded, and the logarithm's slope there is about log(large).
  double correction = 1 + (x - (large - steps)) * log(large);
  double root;
  double rest = applyStirling(large, &root);
  return rest * root * correction / product;
}

/// Uses Gamma(x) Gamma(-x) = -pi / (x sin(pi x)).
static double reflect(double x) {
  double nearest = round(x);
  double sine = sin(M_PI * (x - nearest));
  if (fmod(nearest, 2) != 0)
    sine = -sine;
  if (x < -200)
    return copysign(0, sine);
  double root;
  double rest = applyStirling(-x, &root);
  return -M_PI / (x * sine) / rest / root;
}

double tgamma(double x) {
  if (x == 0 || isNaN(x))
    return 1 / x;
  if (x > 172)
    return HUGE_VAL;
  if (x == floor(x)) {
    if (x < 0)
      return NAN;
    // These factorials are exact.
    if (x <= 23) {
      double product = 1;
      for (int64_t factor = 2; factor < (int64_t)x; ++factor)
        product *= (double)factor;
      return product;
    }
  }
  return x < -kLarge ? reflect(x) : raiseArgument(x);
}
