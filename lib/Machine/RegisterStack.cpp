//===- RegisterStack.cpp - Between the register stack and memory ----------===//
//
// `PUSHJ` and `POP` themselves are with the other handlers.
//
//===----------------------------------------------------------------------===//

#include "Machine/Processor.h"

using namespace llvm;
using namespace prev::mmix;

constexpr Special kSavedSpecials[] = {RB, RD, RE, RH, RJ, RM,
                                      RR, RP, RW, RX, RY, RZ};

void Processor::spillOldest() {
  memory.write(8 * ringBottom, ring[ringBottom % ring.size()]);
  ++ringBottom;
}

void Processor::refillTo(uint64_t entry) {
  while (static_cast<int64_t>(ringBottom - entry) > 0) {
    --ringBottom;
    ring[ringBottom % ring.size()] = memory.read<uint64_t>(8 * ringBottom);
  }
}

void Processor::lowerLocals(uint64_t count) {
  spillDue(specials[RL]);
  for (; specials[RL] > count; --specials[RL])
    registers[specials[RL] - 1] = 0;
}

Instruction *Processor::save(Instruction *at) {
  if (at->x < specials[RG] || (at->bits & 0xFFFF) != 0)
    return fault(at, "SAVE needs a global register, and then 0");

  while (ringBottom != ringTop)
    spillOldest();
  auto store = [&](uint64_t value) { memory.write(8 * ringTop++, value); };
  for (unsigned number = 0; number < specials[RL]; ++number)
    store(std::exchange(registers[number], 0));
  store(std::exchange(specials[RL], 0));
  for (unsigned number = specials[RG]; number < 256; ++number)
    store(registers[number]);
  for (Special special : kSavedSpecials)
    store(specials[special]);
  store(specials[RG] << 56 | specials[RA]);

  ringBottom = ringTop;
  registers[at->x] = 8 * (ringTop - 1);
  return checkMemory(at, at + 1);
}

Instruction *Processor::unsave(Instruction *at) {
  uint64_t entry = registers[at->z] / 8 + 1;
  auto load = [&] { return memory.read<uint64_t>(8 * --entry); };
  uint64_t last = load();
  unsigned firstGlobal = last >> 56;
  if ((at->bits & 0xFFFF00) != 0 || firstGlobal < 32)
    return fault(at, "UNSAVE needs an address that SAVE gave");

  setFirstGlobal(firstGlobal);
  specials[RA] = last & 0x3FFFF;
  for (Special special : reverse(kSavedSpecials))
    specials[special] = load();
  for (unsigned number = 255; number >= firstGlobal; --number)
    registers[number] = load();

  std::fill_n(registers.begin(), firstGlobal, 0);
  unsigned count = load() % 256;
  for (unsigned number = count; number-- > 0;)
    if (uint64_t value = load(); number < firstGlobal)
      registers[number] = value;
  specials[RL] = std::min(count, firstGlobal);
  ringBottom = ringTop = entry;
  return checkMemory(at, at + 1);
}
