// speller: keeps words in a trie, and suggests near ones. Size: queries.
#include "../bench.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct Trie {
  struct Trie *children[12];
  long uses;
} Trie;
typedef struct Word {
  char letters[12];
  long length;
} Word;
static long nodeCount;
static long seed;

static long draw(long limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

static Trie *makeNode(void) {
  Trie *node = malloc(sizeof(Trie));
  for (long i = 0; i < 12; i++)
    node->children[i] = NULL;
  node->uses = 0;
  nodeCount++;
  return node;
}

static void inventWord(Word *word) {
  word->length = 3 + draw(6);
  for (long i = 0; i < word->length; i++) {
    long x = draw(144);
    word->letters[i] = (char)('a' + x * x / 1728);
  }
}

static void learn(Trie *node, Word *word) {
  for (long i = 0; i < word->length; i++) {
    long letter = word->letters[i] - 'a';
    if (node->children[letter] == NULL)
      node->children[letter] = makeNode();
    node = node->children[letter];
  }
  node->uses++;
}

static bool knows(Trie *node, Word *word) {
  for (long i = 0; i < word->length; i++) {
    node = node->children[word->letters[i] - 'a'];
    if (node == NULL)
      return false;
  }
  return node->uses > 0;
}

static long least(long a, long b) { return a < b ? a : b; }

// Each level of the trie adds a row to the table of edit distances.
static long countNear(Trie *node, Word *word, long above[13], long limit) {
  long row[13];
  long count = 0;
  if (above[word->length] <= limit)
    count = node->uses;
  for (long letter = 0; letter < 12; letter++)
    if (node->children[letter] != NULL) {
      row[0] = above[0] + 1;
      long best = row[0];
      for (long i = 1; i <= word->length; i++) {
        long change = above[i - 1];
        if (word->letters[i - 1] - 'a' != letter)
          change++;
        row[i] = least(change, least(row[i - 1], above[i]) + 1);
        best = least(best, row[i]);
      }
      if (best <= limit)
        count += countNear(node->children[letter], word, row, limit);
    }
  return count;
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  Word word;
  long top[13];
  Trie *root = makeNode();
  long queries = getInt();
  long known = 0;
  long near = 0;
  seed = queries;
  for (long i = 0; i < 2000; i++) {
    inventWord(&word);
    learn(root, &word);
  }
  for (long i = 0; i < 13; i++)
    top[i] = i;
  for (long n = 0; n < queries; n++) {
    inventWord(&word);
    if (knows(root, &word))
      known++;
    else
      near += countNear(root, &word, top, 1);
  }
  report(nodeCount);
  report(known);
  report(near);
  return 0;
}
