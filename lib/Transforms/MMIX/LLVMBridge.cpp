//===- LLVMBridge.cpp - MMIX as LLVM IR sees it ---------------------------===//

#include "Transforms/MMIX/LLVMBridge.h"

#include "mlir/Dialect/DLTI/DLTI.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Target/LLVMIR/Dialect/Builtin/BuiltinToLLVMIRTranslation.h"
#include "mlir/Target/LLVMIR/Dialect/LLVMIR/LLVMIRToLLVMTranslation.h"
#include "mlir/Target/LLVMIR/Dialect/LLVMIR/LLVMToLLVMIRTranslation.h"
#include "mlir/Target/LLVMIR/Export.h"
#include "mlir/Target/LLVMIR/Import.h"
#include "llvm/IR/DebugInfo.h"
#include "llvm/IR/InstIterator.h"
#include "llvm/IR/Module.h"
#include "llvm/IR/Verifier.h"
#include "llvm/Support/Path.h"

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

/// If a function has lines, LLVM wants one for each of its calls.
static void locateCalls(llvm::Function &function) {
  llvm::DISubprogram *scope = function.getSubprogram();
  if (!scope)
    return;
  for (llvm::Instruction &instruction : llvm::instructions(function))
    if (isa<llvm::CallBase>(instruction) && !instruction.getDebugLoc())
      instruction.setDebugLoc(
          llvm::DILocation::get(function.getContext(), 0, 0, scope));
}

std::unique_ptr<llvm::Module> mmix::exportModule(ModuleOp module,
                                                 llvm::LLVMContext &context) {
  NamedAttribute layout(LLVM::LLVMDialect::getDataLayoutAttrName(),
                        StringAttr::get(module.getContext(), kDataLayout));
  module->setDiscardableAttrs(layout);
  std::unique_ptr<llvm::Module> exported = translateModuleToLLVMIR(
      module, context, "prev", /*disableVerification=*/true);
  if (!exported)
    return nullptr;
  llvm::for_each(*exported, locateCalls);
  std::string complaint;
  llvm::raw_string_ostream os(complaint);
  if (!llvm::verifyModule(*exported, &os))
    return exported;
  module.emitError("LLVM refuses this module: ") << complaint;
  return nullptr;
}

/// A location is split into a folder and a name on the way out, and would keep
/// only the name on the way back.
static void joinFileNames(llvm::Module &module) {
  llvm::DebugInfoFinder finder;
  finder.processModule(module);
  llvm::SetVector<llvm::DIFile *> files;
  for (llvm::DIScope *scope : finder.scopes())
    files.insert(scope->getFile());
  for (llvm::DISubprogram *function : finder.subprograms())
    files.insert(function->getFile());
  for (llvm::DIFile *file : files) {
    if (!file || llvm::sys::path::is_absolute(file->getFilename()))
      continue;
    SmallString<128> path = file->getDirectory();
    llvm::sys::path::append(path, file->getFilename());
    file->replaceOperandWith(0, llvm::MDString::get(module.getContext(), path));
    file->replaceOperandWith(1, nullptr);
  }
}

OwningOpRef<ModuleOp> mmix::importModule(std::unique_ptr<llvm::Module> module,
                                         MLIRContext *context) {
  joinFileNames(*module);
  // Nothing reads what LLVM has noted of loops, and some of it is not known
  // here.
  for (llvm::Function &function : *module)
    for (llvm::Instruction &instruction : llvm::instructions(function))
      instruction.setMetadata(llvm::LLVMContext::MD_loop, nullptr);
  return translateLLVMIRToModule(
      std::move(module), context, /*emitExpensiveWarnings=*/false,
      /*dropDICompositeTypeElements=*/false, /*loadAllDialects=*/false,
      /*preferUnregisteredIntrinsics=*/false, /*importStructsAsLiterals=*/true);
}
