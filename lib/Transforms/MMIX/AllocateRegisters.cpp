//===- AllocateRegisters.cpp - Give each value a register or a slot -------===//

#include "Support/Symbols.h"
#include "Transforms/MMIX/Assignment.h"
#include "Transforms/MMIX/Edges.h"
#include "prev/Transforms/MMIXPasses.h"

#include "mlir/IR/PatternMatch.h"
#include "mlir/Transforms/RegionUtils.h"
#include "llvm/ADT/Statistic.h"

namespace prev::mmix {
#define GEN_PASS_DEF_ALLOCATEREGISTERSPASS
#include "prev/Transforms/MMIXPasses.h.inc"
} // namespace prev::mmix

using namespace mlir;
using namespace prev::mmix;

#define DEBUG_TYPE "mmix-allocate-registers"
ALWAYS_ENABLED_STATISTIC(numSpilled, "Values spilled");

/// Instruction selection sees to this, but IR can come from anywhere.
static LogicalResult checkInput(FuncOp function, unsigned registers) {
  if (registers < kMinLocalRegisters)
    return function.emitError("at least 8 registers are needed");
  unsigned usable = registers - kSpillRegisters;
  if (function.getNumArguments() > usable)
    return function.emitError("has too many parameters for ")
           << registers << " registers";

  for (Block &block : function.getBody()) {
    if (llvm::any_of(block.getArguments(), isGlobal))
      return function.emitError("has a block argument in a global register");
    for (Operation &op : block) {
      if (!isa_and_present<MMIXDialect>(op.getDialect()) ||
          isa<SpillOp, ReloadOp>(op))
        return op.emitOpError("cannot come before register allocation");
      if (isa<CallOp, TailCallOp>(op) && op.getNumOperands() >= usable)
        return op.emitOpError("has too many arguments for ")
               << registers << " registers";
    }
  }
  return success();
}

unsigned prev::mmix::getRegisterBudget(FuncOp function) {
  auto budget = function->getAttrOfType<IntegerAttr>(kRegistersMark);
  return budget ? budget.getValue().getLimitedValue(kMaxLocalRegisters)
                : kMaxLocalRegisters;
}

LogicalResult prev::mmix::prepareForAllocation(FuncOp function,
                                               unsigned registers) {
  if (failed(checkInput(function, registers)))
    return failure();
  // Moves for a block's arguments need a place that only their edge passes.
  IRRewriter rewriter(function);
  std::ignore = eraseUnreachableBlocks(rewriter, function.getBody());
  for (BranchOp branch : llvm::to_vector(function.getOps<BranchOp>()))
    for (unsigned successor : {0, 1})
      if (branch->getSuccessor(successor)->getNumArguments() > 0)
        isolateEdge(branch, successor);
  return success();
}

namespace {

struct AllocateRegisters
    : prev::mmix::impl::AllocateRegistersPassBase<AllocateRegisters> {
  using Base::Base;

  void runOnOperation() override {
    FuncOp function = getOperation();
    unsigned count = std::min<unsigned>(registers, getRegisterBudget(function));
    if (function.getAllocated())
      return;
    if (failed(prepareForAllocation(function, count)))
      return signalPassFailure();
    Assignment assignment = assignPlaces(AllocationProblem(function, count));
    numSpilled +=
        llvm::count_if(assignment.places.values(), llvm::IsaPred<SlotType>);
    applyAssignment(function, assignment);
  }
};

} // namespace
