//===- Legalize.cpp - Leave only what can be selected ---------------------===//

#include "LLVMIR/Bridge.h"
#include "LLVMIR/Rewrites.h"
#include "Support/Symbols.h"
#include "Transforms/MMIX/LLVMRewrites.h"
#include "prev/Transforms/MMIXPasses.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/IR/Matchers.h"
#include "llvm/IR/Module.h"

namespace prev::mmix {
#define GEN_PASS_DEF_LEGALIZEPASS
#include "prev/Transforms/MMIXPasses.h.inc"
} // namespace prev::mmix

using namespace mlir;
using namespace mlir::LLVM;
using namespace prev::mmix;

static bool isWide(Type type) {
  return type.isInteger() && type.getIntOrFloatBitWidth() > 64;
}

static bool isPlainContents(Operation *op) {
  if (auto insert = dyn_cast<InsertValueOp>(op)) {
    // An address in a packed struct may be anywhere.
    auto record = dyn_cast<LLVMStructType>(insert.getType());
    return !record || !record.isPacked();
  }
  if (auto gep = dyn_cast<GEPOp>(op)) {
    auto base = gep.getBase().getDefiningOp<AddressOfOp>();
    return base && SymbolTable::lookupNearestSymbolFrom<GlobalOp>(
                       op, base.getGlobalNameAttr());
  }
  if (isa<IntToPtrOp, PtrToIntOp>(op))
    return op->getOperand(0).getType().isInteger(64) ||
           op->getResult(0).getType().isInteger(64);
  return isa<AddressOfOp, LLVM::ConstantOp, PoisonOp, ReturnOp, UndefOp,
             ZeroOp>(op);
}

static bool canBeSelected(Operation *op) {
  if (isa<GlobalOp>(op->getParentOp()))
    return isPlainContents(op);
  if (auto slot = dyn_cast<AllocaOp>(op))
    return op->getBlock()->isEntryBlock() &&
           matchPattern(slot.getArraySize(), m_Constant());
  auto hasType = [&](auto predicate) {
    return llvm::any_of(op->getOperandTypes(), predicate) ||
           llvm::any_of(op->getResultTypes(), predicate);
  };
  if (hasType(llvm::IsaPred<VectorType>) ||
      isa<CallIntrinsicOp, ExpectWithProbabilityOp, FMulAddOp, IsFPClass,
          MaximumOp, MaxNumOp, MinimumOp, MinNumOp, PtrMaskOp, SSHLSat,
          USHLSat>(op))
    return false;
  return !hasType(isWide) ||
         !(op->getName().getStringRef().starts_with("llvm.intr.") ||
           isa<FPToSIOp, FPToUIOp, SDivOp, SIToFPOp, SRemOp, SwitchOp, UDivOp,
               UIToFPOp, URemOp>(op));
}

namespace {

struct Legalize : prev::mmix::impl::LegalizePassBase<Legalize> {
  void getDependentDialects(DialectRegistry &registry) const override {
    prev::registerLLVMBridge(registry);
  }

  void runOnOperation() override {
    ModuleOp module = getOperation();
    WalkResult search = module.getBody()->walk(
        [](Operation *op) { return WalkResult(success(canBeSelected(op))); });
    if (!search.wasInterrupted() &&
        prev::getStatedByteOrder(module) != llvm::endianness::little)
      return markAllAnalysesPreserved();

    std::string problem;
    if (failed(prev::rewriteAsLLVMIR(module, [&](llvm::Module &program) {
          prev::scalarizeVectors(program);
          problem = toString(prev::convertByteOrder(
              program, llvm::endianness::big, prev::kStartSymbol));
          deferAwkwardContents(program);
          for (llvm::Function &function : program) {
            prev::expandOperations(function);
            moveVaryingSlots(function);
          }
        })))
      return signalPassFailure();
    if (!problem.empty()) {
      emitError(module.getLoc(), problem);
      signalPassFailure();
    }
  }
};

} // namespace
