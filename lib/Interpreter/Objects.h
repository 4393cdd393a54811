//===- Objects.h - Every object of a running program ------------*- C++ -*-===//
//
// An address is a generation, a page and an offset. Each object has pages of
// its own, with a margin on both sides, so any address leads straight to the
// object that it is in or near, even after it has been an integer. A page that
// is used again has a new generation, so no address is ever given out twice.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_INTERPRETER_OBJECTS_H
#define PREV_INTERPRETER_OBJECTS_H

#include "Interpreter/AliasChecks.h"
#include "prev/Interpreter/Semantics.h"

#include <array>
#include <deque>

namespace prev::interp {

enum class Storage : uint8_t { Global, Stack, Heap };

struct Object {
  bool contains(uint64_t address, uint64_t count) const {
    return address - base <= size && count <= size - (address - base);
  }
  /// Gives each byte a flaw of its own, from now on.
  Flaw *getFlaws();

  uint64_t base = 0;
  uint64_t size = 0;
  /// Null once the object has ended.
  uint8_t *bytes = nullptr;
  /// Null until some byte has a flaw.
  Flaw *flaws = nullptr;
  mlir::Operation *maker = nullptr;
  /// The op that freed it, or that ended its scope.
  mlir::Operation *ender = nullptr;
  /// Null until an access with a tag.
  std::unique_ptr<AliasHistory> aliasHistory;
  /// Holds the bytes of a scalar.
  uint64_t cell = 0;
  Storage storage = Storage::Global;
  Lifetime lifetime = Lifetime::Call;
  bool isConstant = false;
};

class Objects {
public:
  Objects() = default;
  Objects(const Objects &) = delete;
  Objects &operator=(const Objects &) = delete;
  ~Objects();

  /// Returns a zeroed object, or null if the host has no room for it.
  Object *create(uint64_t size, Storage storage, mlir::Operation *maker);
  /// Moves a new global to an odd multiple of its alignment, or of 8.
  static void misalign(Object &global, uint64_t alignment) {
    global.base += std::max<uint64_t>(alignment, 8) % kMargin;
  }
  void end(Object &object, mlir::Operation *ender);

  /// Adds memory that the program reaches by a number that it knows, which is
  /// how the runtime for MMIX finds its heap, and the C library the arguments.
  Object *createSegment(uint64_t base, uint64_t size);

  /// Returns the object that an address is in or near, which may have ended.
  /// Returns null if there is none, or it ended too long ago.
  Object *find(uint64_t address) const {
    Object *object = findTenant(address);
    if (object && (object->base ^ address) >> kGenerationShift == 0)
      return object;
    for (Object *segment : segments)
      if (address - segment->base <= segment->size)
        return segment;
    return nullptr;
  }
  /// Returns true for an address in an object that `find` has forgotten.
  bool isForgotten(uint64_t address) const {
    Object *object = findTenant(address);
    return object &&
           address >> kGenerationShift < object->base >> kGenerationShift;
  }
  static bool isNearNull(uint64_t address) { return address < kPageSize; }

  /// Returns what the live objects of one kind take on the host.
  uint64_t getBytes(Storage storage) const {
    return liveBytes[llvm::to_underlying(storage)];
  }

private:
  static constexpr uint64_t kPageSize = 1 << 20;
  static constexpr uint64_t kMargin = kPageSize / 4;
  static constexpr unsigned kGenerationShift = 48;
  static constexpr uint64_t kGeneration = uint64_t(1) << kGenerationShift;

  static uint64_t countPages(uint64_t size) {
    return llvm::divideCeil(size + 2 * kMargin, kPageSize);
  }
  Object *findTenant(uint64_t address) const {
    uint64_t page = address % kGeneration / kPageSize;
    return page < pages.size() ? pages[page] : nullptr;
  }
  Object *findPlace(uint64_t size, Storage storage);

  std::deque<Object> records;
  std::vector<Object *> pages = {nullptr};
  /// Ended objects of one page, oldest first. Each kind has its own, so that
  /// calls do not push out what is known of the heap.
  std::array<std::deque<Object *>, 3> ended;
  std::array<uint64_t, 3> liveBytes = {};
  llvm::SmallVector<Object *, 2> segments;
};

} // namespace prev::interp

#endif // PREV_INTERPRETER_OBJECTS_H
