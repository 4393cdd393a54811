// dijkstra: finds shortest paths with a binary heap. Size: sources.
#include "../bench.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct Road {
  long target;
  long length;
  struct Road *next;
} Road;
typedef struct Heap {
  long towns[1000];
  long places[1000];
  long size;
} Heap;
static Road *roads[1000];
static long distances[1000];
static long parents[1000];
static long seed;

static long draw(long limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

static void addRoad(long from, long to, long length) {
  Road *road = malloc(sizeof(Road));
  road->target = to;
  road->length = length;
  road->next = roads[from];
  roads[from] = road;
}

static void swap(Heap *heap, long a, long b) {
  long town = heap->towns[a];
  heap->towns[a] = heap->towns[b];
  heap->towns[b] = town;
  heap->places[heap->towns[a]] = a;
  heap->places[town] = b;
}

static bool isNearer(Heap *heap, long a, long b) {
  return distances[heap->towns[a]] < distances[heap->towns[b]];
}

static void siftUp(Heap *heap, long at) {
  while (at > 0 && isNearer(heap, at, (at - 1) / 2)) {
    swap(heap, at, (at - 1) / 2);
    at = (at - 1) / 2;
  }
}

static long takeNearest(Heap *heap) {
  long town = heap->towns[0];
  long at = 0;
  heap->size--;
  swap(heap, 0, heap->size);
  while (2 * at + 1 < heap->size) {
    long child = 2 * at + 1;
    if (child + 1 < heap->size && isNearer(heap, child + 1, child))
      child++;
    if (!isNearer(heap, child, at))
      break;
    swap(heap, at, child);
    at = child;
  }
  return town;
}

static void reach(Heap *heap, long town, long distance, long parent) {
  if (distances[town] == 1000000000) {
    heap->towns[heap->size] = town;
    heap->places[town] = heap->size++;
  }
  distances[town] = distance;
  parents[town] = parent;
  siftUp(heap, heap->places[town]);
}

static void explore(Heap *heap, long source) {
  for (long town = 0; town < 1000; town++)
    distances[town] = 1000000000;
  heap->size = 0;
  reach(heap, source, 0, -1);
  while (heap->size > 0) {
    long town = takeNearest(heap);
    for (Road *road = roads[town]; road != NULL; road = road->next)
      if (distances[town] + road->length < distances[road->target])
        reach(heap, road->target, distances[town] + road->length, town);
  }
}

static long countHops(long town) {
  long hops = 0;
  for (; parents[town] >= 0; town = parents[town])
    hops++;
  return hops;
}

static void report(long n) {
  putInt(n);
  putChar('\n');
}

int main(void) {
  Heap *heap = malloc(sizeof(Heap));
  long sources = getInt();
  long total = 0;
  long hops = 0;
  seed = sources;
  for (long town = 0; town < 1000; town++) {
    addRoad(town, (town + 1) % 1000, 100);
    for (long i = 0; i < 5; i++) {
      long to = draw(1000);
      addRoad(town, to, 1 + draw(200));
    }
  }
  for (long n = 0; n < sources; n++) {
    explore(heap, draw(1000));
    for (long town = 0; town < 1000; town++)
      total += distances[town];
    hops += countHops(draw(1000));
  }
  report(total);
  report(hops);
  return 0;
}
