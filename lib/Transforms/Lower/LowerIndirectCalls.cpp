//===- LowerIndirectCalls.cpp - Turn function addresses into pointers -----===//

#include "prev/Dialect/PrevOps.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/IR/PatternMatch.h"

namespace prev {
#define GEN_PASS_DEF_LOWERINDIRECTCALLSPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

/// `llvm.mlir.addressof` cannot name a `func.func`. The cast goes away when the
/// function becomes LLVM's.
static void lowerAddress(FunctionAddressOp op, func::FuncOp function) {
  IRRewriter rewriter(op);
  Value value = func::ConstantOp::create(
      rewriter, op.getLoc(), function.getFunctionType(), op.getSymbolAttr());
  auto pointer = UnrealizedConversionCastOp::create(
      rewriter, op.getLoc(), LLVM::LLVMPointerType::get(op.getContext()),
      value);
  rewriter.replaceOpWithNewOp<LLVM::PtrToIntOp>(op, op.getType(),
                                                pointer.getResult(0));
}

static void lowerCall(CallIndirectOp op) {
  IRRewriter rewriter(op);
  SmallVector<Value> operands = {rewriter.createOrFold<LLVM::IntToPtrOp>(
      op.getLoc(), LLVM::LLVMPointerType::get(op.getContext()),
      op.getCallee())};
  llvm::append_range(operands, op.getArguments());
  rewriter.replaceOpWithNewOp<LLVM::CallOp>(
      op, LLVM::LLVMFunctionType::get(op.getType(), {}, /*isVarArg=*/true),
      operands);
}

namespace {

struct LowerIndirectCalls
    : prev::impl::LowerIndirectCallsPassBase<LowerIndirectCalls> {
  void runOnOperation() override {
    SymbolTableCollection symbols;
    getOperation().walk([&](Operation *op) {
      if (auto call = dyn_cast<CallIndirectOp>(op))
        lowerCall(call);
      else if (auto address = dyn_cast<FunctionAddressOp>(op))
        lowerAddress(address, symbols.lookupNearestSymbolFrom<func::FuncOp>(
                                  op, address.getSymbolAttr()));
    });
  }
};

} // namespace
