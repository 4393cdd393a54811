//===- LLVMBridge.cpp - MMIX as LLVM IR sees it ---------------------------===//

#include "Transforms/MMIX/LLVMBridge.h"

#include "mlir/Dialect/DLTI/DLTI.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Target/LLVMIR/Dialect/Builtin/BuiltinToLLVMIRTranslation.h"
#include "mlir/Target/LLVMIR/Dialect/LLVMIR/LLVMIRToLLVMTranslation.h"
#include "mlir/Target/LLVMIR/Dialect/LLVMIR/LLVMToLLVMIRTranslation.h"
#include "mlir/Target/LLVMIR/Export.h"
#include "mlir/Target/LLVMIR/Import.h"
#include "llvm/IR/Module.h"

using namespace mlir;
using namespace prev;

/// Big-endian, with 64-bit registers, and nothing aligned to more than 8 bytes.
constexpr StringLiteral kDataLayout = "E-i64:64-n64-S64";

void mmix::registerLLVMBridge(DialectRegistry &registry) {
  registry.insert<DLTIDialect, LLVM::LLVMDialect>();
  registerBuiltinDialectTranslation(registry);
  registerLLVMDialectTranslation(registry);
  registerLLVMDialectImport(registry);
}

std::unique_ptr<llvm::Module> mmix::exportModule(ModuleOp module,
                                                 llvm::LLVMContext &context) {
  NamedAttribute layout(LLVM::LLVMDialect::getDataLayoutAttrName(),
                        StringAttr::get(module.getContext(), kDataLayout));
  module->setDiscardableAttrs(layout);
  return translateModuleToLLVMIR(module, context, "prev");
}

OwningOpRef<ModuleOp> mmix::importModule(std::unique_ptr<llvm::Module> module,
                                         MLIRContext *context) {
  return translateLLVMIRToModule(
      std::move(module), context, /*emitExpensiveWarnings=*/false,
      /*dropDICompositeTypeElements=*/false, /*loadAllDialects=*/false,
      /*preferUnregisteredIntrinsics=*/false, /*importStructsAsLiterals=*/true);
}
