// knight: finds knight's tours by Warnsdorff's rule and backtracking. Size:
// tours.
#include "../bench.h"

#include <stdbool.h>

static long board[12][12];
static long side;
static long stepX[8];
static long stepY[8];
static long budget;
static long seed;

static long draw(long limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

static void listSteps(void) {
  long count = 0;
  for (long x = -2; x <= 2; x++)
    for (long y = -2; y <= 2; y++)
      if (x * x + y * y == 5) {
        stepX[count] = x;
        stepY[count] = y;
        count++;
      }
}

static bool isFree(long x, long y) {
  if (x < 0 || y < 0 || x >= side || y >= side)
    return false;
  return board[x][y] == 0;
}

static long countExits(long x, long y) {
  long exits = 0;
  for (long i = 0; i < 8; i++)
    if (isFree(x + stepX[i], y + stepY[i]))
      exits++;
  return exits;
}

// Lists the moves from a square, those with the fewest exits first.
static long listMoves(long x, long y, long moves[8]) {
  long exits[8];
  long count = 0;
  for (long i = 0; i < 8; i++)
    if (isFree(x + stepX[i], y + stepY[i])) {
      long own = countExits(x + stepX[i], y + stepY[i]);
      long at = count++;
      while (at > 0) {
        if (exits[at - 1] <= own)
          break;
        exits[at] = exits[at - 1];
        moves[at] = moves[at - 1];
        at--;
      }
      exits[at] = own;
      moves[at] = i;
    }
  return count;
}

static bool tour(long x, long y, long number) {
  long moves[8];
  board[x][y] = number;
  budget--;
  if (number == side * side)
    return true;
  long count = listMoves(x, y, moves);
  for (long i = 0; i < count && budget > 0; i++)
    if (tour(x + stepX[moves[i]], y + stepY[moves[i]], number + 1))
      return true;
  board[x][y] = 0;
  return false;
}

static long hashBoard(void) {
  long hash = 0;
  for (long x = 0; x < side; x++)
    for (long y = 0; y < side; y++)
      hash += board[x][y] * (x + 3 * y);
  return hash;
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  long tours = getInt();
  long found = 0;
  long check = 0;
  seed = tours;
  listSteps();
  for (long n = 0; n < tours; n++) {
    side = 5 + draw(8);
    budget = 500;
    for (long x = 0; x < side; x++)
      for (long y = 0; y < side; y++)
        board[x][y] = 0;
    long row = draw(side);
    long column = draw(side);
    if (tour(row, column, 1)) {
      found++;
      check += hashBoard();
    }
  }
  report(found);
  report(check);
  return 0;
}
