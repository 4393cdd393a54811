//===- Bridge.cpp - Between the LLVM dialect and LLVM IR ------------------===//

#include "LLVMIR/Bridge.h"

#include "mlir/Dialect/DLTI/DLTI.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Dialect/LLVMIR/Transforms/Passes.h"
#include "mlir/Pass/PassManager.h"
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

/// What follows the byte order: integers aligned as C's compilers have them,
/// 64-bit registers, and a stack that is aligned to 8 bytes.
constexpr StringLiteral kSizes = "-i64:64-i128:128-n64-S64";

void prev::registerLLVMBridge(DialectRegistry &registry) {
  registry.insert<DLTIDialect, LLVM::LLVMDialect>();
  registerBuiltinDialectTranslation(registry);
  registerLLVMDialectTranslation(registry);
  registerLLVMDialectImport(registry);
}

std::optional<llvm::endianness> prev::getStatedByteOrder(ModuleOp module) {
  auto getOrder = [](bool isBig) {
    return isBig ? llvm::endianness::big : llvm::endianness::little;
  };
  if (auto text = module->getAttrOfType<StringAttr>(
          LLVM::LLVMDialect::getDataLayoutAttrName());
      text && !text.empty())
    return getOrder(llvm::is_contained(llvm::split(text.getValue(), '-'), "E"));
  if (auto order = dyn_cast_if_present<StringAttr>(
          mlir::DataLayout(module).getEndianness()))
    return getOrder(order == DLTIDialect::kDataLayoutEndiannessBig);
  return std::nullopt;
}

void prev::stateByteOrder(ModuleOp module, llvm::endianness order) {
  module->setAttr(
      LLVM::LLVMDialect::getDataLayoutAttrName(),
      StringAttr::get(module.getContext(),
                      (order == llvm::endianness::big ? "E" : "e") + kSizes));
}

llvm::Triple prev::getStatedTarget(ModuleOp module) {
  auto name = module->getAttrOfType<StringAttr>(
      LLVM::LLVMDialect::getTargetTripleAttrName());
  return name ? llvm::Triple(name.getValue()) : llvm::Triple();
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

std::unique_ptr<llvm::Module> prev::exportModule(ModuleOp module,
                                                 llvm::LLVMContext &context) {
  llvm::endianness order =
      getStatedByteOrder(module).value_or(llvm::endianness::big);
  module->setDiscardableAttrs(ArrayRef<NamedAttribute>());
  stateByteOrder(module, order);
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
    SmallString<128> path =
        file->getDirectory() == "." ? "" : file->getDirectory();
    llvm::sys::path::append(path, file->getFilename());
    file->replaceOperandWith(0, llvm::MDString::get(module.getContext(), path));
    file->replaceOperandWith(1, nullptr);
  }
}

OwningOpRef<ModuleOp> prev::importModule(std::unique_ptr<llvm::Module> module,
                                         MLIRContext *context) {
  joinFileNames(*module);
  // Nothing reads what LLVM has noted of loops, and some of it is not known
  // here.
  for (llvm::Function &function : *module)
    for (llvm::Instruction &instruction : llvm::instructions(function))
      instruction.setMetadata(llvm::LLVMContext::MD_loop, nullptr);
  // Its warnings are of hints that it drops, and of calls that C allows.
  ScopedDiagnosticHandler quiet(context, [](Diagnostic &diagnostic) {
    return success(diagnostic.getSeverity() == DiagnosticSeverity::Warning);
  });
  return translateLLVMIRToModule(
      std::move(module), context, /*emitExpensiveWarnings=*/false,
      /*dropDICompositeTypeElements=*/false, /*loadAllDialects=*/false,
      /*preferUnregisteredIntrinsics=*/false, /*importStructsAsLiterals=*/true);
}

LogicalResult
prev::rewriteAsLLVMIR(ModuleOp module,
                      function_ref<void(llvm::Module &)> rewrite) {
  for (Operation &op : module.getOps())
    if (!isa_and_present<LLVM::LLVMDialect>(op.getDialect()))
      return op.emitOpError(
          "is in the way of a pass that needs the LLVM dialect");
  // LLVM IR has no other way to keep the source lines.
  auto pm = PassManager::on<ModuleOp>(module.getContext());
  pm.enableVerifier(false);
  pm.addPass(LLVM::createDIScopeForLLVMFuncOpPass());
  llvm::LLVMContext context;
  std::unique_ptr<llvm::Module> exported =
      succeeded(pm.run(module)) ? exportModule(module, context) : nullptr;
  if (!exported)
    return failure();

  rewrite(*exported);
  stateByteOrder(module, exported->getDataLayout().isBigEndian()
                             ? llvm::endianness::big
                             : llvm::endianness::little);
  OwningOpRef<ModuleOp> imported =
      importModule(std::move(exported), module.getContext());
  if (!imported)
    return failure();
  module.getBodyRegion().takeBody(imported->getBodyRegion());
  return success();
}
