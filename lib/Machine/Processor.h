//===- Processor.h - The state of a simulated MMIX --------------*- C++ -*-===//
//
// Three things make the simulator quick:
//
//  - An instruction is decoded once, to a handler and indices into one array
//    that holds the registers and the 256 immediates. Each handler jumps
//    straight to the next.
//  - The visible registers never move. `PUSHJ` and `POP` copy the few locals,
//    so that no other instruction has to tell locals from globals.
//  - An instruction only counts its own runs. Costs are multiplied in later.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_MACHINE_PROCESSOR_H
#define PREV_MACHINE_PROCESSOR_H

#include "Machine/Files.h"
#include "Machine/Memory.h"
#include "Machine/Opcodes.h"
#include "Machine/Simulator.h"

#include "llvm/ADT/bit.h"

namespace prev::mmix {

struct Instruction;
struct Processor;

/// Runs `instruction` and those after it, `fuel` in all, and then stores its
/// place in the processor. `locals` is rL.
using Handler = void (*)(Processor &processor, Instruction *instruction,
                         uint64_t locals, uint64_t fuel);

struct Instruction {
  Instruction(Handler handler) : handler(handler) {}

  Handler handler;
  uint64_t runs = 0;
  uint64_t badGuesses = 0;
  union {
    Instruction *target;
    uint64_t constant = 0;
  };
  uint64_t address = 0;
  uint32_t bits = 0;
  /// Indices in `Processor::registers`.
  uint16_t y = 0;
  uint16_t z = 0;
  uint8_t x = 0;
  /// What rL is at least, once $X has been written.
  uint8_t localsNeeded = 0;
};

/// The handler of an instruction that has not been decoded.
void decodeAndRun(Processor &processor, Instruction *instruction,
                  uint64_t locals, uint64_t fuel);

/// The handler of a place that only stands for the one at its address.
void followLink(Processor &processor, Instruction *link, uint64_t locals,
                uint64_t fuel);

struct Processor {
  /// The bits of rA.
  enum Event : unsigned { DivideCheck = 0x80, Overflow = 0x40 };

  /// After the registers come the constants 0 to 255, and then two operands
  /// that `RESUME` may put in the place of an instruction's own.
  enum : uint16_t { FirstImmediate = 256, ResumedY = 512, ResumedZ };

  Processor(const ObjectFile &object, const SimulatorOptions &options);

  /// Runs `count` instructions, or fewer if the program ends.
  void step(uint64_t count) { next->handler(*this, next, specials[RL], count); }

  //===--------------------------------------------------------------------===//
  // Code and data, in Processor.cpp
  //===--------------------------------------------------------------------===//

  /// Fetching ignores the two low bits of an address, but `@` keeps them. Code
  /// that is entered so is decoded again, on pages of its own.
  Instruction *getInstruction(uint64_t address) {
    uint64_t index = llvm::rotr(address, 2);
    return index < kCodePageSize ? &firstCodePage[index]
                                 : findInstruction(index);
  }

  /// Gives the host's bytes for a load or a store that missed the cache, or
  /// null after a fault.
  uint8_t *access(Instruction *at, uint64_t address, bool isWrite);
  /// Stores for `TRAP` and `SAVE`.
  void writeByte(uint64_t address, uint8_t byte);
  void forgetCode(uint64_t address);
  void setFirstGlobal(unsigned number);
  void retire(Instruction &instruction);
  /// Counts a miss if the next instruction is a load or a store that has one.
  void consult(Cache &cache);

  /// Returns the costs by address. What `RESUME` inserts counts before rW.
  Profile getProfile(bool withInserted = true) const;
  Counts getTotals() const;

  /// These return the next instruction, or null if the program has ended.
  Instruction *fault(Instruction *at, const llvm::Twine &what);
  Instruction *checkMemory(Instruction *at, Instruction *following);
  Instruction *signal(Instruction *at, unsigned events, uint64_t y, uint64_t z);
  Instruction *trip(Instruction *at, uint64_t handler, uint64_t y, uint64_t z);
  Instruction *trap(Instruction *at);
  Instruction *warnOfTrip(Instruction *at);
  Instruction *get(Instruction *at);
  Instruction *put(Instruction *at);

  //===--------------------------------------------------------------------===//
  // The register stack, in RegisterStack.cpp
  //===--------------------------------------------------------------------===//

  /// MMIX writes the oldest entries to memory as rL grows. Here that waits
  /// until something could tell.
  void spillDue(uint64_t locals) {
    while (ringTop + locals - ringBottom >= ring.size())
      spillOldest();
  }
  void spillOldest();
  void refillTo(uint64_t entry);
  void lowerLocals(uint64_t count);
  Instruction *save(Instruction *at);
  Instruction *unsave(Instruction *at);

  /// Marginal registers hold zero, so reading needs no test.
  std::array<uint64_t, ResumedZ + 1> registers = {};
  std::array<uint64_t, 32> specials = {};
  /// The hidden entries of the stack that are not in memory: from rS/8 to rO/8.
  std::array<uint64_t, 256> ring = {};
  uint64_t ringBottom = kStackSegment / 8;
  uint64_t ringTop = kStackSegment / 8;
  Memory memory;
  Files files;

  /// Where the handlers stopped; null once the program has ended.
  Instruction *next = nullptr;
  /// The instruction that `RESUME` inserts, and a link to what follows it.
  std::array<Instruction, 2> inserted = {{{decodeAndRun}, {followLink}}};
  std::optional<Fault> failure;
  uint64_t haltAddress = 0;

private:
  static constexpr uint64_t kCodePageSize = 1 << 13;

  Instruction *findInstruction(uint64_t index);
  void loadArguments(llvm::ArrayRef<std::string> arguments);

  /// Each page ends in a link to the next.
  llvm::DenseMap<uint64_t, std::vector<Instruction>> codePages;
  Instruction *firstCodePage = nullptr;
  bool hasUnalignedCode = false;
  /// The costs of instructions that have since been overwritten.
  Profile retired;
  Profile retiredInserted;
};

} // namespace prev::mmix

#endif // PREV_MACHINE_PROCESSOR_H
