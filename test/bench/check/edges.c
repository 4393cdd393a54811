// edges: smooths a picture, finds its edges and spreads their tones. Size:
// pictures.
#include "../bench.h"

#include <stdbool.h>

static long picture[80][80];
static long smooth[80][80];
static long strength[80][80];
static long kernel[3][3];
static long seed;

static long draw(long limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

static long clamp(long value) {
  if (value < 0)
    return 0;
  if (value > 255)
    return 255;
  return value;
}

static long absolute(long value) { return value < 0 ? -value : value; }

static void paint(void) {
  long centreX = draw(80);
  long centreY = draw(80);
  long noise = 0;
  for (long y = 0; y < 80; y++)
    for (long x = 0; x < 80; x++) {
      long tone = x + y;
      if ((x - centreX) * (x - centreX) + (y - centreY) * (y - centreY) < 600)
        tone = 220 - y;
      if (x % 4 == 0)
        noise = draw(41) - 20;
      picture[y][x] = clamp(tone + noise);
    }
}

static void convolve(long source[80][80], long target[80][80], long divisor) {
  for (long y = 1; y < 79; y++)
    for (long x = 1; x < 79; x++) {
      long sum = 0;
      for (long i = 0; i < 3; i++)
        for (long j = 0; j < 3; j++)
          sum += kernel[i][j] * source[y + i - 1][x + j - 1];
      target[y][x] = clamp(sum / divisor);
    }
}

static void findEdges(long source[80][80], long target[80][80]) {
  for (long y = 1; y < 79; y++)
    for (long x = 1; x < 79; x++) {
      long across =
          source[y - 1][x + 1] + 2 * source[y][x + 1] + source[y + 1][x + 1];
      across -=
          source[y - 1][x - 1] + 2 * source[y][x - 1] + source[y + 1][x - 1];
      long down =
          source[y + 1][x - 1] + 2 * source[y + 1][x] + source[y + 1][x + 1];
      down -=
          source[y - 1][x - 1] + 2 * source[y - 1][x] + source[y - 1][x + 1];
      target[y][x] = clamp(absolute(across) + absolute(down));
    }
}

static void equalise(long image[80][80]) {
  long counts[256] = {0};
  for (long y = 0; y < 80; y++)
    for (long x = 0; x < 80; x++)
      counts[image[y][x]]++;
  for (long tone = 1; tone < 256; tone++)
    counts[tone] += counts[tone - 1];
  for (long y = 0; y < 80; y++)
    for (long x = 0; x < 80; x++)
      image[y][x] = counts[image[y][x]] * 255 / 6400;
}

static long countBright(long image[80][80], long threshold) {
  long count = 0;
  for (long y = 0; y < 80; y++)
    for (long x = 0; x < 80; x++)
      if (image[y][x] > threshold)
        count++;
  return count;
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  long pictures = getInt();
  long bright = 0;
  seed = pictures;
  for (long i = 0; i < 3; i++)
    for (long j = 0; j < 3; j++)
      kernel[i][j] = (1 + i % 2) * (1 + j % 2);
  for (long n = 0; n < pictures; n++) {
    paint();
    convolve(picture, smooth, 16);
    findEdges(smooth, strength);
    equalise(strength);
    bright += countBright(strength, 200);
  }
  report(bright);
  return 0;
}
