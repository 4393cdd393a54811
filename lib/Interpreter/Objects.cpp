//===- Objects.cpp - Every object of a running program --------------------===//

#include "Interpreter/Objects.h"

#include "llvm/Support/MemAlloc.h"

using namespace prev::interp;

/// How many ended objects of each kind are remembered, to tell where they were
/// made and freed.
constexpr size_t kRemembered[] = {0, 1 << 12, 1 << 20};
/// Addresses stay positive, and below any segment.
constexpr uint64_t kAddressLimit = uint64_t(1) << 61;
constexpr uint64_t kMaxObjectSize = uint64_t(1) << 40;

Flaw *Object::getFlaws() {
  if (!flaws)
    flaws = static_cast<Flaw *>(llvm::safe_calloc(size, sizeof(Flaw)));
  return flaws;
}

static void release(Object &object) {
  if (object.size > sizeof object.cell)
    std::free(object.bytes);
  std::free(object.flaws);
  object.bytes = nullptr;
  object.flaws = nullptr;
}

/// The system zeroes large objects only where they are touched.
static bool acquire(Object &object, uint64_t size) {
  object.size = size;
  object.cell = 0;
  object.bytes = static_cast<uint8_t *>(
      size > sizeof object.cell ? std::calloc(size, 1) : &object.cell);
  return object.bytes;
}

Objects::~Objects() { llvm::for_each(records, release); }

Object *Objects::findPlace(uint64_t size, Storage storage) {
  unsigned kind = llvm::to_underlying(storage);
  uint64_t count = countPages(size);
  if (count == 1 && ended[kind].size() > kRemembered[kind]) {
    Object *object = ended[kind].front();
    ended[kind].pop_front();
    object->base += kGeneration;
    return object;
  }
  if (pages.size() + count > kGeneration / kPageSize)
    return nullptr;
  Object &object = records.emplace_back();
  object.base = pages.size() * kPageSize + kMargin;
  pages.insert(pages.end(), count, &object);
  return &object;
}

Object *Objects::create(uint64_t size, Storage storage,
                        mlir::Operation *maker) {
  Object *object = size <= kMaxObjectSize ? findPlace(size, storage) : nullptr;
  if (!object || !acquire(*object, size))
    return nullptr;
  object->maker = maker;
  object->storage = storage;
  liveBytes[llvm::to_underlying(storage)] += size + sizeof(Object);
  return object;
}

void Objects::end(Object &object, mlir::Operation *ender) {
  unsigned kind = llvm::to_underlying(object.storage);
  release(object);
  object.aliasHistory.reset();
  object.ender = ender;
  liveBytes[kind] -= object.size + sizeof(Object);
  if (countPages(object.size) == 1 && object.base + kGeneration < kAddressLimit)
    ended[kind].push_back(&object);
}

Object *Objects::createSegment(uint64_t base, uint64_t size) {
  assert(base >= kAddressLimit && "objects may get such addresses");
  Object *segment = segments.emplace_back(&records.emplace_back());
  segment->base = base;
  return acquire(*segment, size) ? segment : nullptr;
}
