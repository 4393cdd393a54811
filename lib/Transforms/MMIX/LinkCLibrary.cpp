//===- LinkCLibrary.cpp - Add the C library, and its conventions ----------===//

#include "LLVMIR/Bridge.h"
#include "LLVMIR/CLibrary.h"
#include "LLVMIR/CNeeds.h"
#include "LLVMIR/Rewrites.h"
#include "Support/Symbols.h"
#include "dialect/Prev/Utils/CNames.h"
#include "prev/Transforms/MMIXPasses.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "llvm/IR/Module.h"

namespace prev::mmix {
#define GEN_PASS_DEF_LINKCLIBRARYPASS
#include "prev/Transforms/MMIXPasses.h.inc"
} // namespace prev::mmix

using namespace mlir;
using namespace prev;

static bool isLittleEndian(Operation *op) {
  return op->hasAttr(PrevDialect::LittleEndianAttrHelper::getNameStr());
}

/// Returns true for what `simplifyForOneThread` or `adaptCalls` takes away.
static bool needsRewriting(Operation *op) {
  using namespace mlir::LLVM;
  if (auto function = dyn_cast<LLVMFuncOp>(op))
    return function.isVarArg() ||
           function.getLinkage() == Linkage::ExternWeak ||
           llvm::any_of(llvm::seq(function.getNumArguments()),
                        [&](unsigned index) {
                          return function.getArgAttr(
                              index, LLVMDialect::getByValAttrName());
                        });
  if (auto call = dyn_cast<CallOp>(op))
    return call.getVarCalleeType() ||
           (!call.getCallee() &&
            call.getOperand(0).getDefiningOp<AddressOfOp>());
  if (auto global = dyn_cast<GlobalOp>(op))
    return global.getSymName().starts_with("llvm.") ||
           global.getLinkage() == Linkage::ExternWeak;
  return isa<AliasOp, AtomicCmpXchgOp, AtomicRMWOp, BlockAddressOp, ComdatOp,
             DebugTrap, FenceOp, GlobalDtorsOp, IsConstantOp, MemcpyInlineOp,
             MemsetInlineOp, Prefetch, ThreadlocalAddressOp, Trap, UBSanTrap,
             VaArgOp>(op);
}

/// A function without a body stands for the C function of another name.
static void bind(llvm::Module &module, StringRef from, StringRef to) {
  llvm::Function *declared = module.getFunction(from);
  if (!declared || !declared->isDeclaration())
    return;
  llvm::GlobalValue *other = module.getNamedValue(to);
  if (other && other->isDeclaration()) {
    declared->replaceAllUsesWith(other);
    return declared->eraseFromParent();
  }
  if (other)
    other->setName(qualifyName(to, "local"));
  declared->setName(to);
}

namespace {

struct LinkCLibrary : prev::mmix::impl::LinkCLibraryPassBase<LinkCLibrary> {
  void getDependentDialects(DialectRegistry &registry) const override {
    registerLLVMBridge(registry);
  }

  LogicalResult chooseByteOrder(bool usesLibrary);
  void runOnOperation() override;
};

} // namespace

/// This cannot wait, as a trip through LLVM IR would lose the marks.
LogicalResult LinkCLibrary::chooseByteOrder(bool usesLibrary) {
  ModuleOp module = getOperation();
  Operation *marked = nullptr;
  module.walk(
      [&](Operation *op) { marked = isLittleEndian(op) ? op : marked; });
  std::optional<llvm::endianness> stated = getStatedByteOrder(module);
  if (marked && stated == llvm::endianness::big)
    return marked->emitError("this reaches memory as little-endian bytes, in a "
                             "module that is big-endian");
  // What C functions see of memory is then the same as in native code.
  if (!stated && (marked || usesLibrary))
    stateByteOrder(module, llvm::endianness::little);
  return success();
}

void LinkCLibrary::runOnOperation() {
  ModuleOp module = getOperation();
  CNeeds needs(module);
  if (failed(chooseByteOrder(!needs.names.empty())))
    return signalPassFailure();
  if (needs.names.empty() &&
      !module
           .walk([](Operation *op) {
             return WalkResult(success(!needsRewriting(op)));
           })
           .wasInterrupted())
    return;

  // The library takes the exit status from there.
  if (auto entry = module.lookupSymbol<LLVM::LLVMFuncOp>(kEntrySymbol);
      entry && !needs.names.empty() &&
      !entry.getFunctionType().getReturnType().isInteger(64)) {
    entry.emitError("'mmix-link-c-library' must come before LLVM's optimiser");
    return signalPassFailure();
  }

  SmallVector<std::pair<StringRef, StringRef>> renamed;
  for (auto function : module.getOps<LLVM::LLVMFuncOp>())
    if (getCName(function) != function.getName())
      renamed.emplace_back(function.getName(), getCName(function));
  if (!needs.names.contains("abort"))
    renamed.emplace_back("abort", kAbortSymbol);
  VaList list(getStatedTarget(module));
  if (failed(rewriteAsLLVMIR(module, [&](llvm::Module &program) {
        for (auto [from, to] : renamed)
          bind(program, from, to);
        simplifyForOneThread(program);
        expandVariadicFunctions(program, list);
        if (!needs.names.empty())
          linkCLibrary(program, list);
        adaptCalls(program, list);
        lowerUnwinding(program);
      })))
    signalPassFailure();
}
