// All shortest paths in a dense graph, by Floyd and Warshall.

#include <stdio.h>
#include <stdlib.h>

static long seed = 1;
static long nextRandom(void) {
  seed = (seed * 1103515245 + 12345) & 0x7FFFFFFF;
  return seed >> 8;
}

int main(void) {
  long n;
  if (scanf("%ld", &n) != 1)
    return 1;
  long **distance = malloc(n * sizeof(long *));
  for (long i = 0; i < n; i++) {
    distance[i] = malloc(n * sizeof(long));
    for (long j = 0; j < n; j++)
      distance[i][j] = i == j ? 0 : 1 + nextRandom() % 10000;
  }

  for (long k = 0; k < n; k++)
    for (long i = 0; i < n; i++) {
      long *from = distance[i];
      long *via = distance[k];
      long first = from[k];
      for (long j = 0; j < n; j++)
        if (first + via[j] < from[j])
          from[j] = first + via[j];
    }

  long total = 0;
  for (long i = 0; i < n; i++)
    for (long j = 0; j < n; j++)
      total += distance[i][j];
  printf("%ld\n", total);
  return 0;
}
