// raster: draws lines, circles and triangles, and fills areas. Size: pictures.
#include "../bench.h"

#include <stdbool.h>

typedef struct Point {
  long x;
  long y;
} Point;
static long pixels[96][128];
static Point pending[12288];
static long seed;

static long draw(long limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

static void plot(long x, long y, long colour) {
  if (x >= 0 && x < 128 && y >= 0 && y < 96)
    pixels[y][x] = colour;
}

static long absolute(long n) {
  if (n < 0)
    return -n;
  return n;
}

static void drawLine(Point *from, Point *to, long colour) {
  long x = from->x;
  long y = from->y;
  long dx = absolute(to->x - x);
  long dy = -absolute(to->y - y);
  long stepX = x < to->x ? 1 : -1;
  long stepY = y < to->y ? 1 : -1;
  long error = dx + dy;
  while (true) {
    plot(x, y, colour);
    if (x == to->x && y == to->y)
      return;
    long twice = 2 * error;
    if (twice >= dy) {
      error += dy;
      x += stepX;
    }
    if (twice <= dx) {
      error += dx;
      y += stepY;
    }
  }
}

static void drawCircle(Point *centre, long radius, long colour) {
  long x = radius;
  long error = 1 - radius;
  for (long y = 0; y <= x; y++) {
    for (long side = -1; side <= 1; side += 2) {
      plot(centre->x + side * x, centre->y + y, colour);
      plot(centre->x + side * x, centre->y - y, colour);
      plot(centre->x + side * y, centre->y + x, colour);
      plot(centre->x + side * y, centre->y - x, colour);
    }
    if (error < 0)
      error += 2 * y + 3;
    else {
      x--;
      error += 2 * (y - x) + 3;
    }
  }
}

static bool isLeftOf(Point *a, Point *b, long x, long y) {
  return (b->x - a->x) * (y - a->y) >= (b->y - a->y) * (x - a->x);
}

static void shadeTriangle(Point *a, Point *b, Point *c, long colour) {
  for (long y = 0; y < 96; y++)
    for (long x = 0; x < 128; x++)
      if (isLeftOf(a, b, x, y) && isLeftOf(b, c, x, y) && isLeftOf(c, a, x, y))
        pixels[y][x] = (pixels[y][x] + colour) / 2;
}

static void visit(long x, long y, long old, long colour, long *count) {
  if (x < 0 || x >= 128 || y < 0 || y >= 96)
    return;
  if (pixels[y][x] != old)
    return;
  pixels[y][x] = colour;
  pending[*count].x = x;
  pending[*count].y = y;
  *count += 1;
}

static void fill(Point *start, long colour) {
  long old = pixels[start->y][start->x];
  long count = 0;
  if (old == colour)
    return;
  visit(start->x, start->y, old, colour, &count);
  while (count > 0) {
    count--;
    long x = pending[count].x;
    long y = pending[count].y;
    visit(x + 1, y, old, colour, &count);
    visit(x - 1, y, old, colour, &count);
    visit(x, y + 1, old, colour, &count);
    visit(x, y - 1, old, colour, &count);
  }
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  Point corners[3];
  long pictures = getInt();
  long total = 0;
  seed = pictures;
  for (long n = 0; n < pictures; n++) {
    for (long y = 0; y < 96; y++)
      for (long x = 0; x < 128; x++)
        pixels[y][x] = 0;
    for (long shape = 0; shape < 24; shape++) {
      long colour = draw(256);
      for (long i = 0; i < 3; i++) {
        corners[i].x = draw(128);
        corners[i].y = draw(96);
      }
      drawLine(&corners[0], &corners[1], colour);
      drawCircle(&corners[2], 3 + draw(25), colour);
      if (shape % 12 == 0)
        shadeTriangle(&corners[0], &corners[1], &corners[2], colour);
      if (shape % 3 == 2)
        fill(&corners[2], colour);
    }
    for (long y = 0; y < 96; y++)
      for (long x = 0; x < 128; x++)
        total += pixels[y][x];
  }
  report(total);
  return 0;
}
