//===- RaiseCountedLoops.cpp - Turn loops with a counter into scf.for -----===//
//
// `scf.for` counts upward to a bound that it excludes, and its induction
// variable must not overflow. Nor must the distance between its bounds, or
// upstream's folders take the loop for empty. A source loop may count either
// way, include its bound, and wrap. So the counter stays a carried value, which
// gives it its exact value after the loop, and the loop takes one of three
// shapes:
//
//   up from zero or more:  for i = start to bound step c { body(i) }
//   cannot wrap:           for k = 0 to distance step c { body(start ± k) }
//   otherwise:             while i <= n { for k = 0 to steps { body(i + k*c) }
//   }
//
//===----------------------------------------------------------------------===//

#include "Upstream/Counters.h"
#include "prev/Dialect/PrevOps.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/Dialect/Utils/StaticValueUtils.h"
#include "mlir/IR/IRMapping.h"
#include "llvm/ADT/Statistic.h"

namespace prev {
#define GEN_PASS_DEF_RAISECOUNTEDLOOPSPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

#define DEBUG_TYPE "prev-raise-counted-loops"
ALWAYS_ENABLED_STATISTIC(numRaised, "Loops raised");

using Predicate = arith::CmpIPredicate;

namespace {

/// `while counter OP bound { …; counter += step }`.
struct CountedLoop {
  scf::WhileOp op;
  arith::CmpIOp test;
  /// The counter's place among the carried values.
  unsigned counter;
  /// With the counter on the left.
  Predicate predicate;
  Value bound;
  int64_t step;

