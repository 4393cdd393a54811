//===- Sorting.c - qsort and bsearch --------------------------------------===//
//
// Both compare the same elements in the same order as glibc 2.36, since a
// program can see that, and may count on its merge sort being stable.
//
//===----------------------------------------------------------------------===//

#include "Library.h"

#include <stdlib.h>

typedef int (*Comparator)(const void *, const void *);

typedef struct {
  Comparator compare;
  size_t size;
  /// The size, if the elements are also aligned to it.
  size_t alignedSize;
  char *scratch;
} Sorter;

static void copyElement(char *to, const char *from, size_t size,
                        size_t alignedSize) {
  // The casts tell the alignment, which makes these a load and a store.
  if (alignedSize == sizeof(uint64_t))
    __builtin_memcpy((uint64_t *)to, (const uint64_t *)from, sizeof(uint64_t));
  else if (alignedSize == sizeof(uint32_t))
    __builtin_memcpy((uint32_t *)to, (const uint32_t *)from, sizeof(uint32_t));
  else
    __builtin_memcpy(to, from, size);
}

/// Sorts at least two elements.
static void mergeSort(const Sorter *sorter, char *start, char *end,
                      size_t count) {
  size_t size = sorter->size;
  size_t alignedSize = sorter->alignedSize;
  char *middle = start + count / 2 * size;
  if (count >= 4)
    mergeSort(sorter, start, middle, count / 2);
  if (count >= 3)
    mergeSort(sorter, middle, end, count - count / 2);

  Comparator compare = sorter->compare;
  char *left = start, *right = middle, *merged = sorter->scratch;
  for (; left != middle; merged += size) {
    if (right == end || compare(left, right) <= 0) {
      copyElement(merged, left, size, alignedSize);
      left += size;
    } else {
      copyElement(merged, right, size, alignedSize);
      right += size;
    }
  }
  // What remains of the right half is in its place.
  for (merged = sorter->scratch; start != right; start += size, merged += size)
    copyElement(start, merged, size, alignedSize);
}

void qsort(void *elements, size_t count, size_t size, Comparator compare) {
  if (count < 2 || size == 0)
    return;
  Cell small[128];
  size_t total = count * size;
  Cell *scratch = total <= sizeof small ? small : allocate(total);
  bool isAligned = ((uint64_t)elements & (size - 1)) == 0;
  Sorter sorter = {compare, size, isAligned ? size : 0, (char *)scratch};
  mergeSort(&sorter, elements, (char *)elements + total, count);
  if (total > sizeof small)
    release(scratch);
}

void *bsearch(const void *key, const void *elements, size_t count, size_t size,
              Comparator compare) {
  for (size_t low = 0, high = count; low < high;) {
    size_t middle = (low + high) / 2;
    char *element = (char *)elements + middle * size;
    int order = compare(key, element);
    if (order == 0)
      return element;
    if (order < 0)
      high = middle;
    else
      low = middle + 1;
  }
  return NULL;
}
