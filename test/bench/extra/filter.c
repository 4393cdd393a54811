// filter: stresses a convolution between local arrays. Size: rounds.
#include "../bench.h"

static void apply(long *signal, long *weights, long taps, long *result) {
  for (long j = 0; j < 1000; j++) {
    long sum = 0;
    for (long k = 0; k < taps; k++)
      sum += weights[k] * signal[j + k];
    result[j] = sum / 16;
  }
}

int main(void) {
  long signal[1040], weights[32], result[1000];
  long total = 0;
  long n = getInt();
  long taps = 16 + n % 2;
  for (long i = 0; i < 1040; i++)
    signal[i] = i * i % 251;
  for (long i = 0; i < taps; i++)
    weights[i] = 1 + i % 5;
  for (; n > 0; n--) {
    apply(signal, weights, taps, result);
    signal[n % 1000] = result[n * 7 % 1000] % 251;
    total += result[n % 1000];
  }
  putInt(total);
  return 0;
}
