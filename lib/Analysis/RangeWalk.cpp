//===- RangeWalk.cpp - One run of one function on ranges ------------------===//

#include "Analysis/RangeRules.h"
#include "Analysis/RangeSolver.h"
#include "Support/Symbols.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "mlir/IR/RegionGraphTraits.h"
#include "llvm/ADT/PostOrderIterator.h"

using namespace mlir;
using namespace prev;
using llvm::ConstantRange;

/// How far back a condition is followed, and how many of its parts.
constexpr unsigned kMaxConditionSteps = 48;
/// An index that has been used was within its array, so it cannot be about to
/// wrap. Exact bounds would be right too. But programs read just outside an
/// array, as in `i >= 0 & a[i] > x`, and should not lose their test for that.
constexpr int64_t kIndexSlack = int64_t(1) << 32;

class RangeSolver::Walk {
public:
  explicit Walk(RangeSolver &solver) : solver(solver) {}

  std::optional<Ranges> runFunction(Region &body, ArrayRef<Range> arguments);

private:
  /// While this lives, facts may be added that hold only in some region.
  class Scope {
  public:
    explicit Scope(Walk &walk) : walk(walk), size(walk.hidden.size()) {}
    ~Scope() {
      for (; walk.hidden.size() > size; walk.hidden.pop_back())
        walk.ranges.insert_or_assign(walk.hidden.back().first,
                                     walk.hidden.back().second);
    }

  private:
    Walk &walk;
    size_t size;
  };

  Range get(Value value) const {
    auto known = ranges.find(value);
    return known == ranges.end() ? getFullRange(value.getType())
                                 : known->second;
  }
  Ranges get(ValueRange values) const {
    Ranges all;
    for (Value value : values)
      all.push_back(get(value));
    return all;
  }
  bool isRecording() const {
    return solver.phase == Phase::Record && !solver.isProbing;
  }
  void define(ValueRange values, ArrayRef<Range> given);

  // These return false if the program cannot be there, or get past there.
  bool restrict(Value value, const Range &allowed);
  bool assume(Value condition, bool outcome);
  bool assume(Value condition, bool outcome, unsigned &steps);
  bool assumeOfChoice(Value condition, Value ifTrue, Value ifFalse,
                      bool outcome, unsigned &steps);
  void boundIndex(Value index, int64_t length);
  bool run(Block &block);
  bool run(Operation *op);
  bool run(scf::IfOp op);
  bool run(scf::WhileOp op);
  void run(scf::ForOp op);
  void runAccess(Operation *op, Value address);
  void runBlocks(Region &region, function_ref<void(Block &)> finish);

  RangeSolver &solver;
  DenseMap<Value, Range> ranges;
  /// What the facts of the open scopes have replaced.
  SmallVector<std::pair<Value, Range>> hidden;
};

void RangeSolver::Walk::define(ValueRange values, ArrayRef<Range> given) {
  for (auto [value, range] : llvm::zip(values, given)) {
    if (getRangeWidth(value.getType()) == 0)
      continue;
    ranges.insert_or_assign(value, range);
    if (isRecording())
      solver.result.values.insert_or_assign(value, range);
  }
}

//===----------------------------------------------------------------------===//
// Conditions
//===----------------------------------------------------------------------===//

bool RangeSolver::Walk::restrict(Value value, const Range &allowed) {
  Range old = get(value);
  Range both = old.intersectWith(allowed, Range::Signed);
  if (both != old && old.contains(both)) {
    hidden.emplace_back(value, old);
    ranges.insert_or_assign(value, both);
  }
  return !both.isEmptySet();
}

/// If only one way of a choice can give the outcome, that way was taken.
bool RangeSolver::Walk::assumeOfChoice(Value condition, Value ifTrue,
                                       Value ifFalse, bool outcome,
                                       unsigned &steps) {
  for (bool way : {true, false})
    if (get(way ? ifFalse : ifTrue) == Range(APInt(1, !outcome)))
      return assume(condition, way, steps) &&
             assume(way ? ifTrue : ifFalse, outcome, steps);
  return true;
}

