// hanoi: stresses recursion with effects. Size: discs.
#include "../bench.h"

static unsigned long hash;
static long height[3], pegs[3][40];

static void solve(long discs, long from, long to, long spare) {
  if (discs <= 0)
    return;
  solve(discs - 1, from, spare, to);
  height[from]--;
  pegs[to][height[to]] = pegs[from][height[from]];
  hash = hash * 3 + pegs[to][height[to]] + to;
  height[to]++;
  solve(discs - 1, spare, to, from);
}

int main(void) {
  long n = getInt();
  for (; height[0] < n; height[0]++)
    pegs[0][height[0]] = n - height[0];
  solve(n, 0, 2, 1);
  putInt((long)hash);
  return 0;
}
