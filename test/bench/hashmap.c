// hashmap: stresses pointer chasing through chained records, with inserts,
// lookups and deletes. Size: operations.
#include "bench.h"

static void report(char *label, long value) {
  putString(label);
  putInt(value);
  putChar('\n');
}

static long seed;

static long nextRandom(void) {
  seed = (seed * 1103515245 + 12345) % 2147483648;
  return seed / 256;
}

struct entry {
  long key, value;
  struct entry *next;
};

enum { BUCKETS = 4093 };
static struct entry *buckets[BUCKETS];
static long count;

// The link that points to the key's entry, or the null link that ends its
// chain.
static struct entry **find(long key) {
  struct entry **link = &buckets[key % BUCKETS];
  while (*link && (*link)->key != key)
    link = &(*link)->next;
  return link;
}

static void insert(long key, long value) {
  struct entry **link = find(key);
  struct entry *e = *link;
  if (!e) {
    e = malloc(sizeof *e);
    e->key = key;
    e->next = 0;
    *link = e;
    count++;
  }
  e->value = value;
}

static long lookup(long key) {
  struct entry *e = *find(key);
  return e ? e->value : 0;
}

static void erase(long key) {
  struct entry **link = find(key);
  struct entry *e = *link;
  if (e) {
    *link = e->next;
    free(e);
    count--;
  }
}

int main(void) {
  long n = getInt();
  long sum = 0;
  seed = 3;
  for (long i = 0; i < n; i++) {
    long key = nextRandom() % 20000;
    long action = nextRandom() % 10;
    if (action < 4)
      insert(key, i);
    else if (action < 8)
      sum += lookup(key);
    else
      erase(key);
  }
  report("entries ", count);
  report("sum ", sum);
  return 0;
}
