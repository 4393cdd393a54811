// kruskal: finds lightest spanning trees by merge sort and disjoint sets. Size:
// graphs.
#include "../bench.h"

#include <stdbool.h>

typedef struct Edge {
  long from;
  long to;
  long weight;
} Edge;
static Edge edges[3000];
static Edge buffer[3000];
static long leaders[600];
static long sizes[600];
static long placeX[600];
static long placeY[600];
static long seed;

static long draw(long limit) {
  seed = (seed * 1103515245 + 12345) % 2147483648;
  return seed / 65536 % limit;
}

static void copyEdge(Edge *target, Edge *source) {
  target->from = source->from;
  target->to = source->to;
  target->weight = source->weight;
}

static void merge(long low, long middle, long high) {
  long left = low;
  long right = middle;
  long at = low;
  while (left < middle && right < high) {
    if (edges[right].weight < edges[left].weight)
      copyEdge(&buffer[at], &edges[right++]);
    else
      copyEdge(&buffer[at], &edges[left++]);
    at++;
  }
  while (left < middle)
    copyEdge(&buffer[at++], &edges[left++]);
  for (long i = low; i < at; i++)
    copyEdge(&edges[i], &buffer[i]);
}

static void sort(long low, long high) {
  if (high - low > 1) {
    long middle = (low + high) / 2;
    sort(low, middle);
    sort(middle, high);
    merge(low, middle, high);
  }
}

static long findLeader(long v) {
  if (leaders[v] != v)
    leaders[v] = findLeader(leaders[v]);
  return leaders[v];
}

static bool unite(long a, long b) {
  a = findLeader(a);
  b = findLeader(b);
  if (a == b)
    return false;
  if (sizes[a] < sizes[b]) {
    leaders[a] = b;
    sizes[b] += sizes[a];
  } else {
    leaders[b] = a;
    sizes[a] += sizes[b];
  }
  return true;
}

static void buildGraph(void) {
  for (long v = 0; v < 600; v++) {
    placeX[v] = draw(1000);
    placeY[v] = draw(1000);
    leaders[v] = v;
    sizes[v] = 1;
  }
  for (long i = 0; i < 3000; i++) {
    long a = draw(600);
    long b = draw(600);
    long dx = placeX[a] - placeX[b];
    long dy = placeY[a] - placeY[b];
    edges[i].from = a;
    edges[i].to = b;
    edges[i].weight = dx * dx + dy * dy;
  }
}

static long span(void) {
  long weight = 0;
  long parts = 600;
  sort(0, 3000);
  for (long i = 0; i < 3000 && parts > 1; i++)
    if (unite(edges[i].from, edges[i].to)) {
      weight += edges[i].weight;
      parts--;
    }
  return weight;
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  long graphs = getInt();
  long total = 0;
  seed = graphs;
  for (long n = 0; n < graphs; n++) {
    buildGraph();
    total += span();
  }
  report(total);
  return 0;
}
