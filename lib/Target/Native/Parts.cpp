//===- Parts.cpp - A long program, in parts -------------------------------===//

#include "Target/Native/Parts.h"
#include "Target/Native/JIT.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "llvm/ADT/SetVector.h"
#include "llvm/Bitcode/BitcodeReader.h"
#include "llvm/Bitcode/BitcodeWriter.h"
#include "llvm/IR/Module.h"

using namespace mlir;
using namespace prev;

constexpr size_t kMinParts = 3;

/// Such a global is not within reach of an ordinary address.
static bool hasLargeGlobals(ModuleOp module) {
  DataLayout layout(module);
  uint64_t total = 0;
  for (auto global : module.getOps<LLVM::GlobalOp>())
    total = llvm::SaturatingAdd<uint64_t>(total,
                                          layout.getTypeSize(global.getType()));
  return total >= kLargeGlobalSize;
}

Parts::Parts(ModuleOp module, unsigned blocksPerPart)
    : module(module), symbols(module), functions(1) {
  size_t blocks = 0;
  for (auto function : module.getOps<LLVM::LLVMFuncOp>()) {
    if (function.isExternal() ||
        function.getLinkage() != LLVM::Linkage::Internal)
      continue;
    functions.back().push_back(function);
    blocks += function.getBody().getBlocks().size();
    if (blocks >= blocksPerPart) {
      functions.emplace_back();
      blocks = 0;
    }
  }
  // The last functions stay where they are.
  functions.pop_back();
  if (functions.size() < kMinParts || hasLargeGlobals(module))
    functions.clear();
}

OwningOpRef<ModuleOp> Parts::take(size_t part) {
  OwningOpRef<ModuleOp> taken = ModuleOp::create(module.getLoc());
  (*taken)->setDiscardableAttrs(module->getDiscardableAttrDictionary());
  llvm::SetVector<Operation *> needed(llvm::from_range, functions[part]);
  for (Operation *function : functions[part])
    function->walk([&](Operation *op) {
      if (auto address = dyn_cast<LLVM::AddressOfOp>(op))
        needed.insert(symbols.lookup(address.getGlobalNameAttr().getAttr()));
      else if (auto call = dyn_cast<LLVM::CallOp>(op); call && call.getCallee())
        needed.insert(symbols.lookup(call.getCalleeAttr().getAttr()));
    });

  for (auto [index, symbol] : llvm::enumerate(needed)) {
    Operation *copy = symbol->cloneWithoutRegions();
    taken->push_back(copy);
    if (auto global = dyn_cast<LLVM::GlobalOp>(copy))
      global.removeValueAttr();
    if (index < functions[part].size())
      copy->getRegion(0).takeBody(symbol->getRegion(0));
  }
  return taken;
}

void Parts::renameLocals(llvm::Module &part) {
  for (llvm::GlobalValue &symbol : part.global_values())
    if (symbol.hasLocalLinkage())
      symbol.setName("$." + symbol.getName());
}

void Parts::exportLocals(llvm::Module &part, bool isFirst) {
  for (llvm::GlobalVariable &global : part.globals())
    if (!isFirst)
      global.setInitializer(nullptr);
  for (llvm::GlobalValue &symbol : part.global_values()) {
    if (!symbol.hasLocalLinkage())
      continue;
    symbol.setLinkage(llvm::GlobalValue::ExternalLinkage);
    symbol.setVisibility(llvm::GlobalValue::HiddenVisibility);
  }
}

OptimizedParts::OptimizedParts(llvm::Module &module, unsigned blocksPerPart) {
  size_t blocks = 0;
  for (auto [index, function] : llvm::enumerate(module)) {
    blocks += function.size();
    if (blocks >= blocksPerPart) {
      ends.push_back(index + 1);
      blocks = 0;
    }
  }
  if (ends.size() < kMinParts || getGlobalsSize(module) >= kLargeGlobalSize) {
    ends.clear();
    return;
  }
  ends.push_back(module.size());

  Parts::renameLocals(module);
  Parts::exportLocals(module, /*isFirst=*/true);
  llvm::raw_string_ostream os(bitcode);
  WriteBitcodeToFile(module, os, /*ShouldPreserveUseListOrder=*/true);
  for (llvm::Function &function : module)
    function.deleteBody();
}

std::unique_ptr<llvm::Module>
OptimizedParts::load(size_t part, llvm::LLVMContext &context) const {
  std::unique_ptr<llvm::Module> module =
      cantFail(getLazyBitcodeModule({bitcode, "part"}, context));
  for (auto [index, function] : llvm::enumerate(*module))
    if (index >= ends[part] || (part > 0 && index < ends[part - 1]))
      function.deleteBody();
  cantFail(module->materializeAll());
  Parts::exportLocals(*module, /*isFirst=*/false);
  return module;
}
