// huffman: builds a prefix code, packs a message and unpacks it. Size:
// messages.
#include "../bench.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct Node {
  long weight;
  long symbol;
  struct Node *zero;
  struct Node *one;
} Node;
static long message[4000];
static long packed[8000];
static long codes[64];
static long lengths[64];
static Node *forest[64];
static long treeCount;
static long seed;

static long draw(long limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

static void plant(long weight, long symbol, Node *zero, Node *one) {
  Node *node = malloc(sizeof(Node));
  node->weight = weight;
  node->symbol = symbol;
  node->zero = zero;
  node->one = one;
  forest[treeCount++] = node;
}

static Node *takeLightest(void) {
  long best = 0;
  for (long i = 1; i < treeCount; i++)
    if (forest[i]->weight < forest[best]->weight)
      best = i;
  Node *node = forest[best];
  forest[best] = forest[--treeCount];
  return node;
}

static Node *buildTree(void) {
  long counts[64] = {0};
  for (long i = 0; i < 4000; i++)
    counts[message[i]]++;
  for (long s = 0; s < 64; s++)
    if (counts[s] > 0)
      plant(counts[s], s, NULL, NULL);
  while (treeCount > 1) {
    Node *zero = takeLightest();
    Node *one = takeLightest();
    plant(zero->weight + one->weight, -1, zero, one);
  }
  return takeLightest();
}

// The first bit of a code is its lowest.
static void assignCodes(Node *node, long code, long length, long bit) {
  if (node->symbol >= 0) {
    codes[node->symbol] = code;
    lengths[node->symbol] = length;
  } else {
    assignCodes(node->zero, code, length + 1, bit * 2);
    assignCodes(node->one, code + bit, length + 1, bit * 2);
  }
}

static long pack(void) {
  long size = 0;
  long byte = 0;
  long bit = 1;
  for (long i = 0; i < 4000; i++) {
    long code = codes[message[i]];
    for (long n = lengths[message[i]]; n > 0; n--) {
      if (code % 2 == 1)
        byte += bit;
      code /= 2;
      bit *= 2;
      if (bit == 256) {
        packed[size++] = byte;
        byte = 0;
        bit = 1;
      }
    }
  }
  packed[size] = byte;
  return size + 1;
}

static long countRight(Node *root) {
  long right = 0;
  long at = 0;
  long byte = 0;
  long left = 0;
  for (long i = 0; i < 4000; i++) {
    Node *node = root;
    while (node->symbol < 0) {
      if (left == 0) {
        byte = packed[at++];
        left = 8;
      }
      node = byte % 2 == 0 ? node->zero : node->one;
      byte /= 2;
      left--;
    }
    if (node->symbol == message[i])
      right++;
  }
  return right;
}

static void fell(Node *node) {
  if (node->symbol < 0) {
    fell(node->zero);
    fell(node->one);
  }
  free(node);
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  long messages = getInt();
  long bytes = 0;
  long right = 0;
  seed = messages;
  for (long n = 0; n < messages; n++) {
    for (long i = 0; i < 4000; i++) {
      long x = draw(64);
      message[i] = x * x / 64;
    }
    Node *root = buildTree();
    assignCodes(root, 0, 0, 1);
    bytes += pack();
    right += countRight(root);
    fell(root);
  }
  report(bytes);
  report(right);
  return 0;
}
