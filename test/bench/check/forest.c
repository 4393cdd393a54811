// forest: simulates fire, growth and grazing deer on a torus. Size: years.
#include "../bench.h"

#include <stdbool.h>

// A cell is 0 if bare, 1 to 9 for the age of a tree, and 10 if it burns.
typedef struct Deer {
  long x;
  long y;
  long energy;
} Deer;
static long land[64][64];
static long future[64][64];
static Deer herd[200];
static long herdSize;
static long width;
static long burnt;
static long seed;

static long draw(long limit) {
  seed = (seed * 1103515245 + 12345) % 2147483648;
  return seed / 65536 % limit;
}

static long wrap(long n) { return (n + width) % width; }

static long countFires(long x, long y) {
  long fires = 0;
  for (long dx = -1; dx <= 1; dx++)
    for (long dy = -1; dy <= 1; dy++)
      if (land[wrap(x + dx)][wrap(y + dy)] == 10)
        fires++;
  return fires;
}

static long develop(long x, long y) {
  long cell = land[x][y];
  if (cell == 10) {
    burnt++;
    return 0;
  }
  if (cell == 0)
    return draw(30) == 0 ? 1 : 0;
  if (cell > 3)
    if (countFires(x, y) * cell > 7)
      return 10;
  return cell < 9 ? cell + 1 : 9;
}

static void passYear(void) {
  for (long x = 0; x < width; x++)
    for (long y = 0; y < width; y++)
      future[x][y] = develop(x, y);
  for (long x = 0; x < width; x++)
    for (long y = 0; y < width; y++)
      land[x][y] = future[x][y];
  long row = draw(width);
  long column = draw(width);
  if (land[row][column] > 5)
    land[row][column] = 10;
}

static void graze(Deer *deer) {
  deer->x = wrap(deer->x + draw(5) - 2);
  deer->y = wrap(deer->y + draw(5) - 2);
  long cell = land[deer->x][deer->y];
  if (cell == 10)
    deer->energy = 0;
  else if (cell > 0 && cell < 5) {
    deer->energy += 4 * cell;
    land[deer->x][deer->y] = 0;
  } else
    deer->energy--;
}

static void addDeer(long x, long y, long energy) {
  herd[herdSize].x = x;
  herd[herdSize].y = y;
  herd[herdSize].energy = energy;
  herdSize++;
}

static void moveHerd(void) {
  long count = herdSize;
  herdSize = 0;
  for (long i = 0; i < count; i++) {
    graze(&herd[i]);
    if (herd[i].energy > 0)
      addDeer(herd[i].x, herd[i].y, herd[i].energy);
  }
  while (herdSize < 150) {
    long x = draw(width);
    addDeer(x, draw(width), 20);
  }
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  long years = getInt();
  long wood = 0;
  seed = years;
  width = 60;
  for (long year = 0; year < years; year++) {
    passYear();
    moveHerd();
  }
  for (long x = 0; x < width; x++)
    for (long y = 0; y < width; y++)
      wood += land[x][y];
  report(burnt);
  report(wood);
  return 0;
}
