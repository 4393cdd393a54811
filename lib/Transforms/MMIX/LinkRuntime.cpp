//===- LinkRuntime.cpp - Add the runtime to a module ----------------------===//

#include "Analysis/SymbolUses.h"
#include "LLVMIR/Bridge.h"
#include "Support/Symbols.h"
#include "prev/Transforms/MMIXPasses.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Bitcode/BitcodeReader.h"
#include "llvm/IR/Module.h"

namespace prev::mmix {
#define GEN_PASS_DEF_LINKRUNTIMEPASS
#include "prev/Transforms/MMIXPasses.h.inc"
} // namespace prev::mmix

using namespace mlir;
using namespace prev::mmix;

alignas(4) constexpr unsigned char kRuntimeBitcode[] = {
#include "MMIXRuntime.inc"
};

/// Instruction selection may yet make calls of these.
static bool isHelper(StringRef name) {
  return name == prev::kMemsetSymbol || name == prev::kMemmoveSymbol;
}

/// Importing a function takes much longer than reading it.
static void dropUnusedFunctions(llvm::Module &runtime,
                                const SymbolTable &program) {
  for (bool hasChanged = true; std::exchange(hasChanged, false);) {
    for (llvm::Function &function : llvm::make_early_inc_range(runtime)) {
      StringRef name = function.getName();
      if (!function.use_empty() || isHelper(name) ||
          name == prev::kStartSymbol || program.lookup(name))
        continue;
      function.eraseFromParent();
      hasChanged = true;
    }
  }
}

static OwningOpRef<ModuleOp> loadRuntime(const SymbolTable &program,
                                         MLIRContext *context) {
  llvm::LLVMContext llvmContext;
  std::unique_ptr<llvm::Module> runtime = llvm::cantFail(llvm::parseBitcodeFile(
      {llvm::toStringRef(ArrayRef(kRuntimeBitcode)), "runtime"}, llvmContext));
  for (llvm::GlobalValue &symbol : runtime->global_values())
    if (symbol.hasLocalLinkage())
      symbol.setName(prev::kRuntimePrefix + symbol.getName().ltrim('.').str());
  dropUnusedFunctions(*runtime, program);
  // These tell how clang compiled it, and would keep it from being inlined.
  for (llvm::Function &function : *runtime) {
    function.removeFnAttr("no-builtins");
    function.removeFnAttr("target-cpu");
    function.removeFnAttr("target-features");
  }
  return prev::importModule(std::move(runtime), context);
}

/// If the optimiser has removed every call of a C function, the library has not
/// taken its place, and it still has whatever type the program gave it.
static void dropUnusedDeclarations(ModuleOp module) {
  std::optional<prev::SymbolUses> uses = prev::findSymbolUses(module);
  if (!uses)
    return;
  DenseSet<StringAttr> used;
  for (const SymbolTable::SymbolUse &use : *uses)
    used.insert(use.getSymbolRef().getRootReference());
  for (auto function :
       llvm::make_early_inc_range(module.getOps<LLVM::LLVMFuncOp>()))
    if (function.isExternal() && !used.contains(function.getSymNameAttr()) &&
        llvm::any_of(prev::kStandIns, [&](auto names) {
          return function.getName() == names.first ||
                 function.getName() == names.second;
        }))
      function.erase();
}

static LogicalResult renameCFunction(ModuleOp module, StringRef from,
                                     StringRef to) {
  auto function = module.lookupSymbol<LLVM::LLVMFuncOp>(from);
  if (!function || !function.isExternal())
    return success();
  StringAttr name = StringAttr::get(module.getContext(), to);
  if (failed(SymbolTable::replaceAllSymbolUses(function, name, module)))
    return function.emitError("cannot find the uses of this function");
  if (module.lookupSymbol(name))
    function.erase();
  else
    function.setSymName(to);
  return success();
}

static void setExported(Operation *symbol, bool isExported) {
  SymbolTable::setSymbolVisibility(
      symbol, isExported ? SymbolTable::Visibility::Public
                         : SymbolTable::Visibility::Private);
  auto function = dyn_cast<LLVM::LLVMFuncOp>(symbol);
  if (function && !function.isExternal() && !isExported)
    function.setLinkage(LLVM::Linkage::Internal);
  if (auto global = dyn_cast<LLVM::GlobalOp>(symbol);
      global && global.getLinkage() == LLVM::Linkage::External)
    global.setLinkage(LLVM::Linkage::Internal);
}

/// Moves one symbol of the runtime into the program.
static LogicalResult link(Operation *symbol, SymbolTable &program,
                          bool hasEntry) {
  StringRef name = SymbolTable::getSymbolName(symbol);
  auto function = dyn_cast<LLVM::LLVMFuncOp>(symbol);
  if (Operation *own = program.lookup(name)) {
    auto ownFunction = dyn_cast<LLVM::LLVMFuncOp>(own);
    if (!function || !ownFunction ||
        function.getFunctionType() != ownFunction.getFunctionType() ||
        !(function.isExternal() || ownFunction.isExternal()))
      return own->emitError("'") << name << "' does not match the runtime";
    if (function.isExternal()) {
      setExported(own, false);
      return success();
    }
    program.erase(own);
  }

  symbol->remove();
  program.insert(symbol);
  setExported(symbol,
              isHelper(name) || (name == prev::kStartSymbol && hasEntry));
  return success();
}

namespace {

struct LinkRuntime : prev::mmix::impl::LinkRuntimePassBase<LinkRuntime> {
  void getDependentDialects(DialectRegistry &registry) const override {
    prev::registerLLVMBridge(registry);
  }

  void runOnOperation() override {
    ModuleOp module = getOperation();
    dropUnusedDeclarations(module);
    for (auto [name, standIn] : prev::kStandIns)
      if (failed(renameCFunction(module, name, standIn)))
        return signalPassFailure();

    SymbolTable program(module);
    OwningOpRef<ModuleOp> runtime = loadRuntime(program, &getContext());
    if (!runtime)
      return signalPassFailure();
    bool hasEntry = program.lookup(prev::kEntrySymbol);
    for (Operation &op : llvm::make_early_inc_range(runtime->getOps()))
      if (isa<LLVM::LLVMFuncOp, LLVM::GlobalOp>(op) &&
          failed(link(&op, program, hasEntry)))
        return signalPassFailure();
  }
};

} // namespace
