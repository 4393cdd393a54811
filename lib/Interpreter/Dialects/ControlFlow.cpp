//===- ControlFlow.cpp - func, cf and scf ---------------------------------===//

#include "Interpreter/Dialects/Counting.h"
#include "Interpreter/Dialects/Models.h"
#include "Interpreter/RuntimeCalls.h"
#include "Interpreter/TypeLayout.h"

#include "mlir/Dialect/ControlFlow/IR/ControlFlowOps.h"
#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/Dialect/UB/IR/UBOps.h"

using namespace mlir;
using namespace prev;
using namespace prev::interp;

//===----------------------------------------------------------------------===//
// Functions and branches
//===----------------------------------------------------------------------===//

static LogicalResult buildCall(func::CallOp op, StepBuilder &builder) {
  return builder.emitCall(builder.lookUp(op.getCallee()),
                          builder.getSlots(op.getOperands()),
                          builder.getSlots(op.getResults()));
}

static void buildIndirectCall(func::CallIndirectOp op, StepBuilder &builder) {
  builder.emitIndirectCall(builder.getSlot(op.getCallee()),
                           builder.getSlots(op.getCalleeOperands()),
                           builder.getSlots(op.getResults()));
}

static LogicalResult buildFunctionValue(func::ConstantOp op,
                                        StepBuilder &builder) {
  return emitAddress(builder, builder.getSlot(op), op.getValue());
}

static void buildAssert(cf::AssertOp op, StepBuilder &builder) {
  builder.emit([condition = builder.getSlot(op.getArg()),
                message = op.getMsg()](Machine &m) {
    if (m.use(m[condition], "a condition"))
      return;
    m.getOutput() << message << '\n';
    abortProgram(m);
  });
}

void interp::buildConditionalBranch(Operation *op, StepBuilder &builder) {
  Label otherwise = builder.createLabel();
  emitJumpUnless(builder, op->getOperand(0), otherwise);
  emitEdge(builder, op, 0);
  builder.bind(otherwise);
  emitEdge(builder, op, 1);
}

/// Jumps to the label of the case that matches, if one does.
static SmallVector<Label> emitDispatch(StepBuilder &builder, Value key,
                                       SmallVector<APInt> cases) {
  auto labels = llvm::map_to_vector(
      cases, [&](const APInt &) { return builder.createLabel(); });
  builder.emit([key = Integer(builder, key), cases = std::move(cases),
                labels](Machine &m) {
    m.use({0, key.getPoison(m)}, "a condition");
    if (const APInt *found = llvm::find(cases, key.read(m));
        found != cases.end())
      m.jump(labels[found - cases.begin()]);
  });
  return labels;
}

void interp::buildSwitch(Operation *op, StepBuilder &builder) {
  SmallVector<APInt> cases;
  if (auto values = op->getAttrOfType<DenseIntElementsAttr>("case_values"))
    llvm::append_range(cases, values);
  SmallVector<Label> labels = emitDispatch(builder, op->getOperand(0), cases);
  emitEdge(builder, op, 0);
  for (auto [index, label] : llvm::enumerate(labels)) {
    builder.bind(label);
    emitEdge(builder, op, index + 1);
  }
}

//===----------------------------------------------------------------------===//
// Choices
//===----------------------------------------------------------------------===//

/// Emits a region whose yielded values are the results of its op.
static LogicalResult buildYielding(Region &region, StepBuilder &builder) {
  return builder.buildRegion(region, [&](Operation *yield) {
    builder.emitCopy(region.getParentOp()->getResults(), yield->getOperands());
  });
}

LogicalResult interp::buildScope(Operation *op, StepBuilder &builder) {
  return buildYielding(op->getRegion(0), builder);
}

LogicalResult interp::buildIf(Operation *op, StepBuilder &builder) {
  Label otherwise = builder.createLabel();
  emitJumpUnless(builder, op->getOperand(0), otherwise);
  return buildArms(op, otherwise, builder);
}

