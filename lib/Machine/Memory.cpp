//===- Memory.cpp - MMIX's 2^64 bytes -------------------------------------===//

#include "Machine/Memory.h"

using namespace prev::mmix;

uint8_t *Memory::locate(uint64_t address) {
  if (uint64_t page = address / kPageSize; page != lastPage) {
    uint8_t *&bytes = pages[page];
    if (!bytes) {
      bytes = static_cast<uint8_t *>(allocator.Allocate(kPageSize, 8));
      std::fill_n(bytes, kPageSize, 0);
      charge(kPageSize);
    }
    lastPage = page;
    lastBytes = bytes;
  }
  return lastBytes + address % kPageSize;
}
