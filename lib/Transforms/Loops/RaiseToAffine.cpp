//===- RaiseToAffine.cpp - Turn nests of scf.for into affine loops --------===//
//
// A *run* is a row of nests that can be raised, with only arithmetic between
// them. Each run ends up at the top level of a function, where upstream's
// passes look for nests and where any value from outside is a valid symbol. No
// function gets two runs: upstream would fuse them across a call.
//
//===----------------------------------------------------------------------===//

#include "Support/Symbols.h"
#include "Transforms/Loops/AffineNest.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Affine/IR/AffineOps.h"
#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "mlir/IR/IRMapping.h"
#include "mlir/IR/Iterators.h"
#include "mlir/Transforms/LoopInvariantCodeMotionUtils.h"
#include "llvm/ADT/Statistic.h"

namespace prev {
#define GEN_PASS_DEF_RAISETOAFFINEPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

#define DEBUG_TYPE "prev-raise-to-affine"
ALWAYS_ENABLED_STATISTIC(numRaised, "Loops made affine");
ALWAYS_ENABLED_STATISTIC(numLeft, "Counted loops left alone");

namespace {

struct Run {
  SmallVector<AffineNest, 0> nests;
  AccessedMemRefs memrefs;
};

struct RaiseToAffine : prev::impl::RaiseToAffinePassBase<RaiseToAffine> {
  using Base::Base;

