//===- MakeSlotsStatic.cpp - Make globals of captured slots ---------------===//

#include "Support/Symbols.h"
#include "prev/Analysis/CallGraph.h"
#include "prev/Dialect/PrevDialect.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "llvm/ADT/Statistic.h"

namespace prev {
#define GEN_PASS_DEF_MAKESLOTSSTATICPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

#define DEBUG_TYPE "prev-make-slots-static"
ALWAYS_ENABLED_STATISTIC(numMadeStatic, "Slots made static");

constexpr int64_t kMaxElements = 1 << 20;

static StringAttr getVariableName(memref::AllocaOp slot) {
  return slot->getAttrOfType<StringAttr>(
      PrevDialect::VarAttrHelper::getNameStr());
}

/// Returns true for a variable of ours that is passed to some function.
static bool isCandidate(memref::AllocaOp slot) {
  MemRefType type = slot.getType();
  return getVariableName(slot) && type.hasStaticShape() &&
         type.getLayout().isIdentity() &&
         type.getNumElements() <= kMaxElements &&
         !slot->getParentOfType<scf::ParallelOp>() &&
         !slot->getParentOfType<scf::ForallOp>() &&
         llvm::any_of(slot->getUsers(), llvm::IsaPred<func::CallOp>);
}

/// Otherwise C might call a function on two threads at once.
static bool isWholeProgram(ModuleOp module) {
  return llvm::all_of(module.getOps<FunctionOpInterface>(), [](auto function) {
    return function.isExternal()
               ? function.getName().starts_with(kRuntimePrefix)
               : function.isPrivate() || function.getName() == kMainSymbol;
  });
}

/// The code that zeroes the variable stays where it is.
static void makeStatic(memref::AllocaOp slot, func::FuncOp owner,
                       SymbolTable &symbols) {
  OpBuilder builder(slot.getContext());
  auto global = memref::GlobalOp::create(
      builder, slot.getLoc(),
      qualifyName(owner.getName(), getVariableName(slot).getValue()),
      builder.getStringAttr("private"), slot.getType(),
      builder.getZeroAttr(memref::getTensorTypeFromMemRefType(slot.getType())),
      /*constant=*/false, slot.getAlignmentAttr());
  StringAttr name = symbols.insert(global, owner->getIterator());
  builder.setInsertionPoint(slot);
  slot->replaceAllUsesWith(memref::GetGlobalOp::create(
      builder, slot.getLoc(), slot.getType(), name.getValue()));
  slot.erase();
}

namespace {

struct MakeSlotsStatic : prev::impl::MakeSlotsStaticPassBase<MakeSlotsStatic> {
  void runOnOperation() override;
};

} // namespace

void MakeSlotsStatic::runOnOperation() {
  ModuleOp module = getOperation();
  SmallVector<memref::AllocaOp> slots;
  module.walk([&](memref::AllocaOp slot) {
    if (isCandidate(slot) && slot->getParentOfType<func::FuncOp>())
      slots.push_back(slot);
  });
  if (slots.empty() || !isWholeProgram(module))
    return markAllAnalysesPreserved();

  SymbolTable symbols(module);
  CallGraphAnalysis graph(module);
  DenseMap<Operation *, bool> recursive;
  auto isRecursive = [&](Operation *function) {
    auto [known, isNew] = recursive.try_emplace(function);
    if (isNew)
      known->second = graph.findCallers(function).contains(function);
    return known->second;
  };
  auto callsRecursion = [&](Operation *user) {
    auto call = dyn_cast<func::CallOp>(user);
    return call && isRecursive(symbols.lookup(call.getCallee()));
  };
  for (memref::AllocaOp slot : slots) {
    auto owner = slot->getParentOfType<func::FuncOp>();
    if (!llvm::any_of(slot->getUsers(), callsRecursion) || isRecursive(owner))
      continue;
    makeStatic(slot, owner, symbols);
    ++numMadeStatic;
  }
}
