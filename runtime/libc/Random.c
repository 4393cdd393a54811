//===- Random.c - The random numbers of glibc -----------------------------===//
//
// Each term is the sum of those 3 and 31 places before it, modulo 2^32. A
// Lehmer generator makes the first terms from the seed.
//
//===----------------------------------------------------------------------===//

#include "Library.h"

#include <stdlib.h>

enum { LongLag = 31, ShortLag = 3, Discarded = 310, RingSize = 32 };

static uint32_t terms[RingSize];
/// The number of the next term. It is zero until there is a seed.
static uint64_t position;

static uint32_t makeTerm(void) {
  uint64_t next = position++;
  return terms[next % RingSize] = terms[(next - LongLag) % RingSize] +
                                  terms[(next - ShortLag) % RingSize];
}

static NOT_INLINED void setSeed(uint32_t seed) {
  int64_t term = seed == 0 ? 1 : (int32_t)seed;
  for (uint64_t i = 0; i < LongLag; ++i) {
    // The first three terms count as the last.
    terms[(i < ShortLag ? i + LongLag : i) % RingSize] = term;
    term = term * 16807 % RAND_MAX;
    if (term < 0)
      term += RAND_MAX;
  }
  position = LongLag + ShortLag;
  for (int64_t i = 0; i < Discarded; ++i)
    makeTerm();
}

static int64_t draw(void) {
  if (__builtin_expect(position == 0, 0))
    setSeed(1);
  return makeTerm() >> 1;
}

int rand(void) { return draw(); }
long random(void) { return draw(); }
void srand(unsigned seed) { setSeed(seed); }
void srandom(unsigned seed) { setSeed(seed); }

static unsigned drawBits(unsigned *state, unsigned count) {
  *state = *state * 1103515245 + 12345;
  return *state >> 16 & ((1U << count) - 1);
}

int rand_r(unsigned *state) {
  unsigned high = drawBits(state, 11);
  unsigned middle = drawBits(state, 10);
  return high << 20 | middle << 10 | drawBits(state, 10);
}