  SmallVector<Run, 0> findRuns(func::FuncOp function,
                               const RangeAnalysis &ranges);
  void explain(Operation *loop, AffineNest::Obstacle obstacle);
  void runOnOperation() override;
};

} // namespace

//===----------------------------------------------------------------------===//
// Finding the runs
//===----------------------------------------------------------------------===//

static bool onlyComputes(Operation *op) {
  return op->getNumRegions() == 0 && isMemoryEffectFree(op);
}

static bool follows(Operation *later, Operation *earlier) {
  Operation *op = earlier->getNextNode();
  while (op && onlyComputes(op))
    op = op->getNextNode();
  return op == later;
}

void RaiseToAffine::explain(Operation *loop, AffineNest::Obstacle obstacle) {
  if (!remarks)
    return;
  InFlightDiagnostic remark =
      emitRemark(loop->getLoc(), "this loop is not raised: ")
      << obstacle.reason;
  if (obstacle.op->getLoc() != loop->getLoc())
    remark.attachNote(obstacle.op->getLoc()) << "it is here";
}

SmallVector<Run, 0> RaiseToAffine::findRuns(func::FuncOp function,
                                            const RangeAnalysis &ranges) {
  SmallVector<Run, 0> runs;
  auto joinsLastRun = [&](const AffineNest &nest) {
    return !runs.empty() && !nest.hasCalls() &&
           !runs.back().nests.back().hasCalls() &&
           follows(nest.getRoot(), runs.back().nests.back().getRoot()) &&
           runs.back().memrefs.add(nest.getMemRefs(),
                                   ranges.getModRef().getPointsTo());
  };
  function.getBody().walk<WalkOrder::PreOrder>([&](Operation *op) {
    if (op->hasTrait<OpTrait::IsIsolatedFromAbove>() ||
        isa<FunctionOpInterface>(op))
      return WalkResult::skip();
    if (isa<scf::WhileOp>(op))
      explain(op, {op, "the number of its turns is not known when it starts"});
    auto loop = dyn_cast<scf::ForOp>(op);
    if (!loop)
      return WalkResult::advance();

    AffineNest nest(loop, ranges);
    if (std::optional<AffineNest::Obstacle> obstacle = nest.analyze()) {
      explain(loop, *obstacle);
      ++numLeft;
      return WalkResult::advance();
    }
    numRaised += nest.getLoopCount();
    if (!joinsLastRun(nest))
      runs.push_back({{}, nest.getMemRefs()});
    runs.back().nests.push_back(std::move(nest));
    return WalkResult::skip();
  });
  return runs;
}

//===----------------------------------------------------------------------===//
// Giving each run a function
//===----------------------------------------------------------------------===//

/// A debugger's scopes belong to the old function.
static void dropScopes(Operation *op) {
  LocationAttr place = op->getLoc()->findInstanceOf<FileLineColRange>();
  op->setLoc(place ? place : UnknownLoc::get(op->getContext()));
}

/// Moves the ops from `first` to `last` into a new function, and calls that.
static func::FuncOp outline(Operation *first, Operation *last,
                            SymbolTable &symbols) {
  auto owner = first->getParentOfType<func::FuncOp>();
  ImplicitLocOpBuilder caller(first->getLoc(), first->getContext());
  caller.setInsertionPointAfter(last);
  auto function = func::FuncOp::create(caller.getLoc(),
                                       qualifyName(owner.getName(), "loops"),
                                       caller.getFunctionType({}, {}));
  function.setPrivate();
  symbols.insert(function, owner->getIterator());
  Block *body = function.addEntryBlock();
  body->getOperations().splice(body->end(), first->getBlock()->getOperations(),
                               first->getIterator(), ++last->getIterator());

  auto isOutside = [&](OpOperand &use) {
    return !function->isAncestor(use.getOwner());
  };
  SmallVector<Value> arguments, results;
  for (Operation &op : *body)
    for (Value result : op.getResults())
      if (llvm::any_of(result.getUses(), isOutside))
        results.push_back(result);

  IRMapping inputs;
  auto builder = OpBuilder::atBlockBegin(body);
  body->walk([&](Operation *op) {
    for (OpOperand &use : op->getOpOperands()) {
      Value value = use.get();
      if (function.getBody().isAncestor(value.getParentRegion()))
        continue;
      Operation *source = value.getDefiningOp();
      if (!inputs.contains(value) &&
          isa_and_present<arith::ConstantOp, memref::GetGlobalOp>(source))
        builder.clone(*source, inputs);
      if (!inputs.contains(value))
        inputs.map(arguments.emplace_back(value),
                   body->addArgument(value.getType(), first->getLoc()));
      use.set(inputs.lookup(value));
    }
  });
  builder.setInsertionPointToEnd(body);
  func::ReturnOp::create(builder, last->getLoc(), results);
  function.setType(
      builder.getFunctionType(body->getArgumentTypes(), ValueRange(results)));
  function->walk(dropScopes);

  auto call = func::CallOp::create(caller, function, arguments);
  for (auto [inner, outer] : llvm::zip_equal(results, call.getResults()))
    inner.replaceUsesWithIf(outer, isOutside);
  return function;
}

/// Gives the affine accesses one value for each global, and for each symbol.
static void shareOperands(func::FuncOp function) {
  Block &entry = function.front();
  DenseMap<Attribute, Operation *> globals;
  function.walk([&](memref::GetGlobalOp name) {
    if (name->getParentOfType<FunctionOpInterface>() != function)
      return;
    auto [known, isNew] = globals.try_emplace(name.getNameAttr(), name);
    if (isNew)
      return name->moveBefore(&entry, entry.begin());
    name->replaceAllUsesWith(known->second);
    name.erase();
  });
  for (Block &block : function.getBody()) {
    DenseMap<Value, Value> casts;
    for (auto cast : block.getOps<arith::IndexCastOp>())
      if (cast.getType().isIndex())
        if (auto [known, isNew] = casts.try_emplace(cast.getIn(), cast); !isNew)
          cast.replaceAllUsesWith(known->second);
  }
}

/// The old subscripts would keep a nest from being perfect.
static void eraseDeadComputations(func::FuncOp function) {
  function->walk<WalkOrder::PostOrder, ReverseIterator>([](Operation *op) {
    if (onlyComputes(op) && isOpTriviallyDead(op))
      op->erase();
  });
}

/// Moves the arithmetic between the nests ahead of them, unless it needs their
/// results. An affine op after the run may have it as a dimension or a symbol,
/// which the result of a call could not be.
static void hoistArithmetic(Operation *first, Operation *last) {
  DenseSet<Operation *> staying;
  for (Operation &op : llvm::make_early_inc_range(
           llvm::make_range(first->getIterator(), last->getIterator()))) {
    if (onlyComputes(&op) &&
        llvm::none_of(op.getOperands(), [&](Value operand) {
          return staying.contains(operand.getDefiningOp());
        }))
      op.moveBefore(first);
    else
      staying.insert(&op);
  }
}

static void raiseRuns(func::FuncOp function, MutableArrayRef<Run> runs,
                      SymbolTable &symbols) {
  bool isTaken = !function.getBody().hasOneBlock() ||
                 !function.getOps<affine::AffineForOp>().empty();
  // A placeholder marks where each run starts, before the casts of its symbols.
  SmallVector<Operation *> starts;
  for (Run &run : runs) {
    Operation *root = run.nests.front().getRoot();
    hoistArithmetic(root, run.nests.back().getRoot());
    OpBuilder builder(root);
    starts.push_back(
        arith::ConstantIndexOp::create(builder, root->getLoc(), 0));
    for (AffineNest &nest : run.nests)
      nest.takeSymbols();
  }
  SmallVector<Operation *> ends(runs.size());
  for (auto [run, end] : llvm::zip_equal(runs, ends))
    for (AffineNest &nest : run.nests)
      end = nest.raise();

  SmallVector<func::FuncOp> changed = {function};
  for (auto [start, end] : llvm::zip_equal(starts, ends))
    if (start->getParentOp() != function || std::exchange(isTaken, true))
      changed.push_back(outline(start, end, symbols));
  for (func::FuncOp each : changed) {
    shareOperands(each);
    eraseDeadComputations(each);
  }
}

void RaiseToAffine::runOnOperation() {
  // Whatever is computed outside a nest can be a symbol.
  getOperation().walk([](scf::ForOp loop) { moveLoopInvariantCode(loop); });
  RangeAnalysis ranges(getOperation());
  SmallVector<std::pair<func::FuncOp, SmallVector<Run, 0>>, 0> work;
  for (auto function : getOperation().getOps<func::FuncOp>())
    if (auto runs = findRuns(function, ranges); !runs.empty())
      work.emplace_back(function, std::move(runs));
  SymbolTable symbols(getOperation());
  for (auto &[function, runs] : work)
    raiseRuns(function, runs, symbols);
}
