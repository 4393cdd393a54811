//===- RunnerInput.cpp - IR that was written for mlir-runner --------------===//

#include "Driver/RunnerInput.h"
#include "Support/Symbols.h"

#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Dialect/Vector/IR/VectorOps.h"

using namespace mlir;
using vector::PrintPunctuation;

LogicalResult prev::chooseEntry(ModuleOp module, StringRef name) {
  SymbolTable symbols(module);
  auto entry = symbols.lookup<FunctionOpInterface>(name);
  if (!entry || entry.isExternal())
    return emitError(module.getLoc(), "--entry names '")
           << name << "', but there is no such function with a body";
  if (name == kMainSymbol)
    return success();
  if (symbols.lookup(kEntrySymbol) || symbols.lookup(kStartSymbol))
    return emitError(module.getLoc(),
                     "--entry comes too late: this IR has its entry point");
  if (Operation *old = symbols.lookup(kMainSymbol);
      old && failed(symbols.renameToUnique(old, {})))
    return failure();
  entry.setPublic();
  return symbols.rename(entry, kMainSymbol);
}

/// Returns nothing unless the function is one of `mlir_c_runner_utils`.
static std::optional<PrintPunctuation>
getPunctuation(FunctionOpInterface function) {
  Builder builder(function);
  StringRef name = function.getName();
  if (function.getNumResults() > 0 || !name.consume_front("print"))
    return std::nullopt;
  if (function.getNumArguments() == 0)
    return llvm::StringSwitch<std::optional<PrintPunctuation>>(name)
        .Case("Close", PrintPunctuation::Close)
        .Case("Comma", PrintPunctuation::Comma)
        .Case("Newline", PrintPunctuation::NewLine)
        .Case("Open", PrintPunctuation::Open)
        .Default(std::nullopt);
  Type wanted = llvm::StringSwitch<Type>(name)
                    .Case("F32", builder.getF32Type())
                    .Case("F64", builder.getF64Type())
                    .Cases({"I64", "U64"}, builder.getI64Type())
                    .Default(nullptr);
  return function.getArgumentTypes() == ArrayRef(wanted)
             ? std::optional(PrintPunctuation::NoPunctuation)
             : std::nullopt;
}

void prev::defineRunnerFunctions(ModuleOp module) {
  for (auto function : module.getOps<FunctionOpInterface>()) {
    std::optional<PrintPunctuation> mark =
        function.isExternal() && isa<func::FuncOp, LLVM::LLVMFuncOp>(function)
            ? getPunctuation(function)
            : std::nullopt;
    if (!mark)
      continue;
    module.getContext()->loadDialect<vector::VectorDialect>();
    Block &body = function.getFunctionBody().emplaceBlock();
    auto builder = ImplicitLocOpBuilder::atBlockEnd(function.getLoc(), &body);
    Value number;
    for (Type type : function.getArgumentTypes())
      number = body.addArgument(type, function.getLoc());
    if (function.getName() == "printU64")
      number =
          arith::IndexCastOp::create(builder, builder.getIndexType(), number);
    vector::PrintOp::create(builder, number, *mark, /*stringLiteral=*/nullptr);
    if (isa<func::FuncOp>(function))
      func::ReturnOp::create(builder);
    else
      LLVM::ReturnOp::create(builder, ValueRange());
  }
}
