// trees: stresses malloc, free and recursion over binary trees. Size: rounds.
#include "bench.h"

static void report(char *label, long value) {
  putString(label);
  putInt(value);
  putChar('\n');
}

struct node {
  struct node *left, *right;
  long value;
};

static struct node *build(long depth, long value) {
  struct node *t = malloc(sizeof *t);
  t->value = value;
  if (depth == 0) {
    t->left = t->right = 0;
  } else {
    t->left = build(depth - 1, 2 * value);
    t->right = build(depth - 1, 2 * value + 1);
  }
  return t;
}

static long total(const struct node *t) {
  if (!t->left)
    return t->value;
  return t->value + total(t->left) + total(t->right);
}

static void release(struct node *t) {
  if (t->left) {
    release(t->left);
    release(t->right);
  }
  free(t);
}

int main(void) {
  long rounds = getInt();
  struct node *kept = build(13, rounds);
  long hash = 0;
  for (long round = 0; round < rounds; round++) {
    struct node *t = build(4 + round % 10, round);
    hash = (hash * 31 + total(t)) % 1000000007;
    release(t);
  }
  report("hash ", hash);
  report("kept ", total(kept));
  release(kept);
  return 0;
}
