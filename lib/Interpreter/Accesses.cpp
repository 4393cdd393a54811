//===- Accesses.cpp - Checked use of memory -------------------------------===//

#include "Interpreter/Executor.h"

#include "llvm/Support/Endian.h"

using namespace mlir;
using namespace prev::interp;
namespace endian = llvm::support::endian;

/// In memory, this bit tells a stray address from poison.
constexpr Flaw kStrayBit = Flaw(1) << 31;

Object *Executor::access(Word address, uint64_t size, uint64_t alignment) {
  Object *object = program.objects.find(address.bits);
  if (address.poison || address.stray || !object || !object->bytes ||
      !object->contains(address.bits, size)) {
    reportBadAccess(address, size);
    return nullptr;
  }
  if (address.bits & (alignment - 1)) {
    fault("the address is not a multiple of " + Twine(alignment));
    return nullptr;
  }
  if (Attribute type = program.steps[current].aliasType) {
    if (!object->aliasHistory)
      object->aliasHistory = std::make_unique<AliasHistory>();
    if (!object->aliasHistory->record(address.bits - object->base, type))
      fault("two accesses meet, though their alias tags say that they cannot");
  }
  return object;
}

Object *Executor::accessToWrite(Word address, uint64_t size,
                                uint64_t alignment) {
  Object *object = access(address, size, alignment);
  if (!object || !object->isConstant)
    return object;
  fault("a constant is written to");
  return nullptr;
}

Word Executor::load(Word address, unsigned size, uint64_t alignment) {
  Object *object = access(address, size, alignment);
  if (!object)
    return {};
  uint64_t offset = address.bits - object->base;
  const uint8_t *bytes = object->bytes + offset;
  Word word;
  if (size == 8)
    word.bits = endian::read64le(bytes);
  else
    for (unsigned i = 0; i < size; ++i)
      word.bits |= uint64_t(bytes[i]) << 8 * i;
  if (isBigEndian())
    word.bits = llvm::byteswap(word.bits) >> 8 * (8 - size);

  if (object->flaws)
    for (Flaw flaw : ArrayRef(object->flaws + offset, size))
      if (flaw)
        (flaw & kStrayBit ? word.stray : word.poison) = flaw & ~kStrayBit;
  return word;
}

static void setFlaws(Object &object, uint64_t offset, uint64_t size,
                     Word word) {
  Flaw flaw = word.poison || !word.stray ? word.poison : word.stray | kStrayBit;
  if (flaw || object.flaws)
    std::fill_n(object.getFlaws() + offset, size, flaw);
}

void Executor::store(Word value, Word address, unsigned size,
                     uint64_t alignment) {
  Object *object = accessToWrite(address, size, alignment);
  if (!object)
    return;
  uint64_t offset = address.bits - object->base;
  uint8_t *bytes = object->bytes + offset;
  uint64_t bits =
      isBigEndian() ? llvm::byteswap(value.bits << 8 * (8 - size)) : value.bits;
  if (size == 8)
    endian::write64le(bytes, bits);
  else
    for (unsigned i = 0; i < size; ++i)
      bytes[i] = bits >> 8 * i;
  setFlaws(*object, offset, size, value);
}

void Executor::fill(Word address, Word byte, uint64_t size) {
  Object *object = size > 0 ? accessToWrite(address, size, 1) : nullptr;
  if (!object)
    return;
  uint64_t offset = address.bits - object->base;
  std::memset(object->bytes + offset, static_cast<uint8_t>(byte.bits), size);
  if (size == object->size)
    std::free(std::exchange(object->flaws, nullptr));
  setFlaws(*object, offset, size, byte);
}

void Executor::forgetContents(Word address, StringRef why) {
  if (Object *object = accessToWrite(address, 0, 1))
    setFlaws(*object, 0, object->size, {0, makeFlaw(why)});
}

void Executor::copy(Word target, Word source, uint64_t size, bool mayOverlap) {
  Object *from = size > 0 ? access(source, size, 1) : nullptr;
  Object *to = from ? accessToWrite(target, size, 1) : nullptr;
  if (!to)
    return;
  uint64_t distance = llvm::AbsoluteDifference(target.bits, source.bits);
  if (!mayOverlap && distance > 0 && distance < size)
    return fault("the source and the target of a copy overlap");

  uint64_t fromOffset = source.bits - from->base;
  uint64_t toOffset = target.bits - to->base;
  std::memmove(to->bytes + toOffset, from->bytes + fromOffset, size);
  if (from->flaws)
    std::memmove(to->getFlaws() + toOffset, from->flaws + fromOffset,
                 size * sizeof(Flaw));
  else
    setFlaws(*to, toOffset, size, {});
}

bool Executor::staysInBounds(uint64_t base, uint64_t address) const {
  if (Object *object = program.objects.find(base))
    return object->contains(base, 0) && object->contains(address, 0);
  return program.objects.isForgotten(base);
}

Word Executor::finishAllocation(Object &object, bool isZeroed) {
  if (!isZeroed)
    setFlaws(object, 0, object.size,
             {0, makeFlaw("nothing has been stored in this memory")});
  return {object.base};
}

Word Executor::allocateOnHeap(uint64_t size, bool isZeroed) {
  uint64_t used = program.objects.getBytes(Storage::Heap);
  Object *object =
      llvm::SaturatingAdd(used, size) <= heapLimit
          ? program.objects.create(size, Storage::Heap, getCurrentOp())
          : nullptr;
  if (object)
    return finishAllocation(*object, isZeroed);
  end(Outcome::Exhausted, "the heap is exhausted");
  return {};
}

Word Executor::allocateOnStack(unsigned site, uint64_t size, bool isZeroed,
                               Lifetime lifetime) {
  Object *&object = lifetime == Lifetime::Repeated
                        ? sites.emplace_back()
                        : sites[calls.back().firstSite + site];
  if (object)
    program.objects.end(*object, getCurrentOp());
  object = reserveStack(size)
               ? program.objects.create(size, Storage::Stack, getCurrentOp())
               : nullptr;
  if (!object) {
    end(Outcome::Exhausted, "the stack is exhausted");
    return {};
  }
  object->lifetime = lifetime;
  return finishAllocation(*object, isZeroed);
}

void Executor::endRegion(unsigned firstSite, unsigned endSite) {
  for (Object *&object : MutableArrayRef(sites).slice(
           calls.back().firstSite + firstSite, endSite - firstSite))
    if (object && object->lifetime == Lifetime::Region)
      program.objects.end(*std::exchange(object, nullptr), getCurrentOp());
}

void Executor::restoreStack(uint64_t mark) {
  mark =
      std::max(mark, calls.back().firstSite + calls.back().routine->siteCount);
  for (; sites.size() > mark; sites.pop_back())
    if (sites.back())
      program.objects.end(*sites.back(), getCurrentOp());
}

void Executor::free(Word address) {
  if (use(address, "an address") == 0)
    return;
  Object *object = program.objects.find(address.bits);
  if (!object || !object->bytes || object->storage != Storage::Heap ||
      object->base != address.bits)
    return reportBadFree(address);
  program.objects.end(*object, getCurrentOp());
}
