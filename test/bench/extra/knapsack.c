// knapsack: stresses dynamic programming in a table on the heap. Size: items.
#include "../bench.h"

#include <stdlib.h>

static void add(long *best, long weight, long value) {
  for (long room = 5000; room >= weight; room--)
    if (best[room - weight] + value > best[room])
      best[room] = best[room - weight] + value;
}

int main(void) {
  long n = getInt();
  long *best = calloc(5001, sizeof *best);
  for (long i = 0; i < n; i++)
    add(best, 20 + i * 7919 % 400, 1 + i * 104729 % 977);
  putInt(best[5000]);
  return 0;
}
