// RUN: %check-c %s --little-endian
//
// Slots of varying size, bit-fields, packed data and atomics.

#include <alloca.h>
#include <stdio.h>
#include <string.h>

static int numbers[] = {10, 20, 30};
static struct __attribute__((packed)) {
  char tag;
  int *pointer;
  long value;
  size_t (*function)(const char *);
} packed = {'p', &numbers[1], -5, strlen};

static _Thread_local int perThread = 3;
static _Atomic int counter;

static long triangle(int n) {
  long row[n];
  for (int i = 0; i < n; ++i)
    row[i] = i + 1;
  long below = n > 1 ? triangle(n - 1) : 0;
  return below + row[n - 1];
}

int main(int argc, char **argv) {
  printf("%ld\n", triangle(argc + 49));
  // Each turn gives its array back, or this would take a gigabyte.
  long total = 0;
  for (int i = 0; i < 1000; ++i) {
    volatile char bytes[(1 << 20) + argc + i];
    bytes[i] = (char)i;
    total += bytes[i];
  }
  char *kept[3];
  for (int i = 0; i < 3; ++i) {
    kept[i] = alloca(argc + 1);
    kept[i][0] = (char)('a' + i);
  }
  _Alignas(64) volatile char far[3] = {0};
  printf("%ld %c%c%c %d\n", total, *kept[0], *kept[1], *kept[2],
         (int)((size_t)far % 64));

  struct {
    unsigned low : 3;
    int middle : 11;
    unsigned long high : 40;
  } fields;
  fields.middle = -argc;
  fields.low = 7 + argc;
  fields.high = 1UL << (38 + argc);
  printf("%u %d %lu\n", fields.low, fields.middle, (unsigned long)fields.high);

  packed.value *= argc + 2;
  printf("%d %ld %zu\n", packed.pointer[argc], packed.value,
         packed.function("four"));
  counter += perThread++;
  printf("%d %d\n", ++counter, perThread);
}

// CHECK: 1275
// CHECK-NEXT: -212 abc 0
// CHECK-NEXT: 0 -1 549755813888
// CHECK-NEXT: 30 -15 4
// CHECK-NEXT: 4 4