LogicalResult interp::buildArms(Operation *op, Label otherwise,
                                StepBuilder &builder) {
  Label end = builder.createLabel();
  if (failed(buildYielding(op->getRegion(0), builder)))
    return failure();
  if (!op->getRegion(1).empty())
    builder.emitJump(end);
  builder.bind(otherwise);
  LogicalResult result = buildYielding(op->getRegion(1), builder);
  builder.bind(end);
  return result;
}

static LogicalResult buildIndexSwitch(scf::IndexSwitchOp op,
                                      StepBuilder &builder) {
  SmallVector<Label> labels = emitDispatch(
      builder, op.getArg(), llvm::map_to_vector(op.getCases(), [](int64_t key) {
        return APInt(64, key);
      }));
  // The default is the first region.
  labels.insert(labels.begin(), builder.createLabel());
  for (auto [label, region] : llvm::zip_equal(labels, op->getRegions())) {
    builder.bind(label);
    if (failed(buildYielding(region, builder)))
      return failure();
    builder.emitJump(builder.getLabelAfter(op));
  }
  return success();
}

//===----------------------------------------------------------------------===//
// Loops
//===----------------------------------------------------------------------===//

static LogicalResult buildWhile(scf::WhileOp op, StepBuilder &builder) {
  builder.emitCopy(op.getBeforeArguments(), op.getInits());
  ValueRange forwarded = op.getConditionOp().getArgs();
  auto test = [&](Operation *condition) {
    builder.emitCopy(op.getResults(), forwarded);
    emitJumpUnless(builder, condition->getOperand(0),
                   builder.getLabelAfter(op));
    builder.emitCopy(op.getAfterArguments(), forwarded);
  };
  auto repeat = [&](Operation *yield) {
    builder.emitCopy(op.getBeforeArguments(), yield->getOperands());
    builder.emitJump(builder.getLabel(op.getBeforeBody()));
  };
  return failure(failed(builder.buildRegion(op.getBefore(), test)) ||
                 failed(builder.buildRegion(op.getAfter(), repeat)));
}

LogicalResult interp::buildCounting(ArrayRef<Counter> counters,
                                    StepBuilder &builder,
                                    function_ref<LogicalResult()> buildBody) {
  if (counters.empty())
    return buildBody();
  Label body = builder.createLabel();
  Label end = builder.createLabel();
  Counter c = counters.front();
  auto isBelowBound = [c](Machine &m, const APInt &value) {
    return c.isUnsigned ? value.ult(c.upper.read(m))
                        : value.slt(c.upper.read(m));
  };
  builder.emit([=](Machine &m) {
    for (const Integer &bound : {c.lower, c.upper, c.step})
      m.use({0, bound.getPoison(m)}, "a bound of a loop");
    c.variable.write(m, c.lower.read(m));
    if (!isBelowBound(m, c.lower.read(m)))
      return m.jump(end);
    if (c.step.read(m).isZero() ||
        (!c.isUnsigned && c.step.read(m).isNegative()))
      m.fault("the step of a loop is not positive");
  });

  builder.bind(body);
  if (failed(buildCounting(counters.drop_front(), builder, buildBody)))
    return failure();
  builder.emit([=](Machine &m) {
    bool overflows = false;
    APInt next = c.isUnsigned
                     ? c.variable.read(m).uadd_ov(c.step.read(m), overflows)
                     : c.variable.read(m).sadd_ov(c.step.read(m), overflows);
    if (overflows)
      return m.fault("the induction variable of a loop overflows");
    c.variable.write(m, next);
    if (isBelowBound(m, next))
      m.jump(body);
  });
  builder.bind(end);
  return success();
}

