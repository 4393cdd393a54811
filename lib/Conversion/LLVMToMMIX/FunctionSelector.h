//===- FunctionSelector.h - Selects a function's instructions ---*- C++ -*-===//
//
// One `select` for each op of the LLVM dialect, in an order in which operands
// come first. A value becomes a list of registers, its *words*.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_CONVERSION_LLVMTOMMIX_FUNCTIONSELECTOR_H
#define PREV_CONVERSION_LLVMTOMMIX_FUNCTIONSELECTOR_H

#include "Conversion/LLVMToMMIX/Layout.h"
#include "Conversion/LLVMToMMIX/MachineBuilder.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"

namespace prev::mmix {

namespace LLVM = mlir::LLVM;

/// What the functions of a module share.
struct ModuleContext {
  /// The module as it was.
  mlir::SymbolTable &symbols;
  /// How many words of a call's arguments go in registers.
  unsigned registerArguments;
  /// Gives the name of data that holds a function's address.
  llvm::function_ref<mlir::StringAttr(mlir::StringAttr)> getAddressCell;
  /// Gives the name of an octa that any code may overwrite.
  llvm::function_ref<mlir::StringAttr()> getScratchCell;
};

class FunctionSelector {
public:
  FunctionSelector(LLVM::LLVMFuncOp source, ModuleContext &context)
      : source(source), context(context),
        b(source.getLoc(), source.getContext()) {}

  /// Returns a function that is in no module yet, or null after an error.
  mlir::OwningOpRef<FuncOp> run();

private:
  using Value = mlir::Value;
  using Words = llvm::SmallVector<Value, 1>;
  using LogicalResult = llvm::LogicalResult;

  // In FunctionSelector.cpp.
  LogicalResult layOutFrame(FuncOp function);
  LogicalResult select(mlir::Operation *op);
  void receiveArguments(mlir::Block *entry);
  Words getWordsOf(Value value);
  Words getWordsOf(mlir::ValueRange values);
  Value get(Value value) { return getWordsOf(value).front(); }
  Value getSigned(Value value) {
    return b.signExtend(get(value), getBits(value.getType()));
  }
  void define(Value value, Words result) { words[value] = std::move(result); }
  void define(mlir::Operation *op, Value result) {
    define(op->getResult(0), Words{result});
  }
  bool selectAggregate(mlir::Operation *op);

  // In SelectControl.cpp.
  bool selectTerminator(mlir::Operation *op);
  void select(LLVM::CondBrOp op);
  void select(LLVM::ReturnOp op);
  LogicalResult select(LLVM::CallOp op);
  LogicalResult selectTrap(LLVM::CallOp op, llvm::StringRef fields);
  Value emitCall(llvm::StringRef callee, llvm::ArrayRef<Value> arguments);
  void emitJump(mlir::Block *dest, mlir::ValueRange operands);
  mlir::Block *getEdge(mlir::Block *dest, mlir::ValueRange operands);
  mlir::Block *appendBlock();
  void emitBranch(Test test, mlir::Block *taken, mlir::Block *other,
                  unsigned chance);

  // In SelectSwitch.cpp.
  void select(LLVM::SwitchOp op);
  struct Case {
    uint64_t value;
    mlir::Block *dest;
    /// A guess of how often it is taken.
    double weight = 0;
  };
  void emitSearch(Value key, llvm::ArrayRef<Case> cases, mlir::Block *otherwise,
                  uint64_t least, uint64_t most);
  void emitTable(Value key, llvm::ArrayRef<Case> cases, mlir::Block *otherwise,
                 uint64_t least, uint64_t most);

  // In SelectArithmetic.cpp and SelectWide.cpp. These give null or nothing for
  // an op that is not theirs.
  Value selectArithmetic(mlir::Operation *op);
  Value selectLogic(mlir::Operation *op);
  Division divide(mlir::Operation *op, bool isSigned);
  Test compare(LLVM::ICmpOp op);
  Words selectWide(mlir::Operation *op);
  Words shiftWide(mlir::Operation *op);
  Words signExtendWide(Value value);
  Words addWide(llvm::ArrayRef<Value> x, llvm::ArrayRef<Value> y,
                bool subtracts);
  Words multiplyWide(llvm::ArrayRef<Value> x, llvm::ArrayRef<Value> y);
  Value compareWide(LLVM::ICmpOp op);

  // In SelectFloats.cpp.
  Value selectFloat(mlir::Operation *op);
  Value getDouble(Value value);
  Value fromDouble(Value number, mlir::Type type);
  Test compare(LLVM::FCmpOp op);

  // In SelectIntrinsics.cpp.
  Value selectIntrinsic(mlir::Operation *op);
  Value selectBitIntrinsic(mlir::Operation *op);
  Words selectOverflowing(mlir::Operation *op);

  // In SelectMemory.cpp.
  bool selectMemory(mlir::Operation *op);
  Value select(LLVM::GEPOp op);
  void select(LLVM::MemsetOp op);
  void selectCopy(mlir::Operation *op, bool mayOverlap);
  struct Address {
    Value base;
    Value offset;
  };
  Address getAddress(Value pointer);
  Address advance(Address address, uint64_t offset);
  Address getFrameAddress(Value frame, unsigned index) {
    return {frame, b.constant(8 * index)};
  }
  Value load(Address address, unsigned size, uint64_t alignment);
  void store(Value value, Address address, unsigned size, uint64_t alignment);

  LLVM::LLVMFuncOp source;
  ModuleContext &context;
  MachineBuilder b;
  mlir::Region *body = nullptr;
  llvm::DenseMap<Value, Words> words;
  llvm::DenseMap<mlir::Block *, mlir::Block *> blocks;
  llvm::DenseMap<mlir::Operation *, uint64_t> frameOffsets;
  llvm::DenseMap<Value, bool> foldsIntoAccesses;
  /// The divisions of the current block, by operands and sign.
  llvm::DenseMap<std::tuple<Value, Value, unsigned>, Division> divisions;
  /// Likewise its indices, by what they are scaled with.
  llvm::DenseMap<std::pair<Value, uint64_t>, Value> scaledIndices;
};

/// Translates a global to data, or returns null after an error.
mlir::OwningOpRef<DataOp> selectData(LLVM::GlobalOp global);

} // namespace prev::mmix

#endif // PREV_CONVERSION_LLVMTOMMIX_FUNCTIONSELECTOR_H
