//===- Processor.cpp - Start-up, and what is too rare for a handler -------===//

#include "Machine/Processor.h"
#include "Machine/Floats.h"

#include "llvm/Support/FormatVariadic.h"

#include <numeric>

using namespace llvm;
using namespace prev::mmix;

/// If there is an instruction here, it runs before `Main`.
constexpr uint64_t kStartUpHook = 0xF0;

Processor::Processor(const ObjectFile &object, const SimulatorOptions &options)
    : memory(options.maxMemory) {
  for (const auto &[address, tetra] : object.memory)
    memory.write(address, tetra.bits);
  specials[RG] = 256 - object.globals.size();
  copy(object.globals, &registers[specials[RG]]);
  std::iota(&registers[FirstImmediate], &registers[ResumedY], 0);
  specials[RK] = ~uint64_t(0);
  specials[RN] = 0x0100010000000000;
  specials[RT] = 0x8000000500000000;
  specials[RTT] = 0x8000000600000000;
  specials[RV] = 0x369C200400000000;
  loadArguments(options.arguments);

  firstCodePage = findInstruction(0);
  bool hasHook = memory.read<uint32_t>(kStartUpHook) != 0;
  next = getInstruction(hasHook ? kStartUpHook : registers[255]);
}

void Processor::loadArguments(ArrayRef<std::string> arguments) {
  uint64_t pointers = kPoolSegment + 8;
  uint64_t free = pointers + 8 * (arguments.size() + 1);
  for (auto [index, argument] : enumerate(arguments)) {
    memory.write(pointers + 8 * index, free);
    for (auto [offset, byte] : enumerate(argument))
      memory.write(free + offset, byte);
    free += alignTo(argument.size() + 1, 8);
  }
  memory.write(kPoolSegment, free);
  registers[0] = arguments.size();
  registers[1] = pointers;
  specials[RL] = 2;
}

//===----------------------------------------------------------------------===//
// Code and data
//===----------------------------------------------------------------------===//

Instruction *Processor::findInstruction(uint64_t index) {
  std::vector<Instruction> &page = codePages[index / kCodePageSize];
  if (page.empty()) {
    page.assign(kCodePageSize + 1, {decodeAndRun});
    for (auto [offset, instruction] : enumerate(page))
      instruction.address = rotl(alignDown(index, kCodePageSize) + offset, 2);
    page.back().handler = followLink;
    hasUnalignedCode |= page.front().address % 4 != 0;
    memory.charge(page.size() * sizeof(Instruction));
  }
  return &page[index % kCodePageSize];
}

static Counts getCosts(const Instruction &instruction) {
  const Opcode &opcode = getOpcode(instruction.bits >> 24);
  bool isBranch = opcode.form == Form::Relative && opcode.name != "GETA";
  return {instruction.runs, instruction.runs * opcode.mems,
          instruction.runs * opcode.oops + 2 * instruction.badGuesses,
          isBranch ? instruction.runs - instruction.badGuesses : 0,
          instruction.badGuesses};
}

void Processor::retire(Instruction &instruction) {
  Profile &profile =
      &instruction == inserted.data() ? retiredInserted : retired;
  if (instruction.runs != 0)
    profile[alignDown(instruction.address, 4)] += getCosts(instruction);
  instruction.runs = instruction.badGuesses = 0;
  instruction.handler = decodeAndRun;
}

void Processor::consult(Cache &cache) {
  uint32_t bits = next == inserted.data()
                      ? next->bits
                      : memory.read<uint32_t>(next->address);
  const Opcode &opcode = getOpcode(bits >> 24);
  // What these two move belongs to the register stack.
  if (opcode.mems == 0 || opcode.name == "SAVE" || opcode.name == "UNSAVE")
    return;
  auto y = static_cast<uint8_t>(bits >> 8), z = static_cast<uint8_t>(bits);
  bool isImmediate = (bits >> 24 & 1) != 0;
  if (!cache.access(registers[y] + (isImmediate ? z : registers[z])))
    ++retired[alignDown(next->address, 4)].misses;
}

void Processor::forgetCode(uint64_t address) {
  for (unsigned offset = 0; offset < (hasUnalignedCode ? 4 : 1); ++offset) {
    uint64_t index = rotr(alignDown(address, 4) + offset, 2);
    auto page = codePages.find(index / kCodePageSize);
    if (page != codePages.end())
      retire(page->second[index % kCodePageSize]);
  }
}

/// Decoding depends on which registers are global.
void Processor::setFirstGlobal(unsigned number) {
  if (std::exchange(specials[RG], number) == number)
    return;
  for (auto &[index, page] : codePages)
    for (Instruction &instruction : drop_end(page))
      instruction.handler = decodeAndRun;
}

Profile Processor::getProfile(bool withInserted) const {
  Profile profile = retired;
  auto add = [&](const Instruction &instruction) {
    if (instruction.runs != 0)
      profile[alignDown(instruction.address, 4)] += getCosts(instruction);
  };
  for (const auto &[index, page] : codePages)
    for_each(page, add);
  if (withInserted) {
    add(inserted[0]);
    for (const auto &[address, counts] : retiredInserted)
      profile[address] += counts;
  }
  return profile;
}

Counts Processor::getTotals() const {
  Counts totals;
  for (const auto &[address, counts] : getProfile())
    totals += counts;
  return totals;
}

