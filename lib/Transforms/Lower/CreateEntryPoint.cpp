//===- CreateEntryPoint.cpp - Add the function that the runtime calls -----===//

#include "Analysis/Constructors.h"
#include "Support/Symbols.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/IR/BuiltinOps.h"

namespace prev {
#define GEN_PASS_DEF_CREATEENTRYPOINTPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

static Value createStatus(ImplicitLocOpBuilder &builder, Value result) {
  Type i64 = builder.getI64Type();
  if (result && isa<LLVM::LLVMPointerType>(result.getType()))
    return LLVM::PtrToIntOp::create(builder, i64, result);
  if (!result || !isa<IntegerType>(result.getType()))
    return LLVM::ConstantOp::create(builder, i64, 0);

  unsigned width = result.getType().getIntOrFloatBitWidth();
  if (width < 64)
    return LLVM::ZExtOp::create(builder, i64, result);
  if (width > 64)
    return LLVM::TruncOp::create(builder, i64, result);
  return result;
}

static LLVM::CallOp callWithZeros(ImplicitLocOpBuilder &builder,
                                  LLVM::LLVMFuncOp function) {
  SmallVector<Value> zeros;
  for (Type type : function.getArgumentTypes())
    zeros.push_back(LLVM::ZeroOp::create(builder, type));
  return LLVM::CallOp::create(builder, function, zeros);
}

/// The environment follows the null that ends the arguments.
static LLVM::CallOp callWithArguments(ImplicitLocOpBuilder &builder,
                                      LLVM::LLVMFuncOp main) {
  auto ask = [&](StringRef name) {
    auto module = main->getParentOfType<ModuleOp>();
    auto function = module.lookupSymbol<LLVM::LLVMFuncOp>(name);
    if (OpBuilder atTop(main); !function)
      function = LLVM::LLVMFuncOp::create(
          atTop, builder.getLoc(), name,
          LLVM::LLVMFunctionType::get(builder.getI64Type(), {}));
    return LLVM::CallOp::create(builder, function, ValueRange()).getResult();
  };
  Type pointer = LLVM::LLVMPointerType::get(main.getContext());
  Value count = ask(kArgumentCountSymbol);
  SmallVector<Value> arguments = {
      LLVM::TruncOp::create(builder, builder.getI32Type(), count),
      LLVM::IntToPtrOp::create(builder, pointer, ask(kArgumentsSymbol))};
  if (main.getNumArguments() == 3) {
    Value end =
        LLVM::GEPOp::create(builder, pointer, pointer, arguments[1], count);
    arguments.push_back(LLVM::GEPOp::create(builder, pointer, pointer, end,
                                            ArrayRef<LLVM::GEPArg>{1}));
  }
  arguments.truncate(main.getNumArguments());
  return LLVM::CallOp::create(builder, main, arguments);
}

namespace {

struct CreateEntryPoint
    : prev::impl::CreateEntryPointPassBase<CreateEntryPoint> {
  void runOnOperation() override {
    ModuleOp module = getOperation();
    auto main = module.lookupSymbol<LLVM::LLVMFuncOp>(kMainSymbol);
    if (!main || main.isExternal())
      return markAllAnalysesPreserved();

    // To C, `main` is the runtime's start-up code.
    main.setLinkage(LLVM::Linkage::Internal);
    if (module.lookupSymbol(kEntrySymbol))
      return;

    // Main's own location may hold its description for a debugger.
    LocationAttr place = main.getLoc()->findInstanceOf<FileLineColRange>();
    auto builder = ImplicitLocOpBuilder::atBlockEnd(
        place ? place : UnknownLoc::get(&getContext()), module.getBody());
    auto entry = LLVM::LLVMFuncOp::create(
        builder, kEntrySymbol,
        LLVM::LLVMFunctionType::get(builder.getI64Type(), {}));
    builder.setInsertionPointToStart(entry.addEntryBlock(builder));

    // Neither the JIT nor MMIX has a loader that would call them.
    for (FlatSymbolRefAttr name : findConstructors(module))
      callWithZeros(builder, module.lookupSymbol<LLVM::LLVMFuncOp>(name));
    for (auto list :
         llvm::make_early_inc_range(module.getOps<LLVM::GlobalCtorsOp>()))
      list.erase();
    LLVM::CallOp call = takesArguments(main) ? callWithArguments(builder, main)
                                             : callWithZeros(builder, main);
    LLVM::ReturnOp::create(builder, createStatus(builder, call.getResult()));
  }
};

} // namespace
