// fifteen: solves sliding puzzles by iterative deepening. Size: puzzles.
#include "../bench.h"

#include <stdbool.h>

typedef struct Puzzle {
  long tiles[16];
  long blank;
} Puzzle;
static long expanded;
static long nextBound;
static long seed;

static long draw(long limit) {
  seed = (seed * 1103515245 + 12345) % 2147483648;
  return seed / 65536 % limit;
}

static long difference(long a, long b) {
  if (a > b)
    return a - b;
  return b - a;
}

static long distance(long tile, long place) {
  return difference(tile / 4, place / 4) + difference(tile % 4, place % 4);
}

static long estimate(Puzzle *puzzle) {
  long sum = 0;
  for (long i = 0; i < 16; i++)
    if (i != puzzle->blank)
      sum += distance(puzzle->tiles[i], i);
  return sum;
}

// Returns -1 at an edge.
static long neighbour(long place, long direction) {
  if (direction == 0 && place >= 4)
    return place - 4;
  if (direction == 1 && place % 4 > 0)
    return place - 1;
  if (direction == 2 && place % 4 < 3)
    return place + 1;
  if (direction == 3 && place < 12)
    return place + 4;
  return -1;
}

static void slide(Puzzle *puzzle, long place) {
  puzzle->tiles[puzzle->blank] = puzzle->tiles[place];
  puzzle->tiles[place] = 0;
  puzzle->blank = place;
}

static bool search(Puzzle *puzzle, long moves, long remaining, long bound,
                   long last) {
  long blank = puzzle->blank;
  if (remaining == 0)
    return true;
  if (moves + remaining > bound) {
    if (moves + remaining < nextBound)
      nextBound = moves + remaining;
    return false;
  }
  expanded++;
  for (long direction = 0; direction < 4; direction++) {
    long place = neighbour(blank, direction);
    if (place >= 0 && direction != 3 - last) {
      long tile = puzzle->tiles[place];
      long change = distance(tile, blank) - distance(tile, place);
      slide(puzzle, place);
      if (search(puzzle, moves + 1, remaining + change, bound, direction))
        return true;
      slide(puzzle, blank);
    }
  }
  return false;
}

static long solve(Puzzle *puzzle) {
  long bound = estimate(puzzle);
  while (true) {
    nextBound = 1000;
    if (search(puzzle, 0, estimate(puzzle), bound, -1))
      return bound;
    bound = nextBound;
  }
}

static void shuffle(Puzzle *puzzle) {
  long last = -1;
  long moves = 0;
  for (long i = 0; i < 16; i++)
    puzzle->tiles[i] = i;
  puzzle->blank = 0;
  while (moves < 26) {
    long direction = draw(4);
    long place = neighbour(puzzle->blank, direction);
    if (place >= 0 && direction != 3 - last) {
      slide(puzzle, place);
      last = direction;
      moves++;
    }
  }
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  Puzzle puzzle;
  long puzzles = getInt();
  long moves = 0;
  seed = puzzles;
  for (long n = 0; n < puzzles; n++) {
    shuffle(&puzzle);
    moves += solve(&puzzle);
  }
  report(moves);
  report(expanded);
  return 0;
}
