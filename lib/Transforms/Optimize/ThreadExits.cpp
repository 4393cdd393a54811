//===- ThreadExits.cpp - Turn exit flags back into branches ---------------===//

#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/ControlFlow/IR/ControlFlowOps.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/IR/IRMapping.h"
#include "mlir/IR/Matchers.h"
#include "mlir/IR/PatternMatch.h"
#include "llvm/ADT/Statistic.h"

namespace prev {
#define GEN_PASS_DEF_THREADEXITSPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

#define DEBUG_TYPE "prev-thread-exits"
ALWAYS_ENABLED_STATISTIC(numThreaded, "Loops given exits");

/// The test of the loop is copied for each flag.
constexpr unsigned kMaxTestSize = 100;
constexpr unsigned kMaxFlags = 3;
constexpr unsigned kMaxDepth = 6;

namespace {

/// A carried value that ends its loop whenever it has the value `stops`.
struct Flag {
  BlockArgument carried;
  bool stops;
};

} // namespace

/// Returns the value of a condition while a flag says to stop, if that is
/// known.
static std::optional<bool> evaluate(Value condition, Flag flag,
                                    unsigned depth = 0) {
  if (condition == flag.carried)
    return flag.stops;
  if (APInt constant; matchPattern(condition, m_ConstantInt(&constant)))
    return !constant.isZero();
  Operation *op = condition.getDefiningOp();
  if (!op || depth == kMaxDepth)
    return std::nullopt;
  auto get = [&](Value value) { return evaluate(value, flag, depth + 1); };
  if (isa<arith::SelectOp, scf::IfOp>(op)) {
    std::optional<bool> way = get(op->getOperand(0));
    if (!way)
      return std::nullopt;
    return get(
        isa<arith::SelectOp>(op)
            ? op->getOperand(*way ? 1 : 2)
            : op->getRegion(*way ? 0 : 1)
                  .front()
                  .back()
                  .getOperand(cast<OpResult>(condition).getResultNumber()));
  }
  if (!isa<arith::AndIOp, arith::OrIOp, arith::XOrIOp>(op))
    return std::nullopt;
  std::optional<bool> a = get(op->getOperand(0)), b = get(op->getOperand(1));
  if (isa<arith::XOrIOp>(op))
    return a && b ? std::optional(*a != *b) : std::nullopt;
  bool decisive = isa<arith::OrIOp>(op);
  if (a == decisive || b == decisive)
    return decisive;
  return a && b ? std::optional(!decisive) : std::nullopt;
}

static SmallVector<Flag> findFlags(scf::WhileOp loop) {
  unsigned size = 0;
  if (loop.getBefore()
          .walk<WalkOrder::PreOrder>([&](Operation *) {
            return WalkResult(success(++size <= kMaxTestSize));
          })
          .wasInterrupted())
    return {};
  SmallVector<Flag> flags;
  for (BlockArgument carried : loop.getBeforeArguments())
    for (bool stops : {true, false})
      if (carried.getType().isInteger(1) && flags.size() < kMaxFlags &&
          evaluate(loop.getConditionOp().getCondition(), {carried, stops}) ==
              false)
        flags.push_back({carried, stops});
  return flags;
}

/// After the body, each flag that is set leads to a copy of the test, and from
/// there out of the loop. So the loop itself goes on only with its flags clear.
static void thread(scf::WhileOp loop, ArrayRef<Flag> flags) {
  ImplicitLocOpBuilder builder(loop.getLoc(), loop);
  auto whole = scf::ExecuteRegionOp::create(builder, loop.getResultTypes());
  Region &region = whole.getRegion();
  Block *header = loop.getBeforeBody(), *body = loop.getAfterBody();
  scf::ConditionOp test = loop.getConditionOp();
  scf::YieldOp repeat = loop.getYieldOp();

  builder.createBlock(&region);
  cf::BranchOp::create(builder, header, loop.getInits());
  region.getBlocks().splice(region.end(), loop.getBefore().getBlocks());
  region.getBlocks().splice(region.end(), loop.getAfter().getBlocks());
  Block *exit = builder.createBlock(
      &region, region.end(), loop.getResultTypes(),
      SmallVector<Location>(loop.getNumResults(), loop.getLoc()));
  scf::YieldOp::create(builder, exit->getArguments());

  auto createBool = [&](bool value) {
    return arith::ConstantIntOp::create(builder, value, /*width=*/1);
  };
  SmallVector<Value> next(repeat.getResults());
  Block *current = body;
  builder.setLoc(repeat.getLoc());
  repeat.erase();
  for (auto [carried, stops] : flags) {
    Value &flag = next[carried.getArgNumber()];
    Block *last = builder.createBlock(exit);
    IRMapping mapping;
    mapping.map(header->getArguments(), next);
    mapping.map(carried, createBool(stops).getResult());
    for (Operation &op : header->without_terminator())
      builder.clone(op, mapping);
    cf::BranchOp::create(builder, exit,
                         llvm::map_to_vector(test.getArgs(), [&](Value value) {
                           return mapping.lookupOrDefault(value);
                         }));

    Block *goesOn = builder.createBlock(exit);
    Value isSet = std::exchange(flag, createBool(!stops));
    builder.setInsertionPointToEnd(std::exchange(current, goesOn));
    cf::CondBranchOp::create(builder, isSet, stops ? last : goesOn,
                             stops ? goesOn : last);
  }
  builder.setInsertionPointToEnd(current);
  cf::BranchOp::create(builder, header, next);

  builder.setInsertionPoint(test);
  cf::CondBranchOp::create(builder, test.getLoc(), test.getCondition(), body,
                           test.getArgs(), exit, test.getArgs());
  test.erase();
  loop.replaceAllUsesWith(whole);
  loop.erase();
}

namespace {

struct ThreadExits : prev::impl::ThreadExitsPassBase<ThreadExits> {
  void runOnOperation() override {
    getOperation()->walk([](scf::WhileOp loop) {
      if (SmallVector<Flag> flags = findFlags(loop); !flags.empty()) {
        thread(loop, flags);
        ++numThreaded;
      }
    });
  }
};

} // namespace