bool RangeSolver::Walk::assume(Value condition, bool outcome, unsigned &steps) {
  if (!restrict(condition, APInt(1, outcome)))
    return false;
  Operation *op = condition.getDefiningOp();
  if (!op || ++steps > kMaxConditionSteps)
    return true;
  auto operand = [&](unsigned index) { return op->getOperand(index); };
  if (isa<arith::CmpIOp>(op) && getRangeWidth(operand(0).getType()) > 0)
    return restrict(operand(0),
                    getAllowedOperand(op, outcome, 0, get(operand(1))))
        &&restrict(operand(1),
                   getAllowedOperand(op, outcome, 1, get(operand(0))));
  if (outcome ? isa<arith::AndIOp>(op) : isa<arith::OrIOp>(op))
    return assume(operand(0), outcome, steps) &&
           assume(operand(1), outcome, steps);
  if (isa<arith::XOrIOp>(op) && get(operand(1)) == Range(APInt(1, 1)))
    return assume(operand(0), !outcome, steps);
  if (isa<arith::SelectOp>(op))
    return assumeOfChoice(operand(0), operand(1), operand(2), outcome, steps);
  if (auto choice = dyn_cast<scf::IfOp>(op)) {
    unsigned index = cast<OpResult>(condition).getResultNumber();
    return assumeOfChoice(choice.getCondition(),
                          choice.thenYield().getOperand(index),
                          choice.elseYield().getOperand(index), outcome, steps);
  }
  return true;
}

bool RangeSolver::Walk::assume(Value condition, bool outcome) {
  unsigned steps = 0;
  return assume(condition, outcome, steps);
}

void RangeSolver::Walk::boundIndex(Value index, int64_t length) {
  if (auto converted = index.getDefiningOp<arith::IndexCastOp>())
    index = converted.getIn();
  if (getRangeWidth(index.getType()) == 64 && length >= 0 &&
      length < INT64_MAX - kIndexSlack &&
      get(index).getSignedMin().slt(length) &&
      get(index).getSignedMax().isNonNegative())
    restrict(index, {APInt(64, -kIndexSlack, /*isSigned=*/true),
                     APInt(64, length + kIndexSlack)});
}

//===----------------------------------------------------------------------===//
// Ops
//===----------------------------------------------------------------------===//

bool RangeSolver::Walk::run(scf::IfOp op) {
  std::optional<Ranges> results;
  SmallVector<bool, 2> ways;
  for (bool way : {true, false}) {
    Scope scope(*this);
    Region &region = way ? op.getThenRegion() : op.getElseRegion();
    if (!assume(op.getCondition(), way) ||
        (!region.empty() && !run(region.front())))
      continue;
    ways.push_back(way);
    Ranges given =
        region.empty() ? Ranges() : get(region.front().back().getOperands());
    if (results)
      for (auto [range, other] : llvm::zip_equal(given, *results))
        range = joinRanges(range, other);
    results = given;
  }
  if (results)
    define(op.getResults(), *results);
  return ways.size() == 2 ||
         (ways.size() == 1 && assume(op.getCondition(), ways[0]));
}

bool RangeSolver::Walk::run(scf::WhileOp op) {
  solver.meet(op.getBeforeArguments(), get(op.getInits()));
  define(op.getBeforeArguments(), solver.getMet(op.getBeforeArguments()));
  scf::ConditionOp test = op.getConditionOp();
  if (!run(*op.getBeforeBody()))
    return false;
  if (Scope scope(*this); assume(test.getCondition(), true)) {
    define(op.getAfterArguments(), get(test.getArgs()));
    if (run(*op.getAfterBody()))
      solver.meet(op.getBeforeArguments(), get(op.getYieldOp().getResults()));
  }
  if (!assume(test.getCondition(), false))
    return false;
  define(op.getResults(), get(test.getArgs()));
  return true;
}

void RangeSolver::Walk::run(scf::ForOp op) {
  ValueRange carried = op.getRegionIterArgs();
  solver.meet(carried, get(op.getInitArgs()));
  define(carried, solver.getMet(carried));
  Range lower = get(op.getLowerBound()), upper = get(op.getUpperBound());
  auto [below, above] =
      op.getUnsignedCmp()
          ? std::pair(llvm::CmpInst::ICMP_ULT, llvm::CmpInst::ICMP_UGE)
          : std::pair(llvm::CmpInst::ICMP_SLT, llvm::CmpInst::ICMP_SGE);
  Range counter = Range::makeAllowedICmpRegion(below, upper)
                      .intersectWith(Range::makeAllowedICmpRegion(above, lower),
                                     Range::Signed);
  define(op.getInductionVar(), counter);
  if (Scope scope(*this); run(*op.getBody()))
    solver.meet(carried, get(op.getYieldedValues()));
  define(op.getResults(), solver.getMet(carried));
}