  Value getStart() { return op.getInits()[counter]; }
  bool countsDown() const { return step < 0; }
  int64_t getStride() const { return std::abs(step); }
  bool includesBound() const {
    return predicate == Predicate::sle || predicate == Predicate::sge;
  }
};

} // namespace

//===----------------------------------------------------------------------===//
// Recognition
//===----------------------------------------------------------------------===//

static std::optional<Predicate> swapOperands(Predicate predicate) {
  switch (predicate) {
  case Predicate::slt:
    return Predicate::sgt;
  case Predicate::sle:
    return Predicate::sge;
  case Predicate::sgt:
    return Predicate::slt;
  case Predicate::sge:
    return Predicate::sle;
  case Predicate::ne:
    return Predicate::ne;
  default:
    return std::nullopt;
  }
}

/// Returns the constant that the body adds to a carried value.
static std::optional<int64_t> findStep(scf::WhileOp op, BlockArgument counter) {
  Operation *update =
      op.getYieldOp().getOperand(counter.getArgNumber()).getDefiningOp();
  if (!isa_and_present<arith::AddIOp, arith::SubIOp>(update))
    return std::nullopt;

  auto old = dyn_cast<BlockArgument>(update->getOperand(0));
  std::optional<int64_t> amount = getConstantIntValue(update->getOperand(1));
  if (!old || old.getOwner() != op.getAfterBody() ||
      op.getConditionOp().getArgs()[old.getArgNumber()] != counter || !amount ||
      *amount == 0 || *amount == INT64_MIN)
    return std::nullopt;
  return isa<arith::AddIOp>(update) ? *amount : -*amount;
}

static bool approachesBound(Predicate predicate, int64_t step) {
  if (predicate == Predicate::ne)
    return step == 1 || step == -1;
  return (predicate == Predicate::slt || predicate == Predicate::sle) ==
         (step > 0);
}

static std::optional<CountedLoop> matchCountedLoop(scf::WhileOp op) {
  Block *before = op.getBeforeBody();
  auto test = op.getConditionOp().getCondition().getDefiningOp<arith::CmpIOp>();
  if (!test || test != &before->front() ||
      test->getNextNode() != before->getTerminator() ||
      !test.getLhs().getType().isInteger(64))
    return std::nullopt;
  std::optional<Predicate> swapped = swapOperands(test.getPredicate());
  if (!swapped)
    return std::nullopt;

  Value counter = test.getLhs();
  Value bound = test.getRhs();
  Predicate predicate = test.getPredicate();
  if (bound.getParentBlock() == before) {
    std::swap(counter, bound);
    predicate = *swapped;
  }
  auto carried = dyn_cast<BlockArgument>(counter);
  if (!carried || carried.getOwner() != before ||
      bound.getParentBlock() == before)
    return std::nullopt;

  std::optional<int64_t> step = findStep(op, carried);
  if (!step || !approachesBound(predicate, *step))
    return std::nullopt;
  return CountedLoop{op, test, carried.getArgNumber(), predicate, bound, *step};
}

/// Recognises constants, and the counters of outer loops and their successors.
static bool isNonNegative(Value value) {
  if (std::optional<int64_t> constant = getConstantIntValue(value))
    return *constant >= 0;
  if (auto sum = value.getDefiningOp<arith::AddIOp>();
      sum && isOneInteger(sum.getRhs()))
    value = sum.getLhs();
  scf::ForOp outer = upstream::getForInductionVarOwner(value);
  return outer && !outer.getUnsignedCmp() &&
         isNonNegative(outer.getLowerBound());
}

/// Returns true if the step after the last iteration stays within `i64`.
static bool cannotWrap(const CountedLoop &loop) {
  if (loop.predicate == Predicate::ne)
    return false;
  int64_t overshoot = loop.getStride() - (loop.includesBound() ? 0 : 1);
  if (std::optional<int64_t> bound = getConstantIntValue(loop.bound))
    return (loop.countsDown() ? ~*bound : *bound) <= INT64_MAX - overshoot;

  // An induction variable is less than some integer, so it can take one step.
  scf::ForOp outer = upstream::getForInductionVarOwner(loop.bound);
  bool hasRoom = outer && !outer.getUnsignedCmp() && !loop.countsDown();
  return overshoot <= (hasRoom ? 1 : 0);
}

//===----------------------------------------------------------------------===//
// Rewriting
//===----------------------------------------------------------------------===//

static Value createInt(ImplicitLocOpBuilder &builder, int64_t value) {
  return arith::ConstantIntOp::create(builder, value, /*width=*/64);
}

/// Returns what the old loop's condition hands on, given the carried values and
/// the outcome of the test.
static SmallVector<Value> getForwarded(ImplicitLocOpBuilder &builder,
                                       CountedLoop &loop, ValueRange carried,
                                       bool outcome) {
  IRMapping mapping;
  mapping.map(loop.op.getBeforeArguments(), carried);
  OperandRange forwarded = loop.op.getConditionOp().getArgs();
  if (llvm::is_contained(forwarded, loop.test.getResult()))
    mapping.map(loop.test.getResult(),
                arith::ConstantIntOp::create(builder, outcome, /*width=*/1)
                    .getResult());
  return llvm::map_to_vector(
      forwarded, [&](Value value) { return mapping.lookupOrDefault(value); });
}

/// Moves the old body into an `scf.for`. `getCounter` maps the induction
/// variable to the value of the counter.
static scf::ForOp createFor(ImplicitLocOpBuilder &builder, CountedLoop &loop,
                            Value lower, Value upper, int64_t stride,
                            ValueRange initial,
                            function_ref<Value(Value)> getCounter) {
  auto forOp = scf::ForOp::create(builder, lower, upper,
                                  createInt(builder, stride), initial);
  OpBuilder::InsertionGuard guard(builder);
  builder.setInsertionPointToStart(forOp.getBody());
  SmallVector<Value> carried(forOp.getRegionIterArgs());
  carried[loop.counter] = getCounter(forOp.getInductionVar());

  Block *body = loop.op.getAfterBody();
  for (auto marker : llvm::make_early_inc_range(body->getOps<MayDivergeOp>()))
    marker.erase();
  IRRewriter(builder).mergeBlocks(
      body, forOp.getBody(),
      getForwarded(builder, loop, carried, /*outcome=*/true));
  return forOp;
}

/// Returns the first value beyond the counter's range.
static Value createEnd(ImplicitLocOpBuilder &builder, const CountedLoop &loop) {
  if (!loop.includesBound())
    return loop.bound;
  return builder.createOrFold<arith::AddIOp>(
      loop.bound, createInt(builder, loop.countsDown() ? -1 : 1));
}

static ValueRange raiseDirectly(ImplicitLocOpBuilder &builder,
                                CountedLoop &loop) {
  return createFor(builder, loop, loop.getStart(), createEnd(builder, loop),
                   loop.step, loop.op.getInits(), [](Value i) { return i; })
      .getResults();
}

static ValueRange raiseByDistance(ImplicitLocOpBuilder &builder,
                                  CountedLoop &loop) {
  Value start = loop.getStart();
  Value low = start;
  Value high = createEnd(builder, loop);
  if (loop.countsDown())
    std::swap(low, high);
  Value distance = builder.createOrFold<arith::SubIOp>(
      builder.createOrFold<arith::MaxSIOp>(high, low), low);

  auto getCounter = [&](Value offset) -> Value {
    if (loop.countsDown())
      return arith::SubIOp::create(builder, start, offset);
    return arith::AddIOp::create(builder, start, offset);
  };
  scf::ForOp forOp =
      createFor(builder, loop, createInt(builder, 0), distance,
                loop.getStride(), loop.op.getInits(), getCounter);
  forOp.setUnsignedCmp(true);
  return forOp.getResults();
}

/// Returns how many iterations are sure to run, when the test holds for
/// `start`. That is at least 1, and fits a signed integer.
static Value createStepsLeft(ImplicitLocOpBuilder &builder,
                             const CountedLoop &loop, Value start) {
  Value one = createInt(builder, 1);
  Value distance = loop.countsDown()
                       ? arith::SubIOp::create(builder, start, loop.bound)
                       : arith::SubIOp::create(builder, loop.bound, start);
  if (!loop.includesBound())
    distance = arith::SubIOp::create(builder, distance, one);
  Value steps = builder.createOrFold<arith::DivUIOp>(
      distance, createInt(builder, loop.getStride()));
  steps =
      arith::MinUIOp::create(builder, steps, createInt(builder, INT64_MAX - 1));
  return arith::AddIOp::create(builder, steps, one);
}

static ValueRange raiseInsideWhile(ImplicitLocOpBuilder &builder,
                                   CountedLoop &loop) {
  OperandRange initial = loop.op.getInits();
  auto whileOp = scf::WhileOp::create(builder, initial.getTypes(), initial,
                                      nullptr, nullptr);
  OpBuilder::InsertionGuard guard(builder);

  builder.setInsertionPointToStart(whileOp.getBeforeBody());
  ValueRange tested = whileOp.getBeforeArguments();
  Value goesOn = arith::CmpIOp::create(builder, loop.predicate,
                                       tested[loop.counter], loop.bound);
  scf::ConditionOp::create(builder, goesOn, tested);

  builder.setInsertionPointToStart(whileOp.getAfterBody());
  MayDivergeOp::create(builder);
  Value start = whileOp.getAfterArguments()[loop.counter];
  auto getCounter = [&](Value iteration) -> Value {
    Value distance = builder.createOrFold<arith::MulIOp>(
        iteration, createInt(builder, loop.step));
    return arith::AddIOp::create(builder, start, distance);
  };
  Value zero = createInt(builder, 0);
  Value steps = createStepsLeft(builder, loop, start);
  scf::YieldOp::create(builder,
                       createFor(builder, loop, zero, steps, /*stride=*/1,
                                 whileOp.getAfterArguments(), getCounter)
                           .getResults());
  return whileOp.getResults();
}

/// Returns the carried values after the last iteration.
static ValueRange raiseLoop(ImplicitLocOpBuilder &builder, CountedLoop &loop) {
  if (!cannotWrap(loop))
    return raiseInsideWhile(builder, loop);
  if (!loop.countsDown() && isNonNegative(loop.getStart()))
    return raiseDirectly(builder, loop);
  return raiseByDistance(builder, loop);
}

namespace {

struct RaiseCountedLoops
    : prev::impl::RaiseCountedLoopsPassBase<RaiseCountedLoops> {
  void runOnOperation() override {
    // Outer loops first: their induction variables bound inner loops.
    SmallVector<scf::WhileOp> candidates;
    getOperation()->walk<WalkOrder::PreOrder>(
        [&](scf::WhileOp op) { candidates.push_back(op); });

    for (scf::WhileOp op : candidates) {
      std::optional<CountedLoop> loop = matchCountedLoop(op);
      if (!loop)
        continue;
      ImplicitLocOpBuilder builder(op.getLoc(), op);
      ValueRange last = raiseLoop(builder, *loop);
      op.replaceAllUsesWith(
          getForwarded(builder, *loop, last, /*outcome=*/false));
      op.erase();
      ++numRaised;
    }
  }
};

} // namespace
