//===- ShareArithmetic.cpp - Compute each address once --------------------===//

#include "Transforms/MMIX/BlockFrequencies.h"
#include "prev/Transforms/MMIXPasses.h"

#include "mlir/Analysis/CFGLoopInfo.h"
#include "mlir/IR/Dominance.h"
#include "mlir/IR/RegionGraphTraits.h"
#include "llvm/ADT/PostOrderIterator.h"

namespace prev::mmix {
#define GEN_PASS_DEF_SHAREARITHMETICPASS
#include "prev/Transforms/MMIXPasses.h.inc"
} // namespace prev::mmix

using namespace mlir;
using namespace prev::mmix;

/// Each value that is kept over a loop takes a register.
constexpr unsigned kMaxHoistedPerLoop = 16;
constexpr unsigned kMaxCandidates = 8;

/// Such a value is made anew for each use.
static bool isRemade(Value value) {
  return isa_and_present<ConstantOp, AddressOp, StackPointerOp>(
      value.getDefiningOp());
}

static bool isSharable(Operation *op) {
  return isa<AdduOp, Addu2Op, Addu4Op, Addu8Op, Addu16Op, SubuOp, SluOp, SrOp,
             SruOp, MulOp, CmpOp, CmpuOp>(op) &&
         !isGlobal(op->getResult(0)) &&
         llvm::all_of(op->getOperands(), [](Value value) {
           return isRemade(value) || !isGlobal(value);
         });
}

namespace {

/// An op's name, its immediate, and its operands.
using Key = std::tuple<OperationName, Attribute, const void *, const void *>;

class Sharer {
public:
  explicit Sharer(FuncOp function)
      : body(function.getBody()), dominance(function), frequencies(function) {
    if (!body.hasOneBlock())
      loops.emplace(dominance.getDomTree(&body));
  }

  void run();

private:
  void hoist(Operation *op);
  void share(Operation *op);

  Region &body;
  DominanceInfo dominance;
  BlockFrequencies frequencies;
  std::optional<CFGLoopInfo> loops;
  DenseMap<CFGLoop *, unsigned> hoistedCounts;
  DenseMap<Key, SmallVector<Operation *>> computed;
};

} // namespace

void Sharer::hoist(Operation *op) {
  Block *best = op->getBlock();
  for (CFGLoop *loop = loops ? loops->getLoopFor(best) : nullptr; loop;
       loop = loop->getParentLoop()) {
    if (hoistedCounts[loop] == kMaxHoistedPerLoop ||
        llvm::any_of(op->getOperands(), [&](Value value) {
          return !isRemade(value) && loop->contains(value.getParentBlock());
        }))
      break;
    Block *before = dominance.getNode(loop->getHeader())->getIDom()->getBlock();
    if (frequencies[before] < frequencies[best]) {
      best = before;
      ++hoistedCounts[loop];
    }
  }
  if (best == op->getBlock())
    return;
  op->moveBefore(best->getTerminator());
  OpBuilder builder(op);
  for (OpOperand &operand : op->getOpOperands())
    if (isRemade(operand.get()))
      operand.set(builder.clone(*operand.get().getDefiningOp())->getResult(0));
}

void Sharer::share(Operation *op) {
  auto identify = [&](unsigned index) -> const void * {
    if (index >= op->getNumOperands())
      return nullptr;
    Value value = op->getOperand(index);
    return isRemade(value)
               ? value.getDefiningOp()->getAttrDictionary().getAsOpaquePointer()
               : value.getAsOpaquePointer();
  };
  SmallVector<Operation *> &equals =
      computed[{op->getName(), op->getAttr("imm"), identify(0), identify(1)}];
  for (Operation *earlier : ArrayRef(equals).take_back(kMaxCandidates)) {
    // Within a block, what is seen earlier stands earlier.
    if (dominance.dominates(earlier->getBlock(), op->getBlock())) {
      op->replaceAllUsesWith(earlier);
      return op->erase();
    }
  }
  equals.push_back(op);
}

void Sharer::run() {
  for (Block *block : llvm::ReversePostOrderTraversal<Region *>(&body)) {
    for (Operation &op : llvm::make_early_inc_range(*block)) {
      if (isSharable(&op)) {
        hoist(&op);
        share(&op);
      }
    }
  }
  for (Operation &op : llvm::make_early_inc_range(body.getOps()))
    if (op.getNumResults() == 1 && op.use_empty() && isRemade(op.getResult(0)))
      op.erase();
}

namespace {

struct ShareArithmetic
    : prev::mmix::impl::ShareArithmeticPassBase<ShareArithmetic> {
  void runOnOperation() override {
    if (!getOperation().getAllocated())
      Sharer(getOperation()).run();
  }
};

} // namespace
