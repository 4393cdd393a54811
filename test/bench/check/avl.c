// avl: inserts, finds and removes keys in a balanced tree. Size: thousands of
// steps.
#include "../bench.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct Node {
  long key;
  long height;
  struct Node *left;
  struct Node *right;
} Node;
static long seed;

static long draw(long limit) {
  seed = (seed * 1103515245 + 12345) % 2147483648;
  return seed / 65536 % limit;
}

static long heightOf(Node *node) {
  if (node == NULL)
    return 0;
  return node->height;
}

static void update(Node *node) {
  long left = heightOf(node->left);
  long right = heightOf(node->right);
  node->height = left > right ? left + 1 : right + 1;
}

static Node *rotateRight(Node *node) {
  Node *top = node->left;
  node->left = top->right;
  top->right = node;
  update(node);
  update(top);
  return top;
}

static Node *rotateLeft(Node *node) {
  Node *top = node->right;
  node->right = top->left;
  top->left = node;
  update(node);
  update(top);
  return top;
}

static long lean(Node *node) {
  return heightOf(node->left) - heightOf(node->right);
}

static Node *balance(Node *node) {
  update(node);
  if (lean(node) > 1) {
    if (lean(node->left) < 0)
      node->left = rotateLeft(node->left);
    return rotateRight(node);
  }
  if (lean(node) < -1) {
    if (lean(node->right) > 0)
      node->right = rotateRight(node->right);
    return rotateLeft(node);
  }
  return node;
}

static Node *insert(Node *node, long key) {
  if (node == NULL) {
    node = malloc(sizeof(Node));
    node->key = key;
    node->height = 1;
    node->left = NULL;
    node->right = NULL;
    return node;
  }
  if (key < node->key)
    node->left = insert(node->left, key);
  else if (key > node->key)
    node->right = insert(node->right, key);
  return balance(node);
}

static Node *erase(Node *node, long key) {
  if (node == NULL)
    return NULL;
  if (key < node->key)
    node->left = erase(node->left, key);
  else if (key > node->key)
    node->right = erase(node->right, key);
  else if (node->left == NULL || node->right == NULL) {
    Node *child = node->left == NULL ? node->right : node->left;
    free(node);
    return child;
  } else {
    Node *least = node->right;
    while (least->left != NULL)
      least = least->left;
    node->key = least->key;
    node->right = erase(node->right, least->key);
  }
  return balance(node);
}

static bool contains(Node *node, long key) {
  while (node != NULL) {
    if (key == node->key)
      return true;
    node = key < node->key ? node->left : node->right;
  }
  return false;
}

static long sumKeys(Node *node) {
  if (node == NULL)
    return 0;
  return sumKeys(node->left) + node->key + sumKeys(node->right);
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  long rounds = getInt();
  long found = 0;
  Node *root = NULL;
  seed = rounds;
  for (long n = 0; n < rounds * 1000; n++) {
    long key = draw(20000);
    long action = draw(10);
    if (action < 4)
      root = insert(root, key);
    else if (action < 6)
      root = erase(root, key);
    else if (contains(root, key))
      found++;
  }
  report(found);
  report(heightOf(root));
  report(sumKeys(root));
  return 0;
}
