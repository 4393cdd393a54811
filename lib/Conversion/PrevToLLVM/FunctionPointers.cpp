//===- FunctionPointers.cpp - Convert pointers to functions ---------------===//

#include "Conversion/PrevToLLVM/FunctionPointers.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"

using namespace mlir;
using namespace prev;

/// C expects such a value to be widened by the side that gives it.
static bool isNarrow(Type type) {
  return type.isInteger(1) || type.isInteger(8);
}

namespace {

/// `llvm.mlir.addressof` cannot name a `func.func`. The cast goes away when the
/// function becomes LLVM's.
struct ConvertFunctionPointer : OpConversionPattern<FunctionPointerOp> {
  using Base::Base;

  LogicalResult
  matchAndRewrite(FunctionPointerOp op, OpAdaptor,
                  ConversionPatternRewriter &rewriter) const override {
    Value function = func::ConstantOp::create(
        rewriter, op.getLoc(),
        typeConverter->convertType(getSignature(op.getType())),
        op.getFunctionAttr());
    rewriter.replaceOpWithNewOp<UnrealizedConversionCastOp>(
        op, typeConverter->convertType(op.getType()), function);
    return success();
  }
};

struct ConvertCallPointer : OpConversionPattern<CallPointerOp> {
  using Base::Base;

  LogicalResult
  matchAndRewrite(CallPointerOp op, OpAdaptor operands,
                  ConversionPatternRewriter &rewriter) const override {
    Type result = op.getNumResults() == 0
                      ? LLVM::LLVMVoidType::get(getContext())
                      : typeConverter->convertType(op.getType(0));
    auto inputs = llvm::to_vector(operands.getArguments().getTypes());
    auto call = LLVM::CallOp::create(
        rewriter, op.getLoc(), LLVM::LLVMFunctionType::get(result, inputs),
        operands.getOperands());
    NamedAttribute widened(LLVM::LLVMDialect::getZExtAttrName(),
                           rewriter.getUnitAttr());
    if (llvm::any_of(inputs, isNarrow))
      call.setArgAttrsAttr(rewriter.getArrayAttr(
          llvm::map_to_vector(inputs, [&](Type type) -> Attribute {
            return rewriter.getDictionaryAttr(isNarrow(type)
                                                  ? ArrayRef(widened)
                                                  : ArrayRef<NamedAttribute>());
          })));
    rewriter.replaceOp(op, call);
    return success();
  }
};

} // namespace

void prev::populateFunctionPointerPatterns(ModuleOp module,
                                           const TypeConverter &converter,
                                           RewritePatternSet &patterns) {
  patterns.add<ConvertCallPointer, ConvertFunctionPointer>(converter,
                                                           module.getContext());
  SymbolTableCollection symbols;
  module.walk([&](FunctionPointerOp pointer) {
    auto function = symbols.lookupNearestSymbolFrom<func::FuncOp>(
        pointer, pointer.getFunctionAttr());
    if (!function.isExternal() &&
        llvm::any_of(function.getResultTypes(), isNarrow))
      function.setResultAttr(0, LLVM::LLVMDialect::getZExtAttrName(),
                             UnitAttr::get(module.getContext()));
  });
}