uint8_t *Processor::access(Instruction *at, uint64_t address, bool isWrite) {
  if (static_cast<int64_t>(address) < 0) {
    fault(at, Twine(isWrite ? "a store to " : "a load from ") + hex(address) +
                  ", which belongs to the operating system");
    return nullptr;
  }
  uint8_t *bytes = memory.locate(address);
  if (!checkMemory(at, at))
    return nullptr;

  // Two kinds of access always come this way: to the stack, which may be behind
  // with its spills, and stores to the text, which may change code.
  if (address >= kStackSegment) {
    spillDue(specials[RL]);
    return bytes;
  }
  bool isText = address < kDataSegment;
  if (isText && isWrite) {
    forgetCode(address & ~uint64_t(7));
    forgetCode(address | 4);
  }
  uint64_t page = address / Memory::kPageSize;
  memory.getTranslation(address) = {page, isText ? ~uint64_t(0) : page,
                                    bytes - address % Memory::kPageSize};
  return bytes;
}

void Processor::writeByte(uint64_t address, uint8_t byte) {
  memory.write(address, byte);
  if (address < kDataSegment)
    forgetCode(address);
}

//===----------------------------------------------------------------------===//
// Faults, trips and traps
//===----------------------------------------------------------------------===//

Instruction *Processor::fault(Instruction *at, const Twine &what) {
  failure = {at->address, what.str()};
  return nullptr;
}

Instruction *Processor::checkMemory(Instruction *at, Instruction *following) {
  if (!memory.isOverLimit())
    return following;
  return fault(at, "the program has used more than " +
                       Twine(memory.getLimit() >> 20) + " MiB of memory");
}

Instruction *Processor::trip(Instruction *at, uint64_t handler, uint64_t y,
                             uint64_t z) {
  specials[RW] = at->address + 4;
  specials[RX] = uint64_t(1) << 63 | at->bits;
  specials[RY] = y;
  specials[RZ] = z;
  specials[RB] = std::exchange(registers[255], specials[RJ]);
  return getInstruction(handler);
}

/// The first enabled event trips, and the others are recorded.
Instruction *Processor::signal(Instruction *at, unsigned events, uint64_t y,
                               uint64_t z) {
  unsigned enabled = specials[RA] >> 8;
  // An exact result underflows only for a handler that asks for it.
  if ((events & fp::Inexact) == 0 && (enabled & fp::Underflow) == 0)
    events &= ~fp::Underflow;
  unsigned tripping = bit_floor(events & enabled);
  specials[RA] |= events & ~tripping;
  if (tripping == 0)
    return at + 1;
  return trip(at, 0x10 * (8 - Log2_32(tripping)), y, z);
}

/// By the address of the handler.
constexpr StringLiteral kTripNames[] = {"TRIP",
                                        "integer divide check",
                                        "integer overflow",
                                        "float-to-fix overflow",
                                        "invalid floating point operation",
                                        "floating point overflow",
                                        "floating point underflow",
                                        "floating point division by zero",
                                        "floating point inexact"};

/// The default action of a trip handler, which `TRAP 0,Halt,1` asks for.
Instruction *Processor::warnOfTrip(Instruction *at) {
  if (at->address / 16 >= std::size(kTripNames))
    return fault(at, "TRAP 0,Halt,1 must stand in a trip handler, below #90");
  files.writeOutput(formatv("Warning: {0} at location {1:x-16}\n",
                            kTripNames[at->address / 16], specials[RW] - 4)
                        .str(),
                    /*handle=*/2);
  specials[RBB] = registers[255];
  return at + 1;
}

Instruction *Processor::trap(Instruction *at) {
  uint8_t service = at->bits >> 8;
  uint8_t handle = at->bits;
  if (at->x != 0 || service > Ftell || (service == Halt && handle > 1))
    return fault(at, "the system has no such service as " +
                         disassemble(at->bits, at->address));
  if (service == Halt && handle == 0) {
    haltAddress = at->address;
    return nullptr;
  }

  specials[RWW] = at->address + 4;
  specials[RXX] = uint64_t(1) << 63 | at->bits;
  specials[RYY] = registers[service];
  specials[RZZ] = registers[handle];
  if (service == Halt)
    return warnOfTrip(at);
  spillDue(specials[RL]);
  specials[RBB] = registers[255] =
      files.serve(*this, static_cast<Service>(service), handle, registers[255]);
  return checkMemory(at, at + 1);
}

Instruction *Processor::get(Instruction *at) {
  unsigned number = at->bits & 0xFFFF;
  if (number > RZZ)
    return fault(at, "there is no such special register");
  spillDue(specials[RL]);
  specials[RO] = 8 * ringTop;
  specials[RS] = 8 * ringBottom;
  if (number == RU || number == RI) {
    // This instruction is among the totals, but has not finished.
    Counts totals = getTotals();
    specials[RU] = totals.instructions - 1;
    specials[RI] = 1 - totals.oops;
  }
  registers[at->x] = specials[number];
  return at + 1;
}

Instruction *Processor::put(Instruction *at) {
  uint64_t value = registers[at->z];
  if (at->x > RZZ || (at->bits & 0xFF00) != 0)
    return fault(at, "there is no such special register");
  if (at->x >= RC && at->x <= RV)
    return fault(at,
                 "only the operating system may set " + kSpecialNames[at->x]);
  if ((at->x == RA && value >= 0x40000) ||
      (at->x == RG &&
       (value > 255 || value < std::max<uint64_t>(32, specials[RL]))))
    return fault(at, kSpecialNames[at->x] + " cannot be " + hex(value));

  if (at->x == RL) {
    lowerLocals(value);
  } else if (at->x == RG) {
    // What stops being global is marginal, and so zero.
    for (uint64_t number = specials[RG]; number < value; ++number)
      registers[number] = 0;
    setFirstGlobal(value);
  } else {
    specials[at->x] = value;
  }
  return at + 1;
}
