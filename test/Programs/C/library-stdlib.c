// RUN: %check-c %s

// Memory, sorting, random numbers and the handlers of exit.

#include <alloca.h>
#include <assert.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static int compareTens(const void *left, const void *right) {
  int a = *(const int *)left, b = *(const int *)right;
  printf("%d:%d,", a, b);
  return a / 10 - b / 10;
}

static int compareLongs(const void *left, const void *right) {
  long a = *(const long *)left, b = *(const long *)right;
  return (a > b) - (a < b);
}

static void sayFirst(void) { puts("registered first"); }
static void saySecond(void) { puts("registered second"); }

int main(void) {
  printf("%d\n", rand());
  srand(42);
  enum { Count = 300 };
  long *numbers = NULL;
  for (int i = 0; i < Count; ++i) {
    numbers = realloc(numbers, (i + 1) * sizeof *numbers);
    numbers[i] = random();
  }
  long key = numbers[0];
  qsort(numbers, Count, sizeof *numbers, compareLongs);
  long *found = bsearch(&key, numbers, Count, sizeof key, compareLongs);
  printf("%ld %ld %td\n", numbers[0], numbers[Count - 1], found - numbers);
  free(numbers);

  int few[] = {31, 12, 30, 11, 25};
  qsort(few, 5, sizeof *few, compareTens);
  printf("\n%d %d %d %d %d\n", few[0], few[1], few[2], few[3], few[4]);

  int *zeros = calloc(3, sizeof *zeros);
  int *local = alloca(sizeof *local);
  *local = zeros[2];
  assert(*local == 0);
  free(zeros);
  void *aligned = aligned_alloc(256, 256);
  void *volatile huge = malloc(SIZE_MAX / 2);
  printf("%d %d\n", (int)((uintptr_t)aligned % 256), huge == NULL);
  free(aligned);

  div_t division = div(-7, 2);
  printf("%d %d %ld\n", division.quot, division.rem, labs(-5));
  atexit(sayFirst);
  atexit(saySecond);
}

// CHECK: 1804289383
// CHECK-NEXT: 7074414 2145078185 6
// CHECK-NEXT: 31:12,11:25,30:11,30:25,12:11,31:11,31:25,31:30,
// CHECK-NEXT: 12 11 25 31 30
// CHECK-NEXT: 0 1
// CHECK-NEXT: -3 -1 5
// CHECK-NEXT: registered second
// CHECK-NEXT: registered first
