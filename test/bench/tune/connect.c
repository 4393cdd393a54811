// connect: plays four in a row by alpha-beta search. Size: games.
#include "../bench.h"

#include <stdbool.h>

static long board[7][6];
static long height[7];
static long visited;
static long seed;

static long draw(long limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

static long countRun(long x, long y, long dx, long dy, long player) {
  long length = 0;
  x += dx;
  y += dy;
  while (x >= 0 && x < 7 && y >= 0 && y < 6) {
    if (board[x][y] != player)
      return length;
    length++;
    x += dx;
    y += dy;
  }
  return length;
}

static bool hasLine(long x, long y, long dx, long dy) {
  long player = board[x][y];
  return countRun(x, y, dx, dy, player) + countRun(x, y, -dx, -dy, player) >= 3;
}

static bool wins(long x) {
  long y = height[x] - 1;
  if (hasLine(x, y, 1, 0))
    return true;
  if (hasLine(x, y, 0, 1))
    return true;
  if (hasLine(x, y, 1, 1))
    return true;
  return hasLine(x, y, 1, -1);
}

static void drop(long x, long player) {
  board[x][height[x]] = player;
  height[x]++;
}

static void undo(long x) {
  height[x]--;
  board[x][height[x]] = 0;
}

// Stones count for more near the middle.
static long evaluate(long player) {
  long score = 0;
  for (long x = 0; x < 7; x++) {
    long weight = x + 1;
    if (x > 3)
      weight = 7 - x;
    for (long y = 0; y < height[x]; y++)
      score += weight * board[x][y];
  }
  return score * player;
}

static long search(long player, long depth, long alpha, long beta, long *move) {
  long unused = 0;
  visited++;
  if (depth == 0)
    return evaluate(player);
  for (long x = 0; x < 7; x++)
    if (height[x] < 6) {
      long score = 1000 + depth;
      drop(x, player);
      if (!wins(x))
        score = -search(-player, depth - 1, -beta, -alpha, &unused);
      undo(x);
      if (score > alpha) {
        alpha = score;
        *move = x;
      }
      if (alpha >= beta)
        return alpha;
    }
  return alpha;
}

static long play(void) {
  long player = 1;
  for (long x = 0; x < 7; x++)
    while (height[x] > 0)
      undo(x);
  for (long turn = 0; turn < 30; turn++) {
    long move = draw(7);
    long score = 0;
    if (turn >= 4)
      score = search(player, 4, -5000, 5000, &move);
    if (score < -4000 || height[move] == 6)
      return 0;
    drop(move, player);
    if (wins(move))
      return player * turn;
    player = -player;
  }
  return 0;
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  long games = getInt();
  long total = 0;
  seed = games;
  for (long n = 0; n < games; n++)
    total += play();
  report(total);
  report(visited);
  return 0;
}
