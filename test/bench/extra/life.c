// life: stresses a stencil over two boards. Size: generations.
#include "../bench.h"

typedef unsigned char Board[130][130];
static Board even, odd;

static long step(Board old, Board next) {
  long alive = 0;
  for (long y = 1; y <= 128; y++) {
    for (long x = 1; x <= 128; x++) {
      long near = old[y - 1][x - 1] + old[y - 1][x] + old[y - 1][x + 1] +
                  old[y][x - 1] + old[y][x + 1] + old[y + 1][x - 1] +
                  old[y + 1][x] + old[y + 1][x + 1];
      long cell = (near == 3) | ((near == 2) & (old[y][x] == 1));
      next[y][x] = cell;
      alive += cell;
    }
  }
  return alive;
}

int main(void) {
  long total = 0;
  long n = getInt();
  for (long i = 0; i < 16384; i++)
    even[1 + i / 128][1 + i % 128] = i * i % 1009 % 3 / 2;
  for (; n > 0; n -= 2) {
    total += step(even, odd);
    total += step(odd, even);
  }
  putInt(total);
  return 0;
}
