// window: compresses by references into a sliding window, with a checksum.
// Size: blocks.
#include "../bench.h"

#include <stdbool.h>

typedef struct Phrase {
  long distance;
  long length;
  char literal;
} Phrase;
static char block[6100];
static char restored[6100];
static Phrase phrases[6000];
static long newest[1024];
static long older[6000];
static long seed;

static long draw(long limit) {
  seed = (seed * 1103515245 + 12345) % 2147483648;
  return seed / 65536 % limit;
}

static void fillBlock(void) {
  long at = 0;
  while (at < 6000) {
    if (draw(3) == 0 && at > 50) {
      long from = draw(at - 20);
      for (long n = 3 + draw(16); n > 0; n--)
        block[at++] = block[from++];
    } else
      block[at++] = (char)('a' + draw(8));
  }
}

static long hashAt(long at) {
  return (block[at] * 97 + block[at + 1] * 13 + block[at + 2]) % 1024;
}

static void remember(long at) {
  long hash = hashAt(at);
  older[at] = newest[hash];
  newest[hash] = at;
}

static long measureMatch(long a, long b) {
  long length = 0;
  while (length < 32 && b + length < 5999 &&
         block[a + length] == block[b + length])
    length++;
  return length;
}

static void findBest(long at, Phrase *phrase) {
  long candidate = newest[hashAt(at)];
  phrase->length = 0;
  phrase->distance = 0;
  for (long tries = 0; tries < 24 && candidate >= 0 && at - candidate <= 4096;
       tries++) {
    long length = measureMatch(candidate, at);
    if (length > phrase->length) {
      phrase->length = length;
      phrase->distance = at - candidate;
    }
    candidate = older[candidate];
  }
  phrase->literal = block[at + phrase->length];
}

static long compress(void) {
  long count = 0;
  long at = 0;
  for (long i = 0; i < 1024; i++)
    newest[i] = -1;
  while (at < 6000) {
    findBest(at, &phrases[count]);
    for (long n = phrases[count].length; n >= 0; n--) {
      remember(at);
      at++;
    }
    count++;
  }
  return count;
}

static void expand(long count) {
  long at = 0;
  for (long i = 0; i < count; i++) {
    for (long n = 0; n < phrases[i].length; n++) {
      restored[at] = restored[at - phrases[i].distance];
      at++;
    }
    restored[at++] = phrases[i].literal;
  }
}

static long checksum(char data[6100]) {
  long low = 1;
  long high = 0;
  for (long i = 0; i < 6000; i++) {
    low = (low + data[i]) % 65521;
    high = (high + low) % 65521;
  }
  return high * 65536 + low;
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  long blocks = getInt();
  long total = 0;
  long right = 0;
  seed = blocks;
  for (long n = 0; n < blocks; n++) {
    fillBlock();
    long count = compress();
    total += count;
    expand(count);
    if (checksum(block) == checksum(restored))
      right++;
  }
  report(total);
  report(right);
  return 0;
}
