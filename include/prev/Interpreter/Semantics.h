//===- Semantics.h - What a dialect needs to be run -------------*- C++ -*-===//
//
// The interpreter translates each op once into *steps*: closures that work on
// numbered slots of the current frame. An op takes part by implementing
// `ExecutableOpInterface`:
//
//   LogicalResult buildSteps(Operation *op, StepBuilder &builder) const {
//     Slot x = builder.getSlot(op->getOperand(0));
//     Slot result = builder.getSlot(op->getResult(0));
//     builder.emit([=](Machine &m) { m[result] = {2 * m[x].bits, m[x].poison};
//     }); return success();
//   }
//
//===----------------------------------------------------------------------===//

#ifndef PREV_INTERPRETER_SEMANTICS_H
#define PREV_INTERPRETER_SEMANTICS_H

#include "mlir/IR/OpDefinition.h"
#include "llvm/ADT/FunctionExtras.h"

namespace prev::interp {

/// The number of a reason why a value must not be used, or 0 for none.
using Flaw = uint32_t;

/// A scalar, or a part of a larger value. An integer is extended with zeros.
struct Word {
  uint64_t bits = 0;
  /// If set, nothing may depend on the bits.
  Flaw poison = 0;
  /// If set, this is an address that may be compared but not accessed.
  Flaw stray = 0;
};

/// A place for a word. A value has consecutive slots: one for each 64 bits of
/// an integer, lowest first; those of each member of an LLVM aggregate; those
/// of its LLVM descriptor for a memref; and one for a type of any other
/// dialect.
using Slot = unsigned;

enum class Label : unsigned {};

/// How long an object on the stack lives. But for `Repeated`, it also ends when
/// its op runs again in the same call.
enum class Lifetime { Region, Call, Repeated };

/// A running program, as a step sees it. Once the program has ended, the rest
/// of the step has no effect.
class Machine {
public:
  Word &operator[](Slot slot) { return frame[slot]; }
  /// Chooses the step that runs after this one.
  virtual void jump(Label label) = 0;

  /// Frames have numbers, by which a callee can read the slots of its callers.
  virtual uint64_t getFrameNumber() const = 0;
  virtual Word readFrame(uint64_t frameNumber, Slot slot) const = 0;

  /// Records that the current op has made a value that must not be used.
  virtual Flaw makeFlaw(const llvm::Twine &why) = 0;
  /// Returns the bits of a word that the program's course depends on. Poison is
  /// a fault; `role` says what it was used as.
  uint64_t use(Word word, llvm::StringRef role) {
    if (word.poison)
      reportPoison(word.poison, role);
    return word.bits;
  }

  /// These access 1 to 8 bytes, which must lie in a live object.
  virtual Word load(Word address, unsigned size, uint64_t alignment) = 0;
  virtual void store(Word value, Word address, unsigned size,
                     uint64_t alignment) = 0;
  virtual void fill(Word address, Word byte, uint64_t size) = 0;
  virtual void copy(Word target, Word source, uint64_t size,
                    bool mayOverlap) = 0;
  /// Returns false if `base` and `address` are not both in one object or just
  /// past its end.
  virtual bool staysInBounds(uint64_t base, uint64_t address) const = 0;
  /// An object that is not zeroed holds poison.
  virtual Word allocateOnHeap(uint64_t size, bool isZeroed) = 0;
  virtual Word allocateOnStack(unsigned site, uint64_t size, bool isZeroed,
                               Lifetime lifetime) = 0;
  virtual void free(Word address) = 0;

  virtual llvm::raw_ostream &getOutput() = 0;
  /// These give -1 at the end of the input.
  virtual int readByte() = 0;
  virtual int peekByte() = 0;

  virtual bool isRunning() const = 0;
  /// Ends the program as it asks.
  virtual void exit(uint8_t status) = 0;
  /// Ends it with a run-time error that every compiled form must keep.
  virtual void stop(const llvm::Twine &what) = 0;
  /// Ends it because what it does has no meaning.
  virtual void fault(const llvm::Twine &what) = 0;

protected:
  virtual ~Machine() = default;
  virtual void reportPoison(Flaw poison, llvm::StringRef role) = 0;

  Word *frame = nullptr;
};

/// Translates one function at a time. What fails has reported an error.
class StepBuilder {
public:
  /// In each frame, the word that the caller passed beside the arguments.
  static constexpr Slot kEnvironment = 0;

  virtual Slot getSlot(mlir::Value value) = 0;
  virtual llvm::SmallVector<Slot> getSlots(mlir::ValueRange values) = 0;
  virtual Slot createSlot() = 0;
  /// Returns the slot that the ops of this function share under a name.
  virtual Slot getNamedSlot(llvm::StringRef name) = 0;
  /// Returns a site for `Machine::allocateOnStack`.
  virtual unsigned createSite() = 0;

  virtual void emit(llvm::unique_function<void(Machine &)> step) = 0;
  /// Reads all the sources before it writes any target.
  virtual void emitCopy(llvm::ArrayRef<Slot> targets,
                        llvm::ArrayRef<Slot> sources) = 0;
  void emitCopy(mlir::ValueRange targets, mlir::ValueRange sources) {
    emitCopy(getSlots(targets), getSlots(sources));
  }

  virtual Label createLabel() = 0;
  /// Returns the label of a block, or of the place after an op with regions.
  virtual Label getLabel(mlir::Block *block) = 0;
  virtual Label getLabelAfter(mlir::Operation *op) = 0;
  /// Lets a label stand for the next step that is emitted.
  virtual void bind(Label label) = 0;
  void emitJump(Label label) {
    emit([=](Machine &m) { m.jump(label); });
  }

  /// Emits a region, whose arguments have been set. `leave` emits each
  /// terminator that ends the region; control then goes on after the region,
  /// unless that has jumped.
  virtual llvm::LogicalResult
  buildRegion(mlir::Region &region,
              llvm::function_ref<void(mlir::Operation *)> leave) = 0;

  /// Returns null, without an error, if there is no such symbol.
  virtual mlir::Operation *lookUp(llvm::StringRef symbol) = 0;
  /// Returns the address of a global or a function.
  virtual llvm::FailureOr<uint64_t> getAddress(mlir::Operation *definition) = 0;
  /// Calls a function, which may be a declaration of one of the runtime's.
  virtual llvm::LogicalResult emitCall(mlir::Operation *callee,
                                       llvm::ArrayRef<Slot> arguments,
                                       llvm::ArrayRef<Slot> results,
                                       Slot environment = kEnvironment) = 0;
  virtual void emitIndirectCall(Slot address, llvm::ArrayRef<Slot> arguments,
                                llvm::ArrayRef<Slot> results,
                                Slot environment = kEnvironment) = 0;
  virtual void emitReturn(llvm::ArrayRef<Slot> results) = 0;

protected:
  virtual ~StepBuilder() = default;
};

/// Gives a meaning to the ops of the dialects of every stage.
void registerSemantics(mlir::DialectRegistry &registry);

} // namespace prev::interp

#include "prev/Interpreter/Interfaces.h.inc"

#endif // PREV_INTERPRETER_SEMANTICS_H