static SmallVector<Counter> getCounters(LoopLikeOpInterface loop,
                                        StepBuilder &builder) {
  auto getBound = [&](OpFoldResult bound) {
    auto value = dyn_cast<Value>(bound);
    return value ? Integer(builder, value)
                 : Integer(emitNumber(builder, bound), 64);
  };
  SmallVector<Counter> counters;
  SmallVector<OpFoldResult> lowers = *loop.getLoopLowerBounds();
  SmallVector<OpFoldResult> uppers = *loop.getLoopUpperBounds();
  SmallVector<OpFoldResult> steps = *loop.getLoopSteps();
  SmallVector<Value> variables = *loop.getLoopInductionVars();
  for (auto [variable, lower, upper, step] :
       llvm::zip_equal(variables, lowers, uppers, steps))
    counters.push_back({Integer(builder, variable), getBound(lower),
                        getBound(upper), getBound(step)});
  return counters;
}

LogicalResult interp::buildCarrying(LoopLikeOpInterface loop, Counter counter,
                                    StepBuilder &builder) {
  builder.emitCopy(loop.getRegionIterArgs(), loop.getInits());
  LogicalResult result = buildCounting(counter, builder, [&] {
    return builder.buildRegion(loop->getRegion(0), [&](Operation *yield) {
      builder.emitCopy(loop.getRegionIterArgs(), yield->getOperands());
    });
  });
  builder.emitCopy(loop->getResults(), loop.getRegionIterArgs());
  return result;
}

static LogicalResult buildFor(scf::ForOp op, StepBuilder &builder) {
  Counter counter = getCounters(op, builder).front();
  counter.isUnsigned = op.getUnsignedCmp();
  return buildCarrying(op, counter, builder);
}

/// Any order of the iterations is right, so they run in the plainest.
static LogicalResult buildParallel(scf::ParallelOp op, StepBuilder &builder) {
  builder.emitCopy(op.getResults(), op.getInitVals());
  return buildCounting(getCounters(op, builder), builder, [&] {
    bool isBuilt = true;
    auto reduce = [&](Operation *terminator) {
      for (auto [index, region] : llvm::enumerate(terminator->getRegions())) {
        Value total = op.getResult(index);
        builder.emitCopy(region.getArguments(),
                         ValueRange{total, terminator->getOperand(index)});
        isBuilt &= succeeded(builder.buildRegion(region, [&](Operation *exit) {
          builder.emitCopy(ValueRange(total), exit->getOperands());
        }));
      }
    };
    return success(succeeded(builder.buildRegion(op.getRegion(), reduce)) &&
                   isBuilt);
  });
}

static LogicalResult buildForall(scf::ForallOp op, StepBuilder &builder) {
  return buildCounting(getCounters(op, builder), builder, [&] {
    return builder.buildRegion(op.getRegion(), [](Operation *) {});
  });
}

void interp::registerControlFlowSemantics(DialectRegistry &registry) {
  registry.addExtension(+[](MLIRContext *context, func::FuncDialect *) {
    attachDefinition<func::FuncOp, buildFunction>(context);
    attach<buildCall, func::CallOp>(context);
    attach<buildFunctionValue, func::ConstantOp>(context);
    attach<buildIndirectCall, func::CallIndirectOp>(context);
  });
  registry.addExtension(+[](MLIRContext *context, cf::ControlFlowDialect *) {
    attach<buildAssert, cf::AssertOp>(context);
    attach<buildBranch, cf::BranchOp>(context);
    attach<buildConditionalBranch, cf::CondBranchOp>(context);
    attach<buildSwitch, cf::SwitchOp>(context);
  });
  registry.addExtension(+[](MLIRContext *context, scf::SCFDialect *) {
    attach<buildFor, scf::ForOp>(context);
    attach<buildForall, scf::ForallOp>(context);
    attach<buildIf, scf::IfOp>(context);
    attach<buildIndexSwitch, scf::IndexSwitchOp>(context);
    attach<buildParallel, scf::ParallelOp>(context);
    attach<buildScope, scf::ExecuteRegionOp>(context);
    attach<buildWhile, scf::WhileOp>(context);
  });
  registry.addExtension(+[](MLIRContext *context, ub::UBDialect *) {
    attach<buildPoison, ub::PoisonOp>(context);
    attach<buildUnreachable, ub::UnreachableOp>(context);
  });
}
