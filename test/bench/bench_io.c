// Input and output for native builds of the C twins.
#define _POSIX_C_SOURCE 200809L
#include "bench.h"
#include <stdio.h>

void putChar(char c) { putchar_unlocked(c); }

void putInt(long n) { printf("%ld", n); }

void putString(char *s) { fputs(s, stdout); }

long getInt(void) {
  long n;
  return scanf("%ld", &n) == 1 ? n : 0;
}
