//===- CoreToLLVM.cpp - Convert upstream dialects to the LLVM dialect -----===//

#include "prev/Conversion/Passes.h"
#include "prev/Dialect/PrevDialect.h"

#include "mlir/Conversion/ArithToLLVM/ArithToLLVM.h"
#include "mlir/Conversion/ControlFlowToLLVM/ControlFlowToLLVM.h"
#include "mlir/Conversion/FuncToLLVM/ConvertFuncToLLVM.h"
#include "mlir/Conversion/IndexToLLVM/IndexToLLVM.h"
#include "mlir/Conversion/LLVMCommon/ConversionTarget.h"
#include "mlir/Conversion/LLVMCommon/TypeConverter.h"
#include "mlir/Conversion/MemRefToLLVM/MemRefToLLVM.h"
#include "mlir/Conversion/UBToLLVM/UBToLLVM.h"
#include "mlir/Dialect/Arith/Transforms/Passes.h"
#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"

namespace prev {
#define GEN_PASS_DEF_CONVERTCORETOLLVMPASS
#include "prev/Conversion/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

static bool isStaticMemRef(Type type) {
  auto memref = dyn_cast<MemRefType>(type);
  return memref && memref.hasStaticShape() && memref.getLayout().isIdentity();
}

/// Sets the attributes from which upstream's patterns take the convention.
static void chooseConvention(func::FuncOp function) {
  MLIRContext *context = function.getContext();
  if (function.isExternal()) {
    // C expects the caller to widen a bool or a char.
    for (auto [index, type] : llvm::enumerate(function.getArgumentTypes()))
      if (type.isInteger(1) || type.isInteger(8))
        function.setArgAttr(index, LLVM::LLVMDialect::getZExtAttrName(),
                            UnitAttr::get(context));
    return;
  }
  if (function.isPublic())
    return;

  function->setAttr("llvm.linkage",
                    LLVM::LinkageAttr::get(context, LLVM::Linkage::Internal));
  // A bare pointer forgets its allocation, so it must not be freed or returned;
  // the memrefs made of variables never are.
  auto isBorrowed = [](BlockArgument argument) {
    return !isa<BaseMemRefType>(argument.getType()) ||
           (isStaticMemRef(argument.getType()) &&
            llvm::all_of(
                argument.getUsers(),
                llvm::IsaPred<memref::LoadOp, memref::StoreOp, func::CallOp>));
  };
  auto isMemRef = llvm::IsaPred<BaseMemRefType>;
  if (llvm::any_of(function.getArgumentTypes(), isMemRef) &&
      llvm::none_of(function.getResultTypes(), isMemRef) &&
      llvm::all_of(function.getArguments(), isBorrowed))
    function->setAttr("llvm.bareptr", UnitAttr::get(context));
}

namespace {

struct ConvertCoreToLLVM
    : prev::impl::ConvertCoreToLLVMPassBase<ConvertCoreToLLVM> {
  void runOnOperation() override;
};

} // namespace

void ConvertCoreToLLVM::runOnOperation() {
  ModuleOp module = getOperation();
  module.walk(chooseConvention);
  // Without `mustprogress`, LLVM keeps an endless loop by itself.
  module.walk([](LLVM::CallIntrinsicOp op) {
    if (op->hasAttr(PrevDialect::MayDivergeAttrHelper::getNameStr()))
      op.erase();
  });

  LLVMTypeConverter converter(&getContext());
  SymbolTableCollection symbols;
  RewritePatternSet patterns(&getContext());
  arith::populateCeilFloorDivExpandOpsPatterns(patterns);
  arith::populateArithToLLVMConversionPatterns(converter, patterns);
  cf::populateControlFlowToLLVMConversionPatterns(converter, patterns);
  cf::populateAssertToLLVMConversionPattern(converter, patterns,
                                            /*abortOnFailure=*/true, &symbols);
  index::populateIndexToLLVMConversionPatterns(converter, patterns);
  ub::populateUBToLLVMConversionPatterns(converter, patterns);
  populateFinalizeMemRefToLLVMConversionPatterns(converter, patterns, &symbols);
  populateFuncToLLVMConversionPatterns(converter, patterns, &symbols);

  LLVMConversionTarget target(getContext());
  target.addLegalOp<ModuleOp>();
  if (failed(applyFullConversion(module, target, std::move(patterns))))
    signalPassFailure();
}
