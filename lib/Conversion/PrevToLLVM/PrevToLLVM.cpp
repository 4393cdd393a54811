//===- PrevToLLVM.cpp - Convert pointers, the heap and checks -------------===//

#include "Conversion/Globals.h"
#include "Conversion/Integers.h"
#include "Conversion/PrevToLLVM/Lowering.h"
#include "dialect/Prev/Utils/RuntimeFunctions.h"
#include "prev/Conversion/Passes.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/IR/Threading.h"

namespace prev {
#define GEN_PASS_DEF_CONVERTPREVTOLLVMPASS
#include "prev/Conversion/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

static void meetNeeds(ModuleOp module, ArrayRef<ModuleNeeds> all) {
  SymbolTableCollection tables;
  SymbolTable &symbols = tables.getSymbolTable(module);
  llvm::StringMap<StringAttr> messages;
  for (const ModuleNeeds &needs : all) {
    for (func::CallOp call : needs.calls)
      declareCallee(call, symbols);
    for (auto [address, text] : needs.messages) {
      StringAttr &name = messages[text];
      if (!name)
        name = symbols.insert(createCString(
            address.getLoc(), "error." + std::to_string(messages.size() - 1),
            text));
      address.setGlobalNameAttr(FlatSymbolRefAttr::get(name));
    }
    for (func::ConstantOp pointer : needs.pointers) {
      auto function = tables.lookupNearestSymbolFrom<func::FuncOp>(
          pointer, pointer.getValueAttr());
      if (!function.isExternal() &&
          llvm::any_of(function.getResultTypes(), isNarrowInteger))
        function.setResultAttr(0, LLVM::LLVMDialect::getZExtAttrName(),
                               UnitAttr::get(module.getContext()));
    }
  }
}

namespace {

struct ConvertPrevToLLVM
    : prev::impl::ConvertPrevToLLVMPassBase<ConvertPrevToLLVM> {
  void runOnOperation() override {
    ModuleOp module = getOperation();
    AddressFacts facts(module);
    module->removeAttr(PrevDialect::ByteAddressedAttrHelper::getNameStr());

    SmallVector<Operation *> isolated;
    for (Operation &op : module.getOps())
      if (op.hasTrait<OpTrait::IsIsolatedFromAbove>())
        isolated.push_back(&op);
    std::vector<ModuleNeeds> needs(isolated.size() + 1);
    if (failed(failableParallelForEachN(
            &getContext(), 0, isolated.size(),
            [&](size_t i) {
              return lowerPrevOps(isolated[i], /*skipsIsolated=*/false, facts,
                                  needs[i]);
            })) ||
        failed(
            lowerPrevOps(module, /*skipsIsolated=*/true, facts, needs.back())))
      return signalPassFailure();
    meetNeeds(module, needs);
  }
};

} // namespace
