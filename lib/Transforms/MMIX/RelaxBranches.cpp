//===- RelaxBranches.cpp - Mark what is out of reach ----------------------===//

#include "prev/Transforms/MMIXPasses.h"

#include "mlir/IR/BuiltinOps.h"
#include "llvm/ADT/TypeSwitch.h"

namespace prev::mmix {
#define GEN_PASS_DEF_RELAXBRANCHESPASS
#include "prev/Transforms/MMIXPasses.h.inc"
} // namespace prev::mmix

using namespace mlir;
using namespace prev::mmix;

constexpr int64_t kShortReach = 1 << 16;
constexpr int64_t kJumpReach = 1 << 24;

/// Returns how many instructions an op takes, at most.
static int64_t getLength(Operation *op) {
  // Building an offset takes up to four, and using it one more.
  auto withOffset = [](uint64_t offset) { return offset < 256 ? 1 : 5; };
  Block *next = op->getBlock()->getNextNode();
  return llvm::TypeSwitch<Operation *, int64_t>(op)
      .Case([](ConstantOp constant) {
        return isGlobal(constant) ? 0
                                  : planConstant(constant.getValue()).size();
      })
      .Case([](AddressOp address) { return isGlobal(address) ? 0 : 4; })
      .Case([](StackPointerOp) { return 0; })
      .Case<IncomingOp, MoveStackOp>([](Operation *) { return 5; })
      .Case([&](SpillOp spill) {
        return withOffset(spill.getType().getOffset());
      })
      .Case([&](ReloadOp reload) {
        return withOffset(reload.getSlot().getType().getOffset());
      })
      .Case([](CallOp call) { return call.getFar() ? 3 : 1; })
      .Case([&](JmpOp jump) { return jump.getDest() == next ? 0 : 1; })
      .Case([&](BranchOp branch) {
        return (branch.getFar() ? 2 : 1) + (branch.getOther() == next ? 0 : 1);
      })
      .Case([](JumpTableOp table) { return 3 + table.getTargets().size(); })
      .Default(int64_t(1));
}

/// Marks what is out of reach as the code stands. Returns true if that has made
/// the code longer, so that more may be.
static FailureOr<bool> markFarOps(ModuleOp module, SymbolTable &symbols) {
  DenseMap<Block *, int64_t> starts;
  SmallVector<std::tuple<Operation *, int64_t, Block *>> references;
  int64_t position = 0;
  for (FuncOp function : module.getOps<FuncOp>()) {
    for (Block &block : function.getBody()) {
      starts[&block] = position;
      for (Operation &op : block) {
        if (auto branch = dyn_cast<BranchOp>(op); branch && !branch.getFar())
          references.emplace_back(&op, position, branch.getTaken());
        if (auto call = dyn_cast<CallOp>(op);
            call && call.getCallee() && !call.getFar())
          references.emplace_back(
              &op, position,
              &symbols.lookup<FuncOp>(*call.getCallee()).front());
        position += getLength(&op);
      }
    }
  }
  if (position >= kJumpReach)
    return module.emitError("the program is too long for MMIX's jumps");

  bool hasChanged = false;
  for (auto [op, from, target] : references) {
    if (std::abs(starts[target] - from) < kShortReach)
      continue;
    llvm::TypeSwitch<Operation *>(op).Case<BranchOp, CallOp>(
        [](auto reference) { reference.setFar(true); });
    hasChanged = true;
  }
  return hasChanged;
}

namespace {

struct RelaxBranches : prev::mmix::impl::RelaxBranchesPassBase<RelaxBranches> {
  void runOnOperation() override {
    SymbolTable symbols(getOperation());
    FailureOr<bool> hasChanged = true;
    while (succeeded(hasChanged) && *hasChanged)
      hasChanged = markFarOps(getOperation(), symbols);
    if (failed(hasChanged))
      signalPassFailure();
  }
};

} // namespace
