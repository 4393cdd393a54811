// RUN: %check-c %s --little-endian
//
// longjmp, addresses of labels, tables of jumps, and what runs around main.

#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>

static jmp_buf outer, inner;

__attribute__((constructor)) static void first(void) { puts("first"); }
__attribute__((destructor)) static void last(void) { puts("last"); }
static void atEnd(void) { puts("at exit"); }

static long descend(int depth) {
  if (depth == 0)
    longjmp(inner, 0);
  return descend(depth - 1) * 3 + depth;
}

static int leave(const void *a, const void *b) {
  longjmp(outer, *(const int *)a + *(const int *)b);
}

static int nest(int level) {
  jmp_buf own;
  volatile int tries = 0;
  if (setjmp(own) != 0)
    return level + tries;
  tries = level > 0 ? 10 * nest(level - 1) : 1;
  longjmp(own, 1);
}

static int interpret(const char *code) {
  static void *const steps[] = {&&increment, &&twice, &&stop};
  int value = 0;
  goto *steps[*code++ - '0'];
increment:
  ++value;
  goto *steps[*code++ - '0'];
twice:
  value *= 2;
  goto *steps[*code++ - '0'];
stop:
  return value;
}

#define CASES(n)                                                               \
  case n:                                                                      \
    return x * n;                                                              \
  case n + 1:                                                                  \
    return x ^ n;                                                              \
  case n + 2:                                                                  \
    return x - n;                                                              \
  case n + 4:                                                                  \
    return x / n;

__attribute__((noinline)) static int choose(int key, int x) {
  switch (key) {
    CASES(10)
    CASES(15) CASES(20) CASES(25) CASES(30) CASES(35) default : return -1;
  }
}

int main(int argc, char **argv) {
  atexit(atEnd);
  int kept = argc * 41;
  volatile int rounds = 0;
  switch (setjmp(outer)) {
  case 0:
    if (setjmp(inner) < 1 + (rounds < 3)) {
      ++rounds;
      descend(400);
    }
    qsort((int[]){2, 3}, 2, sizeof(int), leave);
    break;
  case 5:
    printf("%d %d\n", kept, rounds);
  }
  printf("%d %d\n", nest(2), interpret("00110012"));
  int total = 0;
  for (int key = -1; key < 45; ++key)
    total = total * 3 % 100003 + choose(key, 1000);
  printf("%d\n", total);
}

// CHECK: first
// CHECK-NEXT: 41 3
// CHECK-NEXT: 112 20
// CHECK-NEXT: 84063
// CHECK-NEXT: at exit
// CHECK-NEXT: last
