// lzw: compresses text with a growing dictionary, and expands it. Size: texts.
#include "../bench.h"

#include <stdbool.h>

static char input[8000];
static char output[8000];
static long codes[8000];
static long keys[5003];
static long values[5003];
static long prefix[4096];
static char suffix[4096];
static long seed;

static long draw(long limit) {
  seed = (seed * 1103515245 + 12345) % 2147483648;
  return seed / 65536 % limit;
}

static void writeText(void) {
  long at = 0;
  while (at < 7980) {
    long word = draw(60);
    for (long i = 0; i <= 2 + word % 6; i++)
      input[at++] = (char)('a' + (word * 7 + i * i * 3) % 26);
    input[at++] = ' ';
  }
  while (at < 8000)
    input[at++] = '.';
}

// Returns the slot of a key, or the free one where it belongs.
static long findSlot(long key) {
  long slot = key * 31 % 5003;
  while (keys[slot] != -1) {
    if (keys[slot] == key)
      return slot;
    slot++;
    if (slot == 5003)
      slot = 0;
  }
  return slot;
}

static long compress(void) {
  long count = 0;
  long nextCode = 256;
  long current = input[0];
  for (long i = 0; i < 5003; i++)
    keys[i] = -1;
  for (long i = 1; i < 8000; i++) {
    long key = current * 256 + input[i];
    long slot = findSlot(key);
    if (keys[slot] == key)
      current = values[slot];
    else {
      codes[count++] = current;
      if (nextCode < 4096) {
        keys[slot] = key;
        values[slot] = nextCode++;
      }
      current = input[i];
    }
  }
  codes[count] = current;
  return count + 1;
}

static char spell(long code, long *at) {
  char stack[128];
  long depth = 0;
  while (code >= 256) {
    stack[depth++] = suffix[code];
    code = prefix[code];
  }
  output[*at] = (char)code;
  *at += 1;
  while (depth > 0) {
    output[*at] = stack[--depth];
    *at += 1;
  }
  return (char)code;
}

static bool expand(long count) {
  long at = 0;
  long nextCode = 256;
  char first = spell(codes[0], &at);
  for (long i = 1; i < count; i++) {
    if (nextCode < 4096) {
      prefix[nextCode] = codes[i - 1];
      suffix[nextCode] = first;
    }
    first = spell(codes[i], &at);
    if (nextCode < 4096)
      suffix[nextCode++] = first;
  }
  for (long i = 0; i < 8000; i++)
    if (output[i] != input[i])
      return false;
  return true;
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  long texts = getInt();
  long total = 0;
  long right = 0;
  seed = texts;
  writeText();
  for (long n = 0; n < texts; n++) {
    long place = draw(8000);
    input[place] = (char)('a' + draw(26));
    long count = compress();
    total += count;
    if (expand(count))
      right++;
  }
  report(total);
  report(right);
  return 0;
}