void RangeSolver::Walk::runAccess(Operation *op, Value address) {
  if (op->getNumResults() == 1)
    define(op->getResults(), solver.load(address, op->getResult(0).getType()));
  else
    solver.store(address, op->getOperand(0).getType(), get(op->getOperand(0)));
  if (auto type = dyn_cast<MemRefType>(address.getType()))
    for (auto [index, length] : llvm::zip_equal(
             op->getOperands().take_back(type.getRank()), type.getShape()))
      boundIndex(index, length);
  for (Operation *step = address.getDefiningOp();
       isa_and_present<ElementOp, FieldOp>(step);
       step = step->getOperand(0).getDefiningOp())
    if (auto element = dyn_cast<ElementOp>(step))
      boundIndex(element.getIndex(), element.getArrayType().getLength());
}

static bool endsProgram(Operation *op) {
  auto call = dyn_cast<func::CallOp>(op);
  return call && call.getCallee() == kExitSymbol;
}

bool RangeSolver::Walk::run(Operation *op) {
  Ranges operands = get(op->getOperands());
  if (llvm::any_of(operands,
                   [](const Range &range) { return range.isEmptySet(); }))
    return false;
  if (isRecording())
    for (auto [use, range] : llvm::zip_equal(op->getOpOperands(), operands))
      if (getRangeWidth(use.get().getType()) > 0)
        solver.result.uses.insert_or_assign(&use, range);

  if (Value address = PointsToAnalysis::getAccessedAddress(op)) {
    runAccess(op, address);
  } else if (op->getNumRegions() > 0) {
    if (auto choice = dyn_cast<scf::IfOp>(op))
      return run(choice);
    if (auto loop = dyn_cast<scf::WhileOp>(op))
      return run(loop);
    if (auto loop = dyn_cast<scf::ForOp>(op))
      run(loop);
    else if (!CallGraphAnalysis::isFunction(op))
      for (Region &region : op->getRegions())
        runBlocks(region, [](Block &) {});
  } else if (auto choice = dyn_cast<arith::SelectOp>(op);
             choice && getRangeWidth(choice.getType()) > 0) {
    Range both = Range::getEmpty(operands[1].getBitWidth());
    for (bool way : {true, false})
      if (Scope scope(*this); assume(choice.getCondition(), way))
        both = joinRanges(both, get(op->getOperand(way ? 1 : 2)));
    define(op->getResults(), both);
  } else if (auto check = dyn_cast<CheckOp>(op)) {
    return assume(check.getCondition(), true);
  } else if (Operation *callee = solver.graph.getCallee(op)) {
    define(op->getResults(),
           solver.call(callee, operands, op->getResultTypes()));
  } else if (op->getNumResults() == 1 &&
             getRangeWidth(op->getResult(0).getType()) > 0 &&
             llvm::all_of(op->getOperandTypes(), getRangeWidth)) {
    if (std::optional<Range> range = inferRange(op, operands))
      define(op->getResults(), *range);
  } else {
    return !endsProgram(op);
  }
  return true;
}

bool RangeSolver::Walk::run(Block &block) {
  return llvm::all_of(block, [&](Operation &op) { return run(&op); });
}

/// Nothing is known of the arguments of a block that a branch leads to.
void RangeSolver::Walk::runBlocks(Region &region,
                                  function_ref<void(Block &)> finish) {
  if (region.empty())
    return;
  for (Block *block : llvm::ReversePostOrderTraversal<Region *>(&region))
    if (Scope scope(*this); run(*block))
      finish(*block);
}

auto RangeSolver::Walk::runFunction(Region &body, ArrayRef<Range> arguments)
    -> std::optional<Ranges> {
  define(body.getArguments(), arguments);
  std::optional<Ranges> results;
  runBlocks(body, [&](Block &block) {
    if (block.getNumSuccessors() > 0)
      return;
    Ranges given = get(block.back().getOperands());
    if (auto function = dyn_cast<func::FuncOp>(body.getParentOp());
        !isa<func::ReturnOp, ReturnOp>(block.back()))
      given = function ? llvm::map_to_vector<2>(function.getResultTypes(),
                                                getFullRange)
                       : Ranges();
    if (results)
      for (auto [range, other] : llvm::zip(given, *results))
        range = joinRanges(range, other);
    results = given;
  });
  return results;
}

auto RangeSolver::walk(Operation *function, ArrayRef<Range> arguments)
    -> std::optional<Ranges> {
  return Walk(*this).runFunction(function->getRegion(0), arguments);
}
