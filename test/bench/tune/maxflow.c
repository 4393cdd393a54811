// maxflow: finds the largest flow in a network by Dinic's method. Size:
// networks.
#include "../bench.h"

#include <stdbool.h>

typedef struct Edge {
  long target;
  long capacity;
  long next;
} Edge;
static Edge edges[4000];
static long edgeCount;
static long first[200];
static long current[200];
static long level[200];
static long seed;

static long draw(long limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

static void addArc(long from, long to, long capacity) {
  edges[edgeCount].target = to;
  edges[edgeCount].capacity = capacity;
  edges[edgeCount].next = first[from];
  first[from] = edgeCount++;
}

static void build(void) {
  edgeCount = 0;
  for (long v = 0; v < 200; v++)
    first[v] = -1;
  for (long v = 0; v < 199; v++)
    for (long i = 0; i < 8; i++) {
      long to = v + 1 + draw(25);
      long capacity = 1 + draw(50);
      if (to > 199)
        to = 199;
      if (v == 0)
        capacity *= 20;
      addArc(v, to, capacity);
      addArc(to, v, 0);
    }
}

static bool findLevels(long source, long sink) {
  long queue[200];
  long head = 0;
  long tail = 1;
  for (long v = 0; v < 200; v++)
    level[v] = -1;
  level[source] = 0;
  queue[0] = source;
  while (head < tail) {
    long v = queue[head++];
    for (long e = first[v]; e != -1; e = edges[e].next) {
      long to = edges[e].target;
      if (edges[e].capacity > 0 && level[to] < 0) {
        level[to] = level[v] + 1;
        queue[tail++] = to;
      }
    }
  }
  return level[sink] >= 0;
}

static long smaller(long a, long b) {
  if (a < b)
    return a;
  return b;
}

static long push(long v, long sink, long limit) {
  if (v == sink)
    return limit;
  while (current[v] != -1) {
    long e = current[v];
    long to = edges[e].target;
    if (edges[e].capacity > 0 && level[to] == level[v] + 1) {
      long sent = push(to, sink, smaller(limit, edges[e].capacity));
      if (sent > 0) {
        edges[e].capacity -= sent;
        edges[e + 1 - 2 * (e % 2)].capacity += sent;
        return sent;
      }
    }
    current[v] = edges[e].next;
  }
  return 0;
}

static long findFlow(long source, long sink) {
  long flow = 0;
  while (findLevels(source, sink)) {
    for (long v = 0; v < 200; v++)
      current[v] = first[v];
    long sent = push(source, sink, 1000000);
    while (sent > 0) {
      flow += sent;
      sent = push(source, sink, 1000000);
    }
  }
  return flow;
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  long networks = getInt();
  long total = 0;
  seed = networks;
  for (long n = 0; n < networks; n++) {
    build();
    total += findFlow(0, 199);
  }
  report(total);
  return 0;
}
