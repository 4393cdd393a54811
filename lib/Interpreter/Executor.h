//===- Executor.h - The machine that runs a program's steps -----*- C++ -*-===//

#ifndef PREV_INTERPRETER_EXECUTOR_H
#define PREV_INTERPRETER_EXECUTOR_H

#include "Interpreter/Interpreter.h"
#include "Interpreter/Program.h"

#include <map>

namespace prev::interp {

class Executor final : public Machine {
public:
  Executor(Program &program, const RunOptions &options);

  /// Every machine is an executor; our own steps use what it has beyond that.
  static Executor &of(Machine &machine) {
    return static_cast<Executor &>(machine);
  }

  //===--------------------------------------------------------------------===//
  // Calls and streams, in Executor.cpp
  //===--------------------------------------------------------------------===//

  Outcome run();
  void call(const Routine &callee, llvm::ArrayRef<Slot> arguments,
            llvm::ArrayRef<Slot> results, Slot environment);
  /// Returns null after a fault.
  const Routine *findFunction(Word address);
  /// Calls as C does without a prototype. Extra arguments become the cells of a
  /// variadic function, in an object of this site, or else are dropped.
  void callLoosely(const Routine &callee, llvm::ArrayRef<Slot> arguments,
                   llvm::ArrayRef<Slot> results, unsigned site, Slot spare);
  void returnFromCall(llvm::ArrayRef<Slot> results);

  void jump(Label label) override {
    next = program.labels[llvm::to_underlying(label)];
  }
  uint64_t getFrameNumber() const override { return calls.back().firstSlot; }
  Word readFrame(uint64_t frameNumber, Slot slot) const override {
    return slots[frameNumber + slot];
  }
  llvm::raw_ostream &getOutput() override;
  int readByte() override;
  int peekByte() override;
  void flushOutput();

  //===--------------------------------------------------------------------===//
  // What MMIX's system does, in Traps.cpp
  //===--------------------------------------------------------------------===//

  Word trap(uint8_t service, uint8_t handle, Word argument);

  //===--------------------------------------------------------------------===//
  // Exceptions and `longjmp`, in Unwinding.cpp
  //===--------------------------------------------------------------------===//

  /// Until `leaveTry`, an exception goes into two slots of this frame, and the
  /// program on at the label.
  void enterTry(Label caught, Slot kind, Slot payload);
  void leaveTry() { handlers.pop_back(); }
  /// Does nothing if nothing catches the exception.
  void throwException(Word kind, Word payload);
  void setJump(Word buffer, Slot result);
  void longJump(Word buffer, Word value);

  //===--------------------------------------------------------------------===//
  // Memory, in Accesses.cpp
  //===--------------------------------------------------------------------===//

  Word load(Word address, unsigned size, uint64_t alignment) override;
  void store(Word value, Word address, unsigned size,
             uint64_t alignment) override;
  void fill(Word address, Word byte, uint64_t size) override;
  void copy(Word target, Word source, uint64_t size, bool mayOverlap) override;
  bool staysInBounds(uint64_t base, uint64_t address) const override;
  Word allocateOnHeap(uint64_t size, bool isZeroed) override;
  Word allocateOnStack(unsigned site, uint64_t size, bool isZeroed,
                       Lifetime lifetime) override;
  void free(Word address) override;
  /// Ends the objects of these sites that live only as long as their region.
  void endRegion(unsigned firstSite, unsigned endSite);
  /// Ends the objects that have been made by repeated ops since a mark.
  uint64_t getStackMark() const { return sites.size(); }
  void restoreStack(uint64_t mark);
  /// These apply to the whole object that an address is in.
  void forgetContents(Word address, llvm::StringRef why);
  void makeConstant(uint64_t address) {
    program.objects.find(address)->isConstant = true;
  }
  bool isBigEndian() const { return program.isBigEndian; }

  //===--------------------------------------------------------------------===//
  // The end of the program, in Reports.cpp
  //===--------------------------------------------------------------------===//

  Flaw makeFlaw(const llvm::Twine &why) override;
  void exit(uint8_t status) override;
  void stop(const llvm::Twine &what) override;
  void fault(const llvm::Twine &what) override;
  /// For a lowered program, which words its errors itself.
  void writeError(llvm::StringRef text);
  void stopWithLine(llvm::StringRef line);

  bool isRunning() const override { return !hasEnded; }

private:
  struct Call {
    const Routine *routine;
    /// The step of the call, and where the caller wants the results.
    unsigned step;
    llvm::ArrayRef<Slot> results;
    size_t firstSlot;
    size_t firstSite;
  };
  struct Handler {
    size_t depth;
    Label caught;
    Slot kind, payload;
  };
  struct JumpTarget {
    uint64_t serial;
    size_t depth, handlerCount;
    unsigned step;
    Slot result;
    uint64_t buffer;
    /// The slots of the frame, as a machine would save its registers.
    std::vector<Word> saved;
  };
  struct File {
    std::unique_ptr<FILE, int (*)(FILE *)> stream = {nullptr, std::fclose};
    bool canRead = false, canWrite = false;
  };
  using FlawInfo = std::pair<mlir::Operation *, std::string>;

  mlir::Operation *getCurrentOp() const { return program.steps[current].op; }
  void placeArguments();
  void endCall();
  void unwindTo(size_t depth);
  llvm::raw_ostream &getDirectOutput();
  int64_t openFile(File &file, Word arguments);
  int64_t read(uint8_t handle, Word arguments);
  int64_t write(uint8_t handle, Word arguments);
  bool isInLibrary(mlir::Operation *op) const;
  bool reserveStack(uint64_t size);
  Word finishAllocation(Object &object, bool isZeroed);
  Object *access(Word address, uint64_t size, uint64_t alignment);
  Object *accessToWrite(Word address, uint64_t size, uint64_t alignment);

  void reportPoison(Flaw poison, llvm::StringRef role) override;
  void reportBadAccess(Word address, uint64_t size);
  void reportBadFree(Word address);
  void end(Outcome::Ending ending, const llvm::Twine &what,
           const std::string &notes = "");
  std::string describeCalls() const;

  Program &program;
  const RunOptions &options;
  unsigned current = 0;
  unsigned next = 0;
  bool hasEnded = false;
  Outcome outcome;
  llvm::raw_string_ostream keptOutput{outcome.output};
  std::string held;
  llvm::raw_string_ostream heldOutput{held};
  std::optional<int> peeked;
  std::map<uint8_t, File> files;

  std::vector<Call> calls;
  std::vector<Word> slots;
  /// For each call, the object of each site or null, and then repeated ones.
  std::vector<Object *> sites;
  std::vector<Handler> handlers;
  std::vector<JumpTarget> jumpTargets;
  uint64_t jumpCount = 0;
  uint64_t stackLimit;
  uint64_t heapLimit;

  std::map<FlawInfo, Flaw> flawNumbers;
  std::vector<const FlawInfo *> flaws = {nullptr};
};

} // namespace prev::interp

#endif // PREV_INTERPRETER_EXECUTOR_H
