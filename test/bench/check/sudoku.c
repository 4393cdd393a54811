// sudoku: solves puzzles by backtracking. Size: puzzles.
#include "../bench.h"

#include <stdbool.h>

static long grid[9][9];
static long nodes;
static long seed;

static long draw(long limit) {
  seed = (seed * 1103515245 + 12345) % 2147483648;
  return seed / 65536 % limit;
}

static bool fits(long row, long column, long digit) {
  for (long i = 0; i < 9; i++) {
    if (grid[row][i] == digit)
      return false;
    if (grid[i][column] == digit)
      return false;
  }
  long top = row / 3 * 3;
  long left = column / 3 * 3;
  for (long i = top; i < top + 3; i++)
    for (long j = left; j < left + 3; j++)
      if (grid[i][j] == digit)
        return false;
  return true;
}

// Finds the empty cell with the fewest choices.
static bool chooseCell(long *row, long *column) {
  long best = 10;
  for (long i = 0; i < 9; i++)
    for (long j = 0; j < 9; j++)
      if (grid[i][j] == 0) {
        long choices = 0;
        for (long digit = 1; digit <= 9; digit++)
          if (fits(i, j, digit))
            choices++;
        if (choices < best) {
          best = choices;
          *row = i;
          *column = j;
          if (choices <= 1)
            return true;
        }
      }
  return best < 10;
}

static bool solve(void) {
  long row = 0;
  long column = 0;
  nodes++;
  if (!chooseCell(&row, &column))
    return true;
  for (long digit = 1; digit <= 9; digit++)
    if (fits(row, column, digit)) {
      grid[row][column] = digit;
      if (solve())
        return true;
      grid[row][column] = 0;
    }
  return false;
}

static void makePuzzle(void) {
  long names[9];
  for (long i = 0; i < 9; i++)
    names[i] = i + 1;
  for (long i = 8; i > 0; i--) {
    long j = draw(i + 1);
    long kept = names[i];
    names[i] = names[j];
    names[j] = kept;
  }
  for (long i = 0; i < 9; i++)
    for (long j = 0; j < 9; j++) {
      if (draw(100) < 38)
        grid[i][j] = names[(i * 3 + i / 3 + j) % 9];
      else
        grid[i][j] = 0;
    }
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  long puzzles = getInt();
  long sum = 0;
  seed = puzzles;
  for (long n = 0; n < puzzles; n++) {
    makePuzzle();
    if (solve())
      sum += grid[0][0] * 100 + grid[4][4] * 10 + grid[8][8];
  }
  report(sum);
  report(nodes);
  return 0;
}
