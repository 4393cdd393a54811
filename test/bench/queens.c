// queens: stresses backtracking over arrays in a caller's frame. Size: board,
// at most 16.
#include "bench.h"

static void report(char *label, long value) {
  putString(label);
  putInt(value);
  putChar('\n');
}

enum { MAX = 16 };

struct board {
  long n;
  _Bool column[MAX], rising[2 * MAX], falling[2 * MAX];
  long position[MAX];
  long solutions, hash;
};

static _Bool safe(const struct board *b, long row, long col) {
  return !b->column[col] && !b->rising[row + col] &&
         !b->falling[row - col + b->n];
}

static void mark(struct board *b, long row, long col, _Bool taken) {
  b->column[col] = taken;
  b->rising[row + col] = taken;
  b->falling[row - col + b->n] = taken;
}

static void record(struct board *b) {
  b->solutions++;
  for (long row = 0; row < b->n; row++)
    b->hash = (b->hash * 31 + b->position[row]) % 1000000007;
}

static void place(struct board *b, long row) {
  if (row == b->n) {
    record(b);
    return;
  }
  for (long col = 0; col < b->n; col++)
    if (safe(b, row, col)) {
      b->position[row] = col;
      mark(b, row, col, 1);
      place(b, row + 1);
      mark(b, row, col, 0);
    }
}

static void queens(long n) {
  struct board b = {.n = n};
  place(&b, 0);
  report("solutions ", b.solutions);
  report("hash ", b.hash);
}

int main(void) {
  queens(getInt());
  return 0;
}
