//===- Memory.h - MMIX's 2^64 bytes -----------------------------*- C++ -*-===//

#ifndef PREV_MACHINE_MEMORY_H
#define PREV_MACHINE_MEMORY_H

#include "llvm/ADT/DenseMap.h"
#include "llvm/Support/Allocator.h"
#include "llvm/Support/Endian.h"

#include <array>

namespace prev::mmix {

/// Pages that come into being, zeroed, when they are first touched. Like a real
/// machine, it has a small cache of translations in front of the page table.
class Memory {
public:
  static constexpr uint64_t kPageSize = 1 << 14;

  struct Translation {
    /// The page for which `bytes` may be read, and written.
    uint64_t readable = ~uint64_t(0);
    uint64_t writable = ~uint64_t(0);
    uint8_t *bytes = nullptr;
  };

  explicit Memory(uint64_t limit) : limit(limit) {}

  Translation &getTranslation(uint64_t address) {
    return cache[address / kPageSize % cache.size()];
  }

  /// Returns the host's byte for an address, without the cache.
  uint8_t *locate(uint64_t address);

  template <typename T>
  T read(uint64_t address) {
    return llvm::support::endian::read<T>(locate(address & -sizeof(T)),
                                          llvm::endianness::big);
  }
  template <typename T>
  void write(uint64_t address, T value) {
    llvm::support::endian::write(locate(address & -sizeof(T)), value,
                                 llvm::endianness::big);
  }

  /// Counts memory that the simulator takes on the program's behalf.
  void charge(uint64_t size) { used += size; }
  /// Nothing fails at the limit; the processor asks, and stops the program.
  bool isOverLimit() const { return used > limit; }
  uint64_t getLimit() const { return limit; }

private:
  std::array<Translation, 1024> cache;
  llvm::DenseMap<uint64_t, uint8_t *> pages;
  llvm::BumpPtrAllocatorImpl<llvm::MallocAllocator, 64 * kPageSize> allocator;
  uint64_t lastPage = ~uint64_t(0);
  uint8_t *lastBytes = nullptr;
  uint64_t used = 0;
  uint64_t limit;
};

} // namespace prev::mmix

#endif // PREV_MACHINE_MEMORY_H
